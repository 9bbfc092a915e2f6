#include "modules/program.h"

#include <utility>

namespace plnc {

Program::Program(Source given, Options options, const FileReader& files)
    : context(std::move(options), files), analysis(std::make_shared<Analysis>(context, std::move(given))) {
  add_constructor_rules();
}

Program::Program(Program& original, ForSecondThread tag)
    : context(original.context, tag), analysis(original.analysis) {
  add_constructor_rules();
}

void Program::add_constructor_rules() {
  for (const Item& clauses : declarations.constructor_clauses()) constructor_rules.add(clauses);
}

bool keeps_public_name(Program& program, const Symbol& function) {
  if (!function.reserved || function.home != &program.symbols.top || !program.outline.module) return false;
  const KnownPredicate& known = *program.context.vocabulary.predicate(function.name, function.arity);
  return program.context.options.target != Target::Gnu && engine_that_reserves(known, Target::Swi).empty();
}

}  // namespace plnc
