// The operators of the standard, of the engines and of popular libraries. A test checks these tables
// against the installed engines.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace plnc {

enum class OperatorType : std::uint8_t { Xfx, Xfy, Yfx, Fy, Fx, Xf, Yf };

constexpr bool is_prefix(OperatorType type) { return type == OperatorType::Fy || type == OperatorType::Fx; }

/// Operators that share a priority and a type.
struct OperatorGroup {
  std::uint16_t priority;
  OperatorType type;
  /// Separated by single spaces.
  std::string_view names;
};

using OperatorTable = std::span<const OperatorGroup>;

/// Calls `visit(name, group)` for each operator of `table`.
template <typename Visit>
constexpr void for_each_operator(OperatorTable table, Visit visit) {
  for (const OperatorGroup& group : table) {
    for (std::size_t begin = 0, end = 0; end < group.names.size(); begin = ++end) {
      while (end < group.names.size() && group.names[end] != ' ') ++end;
      visit(group.names.substr(begin, end - begin), group);
    }
  }
}

/// Those of ISO 13211-1 with its corrigenda, and `:`, which every engine has.
OperatorTable standard_operators();
/// What SWI-Prolog 9 adds to the standard ones.
OperatorTable swi_operators();
/// What GNU Prolog adds to the standard ones.
OperatorTable gnu_operators();

struct LibraryOperators {
  /// As in `library(Name)`.
  std::string_view name;
  OperatorTable table;
};

/// The popular libraries that export operators.
std::span<const LibraryOperators> operator_libraries();

/// Whether some engine, or one of those libraries, has an operator of this name.
bool is_operator_somewhere(std::string_view name);

}  // namespace plnc
