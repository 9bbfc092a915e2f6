#include "lower/lazy_exits.h"

namespace plnc {
namespace {

bool has_variable(const Core& core, NodeId root) {
  bool found = false;
  core.walk(root, [&](NodeId id) { return !(found = found || core[id].op == Op::Variable); });
  return found;
}

void finish_at_exit(LazyClause& lazy, NodeId answer) {
  Core& core = lazy.core;
  if (!has_variable(core, answer)) return;
  const Node held = core[answer];
  const Node finished = core[answer] = core.make_temporary(lazy.program.context.atoms.intern("Finished"));
  lazy.append(core.make(lazy.support(Op::Goal, atoms::kSupportNf, 2), {held, finished}));
}

/// The comparisons among a test's options, which are made after its body has run.
void finish_compared(LazyClause& lazy, NodeId options) {
  const Core& core = lazy.core;
  core.walk(options, [&](NodeId id) {
    const Node node = core[id];
    if (node.op != Op::Construct) return false;
    const std::string_view name = lazy.program.context.text(node.name);
    // An open pattern may be meant for an endless term.
    const bool compares = node.count == 2 && (name == "==" || name == "=@=" ||
                                              (name == "=" && !has_variable(core, node.child(1))));
    if (compares) finish_at_exit(lazy, node.child(0));
    return node.name == atoms::kCons || name == "true" || name == "all" || name == "set";
  });
}

}  // namespace

bool is_read_at_load_time(const LazyCallees& callees, const Clause& clause) {
  const LoadingFacts& loading = callees.loading;
  return loading.is_test(clause) || loading.expansion_of(clause) || loading.is_expanded(clause);
}

void finish_answers(LazyClause& lazy, const LazyCallees& callees, const Clause& clause) {
  const Node head = clause.head();
  if (clause.core[kRule].op != Op::Rule || !callees.suspends(clause.passage->predicate)) return;
  if (const std::optional<std::uint32_t> expansion = callees.loading.expansion_of(clause)) {
    finish_at_exit(lazy, head.child(*expansion));
  } else if (callees.loading.is_test(clause) && head.count == 2) {
    finish_compared(lazy, head.child(1));
  }
}

}  // namespace plnc
