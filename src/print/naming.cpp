#include "print/naming.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>
#include <memory>
#include <utility>

#include "print/lone_variables.h"
#include "read/characters.h"

namespace plnc {
namespace {

using read::is_digit;
using read::is_lower;

constexpr std::size_t kFewStems = 16;
/// The one point of all that comes before the first turn.
constexpr Paths::Point kStart = 1;
constexpr int kMostRounds = 8;
constexpr std::string_view kResult = "Result";

bool is_letter_or_digit(char each) { return read::is_alphanumeric(each) && each != '_'; }
char to_upper(char each) { return is_lower(each) ? static_cast<char>(each - 'a' + 'A') : each; }

std::string_view without_number(std::string_view name) {
  while (!name.empty() && is_digit(name.back())) name.remove_suffix(1);
  return name;
}

bool is_ascii(std::string_view text) {
  unsigned bits = 0;
  for (const char each : text) bits |= static_cast<unsigned char>(each);
  return bits < 0x80;
}

std::string without_accents(std::string_view text) {
  utf8proc_uint8_t* mapped = nullptr;
  const utf8proc_ssize_t size = utf8proc_map(
      reinterpret_cast<const utf8proc_uint8_t*>(text.data()), static_cast<utf8proc_ssize_t>(text.size()),
      &mapped, static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_STRIPMARK));
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(mapped, &std::free);
  return size > 0 ? std::string(mapped, mapped + size) : std::string();
}

/// `insert_all2` gives `InsertAll`. Gives the size.
std::size_t put_stem(std::string_view source, std::span<char> stem) {
  source = source.substr(0, stem.size());
  char* end = stem.data();
  for (const char* at = source.begin(); at != source.end();) {
    const char first = *at++;
    if (!is_letter_or_digit(first) || (is_digit(first) && end == stem.data())) continue;
    *end++ = to_upper(first);
    while (at != source.end() && is_letter_or_digit(*at)) *end++ = *at++;
  }
  const std::size_t size = without_number({stem.data(), end}).size();
  return size > 0 ? size : std::string_view("Value").copy(stem.data(), stem.size());
}

}  // namespace

VariableNames Naming::run(Terms& terms, TermId& clause) {
  // Once an occurrence in a negation is gone, one after it can be alone in its turn.
  for (int round = 0; count(terms, clause) && round < kMostRounds; ++round)
    clause = without_lone_variables(terms, clause);

  stems_.clear();
  if (!more_stems_.empty()) more_stems_ = {};
  if (!underscored_.empty()) underscored_ = {};
  result_taken_ = false;
  for (const VarId variable : met_) {
    Use& use = uses_[index_of(variable)];
    use.keeps_name = keeps_name(terms[variable]);
    if (use.keeps_name) reserve(terms[variable].name);
  }
  for (const VarId id : met_) {
    const Variable variable = terms[id];
    const Use& use = uses_[index_of(id)];
    names_[index_of(id)] = use.keeps_name ? name_source_variable(terms, variable.name, use)
                                          : name_temporary(terms, variable.name, use);
  }
  return names_;
}

bool Naming::count(const Terms& terms, TermId clause) {
  for (const VarId variable : met_) uses_[index_of(variable)] = {};
  met_.clear();
  if (uses_.size() < terms.variables().size()) {
    uses_.resize(terms.variables().size());
    names_.resize(terms.variables().size());
  }
  paths_.clear();
  paths_.pass();
  has_turned_ = false;
  in_negation_.assign(1, true);
  negations_.assign(1, 0);
  occurrences_.walk(
      terms, clause, [&](TermId variable) { meet(terms.variable(variable)); },
      [this](Turn turn) { take(turn); });
  return has_turned_ && std::ranges::any_of(met_, [this](VarId variable) {
           const Use& use = uses_[index_of(variable)];
           return use.count > 1 && use.alone_at != Paths::kNowhere;
         });
}

