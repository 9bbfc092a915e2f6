// What the engines' libraries export, so that an import means the same whatever is installed.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "engines/builtins.h"
#include "engines/operators.h"

namespace plnc {

struct LibraryExport {
  std::string_view name;
  /// A nonterminal's counts its two lists.
  std::uint32_t arity;
};

struct Library {
  /// As in `library(Name)`: "clpfd", "dcg/basics", "dialect/sicstus".
  std::string_view name;
  /// With what it re-exports. Sorted by name and then arity.
  std::vector<LibraryExport> exports{};
  std::vector<OperatorGroup> operators{};
  /// What is known of the arguments of each of `exports`, in the same order.
  std::vector<KnownPredicate> descriptions{};

  /// For `Symbol::known`. Null if it has no such export.
  [[nodiscard]] const KnownPredicate* describe(std::string_view predicate, std::uint32_t arity) const;
};

/// Null if no engine has it. A library is unpacked when first asked for, and stays.
const Library* find_library(std::string_view name);

/// What some SWI-Prolog supplies without an import, besides `known_predicates()`; sorted like those. Such a
/// name yields to every other meaning that a program gives it.
std::span<const KnownPredicate> autoloaded_predicates();
/// Those of that name.
std::span<const KnownPredicate> autoloaded_predicates(std::string_view name);

/// The bits of `KnownPredicate::walked`, from a character for each argument: `w` where it is walked.
constexpr std::uint16_t walked_bits(std::string_view marks) {
  unsigned bits = 0;
  for (std::size_t at = 0; at < marks.size(); ++at) bits |= marks[at] == 'w' ? 1U << at : 0U;
  return static_cast<std::uint16_t>(bits);
}

}  // namespace plnc
