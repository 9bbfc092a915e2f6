#include "link/borrowed.h"

namespace plnc {
namespace {

bool is_in_other_module(const Program& program, const Passage& user, const Symbol& symbol) {
  const Namespace& home = *symbol.home;
  if (!home.host_module || home.host_module == program.outline().module) return false;
  const Binding* predicate = home.predicates.find(symbol.name, symbol.arity);
  // The source sees of a module's top level only what is exported.
  return predicate != nullptr && predicate->symbol == &symbol &&
         (home.path != nullptr || user.scope->file != program.modules->top->file);
}

}  // namespace

void BorrowedPredicates::add(const Passage& passage, Lines& lines) {
  const Target target = program_.context.options.target;
  if (!program_.modules->borrows_modules || target == Target::Iso || target == Target::Gnu) return;
  std::vector<const Symbol*> wanted;
  for (const Clause& clause : program_.clauses_of(passage)) {
    for (const Node& node : clause.core.nodes()) {
      if (!node.comes_from(Origin::Program) || !is_in_other_module(program_, passage, *node.symbol)) continue;
      Branches::Places& places = imported_[{branches_.unit(), node.symbol}];
      if (branches_.covers(places)) continue;
      branches_.add(places);
      wanted.push_back(node.symbol);
    }
  }
  if (wanted.empty()) return;

  Terms& terms = program_.terms;
  const auto term = [&](std::string_view name, std::initializer_list<TermId> arguments) {
    return terms.make(program_.context.atoms.intern(name), arguments);
  };
  LineMaker maker(terms, lines, passage.output_syntax);
  const auto directive = [&](TermId goal) { maker.plain(terms.make(atoms::kNeck, {goal})); };
  if (target != Target::Swi)
    directive(term("if", {term("current_prolog_flag", {term("dialect", {}), term("swi", {})})}));
  for (const Symbol* each : wanted) {
    const TermId module = terms.make_atom(each->home->host_module.value_or(atoms::kUser));
    const TermId indicator = terms.make_indicator(each->output, each->arity);
    directive(term(",", {term(":", {module, term("export", {indicator})}),
                         term("import", {term(":", {module, indicator})})}));
  }
  if (target != Target::Swi) directive(term("endif", {}));
}

}  // namespace plnc
