// The clauses of the predicates that plnc sees whole, and that nothing can change.
#pragma once

#include <deque>
#include <optional>
#include <span>
#include <unordered_map>

#include "analysis/loading.h"
#include "modules/symbol_map.h"
#include "program/program.h"

namespace plnc {

inline bool has_plain_clauses(const Passage& passage) {
  return passage.mentions.begin < passage.mentions.end || passage.clauses.begin == passage.clauses.end;
}

class Definitions {
 public:
  explicit Definitions(Program& program) : program_(program) {}

  /// In order. None if the predicate is out of sight, dynamic, multifile, tabled or conditional, or a long
  /// table of plain clauses. Plain clauses have no core in the program, so they are resolved here.
  std::span<Clause* const> of(const Symbol* predicate);

  /// Whether the program has a hook that may make anything of any clause.
  bool has_expansion() {
    if (!is_listed_) list_passages();
    return has_expansion_;
  }

  const LoadingFacts& loading() { return loading_ ? *loading_ : loading_.emplace(program_); }

 private:
  struct Definition {
    std::vector<const Passage*> passages;
    std::optional<std::vector<Clause*>> clauses;
  };

  void list_passages();
  bool is_fixed(const Symbol& predicate, const Definition& definition);
  bool add_clauses(const Passage& passage, std::vector<Clause*>& clauses);

  Program& program_;
  std::optional<LoadingFacts> loading_;
  SymbolMap<Definition> definitions_;
  bool is_listed_ = false;

  bool has_expansion_ = false;
  std::deque<Clause> plain_clauses_;
};

}  // namespace plnc
