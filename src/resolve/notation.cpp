#include "resolve/notation.h"

#include "resolve/expressions.h"

namespace plnc {

void NotationRules::resolve_name(Resolver& resolver, const Task& task, const Name& name,
                                 const Meaning& meaning) const {
  evaluate(resolver, task, name, meaning);
}

const NotationRules& rules_of(Notation notation) {
  static const NotationRules kPlainProlog;
  switch (notation) {
    case Notation::Pln:
      return pln_rules();
    case Notation::FnProlog:
      return fnprolog_rules();
    case Notation::Functional:
      return functional_rules();
    case Notation::Prolog:
      break;
  }
  return kPlainProlog;
}

}  // namespace plnc
