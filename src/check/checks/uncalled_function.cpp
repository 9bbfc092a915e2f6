// A function's call that is printed or passed on as it stands, for want of a mark:   main :- write(fact(5)).
#include <fmt/format.h>

#include "check/checker.h"
#include "engines/behaviours.h"

namespace plnc {
namespace {

/// Whether the goal or the call just takes values, and could do nothing with a term that stands for a call.
bool takes_values(Checker& checker, const Node& call) {
  if (call.symbol == nullptr || (call.op != Op::Goal && call.op != Op::Call && call.op != Op::NonTerminal))
    return false;
  if (!call.comes_from(Origin::Engine)) return false;
  const std::string_view name = checker.context.text(call.name);
  const Behaviour* known = find_behaviour(name, call.symbol->arity);
  return known != nullptr &&
         (name.starts_with("write") || name == "print" || name == "format" ||
          known->arguments.find_first_not_of('?') != std::string_view::npos) &&
         name != "=.." && name != "functor" && name != "arg";
}

void look_for_function(Checker& checker, const Clause& clause, NodeId id) {
  const Node& data = clause.core[id];
  if (data.op != Op::Construct || data.count == 0 || data.stance != Stance::Unevaluated ||
      data.written.quoted)
    return;
  const Lookup lookup = checker.lookup(clause);
  const Symbol* function =
      data.written.qualified ? data.symbol : lookup.function(reference_of(data), data.count);

  if (function == nullptr || !function->function || function->arity != data.count + 1 ||
      lookup.own(reference_of(data), Sort::Constructor, data.count) != nullptr ||
      checker.use_of(data).matched > 0)
    return;
  if (std::ranges::all_of(clause.core.children(data), &Node::is_constant) && calls(clause, *function)) return;
  checker.context.report(
      {Code::UncalledFunction,
       data.span,
       fmt::format("{} is a function, but here it is passed on as a term",
                   checker.context.function_text(data.name, data.count)),
       rules_of(clause.passage->notation).how_to_evaluate() + "; if the term is meant, quote its name",
       {},
       {evaluating(checker.context, clause, id)}});
}

}  // namespace

void checks::uncalled_function(Checker& checker, const Clause& clause) {
  const Core& core = clause.core;
  if (rules_of(clause.passage->notation).how_to_evaluate().empty()) return;
  for (const Node& call : core.nodes()) {
    if (call.stance != Stance::Unevaluated || !takes_values(checker, call)) continue;
    for (std::uint32_t at = 0; at < call.count; ++at) {
      core.walk(call.child(at), [&](NodeId id) {
        look_for_function(checker, clause, id);
        return core[id].is(Op::Construct, atoms::kCons, 2);
      });
    }
  }
}

}  // namespace plnc
