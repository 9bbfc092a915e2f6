// `pln`: a function's right side is an expression, and so is each argument of a goal marked `?`.
#include <array>

#include "resolve/data.h"
#include "resolve/expressions.h"
#include "resolve/form.h"
#include "resolve/notations/carets.h"
#include "resolve/other_notation.h"

namespace plnc {
namespace {

void push_marked(Resolver& resolver, const Task& task, TermId goal) {
  resolver.note_notation();
  resolver.push({goal, task.into, task.place.marked(), task.module});
}

/// What stands in the brackets of `?(A, B)`.
TermId marked_goals(Terms& terms, TermId mark) {
  return terms.make_chain(atoms::kComma, terms.copy_args(mark), atoms::kTrue);
}

/// Whether the goal has anything that a mark would evaluate.
bool has_calls(Resolver& resolver, TermId goal) {
  const Terms& terms = resolver.terms;
  // A solver's arithmetic is its own.
  const bool is_constraint = resolver.context.text(terms.name(goal)).starts_with('#');
  // A second `?` could mark nothing, so both are data.
  std::uint32_t marks = 0;
  bool has_operation = false;
  for (std::vector<TermId> pending = terms.copy_args(goal); !pending.empty();) {
    const TermId next = take_last(pending);
    if (is_always_evaluated(terms.kind(next))) return true;
    if (!resolver.names.has_name(next)) continue;
    const Name name = resolver.names.name_of(next);
    pending.insert(pending.end(), terms.args(name.term).begin(), terms.args(name.term).end());
    if (name.atom == atoms::kQuestion) ++marks;
    if (name.arity == 0 || name.atom == atoms::kQuestion) continue;
    const Meaning::Kind kind = meaning_of(resolver, name, false).kind;
    const bool is_operation = kind == Meaning::Kind::Arithmetic || kind == Meaning::Kind::Comparison ||
                              kind == Meaning::Kind::Predicate;
    has_operation = has_operation || (is_operation && !is_constraint);
    if (kind == Meaning::Kind::Function || is_notation_word(name.atom) ||
        find_form(resolver, name) != nullptr || (name.atom == atoms::kCaret && name.arity == 1))
      return true;
  }
  return has_operation && marks < 2;
}

/// `?(A, B) = f(X)` is `? (A, B) = f(X)`, although Prolog's grammar gives the brackets to the `?`.
bool resolve_leading_mark(Resolver& resolver, const Task& task) {
  Terms& terms = resolver.terms;
  if (is_control(terms, task.term) || !resolver.modules.has_extensions()) return false;
  const auto is_open = [&](TermId term) {
    const Written written = terms.written(term);
    return terms.is_compound(term) && terms.arity(term) == 2 && written.as_operator &&
           (term == task.term || !written.bracketed);
  };
  TermId first = task.term;
  while (is_open(first)) first = terms.arg(first, 0);
  const Written written = terms.written(first);
  if (!terms.is_compound(first) || terms.name(first) != atoms::kQuestion || written.bracketed ||
      written.quoted)
    return false;

  // But `?(N) = T` is plain Prolog.
  if (terms.arity(first) == 1 && task.place.marking == Marking::Unmarked && !has_calls(resolver, task.term))
    return false;

  std::vector<TermId> around;
  for (TermId term = task.term; term != first; term = terms.arg(term, 0)) around.push_back(term);
  TermId goal = marked_goals(terms, first);
  for (; !around.empty(); around.pop_back()) {
    const TermId term = around.back();
    goal = terms.make(terms.name(term), std::array{goal, terms.arg(term, 1)}, terms.span(term),
                      terms.written(term));
  }
  push_marked(resolver, task, goal);
  return true;
}

class Pln final : public NotationRules {
 public:
  bool resolve_goal_mark(Resolver& resolver, const Task& task) const override {
    Terms& terms = resolver.terms;
    if (!terms.is_compound(task.term)) return false;
    if (terms.name(task.term) != atoms::kQuestion) return resolve_leading_mark(resolver, task);
    if (resolver.modules.defines(atoms::kQuestion, terms.arity(task.term))) return false;
    const TermId goal = marked_goals(terms, task.term);
    if (terms.is_variable(goal) && task.place.mode == Mode::Goal) {
      resolver.note_notation();
      resolver.push(goal, resolver.make_support(task, Op::Goal, 1, atoms::kQuestion), {Mode::Data});
    } else {
      push_marked(resolver, task, goal);
    }
    return true;
  }

  bool resolve_expression_mark(Resolver& resolver, const Task& task) const override {
    const Terms& terms = resolver.terms;
    if (!terms.is(task.term, atoms::kQuestion, 1) || resolver.modules.defines(atoms::kQuestion, 2))
      return resolve_carets(resolver, task);
    if (task.place.is_clause()) {
      resolver.push(task.term, task.into, {Mode::Quoted});
    } else {
      resolver.context.report({Code::OtherNotation, terms.span(task.term),
                               "`?` marks a goal in pln, but here it marks an expression, as in fnprolog",
                               "leave it out, or " + how_to_choose(Notation::FnProlog)});
      resolver.push(terms.arg(task.term, 0), task.into, task.place);
    }
    return true;
  }

  /// A `?` in data may be called at run time, and then stands for the support's `?/1`.
  bool resolve_data_mark(Resolver& resolver, const Task& task) const override {
    const Terms& terms = resolver.terms;
    if (!terms.is_compound(task.term) || terms.name(task.term) != atoms::kQuestion ||
        task.place.mode == Mode::Foreign)
      return false;
    if (!resolver.stored_goal.contains(terms.span(task.term))) resolver.stored_goal = terms.span(task.term);
    resolve_unmarked_data(resolver, task);
    Node& node = resolver.core[task.into];
    if (node.symbol == nullptr && node.name == atoms::kQuestion)
      node.symbol = resolver.program.built_ins.of_support(atoms::kQuestion, 1);
    return true;
  }

  std::optional<Name> function_value(Resolver& resolver, TermId term) const override {
    if (!resolver.names.has_name(term)) return std::nullopt;
    const Name name = resolver.names.name_of(term);
    return name.arity == 0 ? name : name_under_caret(resolver, term);
  }

  [[nodiscard]] bool evaluates_arguments(Marking marking) const override {
    return marking == Marking::Marked;
  }
  [[nodiscard]] bool calls_atoms() const override { return false; }
  [[nodiscard]] bool asks_constructor_rules(bool /*applied*/) const override { return true; }
  [[nodiscard]] std::string how_to_evaluate() const override {
    return "put `?` before the goal; to need no marks, " + how_to_choose(Notation::Functional);
  }
};

}  // namespace

const NotationRules& pln_rules() {
  static const Pln kRules;
  return kRules;
}

}  // namespace plnc
