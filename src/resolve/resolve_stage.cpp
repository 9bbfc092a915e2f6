#include "resolve/resolve_stage.h"

#include <fmt/format.h>

#include "modules/load_effects.h"
#include "outline/moved_files.h"
#include "read/skim.h"
#include "resolve/conditions.h"
#include "resolve/form.h"
#include "resolve/indicators.h"
#include "resolve/ordered_equations.h"
#include "resolve/other_notation.h"
#include "resolve/plain.h"
#include "resolve/rules.h"

namespace plnc {
namespace {

bool holds_rules(ItemKind kind) {
  return kind == ItemKind::Clauses || kind == ItemKind::Nameless || kind == ItemKind::Goal ||
         kind == ItemKind::Initialization;
}

Usage usage_of(const Resolver& resolver) {
  if (resolver.uses_notation()) return Usage::Explicit;
  return resolver.notation.evaluates_arguments(Marking::Unmarked) ? Usage::Implicit : Usage::Plain;
}

Workbench& workbench_of(Program& program) {
  if (program.workbench != nullptr) return *program.workbench;
  Context& context = program.context;
  program.workbench.reset(new Workbench{FormTable(context.atoms), ConstructorRules(context),
                                        QualifiedNames(context, program.modules->structures)});
  for (const Item& clauses : program.modules->constructor_clauses)
    program.workbench->constructor_rules.add(clauses);
  return *program.workbench;
}

class ResolveStage {
 public:
  explicit ResolveStage(Program& program)
      : program_(program), context_(program.context), modules_(*program.modules) {}

  /// The scope, and in their places the structures that it makes.
  void resolve_scope(const Scope& scope, Syntax::Version outer_syntax = {}) {
    const Unit& unit = *scope.unit;
    std::vector<Passage>& passages = program_.passages[&scope];
    passages.reserve(unit.items.size());
    auto child = scope.children.begin();
    std::uint32_t end_of_inclusion = 0;
    for (std::uint32_t position = 0; position < unit.items.size(); ++position) {
      const Item& item = unit.items[position];
      if (item.kind == ItemKind::Conditional && scope.is_top()) pass_conditional(item);
      Passage& passage = passages.emplace_back(start_passage(scope, item));
      const bool is_borrowed = !scope.is_top() && scope.file != modules_.top->file;
      passage.output_syntax = is_borrowed ? outer_syntax : item.syntax;
      if (!is_for_plnc(item.kind) && item.kind != ItemKind::End &&
          must_read(passage, position < end_of_inclusion))
        resolve_passage(passage, position);
      if (item.kind == ItemKind::Include)
        end_of_inclusion = std::max(end_of_inclusion, unit.inclusions[item.detail].end_item);
      for (; child != scope.children.end() && child->position == position; ++child) {
        if (!stops_after(Pass::Read)) resolve_scope(*child->scope, passage.output_syntax);
      }
    }
  }

  /// In a file that turns out to have no notation, the `?` of `foreign(f(?integer))` is an engine's own.
  void keep_foreign_declarations() {
    const auto is_translated = [](const Clause& each) { return each.treatment == Treatment::Translate; };
    if (foreign_declarations_.empty() || modules_.has_extensions() ||
        std::ranges::any_of(program_.clauses, is_translated))
      return;
    for (Clause* each : foreign_declarations_) each->treatment = Treatment::Copy;
  }

  Clause* resolve_query(const SourceFile& file) {
    const Target target = context_.options.target;
    const Offset start = skip_layout(file, file.base, target);
    Passage& passage =
        program_.queries.emplace_back(Passage{.scope = modules_.top, .notation = context_.syntax.notation()});
    const ReadClause read = report_syntax_error(
        file, start, bench_.qualified.read({modules_.top, kEndOfScope}, file, start, fresh_terms()));
    if (read.error) return nullptr;
    if (const Offset rest = skip_layout(file, read.span.end, target); rest < file.end()) {
      context_.report({Code::BadGoal, {rest, rest + 1}, "a query is one goal", "join goals with commas"});
    }
    Resolver resolver(program_, bench_, *modules_.top, rules_of(passage.notation));
    resolve_query_rule(resolver,
                       is_directive(bench_.terms, read.term) ? bench_.terms.arg(read.term, 0) : read.term);
    // Whatever a query says, it may be given lazy data.
    const Usage usage = usage_of(resolver) == Usage::Plain && passage.notation != Notation::Prolog
                            ? Usage::Implicit
                            : usage_of(resolver);
    return &program_.clauses.emplace_back(
        Clause{read.span, &passage, usage, Treatment::Translate, resolver.finish()});
  }

