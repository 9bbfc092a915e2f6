#include "context/vocabulary.h"

#include <algorithm>

#include "engines/libraries.h"
#include "engines/operators.h"

namespace plnc {
namespace {

bool is_standard_operator(std::string_view name) {
  bool found = false;
  for_each_operator(standard_operators(),
                    [&](std::string_view each, const OperatorGroup&) { found = found || each == name; });
  return found;
}

}  // namespace

Vocabulary::Facts Vocabulary::look_up(Atom name) {
  const std::string_view text = atoms_.text(name);
  Facts found{.looked_up = true};
  if (const std::span<const KnownPredicate> known = known_predicates(text); !known.empty()) {
    found.first_predicate = static_cast<std::uint16_t>(known.data() - all_predicates_.data());
    found.predicate_count = static_cast<std::uint8_t>(known.size());
  }
  for (const Evaluable& evaluable : evaluables(text)) {
    if (!is_arithmetic(evaluable, target_)) continue;
    (evaluable.iso ? found.iso_arities : found.target_arities) |= 1U << evaluable.arity;
  }
  if (index_of(name) >= facts_.size()) facts_.resize(atoms_.size_with_room());
  return facts_[index_of(name)] = found;
}

const KnownPredicate* Vocabulary::autoloaded(Atom name, std::uint32_t arity) {
  if (target_ == Target::Gnu || facts(name).never_autoloaded) return nullptr;
  const std::span<const KnownPredicate> named = autoloaded_predicates(atoms_.text(name));
  facts_[index_of(name)].never_autoloaded = named.empty();
  const auto found = std::ranges::find(named, arity, &KnownPredicate::arity);
  return found == named.end() ? nullptr : &*found;
}

bool Vocabulary::is_pervasive_term(Atom name, std::uint32_t arity) {
  if (name == atoms::kCons || name == atoms::kCurly || arithmetic(name, arity) == Arithmetic::Iso)
    return true;
  if (arity == 0 && (name == atoms::kNil || name == atoms::kTrue || name == atoms::kFalse)) return true;
  const std::string_view text = atoms_.text(name);
  return is_standard_term(text, arity) ||
         (arity <= 2 && is_operator_somewhere(text) && is_standard_operator(text));
}

std::string_view Vocabulary::reserved_by(Atom name, std::uint32_t arity) {
  const KnownPredicate* known = predicate(name, arity);
  return known != nullptr ? engine_that_reserves(*known, target_) : std::string_view();
}

}  // namespace plnc