void Naming::take(Turn turn) {
  has_turned_ = true;
  switch (turn) {
    case Turn::Fork:
      return paths_.fork();
    case Turn::NextBranch:
      return paths_.next_branch();
    case Turn::Join:
      return paths_.join();
    case Turn::BeginNegation:
      negations_.push_back(static_cast<std::uint32_t>(in_negation_.size()));
      return in_negation_.push_back(true);
    case Turn::EndNegation:
      in_negation_[negations_.back()] = false;
      return negations_.pop_back();
  }
}

/// Before the first turn, every occurrence meets every other.
inline void Naming::meet(VarId variable) {
  Use& use = uses_[index_of(variable)];
  const bool is_first = use.count++ == 0;
  if (is_first) met_.push_back(variable);
  if (has_turned_) return meet_after_turn(use);
  use.first_at = kStart;
  use.alone_at = is_first ? kStart : Paths::kNowhere;
}

void Naming::meet_after_turn(Use& use) {
  const Paths::Point here = paths_.pass();
  if (!paths_.is_on_the_way(use.first_at)) {
    use.first_at = here;
    if (use.alone_at != Paths::kNowhere) return;
    use.alone_at = here;
    use.alone_in = negations_.back();
  } else if (paths_.is_on_the_way(use.alone_at) && in_negation_[use.alone_in]) {
    use.alone_at = Paths::kNowhere;
  }
}

/// GNU Prolog reads no letter beyond ASCII in a variable's name.
bool Naming::keeps_name(const Variable& variable) const {
  return !variable.temporary && !variable.name.empty() && (any_script_ || is_ascii(variable.name));
}

void Naming::reserve(std::string_view name) {
  if (name == kResult) result_taken_ = true;
  if (name.front() == '_') underscored_.insert(name);
  if (!is_digit(name.back())) return;
  const std::string_view stem = without_number(name);
  std::uint32_t number = 0;
  // No clause has so many temporaries that a longer number could clash.
  constexpr std::size_t kLongestNumber = 9;
  if (name.size() - stem.size() > kLongestNumber) return;
  std::from_chars(name.data() + stem.size(), name.data() + name.size(), number);
  std::uint32_t& last = last_number(stem);
  last = std::max(last, number);
}

std::uint32_t& Naming::last_number(std::string_view stem) {
  for (Stem& each : stems_) {
    if (each.text == stem) return each.last_number;
  }
  if (stems_.size() == kFewStems) return more_stems_[stem];
  stems_.push_back({stem, 0});
  return stems_.back().last_number;
}

std::string_view Naming::name_source_variable(Terms& terms, std::string_view name, const Use& use) {
  const bool marked = name.front() == '_';
  if (use.count == 1) {
    // Tau warns of `_1` as it does of any other name.
    if (marked) return name.size() > 1 && is_digit(name[1]) ? "" : name;
    scratch_.assign("_").append(name);
    return underscored_.contains(scratch_) ? "" : terms.keep(scratch_);
  }
  // SWI-Prolog warns of `_Name` if it is used twice.
  return marked && name.size() > 1 && !is_lower(name[1]) ? name_temporary(terms, name, use) : name;
}

std::string_view Naming::name_temporary(Terms& terms, std::string_view stem, const Use& use) {
  if (use.count == 1) return {};
  if (stem == kResult && !std::exchange(result_taken_, true)) return kResult;
  constexpr std::size_t kLongestStem = 48;
  constexpr std::size_t kMostDigits = 10;
  std::array<char, kLongestStem + kMostDigits> name;
  const std::span<char> room = std::span(name).first(kLongestStem);
  const std::size_t size = is_ascii(stem) ? put_stem(stem, room) : put_stem(without_accents(stem), room);
  // Most stems are new, and their first name then holds the stem's text too.
  name[size] = '1';
  const std::string_view first = terms.keep({name.data(), size + 1});
  const std::uint32_t number = ++last_number(first.substr(0, size));
  if (number == 1) return first;
  return terms.keep({name.data(), std::to_chars(name.data() + size, name.data() + name.size(), number).ptr});
}

}  // namespace plnc
