#include "emit/preamble.h"

#include <fmt/format.h>

#include <utility>

namespace plnc {
namespace {

std::vector<TermId> arguments_of(const Symbol& function, Terms& terms) {
  std::vector<TermId> arguments;
  for (std::uint32_t at = 1; at <= function.arity; ++at) {
    arguments.push_back(make_temporary(terms, at < function.arity ? "Arg" : "Result"));
  }
  return arguments;
}

void write_public_name(Program& program, Translator& translator, const Symbol& function, Page& page) {
  Context& context = program.context;
  const Atom private_name = program.symbols.output_name(function);
  page.comment(fmt::format("% {} has {} built in, so {} is called {} here.",
                           context.vocabulary.reserved_by(function.name, function.arity),
                           context.predicate_text(function.name, function.arity),
                           context.function_text(function.name, function.arity - 1),
                           context.predicate_text(private_name, function.arity)));
  Terms terms;
  const std::vector<TermId> arguments = arguments_of(function, terms);
  const TermId bridge =
      terms.make(atoms::kNeck, {terms.make(function.name, arguments), terms.make(private_name, arguments)});
  if (keeps_public_name(program, function)) return translator.write(terms, bridge, page);
  const Target target = context.options.target;
  if (target == Target::Swi || target == Target::Gnu || function.home != &program.symbols.top) return;

  // Only trying tells whether the engine allows it. A file that is loaded again must not add a second one.
  const TermId clear =
      terms.make(atoms::kRetractAll, {terms.make(function.name, arguments_of(function, terms))});
  const TermId define = terms.make(atoms::kComma, {clear, terms.make(atoms::kAssertz, {bridge})});
  const TermId attempt =
      terms.make(atoms::kCatch, {define, make_temporary(terms, ""), terms.make_atom(atoms::kTrue)});
  translator.write(terms, terms.make(atoms::kNeck, {terms.make(atoms::kInitialization, {attempt})}), page);
}

/// What binds a lazy function's result may look deeper than the suspensions that the function gives.
TermId woken_goal(const Program& program, Translator& translator, const Symbol& function,
                  std::vector<TermId> arguments, Terms& terms) {
  if (!program.is_lazy()) return terms.make(translator.delayed_name(function), arguments);
  translator.demands().need(atoms::kSupportUnify);
  const TermId result = std::exchange(arguments.back(), make_temporary(terms, "Value"));
  return terms.make(atoms::kComma, {terms.make(translator.delayed_name(function), arguments),
                                    terms.make(atoms::kSupportUnify, {result, arguments.back()})});
}

}  // namespace

void write_preamble(Program& program, Translator& translator, const Symbol& predicate, Page& page) {
  const Atom name = program.symbols.output_name(predicate);
  if (predicate.reserved) write_public_name(program, translator, predicate, page);
  if (predicate.bare) translator.declare(atoms::kDynamic, name, predicate.arity, page);
  if (predicate.extended) translator.declare(atoms::kDiscontiguous, name, predicate.arity, page);
  if (!predicate.delayed) return;
  Terms terms;
  const std::vector<TermId> arguments = arguments_of(predicate, terms);
  const TermId waits = terms.make(
      atoms::kFreeze, {arguments.back(), woken_goal(program, translator, predicate, arguments, terms)});
  translator.write(terms, terms.make(atoms::kNeck, {terms.make(name, arguments), waits}), page);
  page.start_paragraph();
}

}  // namespace plnc
