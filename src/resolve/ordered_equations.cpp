#include "resolve/ordered_equations.h"

#include <fmt/format.h>

#include "modules/load_effects.h"
#include "modules/test_units.h"

namespace plnc {
namespace {

/// The branches around an item, outermost first: the position of each `if`, and of the directive that starts
/// the branch.
using BranchPath = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

struct Run {
  const Item* item;
  BranchPath branches;
};

bool are_alternatives(const BranchPath& one, const BranchPath& other) {
  const auto [left, right] = std::ranges::mismatch(one, other);
  return left != one.end() && right != other.end() && left->first == right->first;
}

bool is_loaded_whenever(const BranchPath& one, const BranchPath& other) {
  return std::ranges::mismatch(one, other).in1 == one.end();
}

bool takes_every_call(const Core& core) {
  const Node& rule = core[kRule];
  std::set<VarId> seen;
  return core.part(rule, rule_part::kBody).op == Op::Nothing &&
         std::ranges::all_of(core.children(core.part(rule, rule_part::kHead)), [&](const Node& each) {
           return each.op == Op::Variable && seen.insert(each.variable()).second;
         });
}

void add_cut(Core& core) {
  const NodeId body = core.child(kRule, rule_part::kBody);
  const Node cut{.op = Op::Goal, .name = atoms::kCut};
  const Node committed = core[body].op == Op::Nothing ? cut : core.make({.op = Op::And}, {core[body], cut});
  core[body] = committed;
  core[kRule].op = Op::CommittedEquation;
}

/// `f(A, B) = _ :- throw(error(existence_error(matching_equation, f(A, B)), _)).`
Core no_equation_applies(Context& context, const Core& model) {
  Core core;
  core.allocate(1);
  const auto term = [&](std::string_view name, std::initializer_list<Node> arguments) {
    return core.make({.op = Op::Construct, .name = context.atoms.intern(name)}, arguments);
  };
  Node head = model.part(model[kRule], rule_part::kHead);
  head.span = {};
  head.stance = Stance::Generated;
  std::vector<Node> arguments;
  while (arguments.size() < head.count) arguments.push_back(core.make_temporary(context.atoms.intern("Arg")));
  const Atom shown = head.symbol->reserved ? head.name : head.output_name();
  const Node missing = term("existence_error", {term("matching_equation", {}),
                                                core.make({.op = Op::Construct, .name = shown}, arguments)});
  const Node ball = term("error", {missing, core.make_temporary(atoms::kAnonymous)});

  std::vector<Node> parts{core.make(head, arguments), Node{},
                          core.make({.op = Op::Goal, .name = atoms::kThrow}, {ball}),
                          core.make_temporary(atoms::kAnonymous)};
  for (std::uint32_t at = rule_part::kCount; at < model[kRule].count; ++at)
    parts.push_back(model.part(model[kRule], at));
  const Node rule = core.make({.op = Op::Equation}, parts);
  core[kRule] = rule;
  return core;
}

}  // namespace

void OrderedEquations::find_final_items(const Scope& scope) {
  Context& context = program_.context;
  const TestUnits units(context, *program_.modules->top);
  std::map<std::pair<const Symbol*, std::optional<Atom>>, std::vector<Run>> runs;
  BranchPath branches;
  for (std::uint32_t position = 0; position < scope.unit->items.size(); ++position) {
    const Item& item = scope.unit->items[position];
    if (item.kind == ItemKind::Conditional) {
      branches.resize(item.detail, {position, position});
      if (!branches.empty() && load_effect_of(context, item).kind != LoadEffect::Kind::EndIf)
        branches.back().second = position;
    } else if (item.kind == ItemKind::Clauses) {
      const Binding* found =
          home_of(program_.modules->symbols, scope, item).predicates.find(item.name, item.arity);
      if (found != nullptr) runs[{found->symbol, units.module_of(scope, item)}].push_back({&item, branches});
    }
  }

  const auto is_ordered = [&](const Run& run) {
    return run.item->clause_kind == ClauseKind::Function &&
           context.syntax.switches_at(run.item->syntax).ordered;
  };
  for (const auto& [key, all] : runs) {
    if (std::ranges::none_of(all, is_ordered)) continue;
    const Symbol& function = *key.first;
    const auto refuse = [&](const Run& run, std::string_view reason, std::string help) {
      const Offset size = function.declared.end - function.declared.begin;
      context.report({Code::BadForm,
                      {run.item->span.begin, std::min(run.item->span.end, run.item->span.begin + size)},
                      fmt::format("the equations of {} cannot be ordered, as {}",
                                  context.function_text(function.name, function.arity - 1), reason),
                      std::move(help)});
    };
    if (function.dynamic || function.multifile || function.extended) {
      refuse(all.front(), "it may get more of them", "put `:- equations(all).` before them");
    } else if (const auto other = std::ranges::find_if_not(all, is_ordered); other != all.end()) {
      refuse(*other, "this clause is no ordered equation",
             "put all its clauses under one `:- equations(ordered).`");
    }
    std::vector<const Run*> finals;
    for (std::size_t at = all.size(); at-- > 0;) {
      const Run* run = &all[at];
      const auto follows = [&](const Run* last) { return is_loaded_whenever(last->branches, run->branches); };
      const auto excludes = [&](const Run* last) { return are_alternatives(last->branches, run->branches); };
      if (std::ranges::all_of(finals, excludes)) {
        finals.push_back(run);
        final_items_[&scope].insert(run->item);
      } else if (std::ranges::none_of(finals, follows)) {
        refuse(*finals.back(), "an engine may skip the last of them",
               "put the whole function in each branch, or its last equation after the `:- endif.`");
      }
    }
  }
}

void OrderedEquations::finish(Clause& equation, bool ends_passage) {
  const Passage& passage = *equation.passage;
  if (equation.head().symbol == nullptr) return;
  if (final_items_.try_emplace(passage.scope).second) find_final_items(*passage.scope);
  const bool is_last = ends_passage && final_items_[passage.scope].contains(passage.item);
  if (is_last && takes_every_call(equation.core)) return;
  add_cut(equation.core);
  if (!is_last) return;
  program_.clauses.push_back({{equation.span.end, equation.span.end},
                              &passage,
                              Usage::Explicit,
                              Treatment::Translate,
                              no_equation_applies(program_.context, equation.core)});
}

}  // namespace plnc
