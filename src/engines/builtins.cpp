#include "engines/builtins.h"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "engines/libraries.h"
#include "engines/name_filter.h"

namespace plnc {
namespace {

constexpr std::uint8_t bit(Engine engine) { return 1U << static_cast<unsigned>(engine); }

constexpr std::uint8_t kSwi = bit(Engine::Swi);
constexpr std::uint8_t kGnu = bit(Engine::Gnu);
constexpr std::uint8_t kScryer = bit(Engine::Scryer);
constexpr std::uint8_t kTrealla = bit(Engine::Trealla);
constexpr std::uint8_t kTau = bit(Engine::Tau);
constexpr std::uint8_t kEveryEngine = kSwi | kGnu | kScryer | kTrealla | kTau;
/// No engine: in the table of predicates, it stands for the standard and every engine that enforces it.
constexpr std::uint8_t kIso = 0x80;

constexpr std::array<std::string_view, 5> kEngineNames{"SWI-Prolog", "GNU Prolog", "Scryer Prolog",
                                                       "Trealla Prolog", "Tau Prolog"};

constexpr KnownPredicate predicate(std::string_view name, std::uint8_t arity, std::string_view arguments,
                                   std::string_view walked, std::uint8_t built_into) {
  const bool iso = built_into == kIso;
  // A view without a pointer is one address less for the loader to relocate.
  return {name,
          arity,
          iso,
          arguments.empty() ? std::string_view() : arguments,
          walked_bits(walked),
          iso ? static_cast<std::uint8_t>(kEveryEngine & ~kTau) : built_into};
}

constexpr auto kPredicates = std::to_array<KnownPredicate>({
#define PLNC_PREDICATE(...) predicate(__VA_ARGS__),
#include "engines/builtins_predicates.def"
#undef PLNC_PREDICATE
});

constexpr auto kEvaluables = std::to_array<Evaluable>({
#define PLNC_EVALUABLE(...) {__VA_ARGS__},
#include "engines/builtins_evaluables.def"
#undef PLNC_EVALUABLE
});

using NameAndArity = std::pair<std::string_view, std::uint32_t>;

constexpr auto kStandardTerms = std::to_array<NameAndArity>({
#define PLNC_TERM(...) {__VA_ARGS__},
#include "engines/builtins_terms.def"
#undef PLNC_TERM
});

constexpr auto kIndicatorOf = [](const auto& entry) { return NameAndArity{entry.name, entry.arity}; };

constexpr NameFilter<16384> kPredicateNames(kPredicates,
                                            [](const KnownPredicate& each) { return each.name; });
constexpr NameFilter<2048> kEvaluableNames(kEvaluables, [](const Evaluable& each) { return each.name; });
constexpr NameFilter<2048> kStandardNames(kStandardTerms,
                                          [](const NameAndArity& each) { return each.first; });

/// The predicates of one name. An empty slot of the hash table has none.
struct Run {
  std::uint16_t first = 0;
  std::uint16_t count = 0;
};

constexpr std::size_t kSlotCount = std::bit_ceil(2 * kPredicates.size());

constexpr auto kRunsByName = [] {
  std::array<Run, kSlotCount> slots{};
  std::size_t slot = 0;
  for (std::size_t at = 0; at < kPredicates.size(); ++at) {
    if (at == 0 || kPredicates[at].name != kPredicates[at - 1].name) {
      slot = sample_hash(kPredicates[at].name) % kSlotCount;
      while (slots[slot].count != 0) slot = (slot + 1) % kSlotCount;
      slots[slot].first = static_cast<std::uint16_t>(at);
    }
    ++slots[slot].count;
  }
  return slots;
}();

static_assert(std::ranges::is_sorted(kEvaluables, {}, kIndicatorOf));
static_assert(std::ranges::is_sorted(kStandardTerms));

std::uint8_t engines_of(Target target) {
  return target == Target::Swi ? kSwi : target == Target::Gnu ? kGnu : kEveryEngine;
}

}  // namespace

std::span<const KnownPredicate> known_predicates() { return kPredicates; }

std::span<const KnownPredicate> known_predicates(std::string_view name) {
  if (!kPredicateNames.may_have(name)) return {};
  for (std::size_t slot = sample_hash(name) % kSlotCount; kRunsByName[slot].count != 0;
       slot = (slot + 1) % kSlotCount) {
    const Run run = kRunsByName[slot];
    if (kPredicates[run.first].name == name) return std::span(kPredicates).subspan(run.first, run.count);
  }
  return {};
}

const KnownPredicate* find_known_predicate(std::string_view name, std::uint32_t arity) {
  const std::span<const KnownPredicate> named = known_predicates(name);
  const auto found = std::ranges::find(named, arity, &KnownPredicate::arity);
  return found == named.end() ? nullptr : &*found;
}

std::string_view engine_that_reserves(const KnownPredicate& predicate, Target target) {
  const unsigned engines = predicate.built_into & engines_of(target);
  return engines == 0 ? std::string_view()
                      : kEngineNames[static_cast<std::size_t>(std::countr_zero(engines))];
}

std::span<const Evaluable> evaluables() { return kEvaluables; }

std::span<const Evaluable> evaluables(std::string_view name) {
  if (!kEvaluableNames.may_have(name)) return {};
  return {std::ranges::lower_bound(kEvaluables, name, {}, &Evaluable::name),
          std::ranges::upper_bound(kEvaluables, name, {}, &Evaluable::name)};
}

bool is_arithmetic(const Evaluable& evaluable, Target target) {
  if (evaluable.iso || target == Target::Iso) return evaluable.iso;
  if (target != Target::Portable) return (evaluable.engines & engines_of(target)) != 0;
  const bool both = (evaluable.engines & kSwi) != 0 && (evaluable.engines & kGnu) != 0;
  return both || find_known_predicate(evaluable.name, evaluable.arity + 1U) == nullptr;
}

bool is_standard_term(std::string_view name, std::uint32_t arity) {
  return kStandardNames.may_have(name) &&
         std::ranges::binary_search(kStandardTerms, NameAndArity{name, arity});
}

}  // namespace plnc
