// `apply` and `@`. A function that is known here is called directly; the support decides the rest.
#include <algorithm>

#include "lower/lowering.h"

namespace plnc {
namespace {

/// A longer chain of `@` is left to the support, so that looking for its function takes no quadratic time.
constexpr std::size_t kLongestKnownChain = 32;

}  // namespace

/// The name and arguments of the term that `term` evaluates to, if its text shows them.
std::optional<Name> Lowering::known_function_value(TermId term) {
  if (notation_ == Notation::FnProlog) {
    const bool starred = terms_.is(term, atoms::kStar, 1) || terms_.is(term, atoms::kDoubleStar, 1);
    if (!starred || !names_.has_name(terms_.arg(term, 0))) return std::nullopt;
    const Name name = names_.name_of(terms_.arg(term, 0));
    return name.arity == 0 ? std::optional(name) : std::nullopt;
  }
  const bool kept = terms_.is(term, atoms::kCaret, 1);
  if (kept) term = terms_.arg(term, 0);
  if (!names_.has_name(term) || terms_.is(term, atoms::kColon, 2)) return std::nullopt;
  const Name name = names_.name_of(term);
  if (kept || (notation_ == Notation::Pln && name.arity == 0)) return name;
  if (notation_ == Notation::Pln || is_predefined(name) || name.atom == atoms::kDoubleCaret)
    return std::nullopt;
  const Meaning::Kind kind = meaning_of(name, false).kind;
  return kind == Meaning::Kind::Unknown || kind == Meaning::Kind::Predicate ? std::optional(name)
                                                                            : std::nullopt;
}

std::optional<std::uint32_t> Lowering::lambda_parameters(TermId term) {
  const bool is_lambda =
      terms_.is_compound(term) && terms_.name(term) == atoms::kFun && is_predefined(names_.name_of(term));
  return is_lambda ? std::optional(terms_.arity(term) - 1) : std::nullopt;
}

/// `zipWith(+, As, Bs)` as `zipWith(fun(X, Y, X + Y), As, Bs)`, so that nothing is looked up for each item.
std::optional<TermId> Lowering::with_operator_as_lambda(TermId call, const Name& function) {
  std::vector<TermId> parts;
  while (parts.size() < function.arity) parts.push_back(make_temporary(terms_, "X"));
  parts.push_back(terms_.make(function.atom, parts, terms_.span(function.term)));
  std::vector<TermId> args = terms_.copy_args(call);
  args.front() = terms_.make(atoms::kFun, parts, terms_.span(function.term));
  // The program may have a `fun` of its own.
  if (!lambda_parameters(args.front())) return std::nullopt;
  return terms_.make(terms_.name(call), args, terms_.span(call));
}

/// The call, if its first argument is or can be made a closure that call/N takes as it is.
std::optional<TermId> Lowering::with_direct_closure(TermId call, std::uint32_t added) {
  const TermId function = terms_.arg(call, 0);
  if (lambda_parameters(function) == added) return call;
  std::optional<Name> known = known_function_value(function);
  if (!known) return std::nullopt;
  known->arity += added;
  const Meaning::Kind kind = meaning_of(*known, true).kind;
  if (kind == Meaning::Kind::Function) return call;
  const bool is_operator =
      known->arity == added && (kind == Meaning::Kind::Arithmetic || kind == Meaning::Kind::Comparison);
  return is_operator ? with_operator_as_lambda(call, *known) : std::nullopt;
}

/// The prelude's `f_by` is `f` for such a closure, and needs no support for `apply`. Puts it in the place of
/// `callee` if it will do, and gives the term that has the arguments.
TermId Lowering::choose_direct_variant(const Name& call, Callee& callee) {
  if (callee.modes.empty() || callee.modes.front() == '?') return call.term;
  const auto added = static_cast<std::uint32_t>(callee.modes.front() - '1');
  const std::optional<TermId> direct_call = with_direct_closure(call.term, added);
  if (!direct_call) {
    slips_.check_function_value(terms_.arg(call.term, 0), added);
    return call.term;
  }
  const Atom name = context_.atoms.intern(std::string(context_.text(call.atom)) + "_by");
  if (const Binding* direct = program_.symbols.prelude.predicates.find(name, call.arity + 1))
    callee = {program_.symbols.output_name(*direct->symbol), callee.modes, 0, direct->symbol};
  return *direct_call;
}

void Lowering::apply_known(const Task& task, const Name& function, const std::vector<TermId>& added,
                           Meaning meaning) {
  std::vector<TermId> args = terms_.copy_args(function.term);
  args.insert(args.end(), added.begin(), added.end());
  Name whole = function;
  whole.arity = static_cast<std::uint32_t>(args.size());
  whole.term = terms_.make(function.atom, args, terms_.span(task.term), {.as_operator = true});
  if (function.structure == nullptr) whole.written = whole.term;
  // The arguments are values by now, whatever the predicate does with them.
  meaning.callee.modes = {};
  evaluate({whole.term, task.into, task.place}, whole, meaning);
}

void Lowering::invoke_lambda(const Task& task, TermId function, const std::vector<TermId>& added) {
  NodeId into = make(task, Op::Invoke, {}, static_cast<std::uint32_t>(added.size()) + 1);
  push(function, into, {Mode::Expression});
  for (const TermId each : added) push(each, into = into + 1, {Mode::Expression});
}

void Lowering::apply(const Task& task) {
  const TermId function = terms_.arg(task.term, 0);
  const std::vector<TermId> added(terms_.args(task.term).begin() + 1, terms_.args(task.term).end());
  if (lambda_parameters(function) == added.size()) return invoke_lambda(task, function, added);
  if (const std::optional<Name> known = known_function_value(function)) {
    Name whole = *known;
    whole.arity += static_cast<std::uint32_t>(added.size());
    const Meaning meaning = meaning_of(whole, true);
    if (meaning.kind != Meaning::Kind::Unknown) return apply_known(task, *known, added, meaning);
  }

  // In `functional`, what is neither function nor predicate is a constructor.
  const Atom support = notation_ == Notation::Functional ? atoms::kSupportSupply : atoms::kSupportApply;
  const NodeId first = make(task, Op::Call, support, 2);
  Place applied{Mode::Expression};
  applied.partial = true;
  push(function, first, applied);
  NodeId rest = first + 1;
  for (const TermId each : added) {
    const NodeId cell = make({task.term, rest, {Mode::Data}}, Op::Construct, atoms::kCons, 2);
    core_[rest].strict = true;
    push(each, cell, {Mode::Expression});
    rest = cell + 1;
  }
  core_[rest] = constant_node(terms_.make_atom(atoms::kNil));
}

void Lowering::apply_one_by_one(const Task& task) {
  std::vector<TermId> added;
  TermId function = task.term;
  for (; terms_.is(function, atoms::kAt, 2); function = terms_.arg(function, 0))
    added.push_back(terms_.arg(function, 1));
  std::ranges::reverse(added);

  // How many of the arguments the function is known to take at once.
  std::size_t taken = lambda_parameters(function).value_or(0);
  if (taken > added.size()) taken = 0;
  const std::optional<Name> known = known_function_value(function);
  Meaning meaning{Meaning::Kind::Unknown};
  for (std::size_t count = 1; known && taken == 0 && count <= std::min(added.size(), kLongestKnownChain);
       ++count) {
    Name whole = *known;
    whole.arity += static_cast<std::uint32_t>(count);
    meaning = meaning_of(whole, true);
    const bool waits = whole.arity == 1 && (whole.atom == atoms::kPlus || whole.atom == atoms::kMinus);
    const bool grows = meaning.kind == Meaning::Kind::Unknown ||
                       (meaning.kind == Meaning::Kind::Constructor && count < added.size()) ||
                       (meaning.kind == Meaning::Kind::Arithmetic && waits) ||
                       (meaning.kind == Meaning::Kind::Predicate && meaning.callee.symbol == nullptr);
    if (!grows) taken = count;
  }

  Task inner = task;
  for (; added.size() > taken; added.pop_back()) {
    const NodeId sides = make(inner, Op::Call, atoms::kSupportAt, 2);
    push(added.back(), sides + 1, {Mode::Expression});
    inner = {task.term, sides, {Mode::Expression}};
  }
  if (taken == 0) {
    inner.place.partial = true;
    push(function, inner.into, inner.place);
  } else if (known) {
    apply_known(inner, *known, added, meaning);
  } else {
    invoke_lambda(inner, function, added);
  }
}

}  // namespace plnc
