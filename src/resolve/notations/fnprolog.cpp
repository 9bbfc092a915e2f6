// `fnprolog`: terms are data until `?` starts an expression, and `*` or a list ends one.
#include <array>

#include "resolve/data.h"
#include "resolve/expressions.h"
#include "resolve/form.h"
#include "resolve/other_notation.h"

namespace plnc {
namespace {

/// What `**` keeps, if the term has that mark. `**(H :- A, B)` is read as a term with two arguments, but no
/// power has a rule as its base.
std::optional<TermId> quoted_term(Terms& terms, TermId term) {
  if (!terms.is_compound(term) || terms.name(term) != atoms::kDoubleStar) return std::nullopt;
  const TermId rule = terms.arg(term, 0);
  if (terms.arity(term) == 1) return rule;
  if (!terms.is(rule, atoms::kNeck, 2) && !terms.is(rule, atoms::kGrammarArrow, 2)) return std::nullopt;
  std::vector<TermId> goals = terms.copy_args(term);
  goals.front() = terms.arg(rule, 1);
  return terms.make(terms.name(rule),
                    {terms.arg(rule, 0), terms.make_chain(atoms::kComma, goals, atoms::kTrue)});
}

void start_expression(Resolver& resolver, const Task& task) {
  Terms& terms = resolver.terms;
  const TermId inside = terms.arg(task.term, 0);
  if (task.place.mode == Mode::Pattern) {
    const TermId value = terms.make_temporary("Result");
    resolver.late_goals.push_back(terms.make(atoms::kEquals, {value, task.term}));
    resolver.push(value, task.into, task.place);
  } else if (terms.is_variable(inside)) {
    resolver.push(inside, resolver.make_support(task, Op::Call, 1, atoms::kSupportEq), {Mode::Data});
  } else {
    const Place place = task.place.in(Mode::Expression);
    resolver.push(inside, task.into,
                  place.is_callable() ? place.used_as(place.added > 0 ? Use::Applied : Use::Any) : place);
  }
}

bool is_plainly_a_call(Resolver& resolver, const Task& task) {
  using Kind = Meaning::Kind;
  if (task.place.use != Use::Any && task.place.use != Use::Number) return false;
  const Name name = resolver.names.name_of(task.term);
  const Kind kind = meaning_of(resolver, name, false).kind;
  return kind == Kind::Function ||
         (name.arity > 0 &&
          (kind == Kind::Arithmetic || kind == Kind::Comparison || kind == Kind::Predicate ||
           find_form(resolver, name) != nullptr || resolver.terms.is(task.term, atoms::kStar, 1)));
}

class FnProlog final : public NotationRules {
 public:
  bool resolve_goal_mark(Resolver& resolver, const Task& task) const override {
    const Terms& terms = resolver.terms;
    if (!terms.is(task.term, atoms::kQuestion, 1) || resolver.modules.defines(atoms::kQuestion, 1))
      return false;
    resolver.context.report({Code::OtherNotation, terms.span(task.term),
                             "`?` marks an expression in fnprolog, but here it marks a goal, as in pln",
                             "put it before the call inside the goal, or " + how_to_choose(Notation::Pln)});
    resolver.push(terms.arg(task.term, 0), resolver.make(task, Op::Run, 1), {Mode::Foreign});
    return true;
  }

  bool resolve_data_mark(Resolver& resolver, const Task& task) const override {
    if (task.place.mode != Mode::Data && task.place.mode != Mode::Pattern && task.place.mode != Mode::Kept)
      return false;
    if (const std::optional<TermId> quoted = quoted_term(resolver.terms, task.term)) {
      resolver.push(*quoted, task.into, task.place.in(Mode::Quoted));
    } else if (resolver.terms.is(task.term, atoms::kQuestion, 1)) {
      start_expression(resolver, task);
    } else if (task.place.marking == Marking::Implied && is_plainly_a_call(resolver, task)) {
      resolver.push(task.term, task.into, {Mode::Expression, Marking::Unmarked, task.place.use});
    } else {
      return false;
    }
    resolver.note_notation();
    return true;
  }

  bool resolve_expression_mark(Resolver& resolver, const Task& task) const override {
    const Terms& terms = resolver.terms;
    const TermId term = task.term;
    if (terms.is(term, atoms::kQuestion, 1)) {
      resolver.push(terms.arg(term, 0), resolver.make_support(task, Op::Call, 1, atoms::kSupportEq),
                    {Mode::Expression});
    } else if (terms.is(term, atoms::kStar, 1) || terms.is(term, atoms::kDoubleStar, 1)) {
      const Mode mode = terms.name(term) == atoms::kStar ? Mode::Kept : Mode::Quoted;
      resolver.push(terms.arg(term, 0), task.into, task.place.in(mode).marked());
    } else if (terms.is(term, atoms::kCons, 2) || terms.is(term, atoms::kComma, 2)) {
      const Name name = resolver.names.name_of(term);
      construct(resolver, task, name, inside_data(terms, task, name, Mode::Data));
    } else {
      return false;
    }
    return true;
  }

  std::optional<Name> function_value(Resolver& resolver, TermId term) const override {
    const Terms& terms = resolver.terms;
    const bool starred = terms.is(term, atoms::kStar, 1) || terms.is(term, atoms::kDoubleStar, 1);
    if (!starred || !resolver.names.has_name(terms.arg(term, 0))) return std::nullopt;
    const Name name = resolver.names.name_of(terms.arg(term, 0));
    return name.arity == 0 ? std::optional(name) : std::nullopt;
  }

  [[nodiscard]] Marking marking_of_qualifiers() const override { return Marking::Implied; }
  [[nodiscard]] bool asks_constructor_rules(bool applied) const override { return applied; }
  [[nodiscard]] bool runs_functions_backwards() const override { return true; }
  [[nodiscard]] std::span<const Mention> support_predicates() const override {
    static constexpr auto kPredicates = std::to_array<Mention>({{atoms::kAssign, 2},
                                                                {atoms::kEq, 2},
                                                                {atoms::kAssertF, 1},
                                                                {atoms::kAssertaF, 1},
                                                                {atoms::kAssertzF, 1},
                                                                {atoms::kRetractF, 1},
                                                                {atoms::kRetractAllF, 1}});
    return kPredicates;
  }
  [[nodiscard]] std::string_view data_mark() const override { return "*"; }
  [[nodiscard]] std::string how_to_evaluate() const override {
    return "put `?` before the call, or `**` to keep it as data";
  }
  [[nodiscard]] bool confuses_pairs() const override { return false; }
};

}  // namespace

const NotationRules& fnprolog_rules() {
  static const FnProlog kRules;
  return kRules;
}

}  // namespace plnc
