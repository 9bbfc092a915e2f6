#include "optimise/specialiser.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/term_shapes.h"
#include "optimise/applications.h"

namespace plnc::optimiser {
namespace {

/// Closures inside closures count to this depth, so that a continuation that grows makes few copies.
constexpr std::uint32_t kDeepestClosure = 2;
constexpr std::size_t kMostFollowedParameters = 64;
constexpr std::uint32_t kDeepestFollowedResult = 16;
/// Some engines allow 255 arguments.
constexpr std::size_t kMostCopyArguments = 100;
/// All the copies together have at most this size, plus so many times the program's.
constexpr std::uint64_t kFreeCopySize = 20'000;
constexpr std::uint64_t kCopyGrowth = 3;

std::string_view stem_of_copy(const Context& context, const Procedure& original) {
  std::string_view stem = original.stem.empty() ? context.text(original.name) : original.stem;
  stem.remove_prefix(stem.find_last_of("./") + 1);
  if (stem.ends_with("_by")) stem.remove_suffix(3);
  return stem.substr(0, stem.find_last_not_of("0123456789") + 1);
}

}  // namespace

bool Specialiser::leads_to_application(Parameter parameter, std::set<Parameter>& visited) {
  if (visited.size() == kMostFollowedParameters || !visited.insert(parameter).second) return false;
  const Procedure& procedure = *parameter.first;
  const auto passes_on = [&](TermId part, TermId variable) {
    for (std::uint32_t at = 0; at < terms_.arity(part); ++at) {
      if (!same(terms_, terms_.arg(part, at), variable)) continue;
      if (at == 0 && applies_first_argument(terms_, part)) return true;
      const Procedure* next = procedures_.callee(part);
      if (next == nullptr) next = procedures_.target_of(part);
      if (next != nullptr && at < next->arity && leads_to_application({next, at}, visited)) return true;
    }
    return false;
  };
  return std::ranges::any_of(procedure.original, [&](const PlainClause& clause) {
    const TermId variable = terms_.arg(clause.head, parameter.second);
    const auto is_use = [&](TermId part) { return part != clause.head && passes_on(part, variable); };
    return terms_.is_variable(variable) &&
           (has_part(terms_, clause.body, is_use) || has_part(terms_, clause.head, is_use));
  });
}

bool Specialiser::gains_by_fresh_result(const Procedure& function, std::uint32_t depth) {
  if (!function.is_function || !function.is_movable || depth == kDeepestFollowedResult) return false;
  if (const auto [known, is_new] = gains_.try_emplace(&function, false); !is_new) return known->second;
  const auto gains = [&](const PlainClause& clause) {
    const TermId result = last_argument(terms_, clause.head);
    const Goals goals = conjuncts(terms_, clause.body);
    // A test of a whole argument can be made once, before a loop.
    const auto is_part = [&](TermId each) {
      return terms_.is_variable(each) && std::ranges::none_of(terms_.args(clause.head), [&](TermId whole) {
               return same(terms_, whole, each);
             });
    };
    const bool binds_result = !terms_.is_variable(result) || occurrences(terms_, result, clause.head) > 1;
    if (binds_result && &clause != &function.original.back() && !goals.empty() &&
        procedures_.no_facts().is_test(goals.front()) && !has_open_cut(terms_, clause.body) &&
        has_part(terms_, goals.front(), is_part))
      return true;
    return has_part(terms_, clause.body, [&](TermId call) {
      if (!terms_.is_compound(call) || !terms_.is_variable(last_argument(terms_, call)) ||
          occurrences(terms_, last_argument(terms_, call), result) == 0)
        return false;
      const Procedure* callee = procedures_.callee(call);
      return callee != nullptr && gains_by_fresh_result(*callee, depth + 1);
    });
  };
  const bool found = std::ranges::any_of(function.original, gains);
  return gains_[&function] = found;
}

bool Specialiser::is_applied(Parameter parameter) {
  if (const auto found = applied_.find(parameter); found != applied_.end()) return found->second;
  const auto takes_any = [&](const PlainClause& clause) {
    return terms_.is_variable(terms_.arg(clause.head, parameter.second));
  };
  std::set<Parameter> visited;
  return applied_[parameter] = std::ranges::all_of(parameter.first->original, takes_any) &&
                               leads_to_application(parameter, visited);
}

bool Specialiser::is_function_for(TermId argument, Parameter parameter) {
  const TermId closure = procedures_.unqualified(argument);
  return terms_.is_callable(closure) && terms_.name(closure) != atoms::kCons &&
         terms_.name(closure) != atoms::kNil && parameter.second < parameter.first->arity &&
         is_applied(parameter);
}

TermId Specialiser::outline_of(TermId closure, std::uint32_t depth, Pattern& pattern) {
  const TermId plain = procedures_.unqualified(closure);
  pattern.key += fmt::format("{}{}(", plain == closure ? "" : ":", index_of(terms_.name(plain)));
  const Procedure* target = procedures_.target_of(plain);
  Goals args = terms_.copy_args(plain);
  for (std::uint32_t at = 0; at < args.size(); ++at) {
    const TermId held = args[at];
    if (depth < kDeepestClosure && target != nullptr && is_function_for(held, {target, at})) {
      args[at] = outline_of(held, depth + 1, pattern);
    } else {
      const Variable like = terms_.is_variable(held) ? terms_[terms_.variable(held)] : Variable{"Held", true};
      args[at] = pattern.variables.emplace_back(terms_.make_variable(terms_.add_variable(like)));
      pattern.held.push_back(held);
      pattern.key += '_';
    }
  }
  pattern.key += ')';
  const TermId outline = terms_.make(terms_.name(plain), args);
  return plain == closure ? outline : terms_.make(atoms::kColon, {terms_.arg(closure, 0), outline});
}

/// The first argument stays free for one that can be indexed, and the last for the result.
TermId Specialiser::head_of_copy(const Procedure& copy, TermId goal, const Pattern& pattern,
                                 const Goals& held) {
  Goals args;
  for (std::uint32_t at = 0; at < terms_.arity(goal); ++at) {
    if (!pattern.closures[at]) args.push_back(terms_.arg(goal, at));
  }
  args.insert(args.size() > (copy.is_function ? 0 : 1) ? args.end() - 1 : args.end(), held.begin(),
              held.end());
  return terms_.make(copy.name, args);
}

Procedure* Specialiser::make_copy(const Procedure& original, const Pattern& pattern) {
  const std::uint32_t size = size_of(terms_, original.original);
  const std::size_t arity =
      std::ranges::count(pattern.closures, std::optional<TermId>()) + pattern.variables.size();
  if (arity > kMostCopyArguments ||
      copied_size_ + size > kFreeCopySize + kCopyGrowth * procedures_.source_size())
    return nullptr;
  copied_size_ += size;
  Procedure& copy = procedures_.make_helper(stem_of_copy(procedures_.program.context, original),
                                            static_cast<std::uint32_t>(arity), nullptr);
  copy.is_function = original.is_function;
  copy.has_fresh_result = pattern.has_fresh_result || original.has_fresh_result;
  for (const PlainClause& each : original.original) {
    // The original may be a copy itself, with the very variables that the call has.
    const PlainClause clause = renamed(terms_, each);
    Substitution given;
    Goals goals;
    for (std::uint32_t at = 0; at < original.arity; ++at) {
      const std::optional<TermId> closure = pattern.closures[at];
      const TermId parameter = terms_.arg(clause.head, at);
      if (closure && given.find(terms_.variable(parameter))) {
        goals.push_back(terms_.make(atoms::kEquals, {parameter, *closure}));
      } else if (closure) {
        given.bind(terms_.variable(parameter), *closure);
      }
    }
    goals.push_back(clause.body);
    const TermId head = head_of_copy(copy, clause.head, pattern, pattern.variables);
    copy.original.push_back(given.apply(terms_, PlainClause{head, conjunction(terms_, goals)}));
  }
  return &copy;
}

TermId Specialiser::specialised(TermId goal, bool is_result_fresh) {
  const Procedure* callee = procedures_.callee(goal);
  if (callee == nullptr || !callee->is_movable || callee->original.empty()) return goal;
  const std::uint32_t inputs = callee->arity - (callee->is_function ? 1 : 0);
  const auto takes_function = [&](std::uint32_t at) {
    return at < inputs && is_function_for(terms_.arg(goal, at), {callee, at});
  };
  std::uint32_t first = 0;
  while (first < inputs && !takes_function(first)) ++first;
  const bool for_fresh = is_result_fresh && !callee->has_fresh_result && gains_by_fresh_result(*callee, 0);
  if (first == inputs && callee->kind != Procedure::Kind::Shared && !for_fresh) return goal;

  Pattern pattern{.key = fmt::format("{}/{}", index_of(callee->name), for_fresh),
                  .has_fresh_result = for_fresh};
  for (std::uint32_t at = 0; at < callee->arity; ++at) {
    pattern.closures.push_back(
        takes_function(at) ? std::optional(outline_of(terms_.arg(goal, at), 1, pattern)) : std::nullopt);
    pattern.key += ',';
  }
  const auto known = copies_.find(pattern.key);
  const Procedure* copy =
      known != copies_.end() ? known->second : copies_[pattern.key] = make_copy(*callee, pattern);
  return copy != nullptr ? head_of_copy(*copy, goal, pattern, pattern.held) : goal;
}

TermId Specialiser::with_suspensions_specialised(TermId term) {
  if (!procedures_.program.modules->is_lazy()) return term;
  term = with_each_argument(terms_, term, [&](TermId part) { return with_suspensions_specialised(part); });
  if (!terms_.is(term, atoms::kSuspension, 3)) return term;
  const TermId closure = terms_.arg(term, 2);
  const TermId plain = procedures_.unqualified(closure);
  if (!terms_.is_callable(plain)) return term;
  const TermId goal = with_arguments(terms_, plain, std::array{terms_.make_temporary("")});
  const TermId call = specialised(goal, false);
  if (call == goal || last_argument(terms_, call) != last_argument(terms_, goal)) return term;
  Goals args = terms_.copy_args(call);
  args.pop_back();
  TermId made = terms_.make(terms_.name(call), args);
  if (plain != closure) made = terms_.make(atoms::kColon, {terms_.arg(closure, 0), made});
  return terms_.make(atoms::kSuspension, {terms_.arg(term, 0), terms_.arg(term, 1), made});
}

}  // namespace plnc::optimiser
