#include "resolve/rules.h"

#include <fmt/format.h>

#include <algorithm>

#include "resolve/chr_rules.h"
#include "resolve/expressions.h"
#include "resolve/form.h"
#include "resolve/other_notation.h"

namespace plnc {
namespace {

/// Gives the first of its parts.
NodeId make_rule(Resolver& resolver, Op op, TermId source, std::uint32_t parts = rule_part::kCount) {
  return resolver.make({source, resolver.core.allocate(1), {Mode::Data}}, op, parts);
}

Op op_of(const Terms& terms, const ClauseParts& parts) {
  switch (parts.kind) {
    case ClauseKind::Function:
      return parts.body && has_open_cut(terms, *parts.body) ? Op::CommittedEquation : Op::Equation;
    case ClauseKind::GrammarRule:
      return Op::GrammarRule;
    case ClauseKind::SingleSided:
      return Op::SingleSidedRule;
    case ClauseKind::Predicate:
      break;
  }
  return Op::Rule;
}

std::optional<RawDiagnostic> refuse_function_head(Resolver& resolver, const ClauseParts& parts) {
  const TermId head = parts.head;
  const Terms& terms = resolver.terms;
  Context& context = resolver.context;
  const Span span = terms.span(head);
  if (!terms.is_callable(head) || terms.is(head, atoms::kCons, 2) || terms.is(head, atoms::kNil, 0) ||
      is_control(terms, head)) {
    return RawDiagnostic{Code::BadHead, span,
                         fmt::format("{} cannot be the head of a function", context.excerpt(span)),
                         "a function's head is a name with its arguments, such as f(X)"};
  }
  const Atom name = terms.name(head);
  const std::uint32_t arity = terms.arity(head);
  if (arity == 0 && !parts.has_empty_brackets && !resolver.notation.calls_atoms()) {
    return RawDiagnostic{
        Code::OtherNotation,
        span,
        fmt::format("{} cannot be a function: pln never evaluates an atom", context.excerpt(span)),
        fmt::format("write {}(), where it is defined and where it is called; functional and fnprolog do call "
                    "atoms: {}",
                    context.excerpt(span), how_to_choose(Notation::Functional)),
        {},
        {insertion(span.end, "()")}};
  }
  if (!resolver.notation.calls_only_functions() &&
      context.vocabulary.arithmetic(name, arity) == Arithmetic::Iso) {
    return RawDiagnostic{
        Code::BuiltinFunction, span,
        fmt::format("{} is ISO arithmetic, so it cannot be defined", context.function_text(name, arity)),
        "rename it, or, for a definition to win over arithmetic, " + how_to_choose(Notation::Functional)};
  }
  const KnownPredicate* known = context.vocabulary.predicate(name, arity + 1);
  const bool global =
      !resolver.names.in_prelude() && (!resolver.names.in_structure() || terms.written(head).quoted);
  if (known == nullptr || !known->iso || !global) return std::nullopt;
  return RawDiagnostic{
      Code::BuiltinFunction, span,
      fmt::format("{} would define {}, which is an ISO built-in", context.function_text(name, arity),
                  context.predicate_text(name, arity + 1)),
      "rename it, or define it inside a structure"};
}

void resolve_head(Resolver& resolver, const ClauseParts& parts, const Symbol* predicate, NodeId into) {
  const Terms& terms = resolver.terms;
  std::optional<RawDiagnostic> refusal;
  if (terms.kind(parts.head) == TermKind::Qualified) {
    refusal = {Code::BadHead, terms.span(parts.head), "a clause cannot have a qualified name as its head",
               "put the clause inside that structure, or assert it"};
  } else if (parts.kind == ClauseKind::Function) {
    refusal = refuse_function_head(resolver, parts);
  }
  if (refusal || !terms.is_callable(parts.head)) {
    if (refusal) resolver.context.report(std::move(*refusal));
    resolver.push(parts.head, into, {Mode::Foreign});
  } else {
    const Name name = resolver.names.name_of(parts.head);
    resolver.push_arguments(
        parts.head,
        resolver.make({parts.head, into, {Mode::Pattern}}, Op::Construct, name.arity, name, predicate),
        {Mode::Pattern});
  }
  resolver.run();
}

/// The body, followed by the goals that the head has asked for.
std::optional<TermId> whole_body(Resolver& resolver, const ClauseParts& parts) {
  Terms& terms = resolver.terms;
  if (resolver.late_goals.empty()) return parts.body;
  TermId late = terms.make_chain(atoms::kComma, resolver.late_goals, atoms::kTrue);
  if (parts.kind == ClauseKind::GrammarRule) late = terms.make(atoms::kCurly, {late});
  return parts.body ? terms.make(atoms::kComma, {*parts.body, late}) : late;
}

bool is_only_an_expression(Resolver& resolver, TermId term) {
  const Terms& terms = resolver.terms;
  Names& names = resolver.names;
  if (&resolver.notation == &rules_of(Notation::Prolog) || is_control(terms, term)) return false;
  if (is_always_evaluated(terms.kind(term)) || terms.kind(term) == TermKind::EmptyCompound) return true;
  if (!names.has_name(term)) return !terms.is_variable(term) && terms.arity(term) == 0;
  const Name name = names.name_of(term);
  if (name.atom == atoms::kCons || find_form(resolver, name) != nullptr) return name.atom != atoms::kThrow;
  if (names.own(name, Sort::Predicate, name.arity) != nullptr || is_comparison(name.atom)) return false;
  const Meaning::Kind kind = meaning_of(resolver, name, false).kind;
  const bool is_goal = names.built_in(name, name.arity) != nullptr && name.atom != atoms::kCaret;
  if (kind == Meaning::Kind::Function)
    return !is_goal || names.own(name, Sort::Predicate, name.arity + 1) != nullptr;
  return kind == Meaning::Kind::Arithmetic && !is_goal;
}

/// `['X'=X, ...]`, for the first `count` variables and `value`. A lambda's parameters are not the query's,
/// nor a comprehension's own variables.
TermId bindings_to_show(Resolver& resolver, std::uint32_t count, std::optional<VarId> value) {
  Terms& terms = resolver.terms;
  std::vector<bool> occurs(terms.variables().size());
  resolver.core.walk(kRule, [&](NodeId id) {
    const Node& node = resolver.core[id];
    if (node.op == Op::Variable) occurs[index_of(node.variable())] = true;
    return node.op != Op::Comprehension;
  });
  std::vector<TermId> bindings;
  const auto show = [&](VarId variable) {
    const TermId label = terms.make_atom(resolver.context.atoms.intern(terms[variable].name));
    bindings.push_back(terms.make(atoms::kEquals, {label, terms.make_variable(variable)}));
  };
  for (std::uint32_t at = 0; at < count; ++at) {
    if (occurs[at] && !terms[VarId{at}].name.empty()) show(VarId{at});
  }
  if (value) show(*value);
  return terms.make_list(bindings);
}

}  // namespace

void resolve_clause(Resolver& resolver, const ClauseParts& parts, const Symbol* predicate) {
  if (parts.kind == ClauseKind::Predicate && !parts.body && !parts.module &&
      resolve_chr_rule(resolver, parts.head))
    return;
  const bool has_modules = parts.module || parts.clause_module;
  const NodeId part = make_rule(resolver, op_of(resolver.terms, parts), parts.head,
                                has_modules ? rule_part::kCountWithModules : rule_part::kCount);
  if (parts.module) resolver.push(*parts.module, part + rule_part::kHeadModule, {Mode::Foreign});
  if (parts.clause_module)
    resolver.push(*parts.clause_module, part + rule_part::kRuleModule, {Mode::Foreign});
  resolve_head(resolver, parts, predicate, part + rule_part::kHead);

  const bool grammar = parts.kind == ClauseKind::GrammarRule;
  if (parts.kind == ClauseKind::Function) {
    resolver.note_notation();
    resolver.function_head = parts.head;
    resolver.push(*parts.extra, part + rule_part::kResult, resolver.argument_place(Marking::Marked));
  } else if (parts.extra && grammar) {
    resolver.push(*parts.extra, part + rule_part::kResult, resolver.argument_place(Marking::Unmarked));
  } else if (parts.extra) {
    resolver.push_block(Op::Block, *parts.extra, part + rule_part::kGuard, {Mode::Goal});
  }
  if (const std::optional<TermId> body = whole_body(resolver, parts))
    resolver.push(*body, part + rule_part::kBody, {grammar ? Mode::Grammar : Mode::Goal});
  resolver.run();
}

void resolve_directive(Resolver& resolver, TermId goal) {
  const NodeId into = make_rule(resolver, Op::Rule, goal) + rule_part::kBody;
  if (resolver.terms.is(goal, atoms::kInitialization, 2)) {
    const NodeId first = resolver.make({goal, into, {Mode::Goal}}, Op::Goal, 2, atoms::kInitialization);
    resolver.core[into].stance = Stance::Generated;
    resolver.push_block(Op::Block, resolver.terms.arg(goal, 0), first, {Mode::Goal});
    resolver.push(resolver.terms.arg(goal, 1), first + 1, {Mode::Foreign});
  } else {
    resolver.push(goal, into, {Mode::Goal});
  }
  resolver.run();
}

void resolve_query_rule(Resolver& resolver, TermId goal) {
  Terms& terms = resolver.terms;
  const NodeId part = make_rule(resolver, Op::Rule, goal);
  const auto read = static_cast<std::uint32_t>(terms.variables().size());
  const TermId bare = terms.is(goal, atoms::kQuestion, 1) ? terms.arg(goal, 0) : goal;
  std::optional<VarId> value;
  if (is_only_an_expression(resolver, bare)) {
    const bool taken = std::ranges::any_of(terms.variables(), [](auto each) { return each.name == "Value"; });
    value = terms.add_variable({taken ? "Value_" : "Value"});
    const NodeId sides =
        resolver.make({goal, part + rule_part::kBody, {Mode::Goal}}, Op::Unify, 2, atoms::kEquals);
    resolver.note_notation();
    resolver.push(terms.make_variable(*value), sides, {Mode::Expression});
    resolver.push(bare, sides + 1, {Mode::Expression});
  } else {
    resolver.push(goal, part + rule_part::kBody, {Mode::Goal});
  }
  resolver.run();
  resolver.push(terms.make(atoms::kQueryHead, {bindings_to_show(resolver, read, value)}),
                part + rule_part::kHead, {Mode::Foreign});
  resolver.run();
}

}  // namespace plnc
