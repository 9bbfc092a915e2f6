#include "desugar/loops.h"

#include "core/copy.h"
#include "program/derived.h"

namespace plnc {
namespace {

/// Some engines allow 255 arguments. More variables than this travel in a list.
constexpr std::size_t kMostLoopArguments = 200;

std::vector<Node> joined(std::vector<Node> first, const std::vector<Node>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// Whether the node keeps the bindings of its variables to itself.
bool hides_bindings(const Context& context, const Node& node) {
  return node.op == Op::Lambda || node.op == Op::Comprehension || node.op == Op::Solutions ||
         node.is(Op::Control, atoms::kNot, 1) || node.is(Op::Goal, atoms::kNotEquals, 2) ||
         (node.op == Op::Goal && node.comes_from(Origin::Engine) && context.text(node.name) == "forall");
}

}  // namespace

LoopMaker::LoopMaker(Program& program, Clause& clause, Effects& effects)
    : program_(program), clause_(clause), effects_(effects), counts_(core_.variable_count()) {
  for_each_node(core_, core_[kRule], [&](const Node& node) {
    if (node.op == Op::Variable) ++counts_[index_of(node.variable())];
    return true;
  });
  note_lazy_variables(core_[kRule]);
}

void LoopMaker::note_lazy_variables(const Node& root) {
  if (!program_.modules->is_lazy()) return;
  for_each_node(core_, root, [&](const Node& node) {
    const Symbol* constructor =
        node.op == Op::Construct ? program_.modules->find_lazy(node.output_name(), node.count) : nullptr;
    for (std::uint32_t at = 0; at < node.count; ++at) {
      const Node& part = core_.part(node, at);
      if (part.op == Op::Variable &&
          (node.op == Op::Held || (constructor != nullptr && constructor->is_lazy_at(at))))
        lazy_.insert(part.variable());
    }
    return true;
  });
}

void LoopMaker::replace(NodeId comprehension) {
  parts_ = build_.parts_of(core_[comprehension]);
  std::map<VarId, std::uint32_t> inside;
  for_each_node(core_, core_[comprehension], [&](const Node& node) {
    if (node.op == Op::Variable) ++inside[node.variable()];
    return true;
  });
  Known shared;
  for (const auto& [variable, count] : inside) {
    if (index_of(variable) >= counts_.size() || count < counts_[index_of(variable)]) shared.insert(variable);
  }
  const Node loop = from_qualifier(0, {}, std::move(shared));
  core_[comprehension] = loop;
}

Node LoopMaker::call(const Rest& rest) {
  return rest.loop != nullptr ? build_.call(*rest.loop, rest.arguments) : atom_node(atoms::kNil);
}

std::vector<Node> LoopMaker::variables_of(const Node& root) const {
  std::vector<Node> variables;
  for_each_node(core_, root, [&](const Node& node) {
    if (node.op == Op::Variable) variables.push_back(another(node));
    return true;
  });
  return variables;
}

std::vector<Node> LoopMaker::new_variables(const Node& goal, const Known& known) const {
  std::vector<Node> fresh;
  Known seen;
  for_each_node(core_, goal, [&](const Node& node) {
    if (node.op == Op::Variable && node.stance != Stance::Generated && !known.contains(node.variable()) &&
        seen.insert(node.variable()).second)
      fresh.push_back(another(node));
    return !hides_bindings(program_.context, node);
  });
  return fresh;
}

/// What a loop needs for the parts from `from` on, and for the loop around it.
std::vector<Node> LoopMaker::captured(std::size_t from, const Rest& rest, const Known& known) {
  std::vector<Node> needed;
  Known seen;
  const auto add = [&](const Node& root, bool is_known) {
    for (const Node& each : variables_of(root)) {
      if ((is_known || known.contains(each.variable())) && seen.insert(each.variable()).second)
        needed.push_back(each);
    }
  };
  for (const Node& part : std::span(parts_).subspan(from)) add(part, false);
  for (const Node& argument : rest.arguments) add(argument, true);
  if (needed.size() > kMostLoopArguments) return {core_.make_list(std::move(needed))};
  for (Node& each : needed) {
    if (lazy_.contains(each.variable())) each = core_.make({.op = Op::Held}, {each});
  }
  return needed;
}

/// A call whose arguments have their values is taken to have them in full.
bool LoopMaker::has_one_solution(const Node& goal, const Known& known) {
  const Solutions solutions = effects_.of(core_, goal).solutions;
  if (solutions != Solutions::OneIfBound) return solutions == Solutions::One;
  bool is_given_all = true;
  for_each_node(core_, goal, [&](const Node& node) {
    const std::uint32_t inputs = node.op == Op::Call                     ? node.count
                                 : node.op == Op::Goal && node.count > 0 ? node.count - 1
                                                                         : 0;
    for (std::uint32_t at = 0; at < inputs; ++at)
      is_given_all = is_given_all && new_variables(core_.part(node, at), known).empty();
    return is_given_all && !hides_bindings(program_.context, node);
  });
  return is_given_all;
}

Node LoopMaker::from_qualifier(std::size_t at, const Rest& rest, Known known) {
  const Node part = parts_[at];
  if (at + 1 == parts_.size()) return build_.cell(part, call(rest));
  if (part.op != Op::Generator) return from_goals(at, rest, std::move(known));

  const Node list = core_.part(part, generator_part::kList);
  const Node pattern = core_.part(part, generator_part::kPattern);
  for (const Node& each : new_variables(list, known)) known.insert(each.variable());
  const bool counts = list.op == Op::Call && list.comes_from(Origin::Prelude) &&
                      program_.context.text(list.symbol->name) == "range" && pattern.op == Op::Variable;
  return counts ? over_range(at + 1, list, pattern, rest, std::move(known))
                : over_list(at + 1, list, pattern, rest, std::move(known));
}

/// Goals that give one solution at most share a condition, and so does the test that follows them.
Node LoopMaker::from_goals(std::size_t at, const Rest& rest, Known known) {
  std::vector<Node> goals;
  for (bool may_go_on = true; may_go_on && at + 1 < parts_.size() && parts_[at].op != Op::Generator; ++at) {
    const std::vector<Node> fresh = new_variables(parts_[at], known);
    may_go_on = has_one_solution(parts_[at], known);
    if (!may_go_on && !fresh.empty()) {
      if (goals.empty()) return over_solutions(at, fresh, rest, known);
      break;
    }
    goals.push_back(parts_[at]);
    for (const Node& each : fresh) known.insert(each.variable());
  }
  const Node kept = from_qualifier(at, rest, std::move(known));
  return build_.conditional(build_.all_of(goals), kept, call(rest));
}

Node LoopMaker::over_solutions(std::size_t at, const std::vector<Node>& fresh, const Rest& rest,
                               const Known& known) {
  Context& context = program_.context;
  Node goal = parts_[at];
  Known wanted;
  for (const Node& each : fresh) wanted.insert(each.variable());
  std::vector<Node> found;
  for (const Node& each : captured(at + 1, {}, wanted))
    found.push_back(each.op == Op::Held ? core_.part(each, 0) : each);
  Node solution = found.size() == 1
                      ? found.front()
                      : core_.make({.op = Op::Construct, .name = context.atoms.intern("found")}, found);

  // findall/3 copies. So a solution with variables comes with a copy of what it may have them from.
  std::vector<Node> given;
  for (const Node& each : variables_of(goal)) {
    if (known.contains(each.variable()) && wanted.insert(each.variable()).second) given.push_back(each);
  }
  const bool gives_numbers = goal.comes_from(Origin::Engine) && context.text(goal.name) == "between";
  if (!given.empty() && !found.empty() && !gives_numbers) {
    const Node originals = core_.make({.op = Op::Construct, .name = context.atoms.intern("given")}, given);
    const Node copy = core_.make_temporary(context.atoms.intern("Copy"));
    const Node none = atom_node(atoms::kNil);
    const auto support = [&](std::string_view name, std::initializer_list<Node> arguments) {
      const Atom atom = context.atoms.intern(name);
      const Symbol* symbol =
          program_.built_ins.of_support(atom, static_cast<std::uint32_t>(arguments.size()));
      return core_.make({.op = Op::Goal, .name = atom, .symbol = symbol}, arguments);
    };
    const Node is_ground = build_.goal(context.atoms.intern("ground"), {solution});
    const Node no_copy = build_.unify(copy, none);
    goal = build_.all_of(
        std::array{goal, build_.if_then_else(is_ground, no_copy, build_.unify(copy, originals))});
    solution = build_.term(atoms::kMinus, {solution, copy});
    const Node has_none = build_.goal(atoms::kIdentical, {copy, none});
    parts_[at] = build_.if_then_else(has_none, build_.goal(atoms::kTrue, {}),
                                     support("plnc.reunite", {copy, originals}));
  } else {
    ++at;
  }

  const Node templates = core_.make({.op = Op::Group}, {solution});
  const Node search = core_.make({.op = Op::Solutions}, {Node{.op = Op::Group}, goal, templates});
  const Node list = core_.make(
      {.op = Op::Call, .name = atoms::kFindall, .symbol = program_.built_ins.of_engine(atoms::kFindall, 3)},
      {search});
  return over_list(at, list, solution, rest, known);
}

Node LoopMaker::over_list(std::size_t at, const Node& list, const Node& pattern, const Rest& rest,
                          Known known) {
  const std::vector<Node> outer = captured(at, rest, known);
  DerivedFunction& loop =
      derive_function(program_, clause_, "each", static_cast<std::uint32_t>(outer.size()) + 1);
  add_equation(program_, loop, core_,
               build_.equation(loop.symbol, joined({atom_node(atoms::kNil)}, outer), call(rest)));

  // The solutions of a goal all have the pattern's shape.
  const bool always_fits =
      pattern.op == Op::Variable || (list.name == atoms::kFindall && list.stance == Stance::Generated);
  const Node item = always_fits ? pattern : core_.make_temporary(program_.context.atoms.intern("Item"));
  const Node others = core_.make_temporary(program_.context.atoms.intern("Rest"));
  const Node cell = build_.cell(item, others);
  note_lazy_variables(cell);
  for (const Node& each : variables_of(pattern)) known.insert(each.variable());

  const Rest next{&loop.symbol, joined({others}, outer)};
  Node result = from_qualifier(at, next, std::move(known));
  if (!always_fits) result = build_.conditional(build_.unify(item, pattern), result, call(next));
  add_equation(program_, loop, core_, build_.equation(loop.symbol, joined({cell}, outer), result));
  return build_.call(loop.symbol, joined({list}, outer));
}

Node LoopMaker::over_range(std::size_t at, const Node& range, const Node& counter, const Rest& rest,
                           Known known) {
  AtomTable& atoms = program_.context.atoms;
  const std::vector<Node> outer = captured(at, rest, known);
  DerivedFunction& loop =
      derive_function(program_, clause_, "each", static_cast<std::uint32_t>(outer.size()) + 2);
  const Node high = core_.make_temporary(atoms.intern("High"));
  const Node following =
      core_.make({.op = Op::Arithmetic, .name = atoms::kPlus}, {counter, integer_node(atoms, 1)});
  known.insert(counter.variable());

  const Node items = from_qualifier(at, {&loop.symbol, joined({following, high}, outer)}, std::move(known));
  const Node goes_on = build_.goal(atoms::kAtMost, {counter, high});
  add_equation(program_, loop, core_,
               build_.equation(loop.symbol, joined({counter, high}, outer),
                               build_.conditional(goes_on, items, call(rest))));
  return build_.call(loop.symbol, joined(build_.parts_of(range), outer));
}

}  // namespace plnc
