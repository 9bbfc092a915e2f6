// How an error leaves the depths of the lexer and the parser. `Reader::read` catches it.
#pragma once

#include <exception>
#include <string>
#include <string_view>
#include <utility>

#include "base/reporter.h"

namespace plnc::read {

struct SyntaxError : std::exception {
  explicit SyntaxError(RawDiagnostic found) : diagnostic(std::move(found)) {}
  RawDiagnostic diagnostic;
};

[[noreturn, gnu::cold]] inline void fail(RawDiagnostic error) { throw SyntaxError(std::move(error)); }

inline std::string shown(std::string_view text) { return "`" + clipped(text) + "`"; }

}  // namespace plnc::read
