#include "optimise/delivery.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/term_shapes.h"
#include "lower/plain_goals.h"

namespace plnc::optimiser {
namespace {

bool evaluates(const Terms& terms, TermId goal) {
  return terms.is_compound(goal) && terms.arity(goal) == 2 &&
         (terms.name(goal) == atoms::kIs || is_arithmetic_comparison(terms.name(goal)));
}

class Delivery {
 public:
  explicit Delivery(Workshop& workshop) : workshop_(workshop) {}

  void run() {
    for (Procedure* root : procedures_.roots()) {
      gather(*root);
      root->is_delivered = true;
      if (!is_as_it_was(*root)) hand_over(*root);
    }
  }

 private:
  /// A copy goes with the first predicate that needs it, so that it is loaded before a directive can call it.
  void gather(Procedure& root) {
    for (std::vector<Procedure*> pending{&root}; !pending.empty();) {
      Procedure& next = *take_last(pending);
      workshop_.finish(next);
      if (&next != &root) place(next, next.home != nullptr && !next.home->is_delivered ? *next.home : root);
      const auto found = static_cast<std::ptrdiff_t>(pending.size());
      const auto note = [&](TermId part) {
        Procedure* helper = terms_.is_callable(part) ? procedures_.helper(terms_.name(part)) : nullptr;
        if (helper != nullptr && helper->kind == Procedure::Kind::Private &&
            !std::exchange(helper->is_needed, true))
          pending.push_back(helper);
        return false;
      };
      for (const PlainClause& clause : next.clauses) {
        has_part(terms_, clause.head, note);
        has_part(terms_, clause.body, note);
      }
      std::reverse(pending.begin() + found, pending.end());
    }
  }

  void place(Procedure& helper, Procedure& host) {
    host.followers.push_back(&helper);
    if (!helper.is_made) return;
    const auto is_namesake = [&](const Procedure* each) {
      return each->is_made && each->stem == helper.stem;
    };
    // A lambda or a comprehension may have the next number.
    for (auto number = std::ranges::count_if(host.followers, is_namesake); is_taken(helper, host); ++number)
      helper.output = context_.atoms.intern(
          fmt::format("{}/{}.{}{}", context_.text(host.name), host.arity, helper.stem, number));
  }

  [[nodiscard]] bool is_taken(const Procedure& helper, const Procedure& host) const {
    const auto has_it = [&](const Procedure* each) {
      return each != &helper && each->output == helper.output;
    };
    return procedures_.helper(helper.output) != nullptr || std::ranges::any_of(host.followers, has_it);
  }

  /// Then its core is as good, and quicker to print.
  [[nodiscard]] bool is_as_it_was(const Procedure& root) const {
    const auto is_same = [&](const PlainClause& one, const PlainClause& other) {
      return same(terms_, one.head, other.head) && same(terms_, one.body, other.body);
    };
    return context_.options.target != Target::Swi && !procedures_.program.modules->is_lazy() &&
           root.followers.empty() &&
           std::ranges::all_of(root.sources, [](const Clause* each) { return each->helpers.empty(); }) &&
           std::ranges::equal(root.original, root.clauses, is_same);
  }

  void hand_over(const Procedure& root) {
    Optimised& first = procedures_.program.optimised.emplace_back();
    needs_.clear();
    arithmetic_ = root.has_faulty_arithmetic ? CompiledArithmetic::Harmful : CompiledArithmetic::Needless;
    std::vector<Optimised*> all{&first};
    while (all.size() < root.sources.size()) all.push_back(&procedures_.program.optimised.emplace_back());
    const bool is_clause_for_clause = root.clauses.size() == all.size();
    for (std::size_t at = 0; at < root.clauses.size(); ++at)
      all[is_clause_for_clause ? at : 0]->clauses.push_back(exported(root.clauses[at]));
    for (const Procedure* helper : root.followers) {
      if (helper->has_faulty_arithmetic) arithmetic_ = CompiledArithmetic::Harmful;
      std::vector<TermId>& clauses = first.helpers.emplace_back();
      for (const PlainClause& each : helper->clauses) clauses.push_back(exported(each));
    }
    first.needs = needs_;
    for (std::size_t at = 0; at < all.size(); ++at) {
      all[at]->arithmetic = arithmetic_;
      root.sources[at]->optimised = all[at];
      root.sources[at]->helpers.clear();
    }
  }

