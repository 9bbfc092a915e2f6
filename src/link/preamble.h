// What must stand before a predicate's first clause: declarations, the wrapper of a `lazy_function`, and the
// public name of a function that has a private one.
#pragma once

#include <map>
#include <set>

#include "link/branches.h"
#include "link/document.h"
#include "link/needs.h"

namespace plnc {

class Preambles {
 public:
  /// The clauses of the `interrupted` predicates have something of plnc's between them.
  Preambles(Program& program, Needs& needs, const Branches& branches,
            const std::set<const Symbol*>& interrupted)
      : program_(program), needs_(needs), branches_(branches), interrupted_(interrupted) {}

  /// Adds nothing if the predicate needs none, or has certainly had it. It `goes_on` if later items have
  /// clauses of it.
  void add(const Symbol& predicate, bool goes_on, Syntax::Version syntax, Lines& lines);
  /// Those of the predicates that a declaration of the module language brings in with `pred`.
  void add_bare_predicates(const Scope& scope, const Item& declaration, Lines& lines);

  /// The predicates that hide something, and that an engine may load no clause of, in the order of the
  /// source.
  [[nodiscard]] std::vector<const Symbol*> uncertain_functions() const;

 private:
  Program& program_;
  Needs& needs_;
  const Branches& branches_;
  const std::set<const Symbol*>& interrupted_;
  /// By predicate and test unit.
  std::map<std::pair<const Symbol*, std::size_t>, Branches::Places> introduced_;
  std::vector<const Symbol*> hiding_;
};

/// A goal that lets the predicate stand for what it hides, unless it is defined.
TermId fallback_goal(Program& program, Needs& needs, const Symbol& function);

/// Two outputs may each have constructor/2 clauses, and one may scatter them.
Lines constructor_declarations(Program& program, Syntax::Version syntax);

}  // namespace plnc
