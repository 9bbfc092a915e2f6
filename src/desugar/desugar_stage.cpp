#include "desugar/desugar_stage.h"

#include "core/builder.h"
#include "core/copy.h"
#include "desugar/direct_closures.h"
#include "desugar/loops.h"

namespace plnc {
namespace {

/// `filter(even, Xs)   ==>   filter(fun(X, { even(X) -> true ; false }), Xs)`
void test_as_function(Program& program, Core& core, NodeId id) {
  Builder build(core);
  const Node call = core[id];
  const Node test = core.part(call, 0);
  std::vector<Node> arguments = build.parts_of(test);
  // What the test already has is computed once, and not for each item.
  std::vector<Node> bindings;
  for (Node& each : arguments) {
    if (each.is_leaf() && each.name != atoms::kAnonymous) continue;
    const Node value = core.make_temporary(atoms::kPartStem);
    bindings.push_back(build.unify(value, std::exchange(each, value)));
  }
  const Node item = arguments.emplace_back(core.make_temporary(atoms::kOperandStem));

  Node goal{.op = Op::Goal, .name = test.name, .span = test.span, .symbol = test.symbol};
  const auto arity = static_cast<std::uint32_t>(arguments.size());
  if (goal.symbol == nullptr) goal.symbol = program.built_ins.of_engine(goal.name, arity);
  if (goal.name == atoms::kEquals && arity == 2) goal.op = Op::Unify;
  const Node lambda = build.lambda(
      {&item, 1},
      build.conditional(core.make(goal, arguments), atom_node(atoms::kTrue), atom_node(atoms::kFalse)));
  core[call.child(0)] = lambda;
  const Node whole = build.after(bindings, call);
  core[id] = whole;
}

bool is_sugar(const Node& node) { return node.op == Op::Comprehension || node.stance == Stance::KnownTest; }

void desugar(Program& program, Clause& clause, Effects& effects) {
  Core& core = clause.core;
  LoopMaker loops(program, clause, effects);
  core.walk(kRule, [&](NodeId id) {
    while (core[id].op == Op::Comprehension) loops.replace(id);
    if (core[id].op == Op::Call && core[id].count > 0 && core.part(core[id], 0).stance == Stance::KnownTest)
      test_as_function(program, core, id);
    return true;
  });
  core = core_of_rule(core, core[kRule]);
}

}  // namespace

void desugar(Program& program, std::size_t first) {
  Definitions definitions(program);
  Effects effects(program, definitions);
  // The loops join the clauses, and may hold comprehensions in their turn.
  for (std::size_t at = first; at < program.clauses.size(); ++at) {
    Clause& clause = program.clauses[at];
    if (clause.scope().purpose == Purpose::Output && std::ranges::any_of(clause.core.nodes(), is_sugar))
      desugar(program, clause, effects);
  }
  for (std::size_t at = first; program.modules->prelude != nullptr && at < program.clauses.size(); ++at)
    pass_closures_directly(program, program.clauses[at].core);
}

}  // namespace plnc
