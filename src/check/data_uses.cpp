#include "check/data_uses.h"

#include <algorithm>

namespace plnc {

std::vector<bool> find_patterns(const Context& context, const Core& core) {
  std::vector<bool> patterns(core.nodes().size());
  std::vector<bool> seen(core.variable_count());
  const auto mark = [&](NodeId id) { patterns[static_cast<std::size_t>(id)] = true; };
  const auto is_new = [&](const Node& each) {
    return each.op == Op::Variable && !seen[index_of(each.variable())];
  };
  core.walk(kRule, [&](NodeId id) {
    const Node& node = core[id];
    if (node.op == Op::Variable) seen[index_of(node.variable())] = true;
    if (node.op == Op::Construct && std::ranges::any_of(core.children(node), is_new)) mark(id);
    if (patterns[static_cast<std::size_t>(id)]) {
      for (std::uint32_t at = 0; at < node.count; ++at) mark(node.child(at));
    } else if (id == kRule || node.op == Op::Lambda) {
      mark(node.child(rule_part::kHead));
    } else if (node.op == Op::Generator) {
      mark(node.child(generator_part::kPattern));
    } else if (node.op == Op::Goal && node.count == 3 && context.text(node.name).starts_with("catch")) {
      mark(node.child(1));
    }
    return !node.is_leaf();
  });
  return patterns;
}

NameMap<DataUse> find_data_uses(const Program& program) {
  NameMap<DataUse> uses;
  for (const Mention each : program.mentions) uses.add(each.name, each.arity, {}).is_in_plain_clause = true;
  for (const Clause& clause : program.clauses) {
    if (!clause.has_core() || &clause.scope() == program.modules->prelude) continue;
    const std::span<const Node> nodes = clause.core.nodes();
    const std::vector<bool> patterns = find_patterns(program.context, clause.core);
    for (std::size_t at = 0; at < nodes.size(); ++at) {
      const Node& node = nodes[at];
      if (!node.is_named_data() || &node == &clause.head() || node.stance == Stance::Generated) continue;
      DataUse& use = uses.add(node.name, node.count, {});
      ++(patterns[at] ? use.matched : use.built);
      if (patterns[at] && use.matched == 1) use.pattern = node.span;
    }
  }
  return uses;
}

}  // namespace plnc
