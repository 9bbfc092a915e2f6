// Takes one clause at a time through the passes.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <span>
#include <vector>

#include "base/stack.h"
#include "emit/page.h"
#include "lower/lowering.h"
#include "passes/flatten.h"
#include "passes/freshness.h"
#include "passes/lambdas.h"
#include "passes/laziness.h"
#include "passes/naming.h"

namespace plnc {

class Translator {
 public:
  struct Site {
    ScopePoint point;
    const Item* item;
    /// The predicate that the item's clauses define, if they define one.
    const Symbol* symbol = nullptr;
  };

  enum class Verdict : std::uint8_t {
    Unchanged,
    Rewritten,
    /// There will be no output, or the clause was only to be checked.
    Dropped,
  };

  struct Outcome {
    Span span;
    Verdict verdict;
  };

  explicit Translator(Program& program);
  /// For a second thread's copy of the program that `first` has.
  Translator(Program& program, const Translator& first);

  /// Translates the clause or directive at `start`. What it gives can be written until the next call.
  Outcome translate(const Site& site, const SourceFile& file, Offset start);
  /// The end of the clause at `start`, if a glance shows that `translate` would leave it unchanged.
  std::optional<Offset> end_of_plain_clause(const Site& site, const SourceFile& file, Offset start);
  /// Translates the goal that `file` holds. Its helpers are named after `parent`.
  bool translate_query(const SourceFile& file, std::string parent);
  /// Tells that the predicate has no more clauses.
  void close(const Symbol& predicate) {
    if (!predicate.extended) helper_names_.erase(&predicate);
  }
  void finish() { lowering_.finish(); }

  /// Whether `second`, which took the clauses after this one's, gave what this one would have.
  [[nodiscard]] bool is_independent_of(const Translator& second) const;
  void absorb(Translator& second);

  void write_clauses(Page& page);
  [[nodiscard]] bool has_helpers() const { return !helpers_.empty(); }
  void write_helpers(Page& page);
  /// Writes a plain clause at the start of a line.
  void write(Terms& terms, TermId clause, Page& page);
  /// Writes `:- Property(Name/Arity).`
  void declare(Atom property, Atom name, std::uint32_t arity, Page& page);
  [[nodiscard]] std::span<const Span> comments() const { return comments_; }

  Demands& demands() { return demands_; }
  /// What the clauses of a `lazy_function` are called; its own name waits for the result.
  Atom delayed_name(const Symbol& function);

 private:
  // translator.cpp
  ReadClause read(const Site& site, const SourceFile& file, Offset start);
  Verdict translate_declaration(const Site& site, const ReadClause& clause);
  bool is_as_outlined(const Item& item, const ClauseParts& parts);
  Verdict translate_rule(const Site& site, const ReadClause& clause);
  bool run_passes(const Lowered& lowered, const ClauseParts& parts, bool covered, const Site& site,
                  Span text);
  TermId flatten(NodeId rule, const Flattener::Style& style);
  [[nodiscard]] bool stops_after(Pass pass) const { return context_.options.dump_after == pass; }
  HelperNames& helper_names(const Site& site, Span text);
  void refuse_qualified(TermId term);

  // translator_plain.cpp
  void find_notable_names();
  [[nodiscard]] bool may_be_plain(const Site& site) const;
  [[nodiscard]] bool is_notable(Atom name) const;
  bool is_plain(const Site& site, const ReadClause& clause);

  Program& program_;
  Context& context_;
  Terms terms_;
  Core core_;
  Demands demands_;
  /// What a functor's check would need, which no one will supply.
  Demands ignored_demands_;
  Lowering lowering_{program_, terms_, core_};
  Freshness freshness_{terms_, core_};
  Laziness laziness_{program_, terms_, core_};
  Lambdas lambdas_{context_.atoms, terms_, core_, program_.symbols.choice == Choice::RunTime};
  Flattener flattener_{context_.atoms, terms_, core_, demands_, program_.symbols.choice};
  Naming naming_{context_.options.target};
  Writer writer_{context_.atoms, context_.syntax};

  Stack<TermId> clauses_;
  Stack<TermId> helpers_;
  bool helpers_are_shared_ = false;
  Stack<Span> comments_;
  std::map<const Symbol*, HelperNames> helper_names_;
  HelperNames own_helper_names_;
  std::set<Atom> shared_helpers_;
  /// By atom: a clause that has none of these names needs no translation.
  std::vector<bool> notable_;
  Stack<read::SeenName> seen_;
  Terms scratch_;
};

}  // namespace plnc
