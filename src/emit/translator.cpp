#include "emit/translator.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/show.h"
#include "lower/other_notation.h"
#include "read/skim.h"

namespace plnc {
namespace {

/// FNV-1a, which is the same on every machine.
std::uint64_t fingerprint(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325U;
  for (const char each : text) hash = (hash ^ static_cast<unsigned char>(each)) * 0x100000001b3U;
  return hash;
}

bool runs_goal(ItemKind kind) { return kind == ItemKind::Goal || kind == ItemKind::Initialization; }
bool holds_clauses(ItemKind kind) { return kind == ItemKind::Clauses || kind == ItemKind::Nameless; }

}  // namespace

Translator::Translator(Program& program) : program_(program), context_(program.context) {
  find_notable_names();
}

Translator::Translator(Program& program, const Translator& first)
    : program_(program), context_(program.context), notable_(first.notable_) {}

ReadClause Translator::read(const Site& site, const SourceFile& file, Offset start) {
  terms_.clear();
  clauses_.clear();
  helpers_.clear();
  if (context_.atoms.has_lent_many()) {
    program_.symbols.forget_lent_names();
    context_.atoms.take_back_lent();
  }
  const ItemKind kind = site.item->kind;
  const bool resolves =
      !stops_after(Pass::Read) && (holds_clauses(kind) || runs_goal(kind) || kind == ItemKind::Property ||
                                   kind == ItemKind::MetaPredicate);
  ReadClause clause = resolves ? program_.qualified.read(site.point, file, start, terms_)
                               : context_.reader.read(file, start, terms_);
  if (clause.fault) {
    suggest_notation(context_, file, start, *clause.fault);
    context_.report(*clause.fault);
  }
  return clause;
}

Translator::Outcome Translator::translate(const Site& site, const SourceFile& file, Offset start) {
  const ReadClause clause = read(site, file, start);
  Outcome outcome{clause.span, Verdict::Dropped};
  if (clause.fault) return outcome;
  comments_.clear();
  for (const Span comment : context_.reader.comments()) comments_.push_back(comment);
  if (stops_after(Pass::Read)) {
    outcome.verdict = Verdict::Rewritten;
  } else if (is_plain(site, clause)) {
    outcome.verdict = Verdict::Unchanged;
  } else {
    Demands& demands = site.point.scope->only_checked ? ignored_demands_ : demands_;
    lowering_.start(site.point, demands,
                    stops_after(Pass::Modules) ? Notation::Prolog : context_.syntax.notation());
    const bool is_rule = holds_clauses(site.item->kind) || runs_goal(site.item->kind);
    outcome.verdict = is_rule ? translate_rule(site, clause) : translate_declaration(site, clause);
  }
  if (outcome.verdict == Verdict::Unchanged && clause.relies_on_notation)
    outcome.verdict = Verdict::Rewritten;
  if (clauses_.empty()) clauses_.push_back(clause.term);
  if (context_.reporter.has_errors() || site.point.scope->only_checked) outcome.verdict = Verdict::Dropped;
  return outcome;
}

Translator::Verdict Translator::translate_declaration(const Site& site, const ReadClause& clause) {
  if (!is_directive(terms_, clause.term)) return Verdict::Unchanged;
  for (const TermId goal : lowering_.declaration(site.item->kind, terms_.arg(clause.term, 0))) {
    clauses_.push_back(terms_.make(atoms::kNeck, {goal}));
    refuse_qualified(goal);
  }
  if (!clauses_.empty()) return Verdict::Rewritten;
  refuse_qualified(clause.term);
  return Verdict::Unchanged;
}

void Translator::refuse_qualified(TermId term) {
  for (std::vector<TermId> pending{term}; program_.has_structures() && !pending.empty();) {
    const TermId next = pending.back();
    pending.pop_back();
    if (terms_.kind(next) == TermKind::Qualified) {
      context_.report({Code::ModuleSyntax, terms_.span(next), "a qualified name cannot stand here"});
    }
    pending.insert(pending.end(), terms_.args(next).begin(), terms_.args(next).end());
  }
}

/// The outline goes by how a clause starts, but in `f(X) = a ; b` a later operator is the principal one.
bool Translator::is_as_outlined(const Item& item, const ClauseParts& parts) {
  if (parts.kind == item.clause_kind &&
      terms_.is(parts.head, item.name, item.arity - added_arguments(parts.kind)))
    return true;
  if (item.clause_kind == ClauseKind::Function && is_control(terms_, parts.head)) {
    context_.report({Code::BadHead, terms_.span(parts.head),
                     fmt::format("`{}` binds more loosely than `=`, so this defines no function",
                                 context_.text(terms_.name(parts.head))),
                     "put a pair in brackets, a conditional in braces, and a condition after `:-`"});
  }
  return false;
}

Translator::Verdict Translator::translate_rule(const Site& site, const ReadClause& clause) {
  const Scope& scope = *site.point.scope;
  const bool is_goal = is_directive(terms_, clause.term);
  const ClauseParts parts = is_goal ? ClauseParts{} : parts_of(terms_, clause.term);
  if (parts.module) refuse_qualified(*parts.module);
  if (parts.clause_module) refuse_qualified(*parts.clause_module);
  std::optional<Atom> name;
  if (site.symbol != nullptr && is_as_outlined(*site.item, parts)) {
    name = site.symbol->delayed ? delayed_name(*site.symbol) : program_.symbols.output_name(*site.symbol);
  }
  // Without its notation a clause is only being shown, and its marks would pass for undeclared names.
  const Override quiet(context_.quiet, context_.quiet || stops_after(Pass::Modules));
  const Lowered lowered =
      is_goal ? lowering_.directive(terms_.arg(clause.term, 0)) : lowering_.clause(parts, name);

  bool changed = lowered.uses_notation || lowered.renamed || !scope.is_top();
  const bool covered = lowered.uses_notation || context_.syntax.notation() == Notation::Functional;
  if (!context_.reporter.has_errors() && !scope.only_checked &&
      (changed || (covered && program_.is_lazy()))) {
    changed = run_passes(lowered, parts, covered, site, clause.span) || changed;
  }
  if (changed) lowering_.warn_of_singletons();
  if (!changed) clauses_.clear();
  return changed ? Verdict::Rewritten : Verdict::Unchanged;
}

/// Gives whether laziness changed the clause.
bool Translator::run_passes(const Lowered& lowered, const ClauseParts& parts, bool covered, const Site& site,
                            Span text) {
  const std::optional<Pass> dump = context_.options.dump_after;
  const Pass last = dump.value_or(Pass::Runtime);
  const bool in_prelude = site.point.scope == program_.prelude;
  const bool lazy = covered && program_.is_lazy() && last >= Pass::Laziness;
  if (lazy || core_.has_unifications || lowered.may_mean_pair) freshness_.run(lowered.rule);

  // A dynamic fact stays a fact, so that retract/1 and clause/2 find it as it was written.
  const bool is_stored = site.symbol != nullptr && site.symbol->dynamic && !parts.body;
  const bool changed =
      lazy && laziness_.run(lowered.rule, is_stored || parts.kind == ClauseKind::SingleSided);

  if (lowered.may_mean_pair) lowering_.warn_of_unbound_operands(lowered.rule);

  std::span<const NodeId> helpers;
  if (core_.has_closures && last >= Pass::Lambdas) {
    HelperNames& names = helper_names(site, text);
    helpers_are_shared_ = names.shared;
    helpers = lambdas_.run(lowered.rule, names);
  }

  const bool inline_forces = in_prelude && context_.options.target != Target::Swi;
  clauses_.push_back(flatten(lowered.rule, {parts.module, parts.clause_module, inline_forces}));
  for (const NodeId helper : helpers) {
    const Atom name = core_[core_.child(helper, rule_part::kHead)].name;
    if (helpers_are_shared_ && !shared_helpers_.insert(name).second) continue;
    helpers_.push_back(flatten(helper, {std::nullopt, std::nullopt, inline_forces}));
  }
  return changed;
}

TermId Translator::flatten(NodeId rule, const Flattener::Style& style) {
  const bool is_flat = context_.options.dump_after.value_or(Pass::Flatten) >= Pass::Flatten;
  return is_flat ? flattener_.run(rule, style) : show_rule(core_, rule, context_.atoms, terms_);
}

HelperNames& Translator::helper_names(const Site& site, Span text) {
  const Symbol* symbol = site.symbol;
  const Target target = context_.options.target;
  const std::optional<Atom> module =
      target == Target::Portable || target == Target::Swi ? program_.outline.module : std::nullopt;
  if (site.item == nullptr) {
    own_helper_names_.module = module;
    return own_helper_names_;
  }
  const std::string parent =
      symbol != nullptr
          ? fmt::format("{}/{}", context_.text(program_.symbols.output_name(*symbol)), symbol->arity)
          : "goal";
  if (symbol != nullptr && !symbol->multifile && !site.item->in_module) {
    HelperNames first{.parent = parent, .module = module, .shared = site.point.scope == program_.prelude};
    return helper_names_.try_emplace(symbol, std::move(first)).first->second;
  }
  // Other files may have such a clause too, so only its text can tell its helpers from theirs.
  const std::string identity = fmt::format(
      "{} {} {} {}", program_.symbols.text_of(site.point.scope->names->path),
      static_cast<int>(context_.syntax.notation()), program_.is_lazy(), context_.sources.slice(text));
  constexpr unsigned kDroppedBits = 16;
  own_helper_names_ = {.parent = fmt::format("{}.{:012x}", parent, fingerprint(identity) >> kDroppedBits),
                       .module = module,
                       .shared = true};
  return own_helper_names_;
}

bool Translator::translate_query(const SourceFile& file, std::string parent) {
  const Item item{.span = {}, .kind = ItemKind::Goal};
  const ScopePoint end{&program_.top, kEndOfScope};
  const Offset start = skip_layout(file, file.base, context_.options.target);
  const ReadClause clause = read({end, &item}, file, start);
  if (clause.fault) return false;
  const Offset rest = skip_layout(file, clause.span.end, context_.options.target);
  if (rest < file.end()) {
    context_.report({Code::BadGoal, {rest, rest + 1}, "a query is one goal", "join goals with commas"});
  }
  lowering_.start(end, demands_, context_.syntax.notation());
  const Lowered lowered =
      lowering_.query(is_directive(terms_, clause.term) ? terms_.arg(clause.term, 0) : clause.term);
  lowering_.finish();
  if (context_.reporter.has_errors()) return false;
  own_helper_names_ = {.parent = std::move(parent)};
  run_passes(lowered, {}, context_.syntax.notation() != Notation::Prolog, {end, nullptr}, clause.span);
  return true;
}

bool Translator::is_independent_of(const Translator& second) const {
  return helper_names_.empty() && std::ranges::none_of(second.shared_helpers_, [&](Atom name) {
           return shared_helpers_.contains(context_.atoms.import(second.context_.atoms, name));
         });
}

void Translator::absorb(Translator& second) {
  const AtomImport import = [&](Atom name) { return context_.atoms.import(second.context_.atoms, name); };
  demands_.absorb(second.demands_, import);
  lowering_.absorb(second.lowering_, import);
  context_.reporter.absorb(second.context_.reporter);
}

Atom Translator::delayed_name(const Symbol& function) {
  return context_.atoms.intern(
      fmt::format("{}/{}.body", context_.text(program_.symbols.output_name(function)), function.arity));
}

void Translator::write(Terms& terms, TermId clause, Page& page) {
  page.start_line();
  const VariableNames names = naming_.run(terms, clause);
  writer_.write_clause(terms, clause, names, page.layout(), page.text());
}

void Translator::declare(Atom property, Atom name, std::uint32_t arity, Page& page) {
  scratch_.clear();
  write(scratch_,
        scratch_.make(atoms::kNeck, {scratch_.make(property, {scratch_.make_indicator(name, arity)})}), page);
}

void Translator::write_clauses(Page& page) {
  for (const TermId clause : clauses_) write(terms_, clause, page);
}

void Translator::write_helpers(Page& page) {
  const bool is_flat = context_.options.dump_after.value_or(Pass::Flatten) >= Pass::Flatten;
  for (const TermId helper : helpers_) {
    page.start_paragraph();
    // The cut that a shared helper starts with makes it a rule.
    if (helpers_are_shared_ && is_flat) {
      const TermId head = terms_.arg(helper, 0);
      declare(atoms::kMultifile, terms_.name(head), terms_.arity(head), page);
    }
    write(terms_, helper, page);
  }
}

}  // namespace plnc
