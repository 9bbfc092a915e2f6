// A whole program. Each stage fills in or rewrites its part, and all of it lasts until the compilation ends.
#pragma once

#include <deque>
#include <memory>
#include <span>
#include <unordered_map>
#include <vector>

#include "context/context.h"
#include "core/core.h"
#include "modules/modules.h"
#include "outline/outline.h"
#include "program/built_ins.h"
#include "program/references.h"

namespace plnc {

/// The principal functor of an atom or a compound.
struct Mention {
  Atom name;
  std::uint32_t arity;
};

/// Positions in one of the program's lists.
struct Range {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

/// An item as one scope has it. An item of a functor's body has a passage for each application.
struct Passage {
  const Scope* scope = nullptr;
  const Item* item = nullptr;
  /// What its clauses define, if they define anything.
  const Symbol* predicate = nullptr;
  Notation notation = Notation::Prolog;
  /// Its clauses, except those whose names show that they are plain Prolog.
  Range clauses{};
  /// The names that those plain clauses have.
  Range mentions{};
  /// For a declaration that must change, the directives that replace it, in `Program::terms`.
  std::vector<TermId> replacement{};
  /// What its clauses are written for. A functor from another file has that of the place where it is applied.
  Syntax::Version output_syntax{};
  /// Null unless the compiler has made the clauses. The item is then that of their host.
  const DerivedFunction* derived = nullptr;
  /// One of its clauses has an error, and is missing for that reason.
  bool has_lost_clause = false;
};

/// How much a clause has to do with its notation.
enum class Usage : std::uint8_t {
  Plain,
  /// Its notation evaluates every goal's arguments, but they hold no call.
  Implicit,
  /// It has a call or a mark.
  Explicit,
};

/// How a clause gets into the output.
enum class Treatment : std::uint8_t {
  Copy,
  /// Its term stays, but its text needs an operator that no engine has.
  Respell,
  /// It is written from its core, or from its passage's replacement.
  Translate,
};

/// A rule that was lifted out of a clause.
struct Helper {
  NodeId rule;
  /// Several outputs may define it, so it is multifile.
  bool shared;
  /// It is a clause of the same predicate as the helper before it.
  bool continues = false;
};

/// What SWI-Prolog's `optimise` flag would be to a clause. Of several, the last counts.
enum class CompiledArithmetic : std::uint8_t { Needless, Helpful, Harmful };

/// What `-O` has made of a clause, in `Program::terms`.
struct Optimised {
  /// A function that has become a decision has all of its clauses in the place of the first.
  std::vector<TermId> clauses;
  /// The clauses of each helper.
  std::vector<std::vector<TermId>> helpers;
  /// What is left of the calls to the prelude and the support.
  std::vector<const Symbol*> needs;
  CompiledArithmetic arithmetic = CompiledArithmetic::Needless;
};

struct Clause {
  Span span;
  const Passage* passage;
  Usage usage = Usage::Plain;
  Treatment treatment = Treatment::Copy;
  /// Empty for a declaration.
  Core core{};
  std::vector<Helper> helpers{};
  /// If it is set, it is written in place of the core and the helpers.
  const Optimised* optimised = nullptr;

  [[nodiscard]] bool has_core() const { return !core.nodes().empty(); }
  [[nodiscard]] const Scope& scope() const { return *passage->scope; }
  [[nodiscard]] const Node& head() const { return core.part(core[kRule], rule_part::kHead); }
  [[nodiscard]] bool is_query() const { return head().name == atoms::kQueryHead; }
};

/// Its clauses go through the stages like any others, and end up as helpers of the clause that it was made
/// for.
struct DerivedFunction {
  Symbol symbol;
  Passage passage;
  Clause* host;
  std::vector<Clause*> clauses{};
};

class LazyCallees;
struct Workbench;

struct Program {
  Program(Options options, const FileReader& files) : context(std::move(options), files) {}
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  [[nodiscard]] const Outline& outline() const { return *outlines.source; }
  [[nodiscard]] const Symbols& symbols() const { return modules->symbols; }
  /// By the positions of the scope's items.
  [[nodiscard]] std::span<const Passage> passages_of(const Scope& scope) const { return passages.at(&scope); }
  [[nodiscard]] auto clauses_of(const Passage& passage) const {
    struct Clauses {
      std::deque<Clause>::const_iterator first, last;
      [[nodiscard]] auto begin() const { return first; }
      [[nodiscard]] auto end() const { return last; }
    };
    return Clauses{clauses.begin() + passage.clauses.begin, clauses.begin() + passage.clauses.end};
  }
  [[nodiscard]] std::span<const Mention> mentions_of(const Passage& passage) const {
    return std::span(mentions).subspan(passage.mentions.begin, passage.mentions.end - passage.mentions.begin);
  }

  /// Whether the clause must force the lazy data that it is given.
  [[nodiscard]] bool reads_lazy_data(const Clause& clause) const {
    return clause.usage != Usage::Plain && modules->is_lazy();
  }

  /// Whether a function that has a private name is also defined under its own in the source's host module.
  [[nodiscard]] bool keeps_public_name(const Symbol& function) {
    if (!function.reserved || function.home != &symbols().top || !outline().module) return false;
    const KnownPredicate& known = *context.vocabulary.predicate(function.name, function.arity);
    return context.options.target != Target::Gnu && engine_that_reserves(known, Target::Swi).empty();
  }

  Context context;
  BuiltIns built_ins{context.vocabulary};

  // From the syntax stage and the modules stage.
  Outlines outlines;
  std::unique_ptr<Modules> modules;

  // From resolving.
  std::unordered_map<const Scope*, std::vector<Passage>> passages;
  /// Those of the queries that have been asked, which have no item.
  std::deque<Passage> queries;
  /// In the order of the source, with each structure in the place of its declaration.
  std::deque<Clause> clauses;
  std::vector<Mention> mentions;
  References references{context};
  /// Kept for queries, and for the plain clauses that an analysis wants to see.
  std::shared_ptr<Workbench> workbench;

  // From desugaring, whose clauses follow those of the source.
  std::deque<DerivedFunction> derived;
  /// How many of them have each stem in their name.
  std::unordered_map<std::string, std::uint32_t> derived_counts;
  /// Ask `signature_of_output`.
  std::optional<Atom> signature;

  /// From lowering, which a query needs again. Null unless the program is lazy.
  std::shared_ptr<LazyCallees> lazy_callees;

  // From optimising.
  std::deque<Optimised> optimised;

  /// The plain clauses that plnc makes without going through core.
  Terms terms;
};

}  // namespace plnc
