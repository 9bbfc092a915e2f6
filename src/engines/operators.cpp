#include "engines/operators.h"

#include <algorithm>
#include <array>

#include "engines/name_filter.h"

namespace plnc {
namespace {

using enum OperatorType;

template <std::size_t kCount>
constexpr std::array<OperatorGroup, kCount> groups(
    const OperatorGroup (&items)[kCount]) {  // NOLINT(*-c-arrays)
  return std::to_array(items);
}

#include "engines/operators.def"

/// Scryer, Trealla and some releases of SWI-Prolog. plnc never reads by these, so only the names matter.
constexpr auto kOtherEngines = groups({
    {0, Fx, "? @ ++ -- attribute ensure_loaded use_module non_counted_backtracking ?=> tnot divmod tdiv"},
});

template <typename Visit>
constexpr void for_each_known_operator(Visit visit) {
  for (const OperatorTable table :
       std::array<OperatorTable, 4>{kStandardOperators, kSwiOperators, kGnuOperators, kOtherEngines}) {
    for_each_operator(table, visit);
  }
  for (const LibraryOperators& library : kPopularLibraries) for_each_operator(library.table, visit);
}

constexpr std::size_t kNameCount = [] {
  std::size_t count = 0;
  for_each_known_operator([&](std::string_view, const OperatorGroup&) { ++count; });
  return count;
}();

constexpr auto kSortedNames = [] {
  std::array<std::string_view, kNameCount> names{};
  std::size_t count = 0;
  for_each_known_operator([&](std::string_view name, const OperatorGroup&) { names.at(count++) = name; });
  std::sort(names.begin(), names.end());
  return names;
}();

constexpr NameFilter<2048> kOperatorNames(kSortedNames, [](std::string_view name) { return name; });

}  // namespace

OperatorTable standard_operators() { return kStandardOperators; }
OperatorTable swi_operators() { return kSwiOperators; }
OperatorTable gnu_operators() { return kGnuOperators; }
std::span<const LibraryOperators> operator_libraries() { return kPopularLibraries; }

bool is_operator_somewhere(std::string_view name) {
  return kOperatorNames.may_have(name) && std::binary_search(kSortedNames.begin(), kSortedNames.end(), name);
}

}  // namespace plnc
