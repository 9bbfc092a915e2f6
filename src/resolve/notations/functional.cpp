// `functional`: every argument is an expression, and whatever names no function is data.
#include <algorithm>

#include "resolve/arguments.h"
#include "resolve/data.h"
#include "resolve/expressions.h"
#include "resolve/form.h"
#include "resolve/notations/carets.h"

namespace plnc {
namespace {

/// In `X - Y = Z :- Z is X - Y`, calling the function would never end, so the engine's `-` is meant.
bool is_own_head(const Resolver& resolver, const Name& name) {
  const Terms& terms = resolver.terms;
  if (!resolver.function_head || !terms.is(*resolver.function_head, name.atom, name.arity)) return false;
  return std::ranges::equal(terms.args(*resolver.function_head), terms.args(name.term),
                            [&](TermId own, TermId given) {
                              return terms.is_variable(own) && terms.is_variable(given) &&
                                     terms.variable(own) == terms.variable(given);
                            });
}

/// phrase/2,3 takes only finished lists, but the program's own rules take endless ones.
bool resolve_lazy_phrase(Resolver& resolver, const Task& task) {
  Terms& terms = resolver.terms;
  Names& names = resolver.names;
  const bool is_phrase = terms.is(task.term, atoms::kPhrase, 2) || terms.is(task.term, atoms::kPhrase, 3);
  if (!is_phrase || task.place.mode != Mode::Goal || task.module || !resolver.modules.has_lazy_lists())
    return false;
  const Name phrase = names.name_of(task.term);
  if (names.own(phrase, Sort::Predicate, phrase.arity) != nullptr || !names.has_name(terms.arg(task.term, 0)))
    return false;
  Name rule = names.name_of(terms.arg(task.term, 0));
  const Binding* found = names.own(rule, Sort::Predicate, rule.arity + 2);
  if (found == nullptr || found->imported || !found->symbol->nonterminal) return false;

  std::vector<TermId> args = terms.copy_args(rule.term);
  args.push_back(terms.arg(task.term, 1));
  args.push_back(phrase.arity == 3 ? terms.arg(task.term, 2) : terms.make_atom(atoms::kNil));
  rule.term = terms.make(rule.atom, args);
  rule.arity += 2;
  resolver.note_notation();
  make_call(resolver, task, Op::Goal, rule, found->symbol, {Mode::Expression, Marking::Marked});
  resolver.core[task.into].name = phrase.atom;
  return true;
}

class Functional final : public NotationRules {
 public:
  bool resolve_goal_mark(Resolver& resolver, const Task& task) const override {
    return resolve_lazy_phrase(resolver, task);
  }
  bool resolve_expression_mark(Resolver& resolver, const Task& task) const override {
    return resolve_carets(resolver, task);
  }

  void resolve_name(Resolver& resolver, const Task& task, const Name& name,
                    const Meaning& meaning) const override {
    using Kind = Meaning::Kind;
    if (task.place.use == Use::Number && is_own_head(resolver, name) &&
        resolver.context.vocabulary.arithmetic(name.atom, name.arity) != Arithmetic::No) {
      return evaluate(resolver, task, name, {Kind::Arithmetic});
    }
    if (meaning.kind == Kind::Function || meaning.kind == Kind::Comparison ||
        (meaning.kind == Kind::Arithmetic && name.arity > 0)) {
      return evaluate(resolver, task, name, meaning);
    }
    const Place inner = inside_unevaluated_term(resolver, task, name);
    if (resolve_closure(resolver, task, name, inner) || resolve_host_data(resolver, task, inner)) return;
    construct(resolver, task, name, inner);
    Node& made = resolver.core[task.into];
    if (made.stance == Stance::Evaluated) made.stance = Stance::Implied;
  }

  std::optional<Name> function_value(Resolver& resolver, TermId term) const override {
    const Terms& terms = resolver.terms;
    if (terms.is(term, atoms::kCaret, 1)) return name_under_caret(resolver, term);
    if (!resolver.names.has_name(term) || terms.is(term, atoms::kColon, 2)) return std::nullopt;
    const Name name = resolver.names.name_of(term);
    if (find_form(resolver, name) != nullptr || name.atom == atoms::kDoubleCaret) return std::nullopt;
    const Meaning::Kind kind = meaning_of(resolver, name, false).kind;
    return kind == Meaning::Kind::Unknown || kind == Meaning::Kind::Predicate ? std::optional(name)
                                                                              : std::nullopt;
  }

  [[nodiscard]] bool evaluates_arguments(Marking /*marking*/) const override { return true; }
  [[nodiscard]] bool calls_only_functions() const override { return true; }
};

}  // namespace

const NotationRules& functional_rules() {
  static const Functional kRules;
  return kRules;
}

}  // namespace plnc
