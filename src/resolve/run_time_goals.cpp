#include "resolve/run_time_goals.h"

namespace plnc {
namespace {

bool holds_arithmetic(Context& context, const Core& core, NodeId root) {
  bool found = false;
  core.walk(root, [&](NodeId id) {
    const Node& node = core[id];
    found = found || (node.op == Op::Construct &&
                      context.vocabulary.arithmetic(node.name, node.count) != Arithmetic::No);
    return !found;
  });
  return found;
}

}  // namespace

void refuse_run_time_goals(Context& context, const Core& core, Switches switches) {
  core.walk(kRule, [&](NodeId id) {
    const Node& node = core[id];
    if (!node.comes_from(Origin::Support)) return true;
    const bool adds_equation =
        node.name == atoms::kAssertF || node.name == atoms::kAssertaF || node.name == atoms::kAssertzF;
    const bool is_stored_goal = node.name == atoms::kQuestion && node.op == Op::Construct;
    const bool translates = is_stored_goal ? holds_arithmetic(context, core, id)
                                           : adds_equation || node.name == atoms::kQuestion ||
                                                 node.name == atoms::kSupportEq || node.name == atoms::kEq;
    if (switches.symbolic && translates) {
      context.report({Code::BadForm, node.span,
                      "this is translated at run time, where arithmetic is always on",
                      "put `:- arithmetic(on).` before this clause"});
    } else if (switches.ordered && adds_equation) {
      context.report({Code::BadForm, node.span, "an equation that is added at run time is never ordered",
                      "put `:- equations(all).` before this clause"});
    }
    return !is_stored_goal;
  });
}

}  // namespace plnc
