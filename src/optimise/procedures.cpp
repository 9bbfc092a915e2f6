#include "optimise/procedures.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "base/term_shapes.h"
#include "lower/lazy_callees.h"
#include "program/derived.h"

namespace plnc::optimiser {
namespace {

/// A larger clause is left as it is. That keeps the passes linear, and their recursion shallow.
constexpr std::size_t kMostNodes = 1500;

/// SWI-Prolog's goals that look at the clause in which they stand.
constexpr std::array<std::string_view, 4> kFrameGoals{"$", "deterministic", "prolog_current_choice",
                                                      "prolog_current_frame"};

bool is_horn_clause(const Core& core, NodeId id) {
  const Node& rule = core[id];
  return (rule.op == Op::Rule || rule.is_equation()) && rule.count == rule_part::kCount &&
         core.part(rule, rule_part::kHead).is_named_data();
}

/// A private copy needs none of the cuts that keep other outputs' copies out.
///
///   ( var(Xs) -> Xs = [] ; Xs = [], ! )   ==>   Xs = []
TermId without_cut_for_copies(Terms& terms, TermId body) {
  Goals goals = conjuncts(terms, body);
  for (TermId& goal : goals) {
    const std::optional<Branch> branch = as_branch(terms, goal);
    if (branch && terms.is(branch->test, atoms::kVar, 1) && has_open_cut(terms, branch->otherwise))
      goal = branch->then;
  }
  return conjunction(terms, goals);
}

}  // namespace

Procedures::Procedures(Program& whole) : program(whole) {
  std::vector<std::pair<const Symbol*, std::vector<Clause*>>> predicates;
  SymbolMap<std::size_t> positions;
  std::size_t size = 0;
  for (const auto& [name, arity, binding] : program.symbols().prelude.predicates.entries())
    prelude_.add(binding.symbol->output, arity, binding.symbol);
  for (Clause& clause : program.clauses) {
    const Passage& passage = *clause.passage;
    if (!clause.has_core() || clause.treatment != Treatment::Translate || !owns_helpers(passage) ||
        passage.predicate->origin != Origin::Program || clause.scope().purpose != Purpose::Output)
      continue;
    const auto [position, is_new] = positions.find_or_add(*passage.predicate);
    if (is_new) {
      position = predicates.size();
      predicates.push_back({passage.predicate, {}});
    }
    predicates[position].second.push_back(&clause);
    size += clause.core.nodes().size();
  }
  // These are what dense higher-order code comes to. More than the limit would crowd 2 GB of address space.
  constexpr std::size_t kWorkGrowth = 24, kOutputGrowth = 6, kMostReserved = std::size_t{1} << 23U;
  terms.reserve(std::min(kWorkGrowth * size, kMostReserved));
  program.terms.reserve(std::min(kOutputGrowth * size, kMostReserved));
  for (auto& [predicate, sources] : predicates) add_root(*predicate, std::move(sources));
}

bool Procedures::is_workable(const Clause& clause) const {
  const Core& core = clause.core;
  const auto is_odd = [&](const Node& node) {
    if (node.op == Op::Goal && !node.comes_from(Origin::Program) &&
        std::ranges::count(kFrameGoals, program.context.text(node.name)) > 0)
      return true;
    return node.op == Op::DictLookup ||
           std::ranges::count(kSwiForms, node.op, &std::pair<Op, TermKind>::first) > 0;
  };
  // Any clause may call a twin that another has as a helper.
  const auto is_own = [&](const Helper& helper) {
    return is_horn_clause(core, helper.rule) &&
           program.context.text(core.part(core[helper.rule], rule_part::kHead).output_name())
                   .find(kTwinSuffix) == std::string_view::npos;
  };
  return core.nodes().size() <= kMostNodes && is_horn_clause(core, kRule) &&
         std::ranges::none_of(core.nodes(), is_odd) && std::ranges::all_of(clause.helpers, is_own);
}

std::span<Clause* const> Procedures::clauses_of(const Symbol& predicate) {
  const bool is_watched = predicate.origin == Origin::Program && definitions_.loading().is_watched(predicate);
  return is_watched ? std::span<Clause* const>() : definitions_.of(&predicate);
}

void Procedures::add_root(const Symbol& predicate, std::vector<Clause*> sources) {
  by_indicator_.add(predicate.output, predicate.arity, nullptr);
  const std::span<Clause* const> all = clauses_of(predicate);
  if (all.empty() || !std::ranges::all_of(sources, [&](const Clause* each) { return is_workable(*each); }))
    return;
  // All the helpers go with the first clause, and a directive between two may change what a text is.
  const auto has_text = [](const Clause* each) {
    return std::ranges::any_of(each->core.nodes(), [](const Node& node) {
      return node.is_literal(TermKind::String) || node.is_literal(TermKind::BackQuoted);
    });
  };
  const bool is_together = sources.front()->passage == sources.back()->passage;
  if (!is_together && std::ranges::any_of(sources, has_text)) return;
  Procedure& root = add({Procedure::Kind::Public, predicate.output, predicate.arity, predicate.function});
  const bool is_whole = std::ranges::equal(all, sources);
  // An engine qualifies the arguments of a meta-predicate as it is called.
  root.is_movable = is_whole && predicate.modes.empty();
  root.is_regroupable = is_whole && is_together;
  for (const Clause* each : sources) add_clauses(root, *each);
  root.sources = std::move(sources);
  roots_.push_back(&root);
}

Procedure* Procedures::load(const Symbol& predicate) {
  const bool is_shared = predicate.origin == Origin::Prelude;
  const std::span<Clause* const> clauses = clauses_of(predicate);
  const auto is_fit = [&](const Clause* each) {
    return is_workable(*each) &&
           (is_shared || (each->treatment == Treatment::Copy && each->scope().purpose == Purpose::Output));
  };
  if (clauses.empty() || (!is_shared && !predicate.modes.empty()) || !std::ranges::all_of(clauses, is_fit))
    return nullptr;
  Procedure& made = add({is_shared ? Procedure::Kind::Shared : Procedure::Kind::Plain, predicate.output,
                         predicate.arity, predicate.function});
  made.stem = program.context.text(predicate.name);
  for (const Clause* each : clauses) {
    add_clauses(made, *each);
    for (const Helper helper : each->helpers)
      suppliers_.add(each->core.part(each->core[helper.rule], rule_part::kHead).output_name(), 0, &predicate);
  }
  return &made;
}

Procedure& Procedures::add(Procedure procedure) {
  Procedure& added = all_.emplace_back(std::move(procedure));
  by_indicator_.add(added.name, added.arity, nullptr) = &added;
  return added;
}

void Procedures::add_clauses(Procedure& procedure, const Clause& clause) {
  const Core& core = clause.core;
  for (const Node& node : core.nodes()) {
    if (node.comes_from(Origin::Support))
      suppliers_.add(node.symbol->output, node.symbol->arity, node.symbol);
  }
  add_rule(procedure, core, kRule);
  const bool is_shared = procedure.kind == Procedure::Kind::Shared;
  for (const Helper each : clause.helpers) {
    const Atom name = core.part(core[each.rule], rule_part::kHead).output_name();
    Procedure*& helper = helpers_.add(name, 0, nullptr);
    if (helper == nullptr) {
      helper = &add({is_shared ? Procedure::Kind::Shared : Procedure::Kind::Private, name,
                     arity_defined_by(core, each.rule), core[each.rule].is_equation()});
      helper->home = is_shared ? nullptr : &procedure;
    }
    add_rule(*helper, core, each.rule);
  }
}

void Procedures::add_rule(Procedure& procedure, const Core& core, NodeId rule) {
  const TermId flat = flattener_.run(core, rule, InLine::Nothing);
  const auto first_variable = static_cast<std::uint32_t>(terms.variables().size());
  for (const Variable& each : scratch_.variables()) terms.add_variable(each);
  const TermId whole = import_term(flat, first_variable);
  PlainClause made = terms.is(whole, atoms::kNeck, 2) ? PlainClause{terms.arg(whole, 0), terms.arg(whole, 1)}
                                                      : PlainClause{whole, terms.make_atom(atoms::kTrue)};
  // A value that takes the variable's place must not become part of the control around it.
  made.body = with_each_goal(terms, made.body, [&](TermId goal) {
    return terms.is_variable(goal) ? terms.make(atoms::kCall, {goal}) : goal;
  });
  // What a text is depends on the flags where it stands.
  procedure.is_movable =
      procedure.is_movable && !has_part(terms, whole, [&](TermId part) {
        return terms.kind(part) == TermKind::String || terms.kind(part) == TermKind::BackQuoted;
      });
  if (procedure.kind == Procedure::Kind::Shared) made.body = without_cut_for_copies(terms, made.body);
  source_size_ += scratch_.size();
  procedure.original.push_back(made);
}

TermId Procedures::import_term(TermId term, std::uint32_t first_variable) {
  if (scratch_.is_variable(term))
    return terms.make_variable(VarId{first_variable + index_of(scratch_.variable(term))});
  if (scratch_.is_atom(term)) return terms.make_atom(scratch_.name(term), {}, scratch_.written(term));
  if (!scratch_.is_compound(term)) return terms.make_literal(scratch_.kind(term), scratch_.text(term));
  const std::size_t first = arguments_.size();
  for (const TermId each : scratch_.args(term)) arguments_.push_back(import_term(each, first_variable));
  const TermId made = terms.make(scratch_.name(term), std::span(arguments_).subspan(first));
  arguments_.resize(first);
  return made;
}

Procedure* Procedures::find(Atom name, std::uint32_t arity) {
  if (Procedure* const* known = by_indicator_.find(name, arity)) return *known;
  const Binding* own = program.symbols().top.predicates.find(name, arity);
  const Symbol* const* shared = prelude_.find(name, arity);
  const Symbol* symbol = own != nullptr && own->symbol->output == name ? own->symbol
                         : shared != nullptr                           ? *shared
                                                                       : nullptr;
  if (symbol == nullptr) return nullptr;
  by_indicator_.add(name, arity, nullptr);
  return load(*symbol);
}

Procedure* Procedures::helper(Atom name) const {
  Procedure* const* found = helpers_.find(name);
  return found != nullptr ? *found : nullptr;
}

Procedure* Procedures::target_of(TermId closure) {
  constexpr std::uint32_t kMostMissing = 4;
  closure = unqualified(closure);
  if (!terms.is_callable(closure) || terms.name(closure) == atoms::kCons) return nullptr;
  if (Procedure* found = helper(terms.name(closure))) return found;
  for (std::uint32_t missing = 1; missing <= kMostMissing; ++missing) {
    if (Procedure* found = find(terms.name(closure), terms.arity(closure) + missing)) return found;
  }
  return nullptr;
}

void Procedures::add_needs(Atom name, std::vector<const Symbol*>& needs) const {
  const auto add_need = [&](const auto& entry) {
    if (std::ranges::find(needs, entry.value) == needs.end()) needs.push_back(entry.value);
    return false;
  };
  for (const NameMap<const Symbol*>* each : {&prelude_, &suppliers_})
    std::ignore = each->find_if(name, add_need);
}

Procedure& Procedures::make_helper(std::string_view stem, std::uint32_t arity, Procedure* home) {
  // It gets its real name once it is known to be needed.
  const Atom name = program.context.atoms.intern(fmt::format("plnc.helper{}", all_.size()));
  Procedure& made = add({Procedure::Kind::Private, name, arity, false});
  made.is_made = true;
  made.stem = stem;
  made.home = home;
  helpers_.add(name, 0, &made);
  return made;
}

TermId Procedures::unqualified(TermId term) const {
  const std::optional<Atom> module = program.outline().module;
  return module && terms.is(term, atoms::kColon, 2) && terms.is(terms.arg(term, 0), *module, 0)
             ? terms.arg(term, 1)
             : term;
}

}  // namespace plnc::optimiser
