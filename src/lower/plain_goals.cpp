#include "lower/plain_goals.h"

#include <array>

#include "base/term_shapes.h"

namespace plnc {

std::string_view stem_of(const Core& core, const Node& computed, const AtomTable& atoms) {
  const Node* operand = computed.count > 0 ? &core.part(computed, 0) : nullptr;
  const bool has_variable =
      operand != nullptr && operand->op == Op::Variable && operand->name != atoms::kAnonymous;
  const Atom name = computed.name;
  if (computed.op == Op::Arithmetic) {
    if (has_variable && computed.count == 2 && core.part(computed, 1).is_constant())
      return atoms.text(operand->name);
    return name == atoms::kPlus    ? "Sum"
           : name == atoms::kMinus ? "Difference"
           : name == atoms::kStar  ? "Product"
                                   : atoms.text(name);
  }
  if (computed.op == Op::Test) return "Holds";
  if (name == atoms::kSupportSuspensions) return "Suspensions";
  if (name == atoms::kSupportForce || name == atoms::kSupportNf)
    return has_variable ? atoms.text(operand->name) : "Finished";
  if (computed.output_name() == atoms::kFindall) return "Values";
  const bool is_support = name == atoms::kSupportTraced || name == atoms::kSupportLearn ||
                          is_among(name, atoms::kFunctionSupport);
  return computed.op == Op::Invoke || is_support ? "" : atoms.text(name);
}

TermId quiet_unification(Terms& terms, TermId goal) {
  bool is_suspect = false;
  for (std::vector pairs{std::pair(terms.arg(goal, 0), terms.arg(goal, 1))}; !is_suspect && !pairs.empty();) {
    auto [left, right] = take_last(pairs);
    if (terms.is_variable(right)) std::swap(left, right);
    if (terms.is_variable(left)) {
      if (terms.arity(right) == 0) continue;
      const VarId bound = terms.variable(left);
      for_each_variable(terms, right,
                        [&](TermId each) { is_suspect = is_suspect || terms.variable(each) == bound; });
    } else if (terms.is_callable(left) && terms.is(right, terms.name(left), terms.arity(left))) {
      for (std::uint32_t at = 0; at < terms.arity(left); ++at)
        pairs.emplace_back(terms.arg(left, at), terms.arg(right, at));
    } else {
      is_suspect = !is_literal(terms.kind(left)) || terms.kind(left) != terms.kind(right) ||
                   terms.text(left) != terms.text(right);
    }
  }
  return is_suspect ? terms.make(atoms::kCall, {goal}) : goal;
}

TermId truth_of(Terms& terms, TermId test, TermId result) {
  const auto equals = [&](Atom value) {
    return terms.make(atoms::kEquals, {result, terms.make_atom(value)});
  };
  return terms.make(atoms::kSemicolon,
                    {terms.make(atoms::kArrow, {test, equals(atoms::kTrue)}), equals(atoms::kFalse)});
}

TermId suspension_of(Terms& terms, TermId closure, Choice choice) {
  const TermId done =
      choice == Choice::RunTime ? terms.make_atom(atoms::kAgain) : terms.make_temporary("Done");
  return terms.make(atoms::kSuspension, {done, terms.make_temporary("Value"), closure});
}

TermId apply_in_line(Terms& terms, TermId learning) {
  const TermId function = terms.arg(learning, 0);
  if (!terms.is_variable(function)) return learning;
  std::vector<TermId> args{function};
  for (TermId list = terms.arg(learning, 1); terms.is(list, atoms::kCons, 2); list = terms.arg(list, 1))
    args.push_back(terms.arg(list, 0));
  const TermId count = terms.make_integer(std::ssize(args) - 1);
  args.push_back(terms.arg(learning, 3));
  const TermId is_direct = terms.make(atoms::kComma, {terms.make(atoms::kNonvar, {function}),
                                                      terms.make(atoms::kSupportDirect, {function, count})});
  return terms.make(atoms::kSemicolon,
                    {terms.make(atoms::kArrow, {is_direct, terms.make(atoms::kCall, args)}), learning});
}

TermId force_in_line(Terms& terms, TermId held, TermId value) {
  const TermId done = terms.make_temporary("Done");
  const TermId closure = terms.make_temporary("Closure");
  const std::array tests{
      terms.make(atoms::kNonvar, {held}),
      terms.make(atoms::kEquals, {held, terms.make(atoms::kSuspension, {done, value, closure})}),
      terms.make(atoms::kVar, {done})};
  const std::array steps{terms.make(atoms::kEquals, {done, terms.make_atom(atoms::kTrue)}),
                         terms.make(atoms::kCall, {closure, value})};
  const TermId unforced = terms.make(atoms::kArrow, {terms.make_chain(atoms::kComma, tests, atoms::kTrue),
                                                     terms.make_chain(atoms::kComma, steps, atoms::kTrue)});
  return terms.make(atoms::kSemicolon, {unforced, terms.make(atoms::kSupportForce, {held, value})});
}

}  // namespace plnc
