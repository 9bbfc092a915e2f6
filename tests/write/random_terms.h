// Seeded random operator tables and clauses, drawn from the names and shapes that engines disagree about.
#pragma once

#include <cstdint>
#include <random>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "read/syntax.h"

namespace plnc::test {

class RandomTerms {
 public:
  RandomTerms(std::uint32_t seed, AtomTable& atoms, Terms& terms)
      : random_(seed), atoms_(atoms), terms_(terms) {}

  /// Tries `count` random declarations. Gives those that were accepted, as operator/3 facts of
  /// random_terms.pl.
  std::string declare_operators(Syntax& syntax, int count);
  /// Clears the arena first.
  TermId clause();
  /// The term as built/3 of random_terms.pl takes it, which owes nothing to the writer.
  [[nodiscard]] std::string describe(TermId term) const;

 private:
  TermId term(int depth);
  TermId leaf();
  TermId goal(int depth);
  TermId make(std::string_view name, const std::vector<TermId>& args);
  std::string_view name();
  std::size_t below(std::size_t limit) { return random_() % limit; }
  std::string_view pick(std::span<const std::string_view> choices) { return choices[below(choices.size())]; }

  std::mt19937 random_;
  AtomTable& atoms_;
  Terms& terms_;
  std::vector<std::string_view> declared_;
};

}  // namespace plnc::test
