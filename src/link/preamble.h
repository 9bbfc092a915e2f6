// What must stand before a predicate's first clause: declarations, the wrapper of a `lazy_function`, and the
// public name of a function that has a private one.
#pragma once

#include <set>

#include "link/document.h"
#include "link/needs.h"

namespace plnc {

class Preambles {
 public:
  Preambles(Program& program, Needs& needs) : program_(program), needs_(needs) {}

  /// Adds nothing if the predicate needs none, or has had it.
  void add(const Symbol& predicate, Syntax::Version syntax, Lines& lines);
  /// Those of the predicates that a declaration of the module language brings in with `pred`.
  void add_bare_predicates(const Scope& scope, const Item& declaration, Lines& lines);

 private:
  Program& program_;
  Needs& needs_;
  std::set<const Symbol*> introduced_;
};

/// Two outputs may each have constructor/2 clauses, and one may scatter them.
Lines constructor_declarations(Program& program, Syntax::Version syntax);

}  // namespace plnc
