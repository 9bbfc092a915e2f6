// A variable that occurs in several lambdas and nowhere else. It is one variable, which the first call binds.
//
//   app(map(fun(X, { p(X, L) -> L }), Xs), map(fun(Y, { p(Y, L) -> L }), Ys))
#include <fmt/format.h>

#include <map>

#include "check/checker.h"

namespace plnc {
namespace {

/// A variable's occurrences, by the innermost lambda around each. Lambdas count from one, in their order.
using Occurrences = std::map<std::uint32_t, std::vector<const Node*>>;

/// Gives the variable a new name in one lambda.
RawRepair renamed_apart(const Context& context, const Clause& clause, std::vector<const Node*> places) {
  std::ranges::sort(places, {}, [](const Node* each) { return each->span.begin; });
  std::string name(context.text(places.front()->name));
  const std::string_view whole = context.sources.slice(clause.span);
  while (whole.find(name) != std::string_view::npos) name += '1';
  RawRepair repair = insertion(places.front()->span.begin, "");
  for (const Node* each : places) {
    repair.text.append(context.sources.slice({repair.span.end, each->span.begin})).append(name);
    repair.span.end = each->span.end;
  }
  return repair;
}

}  // namespace

void checks::shared_by_lambdas(Checker& checker, const Clause& clause) {
  const Core& core = clause.core;
  if (std::ranges::count(core.nodes(), Op::Lambda, &Node::op) < 2) return;
  std::map<VarId, Occurrences> variables;
  std::vector<std::uint32_t> open{0};
  // For each lambda, the last one inside it.
  std::vector<std::uint32_t> last_inside{UINT32_MAX};
  core.walk(
      kRule,
      [&](NodeId id) {
        const Node& node = core[id];
        if (node.op == Op::Variable && node.stance != Stance::Generated)
          variables[node.variable()][open.back()].push_back(&node);
        if (node.op == Op::Lambda) {
          open.push_back(static_cast<std::uint32_t>(last_inside.size()));
          last_inside.emplace_back();
        }
        return true;
      },
      [&](NodeId id) {
        if (core[id].op == Op::Lambda)
          last_inside[take_last(open)] = static_cast<std::uint32_t>(last_inside.size()) - 1;
      });
  Context& context = checker.context;
  for (const auto& [variable, occurrences] : variables) {
    const auto& [first, early] = *occurrences.begin();
    const auto& [last, late] = *occurrences.rbegin();
    if (last <= last_inside[first] || context.text(late.front()->name).starts_with('_')) continue;
    context.report(
        {Code::SharedByLambdas,
         late.front()->span,
         fmt::format("{} is shared with another lambda, so every call of either must give it the same value",
                     context.text(late.front()->name)),
         "give it another name here; if it is meant to be shared, start its name with `_`",
         {{early.front()->span, "the other lambda has it here"}},
         {renamed_apart(context, clause, late)}});
  }
}

}  // namespace plnc
