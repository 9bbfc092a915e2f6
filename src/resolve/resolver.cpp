#include "resolve/resolver.h"

#include "base/vectors.h"
#include "resolve/call_mark.h"
#include "resolve/comprehensions.h"
#include "resolve/data.h"
#include "resolve/expressions.h"
#include "resolve/goals.h"
#include "resolve/run_time_goals.h"
#include "resolve/shapes.h"

namespace plnc {
namespace {

Stance stance_at(Place place) {
  if (place.use == Use::KnownFunction) return Stance::KnownFunction;
  if (place.use == Use::KnownTest) return Stance::KnownTest;
  switch (place.mode) {
    case Mode::Expression:
      return Stance::Evaluated;
    case Mode::Kept:
      return Stance::Kept;
    case Mode::Quoted:
      return Stance::Quoted;
    case Mode::Foreign:
    case Mode::Referred:
      return Stance::Foreign;
    default:
      return Stance::Unevaluated;
  }
}

}  // namespace

Resolver::Resolver(Program& whole, Workbench& workbench, const Scope& scope, const NotationRules& rules)
    : program(whole),
      context(whole.context),
      modules(*whole.modules),
      bench(workbench),
      terms(workbench.terms),
      core(workbench.core),
      notation(rules),
      names(whole, terms, workbench.qualified, scope),
      terms_read(terms.size()) {
  core.clear();
  bench.variables.start_clause();
}

void Resolver::push(TermId term, NodeId into, Place place) {
  const TermKind kind = terms.kind(term);
  if (place.is_goal() || (kind != TermKind::Variable && !is_literal(kind))) return push({term, into, place});

  // A leaf is made at once.
  Node& node = core[into];
  node = {.stance = stance_at(place), .span = terms.span(term)};
  if (kind == TermKind::Variable) {
    const VarId variable = bench.variables.meaning_of(terms.variable(term));
    node.op = Op::Variable;
    node.link = index_of(variable);
    node.name = bench.variables.name_of(variable, terms, context.atoms);
    if (terms[variable].temporary) node.stance = Stance::Generated;
  } else {
    node.op = Op::Literal;
    node.link = static_cast<std::uint32_t>(kind);
    node.name = context.atoms.intern(terms.text(term));
  }
}

void Resolver::push_arguments(TermId term, NodeId first, Place place) {
  for (std::uint32_t at = terms.arity(term); at-- > 0;) push(terms.arg(term, at), first + at, place);
}

void Resolver::push_block(Op block, TermId goal, NodeId into, Place place, std::optional<TermId> module) {
  const NodeId inner = make({goal, into, place}, block, 1);
  module ? push({goal, inner, place, module}) : push(goal, inner, place);
}

void Resolver::run() {
  while (!bench.tasks.empty()) step(take_last(bench.tasks));
  core.set_variable_count(static_cast<std::uint32_t>(terms.variables().size()));
}

const Core& Resolver::finish() {
  if (has_comprehension) localise_variables(core);
  if (switches != Switches{}) refuse_run_time_goals(context, core, switches);
  return core;
}

void Resolver::step(const Task& task) {
  if (task.place.mode == Mode::EndOfShadow) return bench.variables.end_shadow();
  if (terms.kind(task.term) == TermKind::CallMark) return resolve_call_mark(*this, task);
  if (terms.kind(task.term) == TermKind::Comprehension) return resolve_comprehension(*this, task);
  if (task.place.is_goal()) return resolve_goal(*this, task);
  if (has_shape(task.place.use)) return resolve_shape(*this, task);
  task.place.mode == Mode::Expression ? resolve_expression(*this, task) : resolve_data(*this, task);
}

NodeId Resolver::make(const Task& task, Op op, std::uint32_t children, Atom name) {
  const NodeId first = core.allocate(children);
  Node& node = core[task.into];
  node = {.op = op,
          .stance = stance_at(task.place),
          .written = terms.written(task.term),
          .name = name,
          .link = static_cast<std::uint32_t>(first),
          .count = children,
          .span = terms.span(task.term)};
  if (node.is_computed()) note_notation();
  return first;
}

NodeId Resolver::make(const Task& task, Op op, std::uint32_t children, const Name& name,
                      const Symbol* symbol) {
  const NodeId first = make(task, op, children, name.atom);
  Node& node = core[task.into];
  node.symbol = symbol;
  node.span = terms.span(name.written);
  node.written = terms.written(name.term);
  node.written.qualified = name.structure != nullptr;
  if (node.written.qualified || node.output_name() != name.atom) note_change();
  return first;
}

NodeId Resolver::make_support(const Task& task, Op op, std::uint32_t children, Atom name) {
  const NodeId first = make(task, op, children, name);
  core[task.into].stance = Stance::Generated;
  core[task.into].symbol = program.built_ins.of_support(name, children + (op == Op::Call ? 1 : 0));
  return first;
}

}  // namespace plnc
