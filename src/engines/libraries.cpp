#include "engines/libraries.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <mutex>

namespace plnc {
namespace {

// The tables are text until they are needed: as rows, their pointers would be relocated at every start.
struct PackedLibrary {
  std::string_view name;
  std::string_view exports;
  std::string_view operators;
};

constexpr std::string_view packed(std::string_view text) { return text.empty() ? std::string_view() : text; }

constexpr auto kPackedLibraries = std::to_array<PackedLibrary>({
#define PLNC_LIBRARY(name, exports, operators) \
  {name, packed({exports, sizeof(exports) - 1}), packed({operators, sizeof(operators) - 1})},
#include "engines/libraries.def"
#undef PLNC_LIBRARY
});

#define PLNC_AUTOLOADED(text) constexpr std::string_view kPackedAutoloaded{text, sizeof(text) - 1};
#include "engines/builtins_autoloaded.def"
#undef PLNC_AUTOLOADED

/// Removes the text up to the first `separator`, and that too.
std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), taken.size() + 1));
  return taken;
}

template <typename Number>
Number unpack_number(std::string_view digits) {
  Number number = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return number;
}

std::vector<KnownPredicate> unpack_predicates(std::string_view text) {
  std::vector<KnownPredicate> predicates;
  predicates.reserve(static_cast<std::size_t>(std::ranges::count(text, ' ')));
  while (!text.empty()) {
    std::string_view fields = take_until(text, ' ');
    const std::string_view indicator = take_until(fields, ',');
    const std::string_view arguments = take_until(fields, ',');
    const std::size_t slash = indicator.rfind('/');
    predicates.push_back({indicator.substr(0, slash),
                          unpack_number<std::uint8_t>(indicator.substr(slash + 1)), false, arguments,
                          walked_bits(fields), 0});
  }
  return predicates;
}

std::vector<OperatorGroup> unpack_operators(std::string_view text) {
  constexpr std::array<std::string_view, 7> kTypes{"xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"};
  std::vector<OperatorGroup> operators;
  while (!text.empty()) {
    std::string_view fields = take_until(text, ' ');
    const auto priority = unpack_number<std::uint16_t>(take_until(fields, ','));
    const auto type = std::ranges::find(kTypes, take_until(fields, ',')) - kTypes.begin();
    operators.push_back({priority, static_cast<OperatorType>(type), fields});
  }
  return operators;
}

Library unpack_library(const PackedLibrary& text) {
  Library library{text.name, {}, unpack_operators(text.operators), unpack_predicates(text.exports)};
  for (KnownPredicate& each : library.descriptions) {
    library.exports.push_back({each.name, each.arity});
    if (const KnownPredicate* known = find_known_predicate(each.name, each.arity)) each = *known;
    // A grammar rule walks the list that it is given.
    if (text.name.starts_with("dcg/") && each.arity >= 2)
      each.walked |= static_cast<std::uint16_t>(1U << (each.arity - 2U));
  }
  return library;
}

std::span<const KnownPredicate> with_name(std::span<const KnownPredicate> sorted, std::string_view name) {
  return {std::ranges::lower_bound(sorted, name, {}, &KnownPredicate::name),
          std::ranges::upper_bound(sorted, name, {}, &KnownPredicate::name)};
}

}  // namespace

const KnownPredicate* Library::describe(std::string_view predicate, std::uint32_t arity) const {
  const std::span<const KnownPredicate> named = with_name(descriptions, predicate);
  const auto found = std::ranges::find(named, arity, &KnownPredicate::arity);
  return found == named.end() ? nullptr : &*found;
}

const Library* find_library(std::string_view name) {
  const std::span<const PackedLibrary> all = kPackedLibraries;
  const auto text = std::ranges::lower_bound(all, name, {}, &PackedLibrary::name);
  if (text == all.end() || text->name != name) return nullptr;
  static std::mutex mutex;
  static std::map<std::string_view, Library> unpacked;
  const std::scoped_lock lock(mutex);
  const auto [place, is_new] = unpacked.try_emplace(text->name);
  if (is_new) place->second = unpack_library(*text);
  return &place->second;
}

std::span<const KnownPredicate> autoloaded_predicates() {
  static const std::vector<KnownPredicate> kUnpacked = unpack_predicates(kPackedAutoloaded);
  return kUnpacked;
}

std::span<const KnownPredicate> autoloaded_predicates(std::string_view name) {
  return with_name(autoloaded_predicates(), name);
}

}  // namespace plnc
