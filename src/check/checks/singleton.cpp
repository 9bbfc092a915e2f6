// A variable that is used once. The engine warns of those in a clause that is copied, but it cannot in one
// that is translated.
#include <fmt/format.h>

#include <vector>

#include "check/checker.h"
#include "core/freshness.h"
#include "lower/laziness.h"

namespace plnc {
namespace {

struct VariableUse {
  std::uint32_t count = 0;
  const Node* last = nullptr;
};

bool will_be_translated(Program& program, const Clause& clause) {
  if (clause.treatment == Treatment::Translate || !program.reads_lazy_data(clause))
    return clause.treatment == Treatment::Translate;
  Clause lowered = clause;
  mark_occurrences(lowered.core);
  suspend_and_force(program, lowered);
  return lowered.treatment == Treatment::Translate;
}

struct Respelling {
  std::string help;
  std::string name;
};

Respelling advice_on_singleton(Context& context, const Clause& clause, Atom variable,
                               std::span<const VariableUse> uses) {
  constexpr std::size_t kMostCompared = 64;
  const std::string_view name = context.text(variable);
  for (const VariableUse& use : uses.first(std::min(uses.size(), kMostCompared))) {
    if (use.count == 0 || use.last->stance == Stance::Generated || name.size() <= kShortestMisspelling)
      continue;
    const std::string_view other = context.text(use.last->name);
    if (other.size() == name.size() && without_last_digits(other) != without_last_digits(name) &&
        edit_distance(name, other, 1) == 1)
      return {did_you_mean(other), std::string(other)};
  }
  for (const Scope* scope = &clause.scope(); scope != nullptr; scope = scope->outer) {
    if (const auto* near = context.suggestions.near(scope->structures, variable))
      return {did_you_mean("the structure " + std::string(context.text(near->name))),
              std::string(context.text(near->name))};
  }
  return {fmt::format("if that is meant, write _{}", name), fmt::format("_{}", name)};
}

}  // namespace

void checks::singleton(Checker& checker, const Clause& clause) {
  if (clause.is_query()) return;
  Context& context = checker.context;
  std::vector<VariableUse> uses(clause.core.variable_count());
  for (const Node& node : clause.core.nodes()) {
    if (node.op != Op::Variable) continue;
    VariableUse& use = uses[index_of(node.variable())];
    use = {use.count + 1, &node};
  }
  const auto is_singleton = [&](const VariableUse& use) {
    return use.count == 1 && use.last->stance != Stance::Generated &&
           !context.text(use.last->name).starts_with('_');
  };
  if (std::ranges::none_of(uses, is_singleton) || !will_be_translated(checker.program, clause)) return;
  for (const VariableUse& use : uses) {
    if (!is_singleton(use)) continue;
    const Respelling advice = advice_on_singleton(context, clause, use.last->name, uses);
    context.report({Code::Singleton,
                    use.last->span,
                    fmt::format("the variable {} is used only once", context.text(use.last->name)),
                    advice.help,
                    {},
                    {{use.last->span, advice.name}}});
  }
}

}  // namespace plnc