 private:
  [[nodiscard]] bool stops_after(Pass pass) const { return context_.options.dump_after == pass; }

  Terms& fresh_terms() {
    bench_.terms.clear();
    return bench_.terms;
  }

  Passage start_passage(const Scope& scope, const Item& item) {
    context_.syntax.seek(item.syntax);
    const Binding* defined =
        item.kind == ItemKind::Clauses
            ? home_of(modules_.symbols, scope, item).predicates.find(item.name, item.arity)
            : nullptr;
    const auto clauses = static_cast<std::uint32_t>(program_.clauses.size());
    const auto mentions = static_cast<std::uint32_t>(program_.mentions.size());
    return {&scope,
            &item,
            defined != nullptr ? defined->symbol : nullptr,
            context_.syntax.notation(),
            {clauses, clauses},
            {mentions, mentions}};
  }

  void pass_conditional(const Item& item) {
    using enum LoadEffect::Kind;
    const LoadEffect effect = load_effect_of(context_, item);
    if (effect.kind != If && !branches_.empty()) branches_.pop_back();
    if (effect.kind != EndIf) branches_.push_back(effect.kind != If || effect.argument != atoms::kTrue);
  }

  [[nodiscard]] bool may_be_skipped() const { return std::ranges::find(branches_, true) != branches_.end(); }

  [[nodiscard]] static bool is_plain_prolog(const Passage& passage) {
    return passage.notation == Notation::Prolog && passage.scope->is_top();
  }

  /// Plain Prolog is read only if its layout must change.
  [[nodiscard]] bool must_read(const Passage& passage, bool is_included) const {
    return !is_plain_prolog(passage) || passage.item->names_moved_file || context_.options.canonical ||
           (context_.options.keep_lines && is_included);
  }

  ReadClause report_syntax_error(const SourceFile& file, Offset start, ReadClause read) {
    if (read.error) {
      suggest_notation(context_, file, start, *read.error);
      context_.report(*read.error);
    }
    return read;
  }

  /// Whether the item may have qualified names. Elsewhere `a/b` is a file's name or the like.
  bool may_qualify(const Passage& passage) {
    const Item& item = *passage.item;
    if (stops_after(Pass::Read)) return false;
    if (holds_rules(item.kind) || item.kind == ItemKind::Property || item.kind == ItemKind::MetaPredicate ||
        item.kind == ItemKind::Conditional)
      return true;
    if (!modules_.has_structures() && !modules_.borrows_modules) return false;
    const ReadClause read =
        context_.reader.read(context_.sources.file_at(item.span.begin), item.span.begin, fresh_terms());
    return !read.error && is_directive(bench_.terms, read.term) &&
           names_predicates(context_, bench_.terms, bench_.terms.arg(read.term, 0));
  }

  void report_unread(const Passage& passage, const SourceFile& file, const ReadClause& read) {
    if (!read.error) return;
    if (passage.scope->is_top() && may_be_skipped() && may_be_foreign(context_, read)) {
      context_.report({Code::UnreadClause, read.error->span,
                       fmt::format("this clause is copied unread: {}", read.error->message),
                       "that is right only if it is plain Prolog for another engine"});
    } else {
      report_syntax_error(file, read.span.begin, read);
    }
  }

