#include "link/support.h"

#include "link/support_library.h"
#include "link/tables.h"
#include "lower/lazy_calls.h"
#include "resolve/notation.h"

namespace plnc {
namespace {

constexpr std::string_view kOffer = "plnc.offer";

class Support {
 public:
  Support(Program& program, Needs& needs, SupportExtent extent)
      : program_(program), modules_(*program.modules), needs_(needs), tables_{program, needs, extent} {}

  void add_to(LineMaker& lines) {
    need_public_predicates();
    need_offered_functions();
    if (!needs_.support.empty() || !needs_.prelude.empty() || needs_.calls_outside) add_needed(lines);
    for (Clause& clause : program_.clauses) {
      if (!clause.helpers.empty() && &clause.scope() != modules_.prelude) guard_.protect_helpers(clause);
    }
    guard_.add_table(lines);
    add_offers(lines);
  }

 private:
  void add_needed(LineMaker& lines) {
    settle();
    // Another output's support may apply this one's functions, and must then find their private names.
    if (needs_.calls_outside && has_private_functions(tables_)) reached_.insert(intern(kFunctionTable));
    if (reached_.empty() && needs_.prelude.empty()) return;

    lines.comment("% Run-time support, added by plnc");
    if (modules_.prelude != nullptr) add_prelude(lines);
    library_.add_lines(reached_, guard_, lines);
    add_tables(tables_, reached_, lines);
  }

  Atom intern(std::string_view text) { return program_.context.atoms.intern(text); }
  [[nodiscard]] bool is_whole() const { return tables_.extent == SupportExtent::Whole; }

  void need_unless_defined(Atom name, std::uint32_t arity) {
    if (!modules_.defines(name, arity)) needs_.support.insert(name);
  }

  void need_public_predicates() {
    if (modules_.is_lazy() && (needs_.has_notation || is_whole() || modules_.declares_laziness)) {
      need_unless_defined(atoms::kNf, 2);
      needs_.support.insert(atoms::kSupportNf);
    }
    if (needs_.holds_mark && (needs_.has_notation || modules_.prelude != nullptr))
      need_unless_defined(atoms::kQuestion, 1);
    if (program_.context.options.debug && (is_whole() || needs_.support.contains(atoms::kSupportTraced))) {
      needs_.support.insert({atoms::kSupportTraced, atoms::kSupportWhy});
      // It no longer shows which calls leave the file.
      needs_.calls_outside = true;
    }
    if (!is_whole()) return;

    needs_.support.insert(atoms::kFunctionSupport.begin(), atoms::kFunctionSupport.end());
    if (modules_.is_lazy()) {
      for (const std::string_view name : kLazyCallSupport) needs_.support.insert(intern(name));
    }
    if (modules_.has_structures())
      needs_.support.insert(atoms::kStructureSupport.begin(), atoms::kStructureSupport.end());
    Syntax& syntax = program_.context.syntax;
    syntax.seek(program_.outline().final_syntax);
    const NotationRules& notation = rules_of(syntax.notation());
    needs_.uses_target_arithmetic = needs_.uses_target_arithmetic || !notation.calls_only_functions();
    if (syntax.notation() == Notation::Pln) need_unless_defined(atoms::kQuestion, 1);
    for (const Mention each : notation.support_predicates()) need_unless_defined(each.name, each.arity);
  }

  /// Data that lacks arguments of a function of the prelude may reach call/N, which knows no private name.
  void need_offered_functions() {
    for (const auto& [name, arity, binding] : modules_.symbols.prelude_exports.entries()) {
      if (modules_.defines(name, arity) || !needs_.may_be_closure(name, arity)) continue;
      offered_.push_back(binding.symbol);
      needs_.need(*binding.symbol);
      needs_.support.insert(intern(kOffer));
    }
  }

  /// They wait until the file is loaded, as another file's predicate of that name comes first.
  void add_offers(LineMaker& lines) {
    Terms& terms = lines.terms;
    if (!offered_.empty()) lines.paragraph();
    for (const Symbol* each : offered_) {
      const TermId offer = terms.make(
          intern(kOffer),
          {terms.make_atom(each->name), terms.make_integer(each->arity), terms.make_atom(each->output)});
      lines.plain(terms.make(atoms::kNeck, {terms.make(atoms::kInitialization, {offer})}));
    }
  }

  /// The prelude needs the support, whose table of functions may need more of the prelude.
  void settle() {
    for (std::size_t done = 0; true;) {
      for (; done < needs_.prelude.size(); ++done)
        needs_.add(program_.passages_of(*modules_.prelude)[needs_.prelude[done]->last_clauses.position]);
      for (const Atom name : needs_.support) library_.reach(name, reached_);
      if (reached_.contains(intern(kFunctionTable)) || needs_.calls_outside) need_mentioned_functions();
      if (done == needs_.prelude.size()) return;
    }
  }

  void need_mentioned_functions() {
    // A term with all its arguments is only ever called if it is translated at run time.
    const std::uint32_t fewest_missing = reached_.contains(intern(kModeTable)) ? 1 : 2;
    for (const auto& [name, arity, binding] : modules_.symbols.prelude_exports.entries()) {
      if ((is_whole() || needs_.mentions(name, arity - fewest_missing)) && !modules_.defines(name, arity))
        needs_.need(*binding.symbol);
    }
  }

  void add_prelude(LineMaker& lines) {
    for (const Passage& passage : program_.passages_of(*modules_.prelude)) {
      if (passage.predicate == nullptr || !needs_.has(*passage.predicate)) continue;
      lines.paragraph();
      lines.declare(atoms::kMultifile, passage.predicate->output, passage.predicate->arity);
      for (std::uint32_t at = passage.clauses.begin; at < passage.clauses.end; ++at) {
        Clause& clause = program_.clauses[at];
        guard_.protect(clause.core, kRule, passage.predicate->output, passage.predicate->arity);
        guard_.protect_helpers(clause);
        lines.rule(clause, kRule);
      }
      for (const Clause& clause : program_.clauses_of(passage)) {
        for (const Helper helper : clause.helpers) lines.helper(clause, helper);
      }
    }
  }

  Program& program_;
  const Modules& modules_;
  Needs& needs_;
  TableSource tables_;
  SupportLibrary library_{program_.context, program_.terms};
  CopyGuard guard_{program_, !is_whole() && program_.context.options.target != Target::Swi};
  std::set<Atom> reached_;
  std::vector<const Symbol*> offered_;
};

}  // namespace

Lines support_lines(Program& program, Needs& needs, SupportExtent extent, Syntax::Version syntax) {
  Lines lines;
  LineMaker maker(program.terms, lines, syntax);
  Support(program, needs, extent).add_to(maker);
  return lines;
}

}  // namespace plnc
