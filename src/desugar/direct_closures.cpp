#include "desugar/direct_closures.h"

#include "base/term_shapes.h"

namespace plnc {
namespace {

Node operator_as_lambda(Core& core, const Node& sign, std::uint32_t arity) {
  std::vector<Node> parameters;
  while (parameters.size() < arity) parameters.push_back(core.make_temporary(atoms::kOperandStem));
  const Op op = arity == 2 && is_comparison(sign.name) ? Op::Test : Op::Arithmetic;
  const Node head = core.make({.op = Op::Construct, .name = atoms::kFun}, parameters);
  const Node result = core.make({.op = op, .name = sign.name, .span = sign.span}, parameters);
  return core.make({.op = Op::Lambda, .span = sign.span}, {head, Node{}, Node{}, result});
}

void call_closure_directly(Program& program, Core& core, NodeId call) {
  const Symbol& callee = *core[call].symbol;
  if (callee.modes.empty() || callee.modes.front() == '?') return;
  const auto arity = static_cast<std::uint32_t>(callee.modes.front() - '1');
  const NodeId closure = core.child(call, 0);
  if (const Node sign = core[closure]; sign.stance == Stance::KnownOperator)
    core[closure] = operator_as_lambda(core, sign, arity);

  const Node& given = core[closure];
  const bool fits = given.op == Op::Lambda ? core.part(given, rule_part::kHead).count == arity
                                           : given.stance == Stance::KnownFunction;
  if (!fits) return;
  Context& context = program.context;
  const Atom twin = context.atoms.intern(std::string(context.text(callee.name)) + "_by");
  if (const Binding* direct = program.symbols().prelude.predicates.find(twin, callee.arity))
    core[call].symbol = direct->symbol;
}

}  // namespace

void pass_closures_directly(Program& program, Core& core) {
  for (NodeId id = kRule, end = core.end(); id != end; id = id + 1) {
    if (core[id].op == Op::Call && core[id].comes_from(Origin::Prelude))
      call_closure_directly(program, core, id);
  }
}

}  // namespace plnc