  void resolve_passage(Passage& passage, std::uint32_t position) {
    const Item& item = *passage.item;
    const SourceFile& file = context_.sources.file_at(item.span.begin);
    const bool is_rule = holds_rules(item.kind);
    const bool is_conditional = item.kind == ItemKind::Conditional;
    const bool qualifies = may_qualify(passage);
    const bool is_ordered = context_.syntax.switches().ordered;
    for (Offset at = item.span.begin; at < item.span.end;
         at = skip_layout(file, at, context_.options.target)) {
      // What replaces a declaration is made of its own terms, so those must last.
      const bool gets_core = (is_rule || is_conditional) &&
                             !(item.names_moved_file && (is_conditional || is_plain_prolog(passage)));
      Terms& terms = gets_core ? fresh_terms() : program_.terms;
      const TermId first{terms.size()};
      ReadClause read = qualifies ? bench_.qualified.read({passage.scope, position}, file, at, terms)
                                  : context_.reader.read(file, at, terms);
      at = read.span.end;
      if (read.error) {
        passage.has_lost_clause = true;
        report_unread(passage, file, read);
        continue;
      }
      if (item.names_moved_file)
        read.term = with_moved_files(context_, program_.outline(), terms, first, read.term);

      Clause clause{.span = read.span,
                    .passage = &passage,
                    .treatment = read.relies_on_notation || stops_after(Pass::Read) ? Treatment::Respell
                                                                                    : Treatment::Copy};
      if (!stops_after(Pass::Read) && !is_plain_prolog(passage)) {
        if (is_conditional) {
          if (gets_core) resolve_conditional(passage, terms.arg(read.term, 0), clause);
        } else if (!is_rule) {
          resolve_declaration(passage, read.term, clause);
        } else if (refuse_single_sided_function(passage, read.term)) {
          passage.has_lost_clause = true;
        } else if (read.relies_on_notation || !plain_.take(terms, passage)) {
          resolve_rule(passage, read.term, clause);
        }
      }
      if (item.names_moved_file && !clause.has_core() && passage.replacement.empty())
        passage.replacement.push_back(read.term);
      if (!clause.has_core() && clause.treatment == Treatment::Copy && !item.names_moved_file) continue;
      Clause& kept = program_.clauses.emplace_back(std::move(clause));
      if (item.kind == ItemKind::Declaration && is_for_another_reader(terms, read.term))
        foreign_declarations_.push_back(&kept);
      if (is_ordered && kept.has_core() && kept.core[kRule].is_equation())
        ordered_.finish(kept, at == item.span.end);
    }
    passage.clauses.end = static_cast<std::uint32_t>(program_.clauses.size());
  }

  /// Whether the declaration may be meant for a tool whose operators plnc does not know, such as gplc.
  [[nodiscard]] bool is_for_another_reader(const Terms& terms, TermId directive) const {
    const TermId goal = terms.arg(directive, 0);
    const std::string_view name = terms.is_compound(goal) ? context_.text(terms.name(goal)) : "";
    return may_be_skipped() || name == "foreign" || name == "mode" || name == "block";
  }

  bool refuse_single_sided_function(const Passage& passage, TermId term) {
    const Terms& terms = bench_.terms;
    if (!terms.is(term, atoms::kSingleSided, 2) || passage.notation == Notation::Prolog) return false;
    const TermId head = parts_of(terms, term).head;
    if (!terms.is(head, atoms::kEquals, 2)) return false;
    context_.report({Code::BadHead, terms.span(head), "a function cannot be defined with `=>`",
                     "write `:-` and a cut, or define a predicate with the result as its last argument"});
    return true;
  }

  void resolve_conditional(const Passage& passage, TermId goal, Clause& clause) {
    if (stops_after(Pass::Modules)) return;
    Resolver resolver(program_, bench_, *passage.scope, rules_of(passage.notation));
    if (!condition_needs_program(resolver, goal)) return;
    resolve_condition(resolver, goal);
    clause.core = resolver.finish();
    clause.usage = usage_of(resolver);
    if (!passage.scope->is_top() || resolver.has_changed()) clause.treatment = Treatment::Translate;
  }

  void resolve_declaration(Passage& passage, TermId directive, Clause& clause) {
    Terms& terms = program_.terms;
    if (!is_directive(terms, directive)) return;
    Names names(program_, terms, bench_.qualified, *passage.scope);
    for (const TermId goal :
         Indicators(program_, names, terms).rewrite(passage.item->kind, terms.arg(directive, 0))) {
      passage.replacement.push_back(terms.make(atoms::kNeck, {goal}));
      refuse_qualified(terms, goal);
      clause.treatment = Treatment::Translate;
    }
    if (passage.replacement.empty()) refuse_qualified(terms, directive);
  }

