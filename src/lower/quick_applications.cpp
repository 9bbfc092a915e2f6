#include "lower/quick_applications.h"

#include "core/builder.h"

namespace plnc {
namespace {

/// ISO asks for call/8, whose last argument is the result.
constexpr std::uint32_t kMostAddedArguments = 6;
/// The arguments are written twice, which a generated clause of any size cannot afford.
constexpr std::size_t kLargestQuickenedClause = 2000;

bool is_application(const Node& node) {
  return node.op == Op::Call && node.comes_from(Origin::Support) && is_among(node.name, atoms::kApplications);
}

void quicken(Program& program, Core& core, NodeId id) {
  Node call = core[id];
  const Node function = core.part(call, 0);
  const Node given = core.part(call, 1);
  const Node added = call.name == atoms::kSupportAt ? core.make({.op = Op::Arguments}, {given}) : given;
  if (added.op != Op::Arguments || added.count == 0 || added.count > kMostAddedArguments) return;
  const Node way = atom_node(std::exchange(call.name, atoms::kSupportLearn));
  call.symbol = program.built_ins.of_support(call.name, 4);
  const Node quick = core.make(call, {function, added, way});
  core[id] = quick;
}

/// Scryer compiles `F = f, call(F, X, R)` to a call of f/2, and from then on says that there is one. That
/// does no harm only if `f` is a lambda with that many parameters.
bool is_set_to_another(const Clause& clause, const Node& application) {
  const Core& core = clause.core;
  const Node& function = core.part(application, 0);
  const std::uint32_t added = application.name == atoms::kSupportAt ? 1 : core.part(application, 1).count;
  const auto is_another = [&](const Node& variable, const Node& value) {
    const auto fits = [&](const Helper& each) {
      const Node& head = core.part(core[each.rule], rule_part::kHead);
      return head.name == value.name && head.count == value.count + added;
    };
    return variable.op == Op::Variable && variable.variable() == function.variable() &&
           value.is_named_data() && value.name != atoms::kColon && std::ranges::none_of(clause.helpers, fits);
  };
  return std::ranges::any_of(core.nodes(), [&](const Node& each) {
    return each.is_unification() && (is_another(core.part(each, 0), core.part(each, 1)) ||
                                     is_another(core.part(each, 1), core.part(each, 0)));
  });
}

void quicken_in(Program& program, Clause& clause) {
  Core& core = clause.core;
  // A clause that is data must stay the term that retract/1 and the support look for.
  const Symbol* predicate = clause.passage->predicate;
  if ((predicate != nullptr && predicate->dynamic) || core.nodes().size() > kLargestQuickenedClause) return;
  // SWI-Prolog would warn of the test on a variable that is new.
  std::vector<bool> is_met(core.variable_count());
  const auto enter = [&](NodeId id) {
    if (core[id].op == Op::Variable) is_met[index_of(core[id].variable())] = true;
    if (is_application(core[id])) {
      const Node& function = core.part(core[id], 0);
      if (function.op == Op::Variable
              ? is_met[index_of(function.variable())] && !is_set_to_another(clause, core[id])
              : function.is_computed())
        quicken(program, core, id);
    }
    return !core[id].is(Op::Construct, atoms::kNeck, 2);
  };
  core.walk(kRule, enter);
  for (const Helper helper : clause.helpers) core.walk(helper.rule, enter);
}

/// As when it asserts a clause of it.
bool has_constructor_as_data(const Program& program) {
  const auto is_named = [](const Mention& each) {
    return each.name == atoms::kConstructor && each.arity == 2;
  };
  const auto holds_it = [](const Clause& each) {
    return std::ranges::any_of(
        each.core.nodes(), [](const Node& node) { return node.is(Op::Construct, atoms::kConstructor, 2); });
  };
  return !program.modules->defines(atoms::kConstructor, 2) &&
         (std::ranges::any_of(program.mentions, is_named) || std::ranges::any_of(program.clauses, holds_it));
}

}  // namespace

void quicken_applications(Program& program) {
  // What a value means can be remembered only while the constructors stay the same.
  std::optional<bool> can_remember;
  for (Clause& clause : program.clauses) {
    if (clause.treatment != Treatment::Translate || &clause.scope() == program.modules->prelude ||
        std::ranges::none_of(clause.core.nodes(), is_application))
      continue;
    if (!can_remember) can_remember = !has_constructor_as_data(program);
    if (*can_remember) quicken_in(program, clause);
  }
}

}  // namespace plnc
