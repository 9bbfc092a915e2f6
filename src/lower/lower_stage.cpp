#include "lower/lower_stage.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "base/fingerprint.h"
#include "core/freshness.h"
#include "lower/grafting.h"
#include "lower/lambdas.h"
#include "lower/laziness.h"
#include "lower/lazy_callees.h"
#include "lower/quick_applications.h"
#include "lower/tracing.h"
#include "modules/test_units.h"
#include "program/derived.h"

namespace plnc {
namespace {

bool runs(const Program& program, Pass pass) {
  return program.context.options.dump_after.value_or(pass) >= pass;
}

std::optional<Atom> module_of_closures(const Program& program) {
  const Target target = program.context.options.target;
  return target == Target::Portable || target == Target::Swi ? program.outline().module : std::nullopt;
}

/// The callees for which the clause was adapted to lazy data. Its text does not show them.
std::string adaptations_of(const Context& context, const Clause& clause) {
  std::string names;
  for (const Node& node : clause.core.nodes()) {
    const bool wraps = node.op == Op::Lambda && node.stance == Stance::Generated && node.name != Atom{};
    if (wraps || node.comes_from(Origin::Derived) ||
        (node.symbol != nullptr && context.text(node.symbol->output).ends_with(kTwinSuffix)))
      names += fmt::format(" {}", context.text(node.output_name()));
  }
  return names;
}

HelperNames first_helper_names(const Program& program, const Clause& clause) {
  const Context& context = program.context;
  const Symbol* predicate = clause.passage->predicate;
  const std::string parent =
      predicate != nullptr ? fmt::format("{}/{}", context.text(predicate->output), predicate->arity) : "goal";
  if (owns_helpers(*clause.passage))
    return {parent, module_of_closures(program), predicate->origin == Origin::Prelude};

  // Only its text can tell the clause's helpers from those in other files.
  const std::string identity =
      fmt::format("{} {} {} {}", program.symbols().text_of(clause.scope().names->path),
                  static_cast<int>(clause.passage->notation), program.modules->is_lazy(),
                  context.sources.slice(clause.span)) +
      adaptations_of(context, clause) + (context.options.debug ? " debug" : "") +
      (context.syntax.switches_at(clause.passage->item->syntax).symbolic ? " symbolic" : "");
  constexpr unsigned kDroppedBits = 16;
  return {fmt::format("{}.{:012x}", parent, fingerprint(identity) >> kDroppedBits),
          module_of_closures(program), true};
}

std::unique_ptr<Tracer> tracer_for(Program& program) {
  return program.context.options.debug ? std::make_unique<Tracer>(program, module_of_closures(program))
                                       : nullptr;
}

/// Gives whether there are closures to lift.
bool make_strict(Program& program, Clause& clause, Tracer* tracer = nullptr) {
  Core& core = clause.core;
  const bool is_lazy = program.reads_lazy_data(clause) && runs(program, Pass::Laziness);
  if (is_lazy || std::ranges::any_of(core.nodes(), &Node::is_unification)) mark_occurrences(core);
  if (is_lazy) suspend_and_force(program, clause, program.lazy_callees.get());

  Node& head = core[core.child(kRule, rule_part::kHead)];
  if (head.symbol != nullptr && head.symbol->delayed)
    head.name = delayed_name(program.context, *std::exchange(head.symbol, nullptr));
  if (tracer != nullptr) tracer->trace(clause);
  return runs(program, Pass::Lambdas) && has_closures(clause);
}

/// Lowers the twins that have been asked for. They become helpers of `query`, or else of their originals.
void lower_twins(Program& program, Clause* query) {
  if (program.lazy_callees == nullptr) return;
  while (LazyCallees::Twin* twin = program.lazy_callees->next_twin()) {
    HelperNames names{std::string(program.context.text(twin->symbol.output)), module_of_closures(program),
                      false};
    for (Clause& clause : twin->clauses) {
      if (make_strict(program, clause)) lift_lambdas(program, clause, names);
    }
    add_as_helpers(twin->clauses, query != nullptr ? std::span(&query, 1) : std::span(twin->originals));
    twin->clauses.clear();
  }
}

/// Moves the clauses of the derived functions into their hosts.
void graft_derived_functions(Program& program) {
  for (DerivedFunction& function : program.derived) {
    std::vector<Clause> clauses;
    for (Clause* each : std::exchange(function.clauses, {})) {
      clauses.push_back({each->span, each->passage, each->usage, each->treatment,
                         std::exchange(each->core, {}), std::exchange(each->helpers, {})});
    }
    if (!clauses.empty()) add_as_helpers(clauses, {&function.host, 1});
  }
}

}  // namespace

void lower(Program& program) {
  if (program.modules->is_lazy() && runs(program, Pass::Laziness))
    program.lazy_callees = std::make_shared<LazyCallees>(program);
  std::unordered_map<const Symbol*, HelperNames> numbered;
  std::optional<TestUnits> units;
  const std::unique_ptr<Tracer> tracer = tracer_for(program);
  for (Clause& clause : program.clauses) {
    if (!clause.has_core() || clause.scope().purpose != Purpose::Output ||
        !make_strict(program, clause, tracer.get()))
      continue;
    HelperNames names = first_helper_names(program, clause);
    if (!units) units.emplace(program.context, *program.modules->top);
    const std::optional<Atom> unit = units->module_of(clause.scope(), *clause.passage->item);
    HelperNames& next = owns_helpers(*clause.passage)
                            ? numbered.try_emplace(clause.passage->predicate, names).first->second
                            : names;
    next.module = unit ? unit : names.module;
    lift_lambdas(program, clause, next);
  }
  lower_twins(program, nullptr);
  graft_derived_functions(program);
  if (!program.context.options.debug && runs(program, Pass::Flatten)) quicken_applications(program);
}

void lower_query(Program& program, std::size_t query) {
  const std::string parent = fmt::format("plnc.query{}", program.queries.size());
  if (program.lazy_callees != nullptr) program.lazy_callees->start_twins(parent + ".");
  HelperNames names{parent, module_of_closures(program), false};
  const std::unique_ptr<Tracer> tracer = tracer_for(program);
  for (std::size_t at = query; at < program.clauses.size(); ++at) {
    if (make_strict(program, program.clauses[at], tracer.get()))
      lift_lambdas(program, program.clauses[at], names);
  }
  lower_twins(program, &program.clauses[query]);
  graft_derived_functions(program);
}

Atom delayed_name(Context& context, const Symbol& function) {
  return context.atoms.intern(fmt::format("{}/{}.body", context.text(function.output), function.arity));
}

}  // namespace plnc