  void resolve_rule(const Passage& passage, TermId term, Clause& clause) {
    const Terms& terms = bench_.terms;
    const bool is_goal = is_directive(terms, term);
    const ClauseParts parts = is_goal ? ClauseParts{} : parts_of(terms, term);
    for (const std::optional<TermId> module : {parts.module, parts.clause_module}) {
      if (module) refuse_qualified(terms, *module);
    }
    const Symbol* predicate =
        passage.predicate != nullptr && is_as_outlined(*passage.item, parts) ? passage.predicate : nullptr;

    // Without its notation a clause is only being shown, and its marks would pass for undeclared names.
    std::optional<Reporter::Muted> muted;
    if (stops_after(Pass::Modules)) muted.emplace(context_.reporter);
    Resolver resolver(program_, bench_, *passage.scope,
                      rules_of(muted ? Notation::Prolog : passage.notation));
    is_goal ? resolve_directive(resolver, terms.arg(term, 0)) : resolve_clause(resolver, parts, predicate);

    clause.core = resolver.finish();
    clause.usage = usage_of(resolver);
    const bool is_renamed = !passage.scope->is_top() || (predicate != nullptr && predicate->delayed);
    if (is_renamed || resolver.has_changed()) clause.treatment = Treatment::Translate;
  }

  void refuse_qualified(const Terms& terms, TermId term) {
    for (std::vector<TermId> pending{term}; !pending.empty();) {
      const TermId next = take_last(pending);
      if (is_always_evaluated(terms.kind(next)))
        context_.report({Code::BadForm, terms.span(next), "nothing is evaluated in a declaration"});
      if (terms.kind(next) == TermKind::Qualified)
        context_.report({Code::ModuleSyntax, terms.span(next), "a qualified name cannot stand here"});
      pending.insert(pending.end(), terms.args(next).begin(), terms.args(next).end());
    }
  }

  /// The outline goes by how a clause starts, but in `f(X) = a ; b` a later operator is the principal one.
  bool is_as_outlined(const Item& item, const ClauseParts& parts) {
    const Terms& terms = bench_.terms;
    if (parts.kind == item.clause_kind &&
        terms.is(parts.head, item.name, item.arity - added_arguments(parts.kind)))
      return true;
    if (item.clause_kind == ClauseKind::Function && is_control(terms, parts.head)) {
      context_.report({Code::BadHead, terms.span(parts.head),
                       fmt::format("`{}` binds more loosely than `=`, so this defines no function",
                                   context_.text(terms.name(parts.head))),
                       "put a pair in brackets, a conditional in braces, and a condition after `:-`"});
    }
    return false;
  }

  Program& program_;
  Context& context_;
  Modules& modules_;
  Workbench& bench_ = workbench_of(program_);
  PlainClauses plain_{program_};
  OrderedEquations ordered_{program_};
  /// For each open conditional of the top level, whether an engine may skip the branch in hand.
  std::vector<bool> branches_;
  std::vector<Clause*> foreign_declarations_;
};

}  // namespace

void resolve(Program& program) {
  const Modules& modules = *program.modules;
  ResolveStage stage(program);
  if (program.context.options.dump_after != Pass::Read) {
    for (const Scope* check : modules.functor_checks) stage.resolve_scope(*check);
  }
  stage.resolve_scope(*modules.top);
  if (program.context.options.dump_after != Pass::Read) stage.keep_foreign_declarations();
  if (modules.prelude != nullptr) stage.resolve_scope(*modules.prelude);
}

std::vector<Clause> resolve_again(Program& program, const Passage& passage) {
  Context& context = program.context;
  const Reporter::Muted muted(context.reporter);
  Workbench& bench = workbench_of(program);
  const Item& item = *passage.item;
  const auto position = static_cast<std::uint32_t>(&passage - program.passages_of(*passage.scope).data());
  const SourceFile& file = context.sources.file_at(item.span.begin);
  context.syntax.seek(item.syntax);

  std::vector<Clause> clauses;
  for (Offset at = item.span.begin; at < item.span.end; at = skip_layout(file, at, context.options.target)) {
    bench.terms.clear();
    const ReadClause read = bench.qualified.read({passage.scope, position}, file, at, bench.terms);
    at = read.span.end;
    Clause& clause = clauses.emplace_back(Clause{read.span, &passage});
    if (read.error) continue;
    Resolver resolver(program, bench, *passage.scope, rules_of(passage.notation));
    resolve_clause(resolver, parts_of(bench.terms, read.term), passage.predicate);
    clause.core = resolver.finish();
    clause.usage = usage_of(resolver);
  }
  return clauses;
}

Clause* resolve_query(Program& program, const SourceFile& file) {
  ResolveStage stage(program);
  program.context.syntax.seek(program.outline().final_syntax);
  return stage.resolve_query(file);
}

}  // namespace plnc
