// What the engines' tables say about each atom, looked up once.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/atoms.h"
#include "engines/builtins.h"
#include "plnc/options.h"

namespace plnc {

enum class Arithmetic : std::uint8_t {
  No,
  Iso,
  /// Only engines of the target evaluate it.
  Target,
};

class Vocabulary {
 public:
  Vocabulary(const AtomTable& atoms, Target target) : atoms_(atoms), target_(target) {}

  const KnownPredicate* predicate(Atom name, std::uint32_t arity) {
    for (const KnownPredicate& known : predicates(name)) {
      if (known.arity == arity) return &known;
    }
    return nullptr;
  }
  std::span<const KnownPredicate> predicates(Atom name) {
    const Facts found = facts(name);
    return all_predicates_.subspan(found.first_predicate, found.predicate_count);
  }
  /// One of `autoloaded_predicates()`, if the target can be SWI-Prolog; else null.
  const KnownPredicate* autoloaded(Atom name, std::uint32_t arity);
  Arithmetic arithmetic(Atom name, std::uint32_t arity) {
    if (arity >= kArities) return Arithmetic::No;
    const Facts found = facts(name);
    if ((found.iso_arities >> arity & 1U) != 0) return Arithmetic::Iso;
    return (found.target_arities >> arity & 1U) != 0 ? Arithmetic::Target : Arithmetic::No;
  }
  /// Whether ISO evaluates it with so many arguments or more.
  bool is_arithmetic_from(Atom name, std::uint32_t arity) {
    return arity < kArities && (facts(name).iso_arities >> arity) != 0;
  }

  /// Whether it is a term that every structure shares: a list, an operator, arithmetic, or one of ISO's.
  bool is_pervasive_term(Atom name, std::uint32_t arity);
  /// The engine of the target that would not take a definition of it; else empty.
  std::string_view reserved_by(Atom name, std::uint32_t arity);

 private:
  static constexpr std::uint32_t kArities = 8;

  struct Facts {
    std::uint16_t first_predicate = 0;
    std::uint8_t predicate_count = 0;
    /// Bit n stands for arity n.
    std::uint8_t iso_arities = 0;
    std::uint8_t target_arities = 0;
    bool looked_up = false;
    /// It has been asked for as an autoloaded predicate, and is one with no arity.
    bool never_autoloaded = false;
  };

  Facts facts(Atom name) {
    const std::uint32_t at = index_of(name);
    return at < facts_.size() && facts_[at].looked_up ? facts_[at] : look_up(name);
  }
  Facts look_up(Atom name);

  const AtomTable& atoms_;
  Target target_;
  std::span<const KnownPredicate> all_predicates_ = known_predicates();
  std::vector<Facts> facts_;
};

}  // namespace plnc
