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

[[noreturn]] inline void fail(Fault fault) { throw SyntaxError(std::move(fault)); }

/// A piece of source as a message shows it: in backticks, and cut short if it is long.
inline std::string shown(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  std::size_t length = 0;
  while (length < text.size() && length < kLongest && text[length] != '\n') ++length;
  while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) --length;
  return "`" + std::string(text.substr(0, length)) + (length < text.size() ? "...`" : "`");
}

}  // namespace plnc::read
