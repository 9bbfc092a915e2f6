// How a fault leaves the depths of the lexer and the parser. `Reader::read` catches it.
#pragma once

#include <exception>
#include <string>
#include <string_view>
#include <utility>

#include "base/reporter.h"

namespace plnc::read {

struct SyntaxError : std::exception {
  explicit SyntaxError(Fault found) : fault(std::move(found)) {}
  Fault fault;
};

[[noreturn, gnu::cold]] inline void fail(Fault fault) { throw SyntaxError(std::move(fault)); }

inline std::string shown(std::string_view text) { return "`" + clipped(text) + "`"; }

}  // namespace plnc::read
