// What each predicate of a lazy program does with lazy data, and so how it must be called.
//
// A plain clause keeps its text, and cannot force. A clause that may give it lazy data calls a twin instead:
// a copy of the predicate under a private name, compiled as if it used the notation.
#pragma once

#include <deque>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>

#include "analysis/loading.h"
#include "lower/lazy_eager_files.h"

namespace plnc {

inline constexpr std::string_view kTwinSuffix = ".forcing";

/// How a predicate comes to read lazy data.
enum class Reading : std::uint8_t {
  /// It forces by itself, does not look, or is out of sight.
  AsItIs,
  Twin,
  /// It is dynamic, so its clauses are looked at when it is called.
  Stored,
  /// No copy could stand for it, so it gets finished arguments.
  Finished,
};

class LazyCallees {
 public:
  /// No clause may have been lowered yet.
  explicit LazyCallees(Program& program);

  /// `call` is a Goal, NonTerminal, Call or closure, and `arity` that of its predicate.
  Reading reading_of(const Node& call, std::uint32_t arity, const Clause& caller);
  /// Whether running the predicate may make a suspension.
  [[nodiscard]] bool suspends(const Symbol* predicate) const;

  /// The names and arities that the program has as data, any of which may come to be called.
  [[nodiscard]] const std::set<std::pair<Atom, std::uint32_t>>& data() const { return data_; }

  struct Twin {
    Symbol symbol;
    /// The clauses that it copies, and those copies.
    std::vector<Clause*> originals;
    std::vector<Clause> clauses;
  };
  /// The symbol of the predicate's twin, which is made if it is new.
  const Symbol* twin_of(const Symbol& predicate);
  /// A twin that has been asked for, and whose clauses are still to be lowered; null if there is none.
  Twin* next_twin() { return taken_ < twins_.size() ? &twins_[taken_++] : nullptr; }
  /// From now on twins are made anew, with names that start with `prefix`.
  void start_twins(std::string prefix);

  const LoadingFacts loading;

 private:
  struct Predicate {
    std::vector<Clause*> clauses;
    /// The same as they were before lowering, if one of them is plain.
    std::vector<Clause> unlowered;
    /// Those that name it, and those whose plain clauses may give it lazy data.
    std::vector<const Symbol*> users;
    std::vector<const Symbol*> plain_callers;
    /// Some of its clauses have no core, as those in the notation `prolog`.
    bool partly_unread = false;
    bool suspends = false;
    /// One of its plain clauses would have to force.
    bool must_force = false;
  };

  void note_clause(Clause& clause);
  void note_data(const Clause& clause);
  void note_asserted(const Core& core, const Node& goal);
  void try_plain_clauses(const Symbol& symbol, Predicate& predicate);
  void spread(bool Predicate::*property, std::vector<const Symbol*> Predicate::*heirs);
  [[nodiscard]] bool can_be_copied(const Symbol& symbol, const Predicate& predicate,
                                   const Clause& caller) const;

  Program& program_;
  std::unordered_map<const Symbol*, Predicate> predicates_;
  /// The names and arities of the heads that some clause asserts or retracts.
  std::set<std::pair<Atom, std::uint32_t>> asserted_;
  std::set<std::pair<Atom, std::uint32_t>> data_;
  /// Read when a predicate of another file is first called.
  std::optional<EagerFiles> eager_files_;
  /// The predicate whose plain clauses are being tried.
  const Symbol* on_trial_ = nullptr;

  std::string prefix_;
  std::deque<Twin> twins_;
  std::size_t taken_ = 0;
  std::unordered_map<const Symbol*, const Symbol*> twin_symbols_;
};

}  // namespace plnc
