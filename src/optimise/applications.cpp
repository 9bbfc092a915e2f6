#include "optimise/applications.h"

#include <algorithm>

#include "base/term_shapes.h"
#include "lower/plain_goals.h"

namespace plnc::optimiser {
namespace {

/// It keeps to the order of 'plnc.meaning'/4, and gives up wherever only the run can tell.
class Application {
 public:
  Application(Procedures& procedures, TermId function)
      : procedures_(procedures),
        terms_(procedures.terms),
        modules_(*procedures.program.modules),
        vocabulary_(procedures.program.context.vocabulary),
        given_(function),
        function_(procedures.unqualified(function)) {}

  [[nodiscard]] bool is_in_sight() const { return terms_.is_callable(function_) && name() != atoms::kColon; }

  /// What call/N can give so many more arguments and a result.
  std::optional<TermId> direct_closure(std::uint32_t added) {
    const std::uint32_t count = terms_.arity(function_) + added;
    if (const Procedure* helper = procedures_.helper(name()))
      return helper->arity == count + 1 ? std::optional(given_) : std::nullopt;
    if (may_be_constructor(count)) return std::nullopt;
    if (const Procedure* own = procedures_.find(name(), count + 1))
      return own->is_function || !is_operation(count) ? std::optional(given_) : std::nullopt;
    const Binding* offered = modules_.symbols.prelude_exports.find(name(), count + 1);
    if (offered == nullptr || modules_.defines(name(), count + 1) ||
        procedures_.find(offered->symbol->output, count + 1) == nullptr)
      return std::nullopt;
    return terms_.make(offered->symbol->output, terms_.copy_args(function_));
  }

  /// `arguments` ends in the result. With `one_by_one`, a function that needs more of them waits.
  std::optional<TermId> applied(Goals arguments, bool one_by_one) {
    const auto added = static_cast<std::uint32_t>(arguments.size() - 1);
    if (const std::optional<TermId> closure = direct_closure(added))
      return with_arguments(terms_, procedures_.unqualified(*closure), arguments);
    const TermId result = take_last(arguments);
    const TermId term = with_arguments(terms_, function_, arguments);
    const std::uint32_t count = terms_.arity(term);
    if (may_be_constructor(count) || modules_.defines(name(), count + 1) ||
        modules_.symbols.prelude_exports.contains(name(), count + 1))
      return std::nullopt;
    if (count == 2 && is_arithmetic_comparison(name()) && !modules_.is_lazy())
      return truth_of(terms_, term, result);
    if (vocabulary_.arithmetic(name(), count) == Arithmetic::Iso && (count > 1 || !one_by_one))
      return terms_.make(atoms::kIs, {result, term});
    if (!one_by_one || !waits(term)) return std::nullopt;
    return terms_.make(
        atoms::kEquals,
        {result, given_ == function_ ? term : terms_.make(atoms::kColon, {terms_.arg(given_, 0), term})});
  }

 private:
  [[nodiscard]] Atom name() const { return terms_.name(function_); }

  bool is_operation(std::uint32_t count) {
    return (count == 2 && is_comparison(name())) || vocabulary_.arithmetic(name(), count) == Arithmetic::Iso;
  }

  [[nodiscard]] bool may_be_constructor(std::uint32_t count) const {
    const auto is_it = [&](const Symbol* each) { return each->output == name() && each->arity == count; };
    return name() == atoms::kCons || name() == atoms::kComma || modules_.defines(atoms::kConstructor, 2) ||
           std::ranges::any_of(modules_.symbols.constructors, is_it);
  }

  /// Whether the term is a function of the program that still lacks arguments, and nothing else in sight.
  bool waits(TermId term) {
    const std::uint32_t count = terms_.arity(term);
    const Procedure* target = procedures_.target_of(term);
    return target != nullptr && target->is_function && target->arity > count + 1 && !is_operation(count) &&
           vocabulary_.arithmetic(name(), count) == Arithmetic::No &&
           vocabulary_.predicate(name(), count + 1) == nullptr;
  }

  Procedures& procedures_;
  Terms& terms_;
  const Modules& modules_;
  Vocabulary& vocabulary_;
  TermId given_;
  TermId function_;
};

/// The arguments that a call of the support adds, and then the result.
Goals arguments_of(const Terms& terms, TermId application) {
  Goals all;
  TermId added = terms.arg(application, 1);
  if (terms.name(application) == atoms::kSupportAt) return {added, last_argument(terms, application)};
  for (; terms.is(added, atoms::kCons, 2); added = terms.arg(added, 1)) all.push_back(terms.arg(added, 0));
  all.push_back(last_argument(terms, application));
  return all;
}

std::optional<TermId> called_directly(Procedures& procedures, TermId closure, const Goals& added) {
  Terms& terms = procedures.terms;
  if (terms.is(closure, atoms::kSupportCurried, 1)) {
    Application application(procedures, terms.arg(closure, 0));
    return application.is_in_sight() && added.size() > 1 ? application.applied(added, false) : std::nullopt;
  }
  const TermId goal = with_arguments(terms, procedures.unqualified(closure), added);
  return procedures.callee(goal) != nullptr ? std::optional(goal) : std::nullopt;
}

}  // namespace

bool applies_first_argument(const Terms& terms, TermId term) {
  const Atom name = terms.name(term);
  return (name == atoms::kCall && terms.arity(term) > 1) || name == atoms::kSupportLearn ||
         is_among(name, atoms::kApplications) || name == atoms::kSupportClosure ||
         name == atoms::kSupportTest || name == atoms::kSupportCurried;
}

std::optional<TermId> with_function_known(Procedures& procedures, TermId goal) {
  Terms& terms = procedures.terms;
  if (!terms.is_compound(goal) || !applies_first_argument(terms, goal)) return std::nullopt;
  const Atom name = terms.name(goal);
  const TermId function = terms.arg(goal, 0);
  Application application(procedures, function);
  if (!application.is_in_sight()) return std::nullopt;
  const Goals rest(terms.args(goal).begin() + 1, terms.args(goal).end());
  if (name == atoms::kCall) return called_directly(procedures, function, rest);
  if (name == atoms::kSupportCurried) return std::nullopt;
  const Atom way = name == atoms::kSupportLearn ? terms.name(terms.arg(goal, 2)) : name;
  if (is_among(way, atoms::kApplications))
    return application.applied(arguments_of(terms, goal), way == atoms::kSupportAt);
  const std::int64_t added = name == atoms::kSupportTest ? 1 : terms.small_integer(rest.front()).value_or(0);
  const std::optional<TermId> closure = application.direct_closure(static_cast<std::uint32_t>(added));
  return closure ? std::optional(terms.make(atoms::kEquals, {rest.back(), *closure})) : std::nullopt;
}

}  // namespace plnc::optimiser
