// A function that is named where its value was surely meant, but nothing evaluates it:   p(Y) :- Y is f(1).
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {
namespace {

/// Why a value seems to be meant.
enum class Evidence : std::uint8_t { Equated, Arithmetic, Result };

bool is_function(Checker& checker, const Clause& clause, const Node& data, Evidence evidence) {
  if (data.count == 0 &&
      (evidence != Evidence::Arithmetic || !rules_of(clause.passage->notation).calls_atoms()))
    return false;
  if (data.written.qualified)
    return data.symbol != nullptr && data.symbol->function && data.symbol->arity == data.count + 1;
  const Lookup lookup = checker.lookup(clause);
  const Reference name = reference_of(data);
  if (lookup.own(name, Sort::Constructor, name.arity) != nullptr) return false;
  const Binding* own = lookup.own(name, Sort::Predicate, name.arity + 1);
  return own != nullptr ? own->symbol->function
                        : evidence == Evidence::Arithmetic && lookup.function(name, name.arity) != nullptr;
}

void look_at(Checker& checker, const Clause& clause, NodeId value, Evidence evidence) {
  clause.core.walk(value, [&](NodeId id) {
    const Node& data = clause.core[id];
    if (data.stance != Stance::Unevaluated || (!data.is_named_data() && data.op != Op::Formula)) return false;
    if (is_function(checker, clause, data, evidence)) {
      const std::string help = rules_of(clause.passage->notation).how_to_evaluate();
      if (!help.empty())
        checker.context.report({Code::Unevaluated,
                                data.span,
                                fmt::format("{} is a function, but nothing evaluates it here",
                                            checker.context.function_text(data.name, data.count)),
                                help,
                                {},
                                {evaluating(checker.context, clause, id)}});
    }
    return data.op == Op::Formula || evidence == Evidence::Result;
  });
}

}  // namespace

void checks::unevaluated(Checker& checker, const Clause& clause) {
  const Core& core = clause.core;
  for (const Node& node : core.nodes()) {
    if (node.is_equation()) {
      look_at(checker, clause, node.child(rule_part::kResult), Evidence::Result);
    } else if (node.is_unification()) {
      for (std::uint32_t side = 0; side < 2; ++side)
        look_at(checker, clause, node.child(side), Evidence::Equated);
    } else if (node.op == Op::Goal && node.symbol != nullptr && node.stance == Stance::Unevaluated) {
      const std::string_view modes = node.symbol->argument_modes();
      for_each_argument(core, node, [&](NodeId child, std::uint32_t argument) {
        if (argument < modes.size() && modes[argument] == 'e')
          look_at(checker, clause, child, Evidence::Arithmetic);
      });
    }
  }
}

}  // namespace plnc
