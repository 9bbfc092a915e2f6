#include "link/preamble.h"

#include <fmt/format.h>

#include "lower/lower_stage.h"

namespace plnc {
namespace {

std::vector<TermId> arguments_of(const Symbol& function, Terms& terms) {
  std::vector<TermId> arguments;
  for (std::uint32_t at = 1; at <= function.arity; ++at)
    arguments.push_back(terms.make_temporary(at < function.arity ? "Arg" : "Result"));
  return arguments;
}

/// The clause of a preamble that `may_repeat` cuts its later copies away.
TermId forwarding_clause(Terms& terms, TermId head, TermId body, bool may_repeat) {
  return terms.make(
      atoms::kNeck,
      {head, may_repeat ? terms.make(atoms::kComma, {terms.make_atom(atoms::kCut), body}) : body});
}

void add_public_name(Program& program, const Symbol& function, bool may_repeat, LineMaker& lines) {
  Context& context = program.context;
  Terms& terms = lines.terms;
  lines.comment(fmt::format("% {} has {} built in, so {} is called {} here.",
                            context.vocabulary.reserved_by(function.name, function.arity),
                            context.predicate_text(function.name, function.arity),
                            context.function_text(function.name, function.arity - 1),
                            context.predicate_text(function.output, function.arity)));
  const std::vector<TermId> arguments = arguments_of(function, terms);
  const bool is_static = program.keeps_public_name(function);
  const TermId bridge = forwarding_clause(terms, terms.make(function.name, arguments),
                                          terms.make(function.output, arguments), is_static && may_repeat);
  if (is_static && may_repeat) lines.declare(atoms::kDiscontiguous, function.name, function.arity);
  if (is_static) return lines.plain(bridge);

  const Target target = context.options.target;
  if (target == Target::Swi || target == Target::Gnu || function.home != &program.symbols().top) return;
  // Only trying tells whether the engine allows it. A file that is loaded again must not add a second one.
  const TermId clear =
      terms.make(atoms::kRetractAll, {terms.make(function.name, arguments_of(function, terms))});
  const TermId define = terms.make(atoms::kComma, {clear, terms.make(atoms::kAssertz, {bridge})});
  const TermId attempt =
      terms.make(atoms::kCatch, {define, terms.make_temporary(""), terms.make_atom(atoms::kTrue)});
  lines.plain(terms.make(atoms::kNeck, {terms.make(atoms::kInitialization, {attempt})}));
}

/// The prelude's predicate that the function hides; else null.
const Symbol* hidden_in_prelude(const Program& program, const Symbol& function) {
  const Binding* found = program.symbols().prelude_exports.find(function.name, function.arity);
  return found != nullptr && function.function ? found->symbol : nullptr;
}

bool hides_arithmetic(Program& program, const Symbol& function) {
  return function.function &&
         program.context.vocabulary.arithmetic(function.name, function.arity - 1) != Arithmetic::No;
}

/// Whether its name would mean something without it.
bool hides_something(Program& program, const Symbol& predicate) {
  return hidden_in_prelude(program, predicate) != nullptr || hides_arithmetic(program, predicate) ||
         (predicate.home->path != nullptr &&
          program.context.vocabulary.predicate(predicate.name, predicate.arity) != nullptr);
}

TermId call_of_hidden(Program& program, Needs& needs, const Symbol& function,
                      std::span<const TermId> arguments) {
  Terms& terms = program.terms;
  if (hides_arithmetic(program, function))
    return terms.make(atoms::kIs,
                      {arguments.back(), terms.make(function.name, arguments.first(arguments.size() - 1))});
  const Symbol* of_prelude = hidden_in_prelude(program, function);
  if (of_prelude != nullptr) needs.need(*of_prelude);
  return terms.make(of_prelude != nullptr ? of_prelude->output : function.name, arguments);
}

void add_delay(Program& program, Needs& needs, const Symbol& function, bool may_repeat, LineMaker& lines) {
  Terms& terms = lines.terms;
  std::vector<TermId> arguments = arguments_of(function, terms);
  const TermId head = terms.make(function.output, arguments);
  const TermId result = arguments.back();
  // What binds the result may look deeper than the suspensions that the function gives.
  if (program.modules->is_lazy()) arguments.back() = terms.make_temporary("Value");
  TermId woken = terms.make(delayed_name(program.context, function), arguments);
  if (arguments.back() != result) {
    needs.support.insert(atoms::kSupportUnify);
    woken = terms.make(atoms::kComma, {woken, terms.make(atoms::kSupportUnify, {result, arguments.back()})});
  }
  lines.plain(forwarding_clause(terms, head, terms.make(atoms::kFreeze, {result, woken}), may_repeat));
  lines.paragraph();
}

}  // namespace

void Preambles::add(const Symbol& predicate, bool goes_on, Syntax::Version syntax, Lines& lines) {
  const bool may_hide =
      predicate.reserved || ((branches_.in_conditional() || introduced_.contains({&predicate, 0})) &&
                             hides_something(program_, predicate));
  const bool interrupted = interrupted_.contains(&predicate);
  if (!predicate.bare && !predicate.extended && !predicate.delayed && !may_hide && !interrupted) return;
  const auto [places, is_first] = introduced_.try_emplace({&predicate, branches_.unit()});
  if (branches_.covers(places->second)) return;
  branches_.add(places->second);
  if (is_first && may_hide && std::ranges::find(hiding_, &predicate) == hiding_.end())
    hiding_.push_back(&predicate);

  // Its later clauses get a preamble too, in case this branch is skipped.
  const bool may_repeat = goes_on && branches_.in_conditional();
  const bool has_clause = predicate.delayed || program_.keeps_public_name(predicate);
  const bool is_apart = interrupted || (may_repeat && has_clause);
  LineMaker maker(program_.terms, lines, syntax);
  if (predicate.reserved) add_public_name(program_, predicate, may_repeat, maker);
  if (predicate.bare) maker.declare(atoms::kDynamic, predicate.output, predicate.arity);
  if (predicate.extended || is_apart) maker.declare(atoms::kDiscontiguous, predicate.output, predicate.arity);
  if (!predicate.delayed) return;
  if (predicate.extended || predicate.discontiguous || is_apart)
    maker.declare(atoms::kDiscontiguous, delayed_name(program_.context, predicate), predicate.arity);
  add_delay(program_, needs_, predicate, may_repeat, maker);
}

std::vector<const Symbol*> Preambles::uncertain_functions() const {
  std::vector<const Symbol*> functions = hiding_;
  std::erase_if(functions, [&](const Symbol* each) {
    const auto places = introduced_.find({each, 0});
    return each->dynamic || each->multifile ||
           (each->home != &program_.symbols().top && each->home->path == nullptr) ||
           (places != introduced_.end() && places->second.contains(0));
  });
  return functions;
}

TermId fallback_goal(Program& program, Needs& needs, const Symbol& function) {
  Terms& terms = program.terms;
  const std::vector<TermId> arguments = arguments_of(function, terms);
  const TermId is_defined = terms.make(program.context.atoms.intern("current_predicate"),
                                       {terms.make_indicator(function.output, function.arity)});
  const TermId define = terms.make(
      atoms::kAssertz, {forwarding_clause(terms, terms.make(function.output, arguments),
                                          call_of_hidden(program, needs, function, arguments), false)});
  // gplc cannot assemble a file in which two directives have branches.
  return terms.make(
      atoms::kCall,
      {terms.make(atoms::kSemicolon,
                  {terms.make(atoms::kArrow, {is_defined, terms.make_atom(atoms::kTrue)}), define})});
}

void Preambles::add_bare_predicates(const Scope& scope, const Item& declaration, Lines& lines) {
  const auto* constants = std::get_if<Constants>(&scope.unit->declarations[declaration.detail]);
  if (constants == nullptr || constants->sort != Sort::Predicate) return;
  for (const ConstantSpec& spec : constants->specs) {
    const Namespace& names = spec.quoted ? program_.symbols().top : *scope.names;
    const Binding* found = spec.name && spec.arity ? names.predicates.find(*spec.name, *spec.arity) : nullptr;
    if (found != nullptr && found->symbol->bare) add(*found->symbol, false, declaration.syntax, lines);
  }
}

Lines constructor_declarations(Program& program, Syntax::Version syntax) {
  const Symbol& rules = *program.symbols().top.predicates.find(atoms::kConstructor, 2)->symbol;
  const auto items = std::ranges::count_if(program.modules->constructor_clauses, [&](const Item& item) {
    return item.span.begin >= rules.declared.begin;
  });
  Lines lines;
  LineMaker maker(program.terms, lines, syntax);
  if (!rules.multifile) maker.declare(atoms::kMultifile, atoms::kConstructor, 2);
  if (items > 1 && !rules.discontiguous) maker.declare(atoms::kDiscontiguous, atoms::kConstructor, 2);
  return lines;
}

}  // namespace plnc
