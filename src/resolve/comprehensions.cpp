#include "resolve/comprehensions.h"

#include <fmt/format.h>

#include "base/limits.h"
#include "base/term_shapes.h"
#include "resolve/call_mark.h"

namespace plnc {
namespace {

/// A `?` before an expression of a comprehension says nothing new.
void push_value(Resolver& resolver, TermId term, NodeId into) {
  const bool is_marked = resolver.terms.is(term, atoms::kQuestion, 1) &&
                         resolver.notation.runs_functions_backwards() &&
                         !resolver.terms.is_variable(resolver.terms.arg(term, 0));
  resolver.push(is_marked ? resolver.terms.arg(term, 0) : term, into, {Mode::Expression});
}

void push_qualifier(Resolver& resolver, TermId qualifier, NodeId into) {
  const Terms& terms = resolver.terms;
  const Place goal{Mode::Goal, resolver.notation.marking_of_qualifiers()};
  if (terms.kind(qualifier) == TermKind::Generator) {
    const NodeId parts = resolver.make({qualifier, into, goal}, Op::Generator, 2);
    push_value(resolver, terms.arg(qualifier, 1), parts + generator_part::kList);
    resolver.push(terms.arg(qualifier, 0), parts + generator_part::kPattern, {Mode::Quoted});
  } else if (has_open_cut(terms, qualifier)) {
    const NodeId inside = resolver.make({qualifier, into, goal}, Op::Goal, 1, atoms::kCall);
    resolver.core[into].stance = Stance::Generated;
    resolver.push_block(Op::Block, qualifier, inside, goal);
  } else {
    resolver.push(qualifier, into, goal);
  }
}

class Localiser {
 public:
  explicit Localiser(Core& core) : core_(core), meanings_(core.variable_count()) {}

  void run() {
    for_each_own_variable(kRule, [&](VarId variable) { meanings_[index_of(variable)] = variable; });
    rename_in(kRule);
  }

 private:
  using Saved = std::vector<std::pair<VarId, std::optional<VarId>>>;

  /// Leaves out the comprehensions inside `root`.
  template <typename Visit>
  void for_each_own_variable(NodeId root, Visit visit) {
    core_.walk(root, [&](NodeId id) {
      if (core_[id].op == Op::Variable) visit(core_[id].variable());
      return id == root || core_[id].op != Op::Comprehension;
    });
  }

  void renew(VarId variable, Saved& saved) {
    const VarId fresh = core_.make_temporary({}).variable();
    saved.emplace_back(variable, std::exchange(meanings_[index_of(variable)], fresh));
  }

  void rename_in(NodeId root) {
    core_.walk(root, [&](NodeId id) {
      Node& node = core_[id];
      if (node.op == Op::Variable) node.link = index_of(meanings_[node.link].value_or(node.variable()));
      if (node.op != Op::Comprehension) return true;
      localise(id);
      return false;
    });
  }

  void localise(NodeId comprehension) {
    Saved saved;
    for_each_own_variable(comprehension, [&](VarId variable) {
      if (!meanings_[index_of(variable)]) renew(variable, saved);
    });
    for (std::uint32_t at = 0; at < core_[comprehension].count; ++at) {
      NodeId part = core_.child(comprehension, at);
      if (core_[part].op == Op::Generator) {
        rename_in(core_.child(part, generator_part::kList));
        part = core_.child(part, generator_part::kPattern);
        for_each_own_variable(part, [&](VarId variable) { renew(variable, saved); });
      }
      rename_in(part);
    }
    for (; !saved.empty(); saved.pop_back()) meanings_[index_of(saved.back().first)] = saved.back().second;
  }

  Core& core_;
  /// By variable as it was read. Absent for one that nothing around has.
  std::vector<std::optional<VarId>> meanings_;
};

}  // namespace

void resolve_comprehension(Resolver& resolver, const Task& task) {
  if (!may_evaluate_at(resolver, task)) return;
  const Terms& terms = resolver.terms;
  const std::uint32_t qualifiers = terms.arity(task.term) - 1;
  if (qualifiers > limits::kQualifiers) {
    resolver.context.report({Code::TooLarge, terms.span(task.term),
                             fmt::format("a comprehension may have {} qualifiers", limits::kQualifiers),
                             "move some of them into a predicate"});
  }
  resolver.has_comprehension = true;
  const NodeId first =
      resolver.make({task.term, task.into, {Mode::Expression}}, Op::Comprehension, qualifiers + 1);
  push_value(resolver, terms.arg(task.term, 0), first + qualifiers);
  for (std::uint32_t at = 0; at < qualifiers; ++at)
    push_qualifier(resolver, terms.arg(task.term, at + 1), first + at);
}

void localise_variables(Core& core) { Localiser(core).run(); }

}  // namespace plnc
