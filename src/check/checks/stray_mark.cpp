// A `?` that is not before a goal, where it marks only goals:   p :- write(?f(1)).
#include <algorithm>
#include <vector>

#include "check/checker.h"
#include "resolve/other_notation.h"

namespace plnc {
namespace {

bool is_mark(const Node& node) {
  return node.op == Op::Construct && node.name == atoms::kQuestion && node.count > 0 &&
         node.stance == Stance::Unevaluated && node.comes_from(Origin::Support);
}

/// Whether what the mark stands before gives a value, and is no goal.
bool marks_expression(Checker& checker, const Clause& clause, const Node& mark) {
  const Node& inside = clause.core.part(mark, 0);
  if (mark.count > 1 || !inside.is_named_data()) return false;
  if (inside.written.qualified)
    return inside.symbol != nullptr && inside.symbol->function && inside.symbol->arity == inside.count + 1;
  const Lookup lookup = checker.lookup(clause);
  const Reference name = reference_of(inside);
  const bool computes = lookup.function(name, name.arity) != nullptr ||
                        checker.context.vocabulary.arithmetic(name.atom, name.arity) == Arithmetic::Iso;
  return computes && lookup.own(name, Sort::Predicate, name.arity) == nullptr;
}

Repairs as_call_mark(Checker& checker, const Clause& clause, const Node& mark) {
  if (!marks_expression(checker, clause, mark)) return {};
  const Node& inside = clause.core.part(mark, 0);
  RawRepair repair = calling(checker.context, inside);
  repair.span = mark.span;
  return {repair};
}

/// By node: whether it is in data that may be a goal which is kept for later, as in an equation or an
/// asserted clause.
std::vector<bool> find_stored(const Core& core) {
  std::vector<bool> stored(core.nodes().size());
  const auto store = [&](NodeId root) {
    core.walk(root,
              [&](NodeId id) { return stored[static_cast<std::size_t>(id)] = core[id].op == Op::Construct; });
  };
  for (const Node& node : core.nodes()) {
    if (!node.is_unification() && (node.op != Op::Goal || node.symbol == nullptr)) continue;
    const std::string_view modes = node.is_unification() ? "cc" : node.symbol->argument_modes();
    for_each_argument(core, node, [&](NodeId child, std::uint32_t argument) {
      if (argument < modes.size() && (modes[argument] == 'c' || modes[argument] == 'b')) store(child);
    });
  }
  return stored;
}

}  // namespace

void checks::stray_mark(Checker& checker, const Clause& clause) {
  const Core& core = clause.core;
  if (std::ranges::none_of(core.nodes(), is_mark) || !checker.concerns_functions(clause)) return;
  const std::vector<bool> stored = find_stored(core);
  core.walk(kRule, [&](NodeId id) {
    if (is_mark(core[id]) &&
        (!stored[static_cast<std::size_t>(id)] || marks_expression(checker, clause, core[id]))) {
      checker.context.report({Code::MarkAsData,
                              core[id].span,
                              "this `?` is not before a goal, so it stays as data",
                              "move it before the whole goal, or declare the argument with meta_predicate; "
                              "to mark expressions, " +
                                  how_to_choose(Notation::FnProlog),
                              {},
                              as_call_mark(checker, clause, core[id])});
    }
    return id != core.child(kRule, rule_part::kHead);
  });
}

}  // namespace plnc
