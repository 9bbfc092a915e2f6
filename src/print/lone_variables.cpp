#include "print/lone_variables.h"

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <vector>

#include "core/paths.h"
#include "print/occurrences.h"

namespace plnc {
namespace {

struct Event {
  /// Absent for a turn.
  std::optional<VarId> variable;
  Turn turn = Turn::Fork;
  bool is_alone = true;
};

/// Clears `is_alone` where an occurrence is met before this one. Read backwards, a join is a fork, and
/// nothing after a negation can be seen from inside it.
void find_company(std::vector<Event>& events, bool backwards) {
  Paths paths;
  std::vector<Paths::Point> horizons{Paths::kNowhere};
  std::unordered_map<VarId, Paths::Point> met;
  for (Event& event : events) {
    if (event.variable) {
      Paths::Point& first = met[*event.variable];
      const Paths::Point here = paths.pass();
      if (first >= horizons.back() && paths.is_on_the_way(first)) {
        event.is_alone = false;
      } else {
        first = here;
      }
    } else if (event.turn == Turn::NextBranch) {
      paths.next_branch();
    } else if (event.turn == Turn::Fork || event.turn == Turn::Join) {
      (event.turn == Turn::Fork) != backwards ? paths.fork() : paths.join();
    } else if (backwards) {
      event.turn == Turn::EndNegation ? horizons.push_back(paths.next()) : horizons.pop_back();
    }
  }
}

/// `replaced` has an entry for each occurrence of a variable, from left to right.
TermId rebuild(Terms& terms, TermId clause, const std::vector<bool>& replaced) {
  std::vector<TermId> made;
  std::size_t occurrence = 0;
  for (std::vector<std::pair<TermId, std::uint32_t>> path{{clause, 0}}; !path.empty();) {
    const auto [term, next] = path.back();
    if (next < terms.arity(term)) {
      ++path.back().second;
      path.emplace_back(terms.arg(term, next), 0);
      continue;
    }
    path.pop_back();
    const std::span<const TermId> args = std::span(made).last(next);
    TermId copy = term;
    if (terms.is_variable(term) && replaced[occurrence++]) copy = terms.make_variable(terms.add_variable({}));
    if (next > 0)
      copy = terms.is_compound(term) ? terms.make(terms.name(term), args)
                                     : terms.make_form(terms.kind(term), args);
    made.resize(made.size() - next);
    made.push_back(copy);
  }
  return made.back();
}

}  // namespace

TermId without_lone_variables(Terms& terms, TermId clause) {
  std::vector<Event> events;
  std::unordered_map<VarId, std::uint32_t> counts;
  Occurrences().walk(
      terms, clause,
      [&](TermId variable) {
        events.push_back({terms.variable(variable)});
        ++counts[terms.variable(variable)];
      },
      [&](Turn turn) {
        events.push_back({std::nullopt, turn});
      });
  find_company(events, false);
  std::ranges::reverse(events);
  find_company(events, true);
  std::ranges::reverse(events);

  std::vector<bool> replaced;
  bool any = false;
  for (const Event& event : events) {
    if (!event.variable) continue;
    replaced.push_back(event.is_alone && counts[*event.variable] > 1);
    any = any || replaced.back();
  }
  return any ? rebuild(terms, clause, replaced) : clause;
}

}  // namespace plnc