  TermId exported(const PlainClause& clause) {
    // SWI-Prolog's own support does more when it forces.
    const bool forces_in_line = context_.options.target != Target::Swi;
    const TermId body = with_each_goal(terms_, clause.body, [&](TermId goal) {
      if (terms_.is(goal, atoms::kSupportLearn, 4)) {
        // Scryer would take the call for one of that very predicate, which then seems to exist.
        const auto sets_function = [&](TermId part) {
          return terms_.is(part, atoms::kEquals, 2) && same(terms_, terms_.arg(part, 0), terms_.arg(goal, 0));
        };
        return has_part(terms_, clause.body, sets_function) ? goal : apply_in_line(terms_, goal);
      }
      const bool forces = terms_.is(goal, atoms::kSupportForce, 2) && terms_.is_variable(terms_.arg(goal, 0));
      return forces && forces_in_line ? force_in_line(terms_, terms_.arg(goal, 0), terms_.arg(goal, 1))
                                      : goal;
    });
    if (context_.options.target == Target::Swi) note_arithmetic(body);
    variables_.clear();
    const TermId head = exported(clause.head);
    return terms_.is(body, atoms::kTrue, 0) ? head : output_.make(atoms::kNeck, {head, exported(body)});
  }

  TermId exported(TermId term) {
    if (terms_.is_variable(term)) return output_.make_variable(exported(terms_.variable(term)));
    if (!terms_.is_callable(term))
      return output_.make_literal(terms_.kind(term), output_.keep(terms_.text(term)));
    const Procedure* helper = procedures_.helper(terms_.name(term));
    const Atom name = helper != nullptr ? helper->output : terms_.name(term);
    procedures_.add_needs(name, needs_);
    const std::size_t first = arguments_.size();
    for (const TermId each : terms_.args(term)) arguments_.push_back(exported(each));
    const TermId made = output_.make(name, std::span(arguments_).subspan(first), {}, terms_.written(term));
    arguments_.resize(first);
    return made;
  }

  /// Of the variables that have come together in a clause, the first to have a name keeps it.
  VarId exported(VarId variable) {
    const auto known = std::ranges::find(variables_, variable, &std::pair<VarId, VarId>::first);
    if (known != variables_.end()) return known->second;
    Variable made = terms_[variable];
    made.temporary =
        made.temporary || made.name.empty() || std::ranges::any_of(variables_, [&](const auto& each) {
          return !output_[each.second].temporary && output_[each.second].name == made.name;
        });
    return variables_.emplace_back(variable, output_.add_variable(made)).second;
  }

  void note_arithmetic(TermId body) {
    const auto is_foreign = [&](TermId part) {
      if (terms_.is_variable(part) || is_number(terms_.kind(part))) return false;
      return !terms_.is_callable(part) ||
             context_.vocabulary.arithmetic(terms_.name(part), terms_.arity(part)) == Arithmetic::No;
    };
    // Under the flag, SWI-Prolog leaves out the goals of library(debug), and refuses what it cannot evaluate.
    const bool is_harmed = has_part(terms_, body, [&](TermId part) {
      if (!evaluates(terms_, part)) {
        const std::string_view name = terms_.is_compound(part) ? context_.text(terms_.name(part)) : "";
        return name == "assertion" || name == "debug" || name == "debugging";
      }
      if (arithmetic_ == CompiledArithmetic::Needless) arithmetic_ = CompiledArithmetic::Helpful;
      return has_part(terms_, terms_.arg(part, 0), is_foreign) ||
             has_part(terms_, terms_.arg(part, 1), is_foreign);
    });
    if (is_harmed) arithmetic_ = CompiledArithmetic::Harmful;
  }

  Workshop& workshop_;
  Procedures& procedures_ = workshop_.procedures;
  Context& context_ = procedures_.program.context;
  Terms& terms_ = procedures_.terms;
  Terms& output_ = procedures_.program.terms;

  // Of the procedure and the clause in hand.
  Goals arguments_;
  std::vector<const Symbol*> needs_;
  CompiledArithmetic arithmetic_{};
  std::vector<std::pair<VarId, VarId>> variables_;
};

}  // namespace

void deliver(Workshop& workshop) { Delivery(workshop).run(); }

}  // namespace plnc::optimiser
