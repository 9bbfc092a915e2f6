#include "lower/grafting.h"

namespace plnc {
namespace {

/// Copies all of `from`, with variables of its own, and gives the place of its first node.
NodeId graft(const Core& from, Core& into) {
  const NodeId first = into.allocate(static_cast<std::uint32_t>(from.nodes().size()));
  NodeId next = first;
  for (Node node : from.nodes()) {
    if (node.op == Op::Variable) node.link += into.variable_count();
    if (node.count > 0) node.link += static_cast<std::uint32_t>(first);
    into[std::exchange(next, next + 1)] = node;
  }
  into.set_variable_count(into.variable_count() + from.variable_count());
  return first;
}

}  // namespace

void add_as_helpers(std::span<const Clause> clauses, std::span<Clause* const> hosts) {
  // Each host takes its own copy, which keeps the cores of a large table small. But nothing may come between
  // the twin's clauses.
  const bool one_each = hosts.size() == clauses.size() && std::ranges::all_of(hosts, [&](const Clause* host) {
                          return host->helpers.empty() && host->passage == hosts.front()->passage;
                        });
  std::vector<Helper> lifted;
  for (std::size_t at = 0; at < clauses.size(); ++at) {
    const Clause& clause = clauses[at];
    Clause& host = one_each ? *hosts[at] : *hosts.back();
    host.helpers.push_back({graft(clause.core, host.core), false, at > 0});
    if (clause.helpers.empty()) continue;
    const NodeId first =
        &host == hosts.back() ? host.helpers.back().rule : graft(clause.core, hosts.back()->core);
    for (Helper helper : clause.helpers) {
      helper.rule = first + static_cast<std::uint32_t>(helper.rule);
      lifted.push_back(helper);
    }
  }
  hosts.back()->helpers.insert(hosts.back()->helpers.end(), lifted.begin(), lifted.end());
}

}  // namespace plnc
