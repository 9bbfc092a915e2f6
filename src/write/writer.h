// Terms to text that every engine reads alike.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "base/atoms.h"
#include "base/term.h"
#include "read/syntax.h"

namespace plnc {

enum class Layout : std::uint8_t {
  /// As portray_clause/1: one goal a line, control constructs indented.
  Indented,
  /// The same text on a single line.
  OneLine,
  /// On a single line, without operators.
  Canonical,
};

/// What to write for each variable, by `index_of(VarId)`. An empty name is written `_`.
using VariableNames = std::span<const std::string_view>;

/// Writes with the operators that the output has at the current version of `syntax`.
class Writer {
 public:
  Writer(const AtomTable& atoms, const Syntax& syntax);
  ~Writer();

  /// Appends a fact, rule, grammar rule or directive with its full stop, and no line end.
  void write_clause(const Terms& terms, TermId clause, VariableNames names, Layout layout, std::string& out);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

/// The atom as it must be written: quoted if need be.
std::string quote_atom(std::string_view text);

}  // namespace plnc
