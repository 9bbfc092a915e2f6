#include "optimise/rows.h"

#include <algorithm>
#include <map>

#include "base/term_shapes.h"

namespace plnc::optimiser {
namespace {

class TableMaker {
 public:
  TableMaker(Procedures& procedures, const Procedure& function)
      : terms_(procedures.terms), facts_(procedures.no_facts()) {
    Goals places;
    while (places.size() + 1 < function.arity) places.push_back(terms_.make_temporary("Arg"));
    places.push_back(terms_.make_temporary("Result"));
    head_ = terms_.make(function.name, places);
  }

  [[nodiscard]] TermId head() const { return head_; }

  Row row_of(const PlainClause& clause, std::size_t number) {
    row_ = {number};
    places_ = {};
    Goals repeats;
    const std::uint32_t last = terms_.arity(head_) - 1;
    for (std::uint32_t at = 0; at < last; ++at)
      match(terms_.arg(head_, at), terms_.arg(clause.head, at), repeats);
    row_.patterns.insert(row_.patterns.end(), repeats.begin(), repeats.end());

    Goals goals = conjuncts(terms_, clause.body);
    const auto is_guard = [&](TermId goal) {
      return facts_.is_test(goal) && !has_part(terms_, goal, [&](TermId part) {
               return terms_.is_variable(part) && !places_.find(terms_.variable(part));
             });
    };
    const auto guards = std::ranges::find_if_not(goals, is_guard) - goals.begin();

    const TermId result = terms_.arg(clause.head, last);
    if (terms_.is_variable(result) && !places_.find(terms_.variable(result))) {
      places_.bind(terms_.variable(result), terms_.arg(head_, last));
    } else {
      row_.outputs.push_back(equation(terms_.arg(head_, last), places_.apply(terms_, result)));
    }
    for (TermId& each : goals) each = places_.apply(terms_, each);
    row_.guards.assign(goals.begin(), goals.begin() + guards);
    row_.body = conjunction(terms_, std::span(goals).subspan(row_.guards.size()));
    row_.cuts = has_open_cut(terms_, row_.body);
    return row_;
  }

 private:
  TermId equation(TermId left, TermId right) { return terms_.make(atoms::kEquals, {left, right}); }

  void match(TermId place, TermId pattern, Goals& repeats) {
    if (terms_.is_variable(pattern)) {
      if (const std::optional<TermId> earlier = places_.find(terms_.variable(pattern)))
        return repeats.push_back(equation(place, *earlier));
      places_.bind(terms_.variable(pattern), place);
      const Variable written = terms_[terms_.variable(pattern)];
      Variable& own = terms_[terms_.variable(place)];
      if (own.temporary && !written.name.empty() && written.name.front() != '_') own = written;
    } else if (terms_.is_compound(pattern)) {
      const TermId shape = shape_at(place, pattern);
      row_.patterns.push_back(equation(place, shape));
      for (std::uint32_t at = 0; at < terms_.arity(pattern); ++at)
        match(terms_.arg(shape, at), terms_.arg(pattern, at), repeats);
    } else {
      (terms_.is_atom(pattern) || is_number(terms_.kind(pattern)) ? row_.patterns : row_.outputs)
          .push_back(equation(place, pattern));
    }
  }

  TermId shape_at(TermId place, TermId pattern) {
    const auto [known, is_new] =
        shapes_.try_emplace({terms_.variable(place), terms_.name(pattern), terms_.arity(pattern)});
    if (is_new) {
      Goals parts;
      while (parts.size() < terms_.arity(pattern)) parts.push_back(terms_.make_temporary("Part"));
      known->second = terms_.make(terms_.name(pattern), parts);
    }
    return known->second;
  }

  Terms& terms_;
  Facts facts_;
  TermId head_{};
  std::map<std::tuple<VarId, Atom, std::uint32_t>, TermId> shapes_;
  Row row_;
  /// Of the clause's variables.
  Substitution places_;
};

}  // namespace

EquationTable table_of(Procedures& procedures, const Procedure& function) {
  TableMaker maker(procedures, function);
  EquationTable table{maker.head(), {}};
  for (const PlainClause& each : function.clauses)
    table.rows.push_back(maker.row_of(each, table.rows.size()));
  return table;
}

TermId goal_of(Terms& terms, const Row& row) {
  Goals goals = row.patterns;
  goals.insert(goals.end(), row.outputs.begin(), row.outputs.end());
  goals.insert(goals.end(), row.guards.begin(), row.guards.end());
  goals.push_back(row.body);
  return conjunction(terms, goals);
}

}  // namespace plnc::optimiser
