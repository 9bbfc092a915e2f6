#include "lower/lazy_callees.h"

#include <fmt/format.h>

#include "core/freshness.h"
#include "lower/laziness.h"

namespace plnc {
namespace {

bool is_plain_clause(const Clause* clause) { return clause->usage == Usage::Plain; }

/// Whether some lazy position of the clause holds a node that passes the test.
template <typename Test>
bool has_at_lazy_position(const Modules& modules, const Core& core, Test test) {
  return std::ranges::any_of(core.nodes(), [&](const Node& node) {
    const Symbol* constructor =
        node.op == Op::Construct ? modules.find_lazy(node.output_name(), node.count) : nullptr;
    for (std::uint32_t at = 0; constructor != nullptr && at < node.count; ++at) {
      if (constructor->is_lazy_at(at) && test(core.part(node, at))) return true;
    }
    return false;
  });
}

bool changes_clauses(Atom name) {
  return is_among(name, atoms::kAsserts) || name == atoms::kRetract || name == atoms::kRetractAll;
}

bool calls_unknown_function(const Node& node) {
  return node.op == Op::HostCall ||
         (node.op == Op::Call && node.name != atoms::kSupportNf &&
          (node.symbol == nullptr || node.comes_from(Origin::Support) || node.name == atoms::kCall));
}

}  // namespace

LazyCallees::LazyCallees(Program& program) : loading(program), program_(program) {
  for (Clause& clause : program.clauses) {
    if (clause.has_core() && clause.scope().purpose == Purpose::Output) note_clause(clause);
  }
  for (const Passage& passage : program.passages_of(*program.modules->top)) {
    const auto clauses = program.clauses_of(passage);
    const bool is_read = clauses.begin() != clauses.end() && std::ranges::all_of(clauses, &Clause::has_core);
    if (passage.predicate != nullptr && !is_read) predicates_[passage.predicate].partly_unread = true;
  }
  for (auto& [symbol, predicate] : predicates_) {
    if (symbol->function && (symbol->dynamic || symbol->multifile || predicate.clauses.empty()))
      predicate.suspends = true;
  }
  spread(&Predicate::suspends, &Predicate::users);
  for (auto& [symbol, predicate] : predicates_) try_plain_clauses(*symbol, predicate);
  spread(&Predicate::must_force, &Predicate::plain_callers);
}

void LazyCallees::note_clause(Clause& clause) {
  const Core& core = clause.core;
  const Symbol* owner = clause.passage->predicate;
  if (&clause.scope() != program_.modules->prelude) note_data(clause);
  for (const Node& node : core.nodes()) {
    if (node.op == Op::Goal && node.count > 0 && changes_clauses(node.name)) note_asserted(core, node);
    if (owner != nullptr && node.symbol != nullptr && node.symbol->is_in_sight())
      predicates_[node.symbol].users.push_back(owner);
  }
  if (owner == nullptr) return;
  Predicate& predicate = predicates_[owner];
  predicate.clauses.push_back(&clause);
  predicate.suspends =
      predicate.suspends || std::ranges::any_of(core.nodes(), calls_unknown_function) ||
      has_at_lazy_position(*program_.modules, core, [](const Node& node) { return node.is_computed(); });
}

void LazyCallees::note_data(const Clause& clause) {
  const Core& core = clause.core;
  // The engine and the prelude call a closure or store a clause themselves, so it reaches no variable.
  std::set<const Node*> used_up{&clause.head()};
  for (const Node& node : core.nodes()) {
    const bool is_library = node.comes_from(Origin::Engine) || node.comes_from(Origin::Prelude);
    if (!is_library || node.count == 0 || node.is_named_data()) continue;
    const std::string_view modes = node.symbol->argument_modes();
    if (!modes.empty() && modes.front() != '?') used_up.insert(&core.part(node, 0));
  }
  for (const Node& node : core.nodes()) {
    if (node.is_named_data() && node.stance != Stance::Generated && !used_up.contains(&node))
      data_.emplace(node.output_name(), node.count);
  }
}

void LazyCallees::note_asserted(const Core& core, const Node& goal) {
  const Node* head = &core.part(goal, 0);
  if (head->is(Op::Construct, atoms::kNeck, 2)) head = &core.part(*head, 0);
  if (head->op == Op::Construct) asserted_.emplace(head->output_name(), head->count);
}

/// Lowers a copy of each, to see whether it changes and what it calls.
void LazyCallees::try_plain_clauses(const Symbol& symbol, Predicate& predicate) {
  if (symbol.dynamic || std::ranges::none_of(predicate.clauses, is_plain_clause)) return;
  on_trial_ = &symbol;
  for (const Clause* clause : predicate.clauses) {
    predicate.unlowered.push_back(*clause);
    if (predicate.must_force || !is_plain_clause(clause)) continue;
    Clause copy = *clause;
    copy.treatment = Treatment::Copy;
    mark_occurrences(copy.core);
    suspend_and_force(program_, copy, this);
    predicate.must_force = copy.treatment == Treatment::Translate;
  }
  on_trial_ = nullptr;
}

void LazyCallees::spread(bool Predicate::*property, std::vector<const Symbol*> Predicate::*heirs) {
  std::vector<const Predicate*> pending;
  for (const auto& [symbol, predicate] : predicates_) {
    if (predicate.*property) pending.push_back(&predicate);
  }
  while (!pending.empty()) {
    for (const Symbol* heir : take_last(pending)->*heirs) {
      Predicate& next = predicates_.at(heir);
      if (!std::exchange(next.*property, true)) pending.push_back(&next);
    }
  }
}

bool LazyCallees::suspends(const Symbol* predicate) const {
  const auto found = predicates_.find(predicate);
  return found != predicates_.end() ? found->second.suspends : predicate != nullptr && predicate->function;
}

bool LazyCallees::can_be_copied(const Symbol& symbol, const Predicate& predicate,
                                const Clause& caller) const {
  if (predicate.partly_unread || symbol.multifile || symbol.delayed || loading.is_wrapped(symbol))
    return false;
  const std::uint32_t unit = loading.region_of(*predicate.clauses.front()->passage).test_unit;
  const std::uint32_t callers_unit = loading.region_of(*caller.passage).test_unit;
  // A twin is no meta-predicate, so it must run in the host module of its caller.
  if (unit != callers_unit && (unit != 0 || !symbol.modes.empty())) return false;
  return std::ranges::none_of(predicate.unlowered, [&](const Clause& clause) {
    const LoadingFacts::Region region = loading.region_of(*clause.passage);
    const auto is_qualified = [](const Node& node) { return node.is(Op::Construct, atoms::kColon, 2); };
    return region.conditional || region.test_unit != unit || clause.passage->item->in_module ||
           clause.head().symbol != &symbol || loading.is_expanded(clause) ||
           (!symbol.modes.empty() && std::ranges::any_of(clause.core.nodes(), is_qualified));
  });
}

Reading LazyCallees::reading_of(const Node& call, std::uint32_t arity, const Clause& caller) {
  const Symbol* symbol = call.symbol;
  if (symbol == nullptr) return asserted_.contains({call.name, arity}) ? Reading::Stored : Reading::AsItIs;
  if (symbol->origin != Origin::Program || symbol->arity != arity) return Reading::AsItIs;
  const auto found = predicates_.find(symbol);
  if (symbol->dynamic || symbol->bare || asserted_.contains({symbol->output, arity})) {
    const auto is_single_sided = [](const Clause* each) {
      return each->core[kRule].op == Op::SingleSidedRule;
    };
    const bool is_special =
        loading.is_wrapped(*symbol) || (found != predicates_.end() && !found->second.clauses.empty() &&
                                        is_single_sided(found->second.clauses.front()));
    return is_special ? Reading::AsItIs : Reading::Stored;
  }
  if (found == predicates_.end() || found->second.clauses.empty()) {
    if (!eager_files_) eager_files_.emplace(program_);
    return eager_files_->looks_at_lazy_data(*symbol) ? Reading::Finished : Reading::AsItIs;
  }
  Predicate& predicate = found->second;
  if (on_trial_ != nullptr) predicate.plain_callers.push_back(on_trial_);
  if (on_trial_ != nullptr || !predicate.must_force) return Reading::AsItIs;
  if (twin_symbols_.contains(symbol) && loading.region_of(*caller.passage).test_unit == 0 &&
      loading.region_of(*predicate.clauses.front()->passage).test_unit == 0)
    return Reading::Twin;
  if (can_be_copied(*symbol, predicate, caller)) return Reading::Twin;
  // An endless term cannot be finished, so a predicate that only looks at the top gets it as it is.
  const auto is_used = [](const Node& node) {
    return node.op != Op::Variable || node.name != atoms::kAnonymous;
  };
  const bool looks = std::ranges::any_of(predicate.unlowered, [&](const Clause& clause) {
    return is_plain_clause(&clause) && has_at_lazy_position(*program_.modules, clause.core, is_used);
  });
  return looks ? Reading::Finished : Reading::AsItIs;
}

const Symbol* LazyCallees::twin_of(const Symbol& predicate) {
  const auto [place, is_new] = twin_symbols_.try_emplace(&predicate);
  if (!is_new) return place->second;
  const Predicate& original = predicates_.at(&predicate);
  Twin& twin = twins_.emplace_back(Twin{predicate, original.clauses, original.unlowered});
  Context& context = program_.context;
  twin.symbol.output = context.atoms.intern(
      fmt::format("{}{}/{}{}", prefix_, context.text(predicate.output), predicate.arity, kTwinSuffix));
  for (Clause& clause : twin.clauses) {
    if (clause.usage == Usage::Plain) clause.usage = Usage::Implicit;
    clause.core[clause.core.child(kRule, rule_part::kHead)].symbol = &twin.symbol;
  }
  return place->second = &twin.symbol;
}

void LazyCallees::start_twins(std::string prefix) {
  prefix_ = std::move(prefix);
  twin_symbols_.clear();
}

}  // namespace plnc
