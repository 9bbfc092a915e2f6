// Where whatever names no function is data: data that nothing matches, and that could be a call.
//
//   unique(Xs) = sort(Xs).
#include <fmt/format.h>

#include "check/checker.h"
#include "engines/behaviours.h"

namespace plnc {
namespace {

/// What calling the term would run, or else empty.
std::string what_it_could_call(Checker& checker, const Lookup& lookup, const Reference& name) {
  Context& context = checker.context;
  Vocabulary& vocabulary = context.vocabulary;
  const std::string_view text = context.text(name.atom);
  // It is then a goal, or a term that the engines know.
  const KnownPredicate* goal = vocabulary.predicate(name.atom, name.arity);
  if (lookup.own(name, Sort::Predicate, name.arity) != nullptr || (goal != nullptr && goal->iso) ||
      find_behaviour(text, name.arity) != nullptr || is_standard_term(text, name.arity))
    return {};
  const auto is_widely_known = [&](const Evaluable& each) {
    return each.arity == name.arity && is_arithmetic(each, Target::Swi);
  };
  if (vocabulary.arithmetic(name.atom, name.arity) == Arithmetic::Target &&
      std::ranges::any_of(evaluables(text), is_widely_known))
    return "the arithmetic function " + context.predicate_text(name.atom, name.arity);
  const Binding* own = lookup.own(name, Sort::Predicate, name.arity + 1);
  // An engine's rarer names are just as likely to be somebody's constructor.
  const bool is_callable = own != nullptr
                               ? !own->symbol->nonterminal
                               : find_behaviour(context.text(name.atom), name.arity + 1) != nullptr;
  return is_callable ? "the predicate " + context.predicate_text(name.atom, name.arity + 1) : "";
}

/// Whether the callee may take that argument for a closure, a goal or a list of options.
bool may_interpret(Checker& checker, const Clause& clause, const Node& call, std::uint32_t position,
                   const Node& argument) {
  if (call.symbol == nullptr || call.comes_from(Origin::Support)) return true;
  const std::string_view modes = call.symbol->argument_modes();
  if (position < modes.size() && modes[position] != '?' && modes[position] != 'e')
    return !argument.is_solutions();
  if (call.comes_from(Origin::Engine))
    return find_behaviour(checker.context.text(call.name), call.symbol->arity) == nullptr;
  return argument.op == Op::Construct && call.comes_from(Origin::Program) &&
         (checker.lookup(clause)
                  .namespace_of(reference_of(argument))
                  .predicates.find_from(argument.name, argument.count + 2) != nullptr ||
          checker.context.vocabulary.predicate(argument.name, argument.count + 2) != nullptr);
}

void look_for_call(Checker& checker, const Clause& clause, NodeId id) {
  const Node& data = clause.core[id];
  if (data.op != Op::Construct || data.stance != Stance::Implied || data.count == 0 || data.written.quoted ||
      data.written.as_operator || data.written.qualified || data.name == atoms::kCons)
    return;
  const Lookup lookup = checker.lookup(clause);
  const Reference name = reference_of(data);
  const Advice advice = checker.advice(clause);
  const bool is_constant = std::ranges::none_of(clause.core.children(data), [&](const Node& each) {
    return each.op == Op::Variable || each.is_computed() || each.op == Op::Lambda;
  });
  const std::string_view library = is_constant ? "" : advice.library_with(name);
  // `sort(x)` could not be called.
  const Behaviour* known = find_behaviour(checker.context.text(data.name), data.count + 1);
  if (known != nullptr && known->arguments.starts_with('l') && clause.core.part(data, 0).is_constant())
    return;
  const std::string callee = what_it_could_call(checker, lookup, name);
  if ((callee.empty() && library.empty()) || lookup.own(name, Sort::Constructor, name.arity) != nullptr ||
      checker.use_of(data).may_be_matched())
    return;
  Context& context = checker.context;
  const std::string otherwise = "; if it is data, write " + advice.how_to_keep(data.span, data.written);
  RawDiagnostic warning{Code::CallAsData, checker.name_span(data),
                        fmt::format("this stays data that nothing matches, and does not call {}",
                                    !callee.empty() ? callee : context.function_text(name.atom, name.arity))};
  if (callee.empty()) {
    warning.help = advice.on_unknown_call(name, data.span, data.written) + otherwise;
    warning.repairs =
        advice.repairs_of_unknown_call(name, data.span, data.written, place_for_directive(clause));
  } else {
    warning.help = fmt::format("to call it, write ~{}{}", context.excerpt(data.span), otherwise);
    warning.repairs = {calling(checker.context, data)};
  }
  warning.repairs.push_back(advice.keeping(data.span, data.written));
  context.report(std::move(warning));
}

}  // namespace

void checks::call_as_data(Checker& checker, const Clause& clause) {
  // A query shows its data.
  if (!rules_of(clause.passage->notation).calls_only_functions() || clause.is_query()) return;
  const Core& core = clause.core;
  std::vector<bool> exempt(core.nodes().size());
  core.walk(kRule, [&](NodeId id) {
    const Node& node = core[id];
    if (exempt[static_cast<std::size_t>(id)] && !node.is_block()) return false;
    look_for_call(checker, clause, id);
    if (node.op == Op::Goal || node.op == Op::Call) {
      for_each_argument(core, node, [&](NodeId child, std::uint32_t position) {
        exempt[static_cast<std::size_t>(child)] =
            core[child].op == Op::Construct && may_interpret(checker, clause, node, position, core[child]);
      });
    }
    return true;
  });
}

}  // namespace plnc
