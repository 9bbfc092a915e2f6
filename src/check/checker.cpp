#include "check/checker.h"
#include "read/words.h"

#include <algorithm>

namespace plnc {
namespace {

/// The predicate that a goal gives a clause, if it does.
std::optional<Mention> asserted_by(const Core& core, const Node& goal) {
  const bool assigns = goal.name == atoms::kAssign;
  const bool asserts = is_among(goal.name, atoms::kAsserts) || goal.name == atoms::kAssertF ||
                       goal.name == atoms::kAssertaF || goal.name == atoms::kAssertzF;
  if (goal.op != Op::Goal || goal.count == 0 || (!assigns && !asserts) ||
      (goal.symbol != nullptr && goal.symbol->is_in_sight()))
    return std::nullopt;

  const Node* head = &core.part(goal, 0);
  const auto take = [&](Atom name, std::uint32_t arity, std::uint32_t part) {
    const bool found = head->name == name && head->count == arity;
    if (found) head = &core.part(*head, part);
    return found;
  };
  for (const Atom mark : {atoms::kDoubleStar, atoms::kDoubleCaret, atoms::kCaret}) take(mark, 1, 0);
  ClauseKind kind = ClauseKind::Predicate;
  if (take(atoms::kGrammarArrow, 2, 0)) {
    kind = ClauseKind::GrammarRule;
    take(atoms::kComma, 2, 0);
  } else if (take(atoms::kSingleSided, 2, 0)) {
    take(atoms::kComma, 2, 0);
  } else {
    take(atoms::kNeck, 2, 0);
    if (take(atoms::kEquals, 2, 0)) kind = ClauseKind::Function;
  }
  take(atoms::kColon, 2, 1);
  if (head->op == Op::Variable || head->op == Op::Literal) return std::nullopt;
  return Mention{head->name, head->count + (assigns ? 1 : added_arguments(kind))};
}

}  // namespace

bool Checker::concerns_functions(const Clause& clause) const {
  return clause.usage == Usage::Explicit || std::ranges::any_of(clause.core.nodes(), [&](const Node& node) {
           const bool is_compound = node.count > 0 && (node.op == Op::Construct || node.op == Op::Goal ||
                                                       node.op == Op::NonTerminal);
           if (!is_compound) return false;
           return node.written.qualified ? node.symbol != nullptr && node.symbol->function &&
                                               node.symbol->arity == node.count + 1
                                         : lookup(clause).function(reference_of(node), node.count) != nullptr;
         });
}

bool Checker::is_asserted(Atom name, std::uint32_t arity) {
  if (!asserted_) {
    asserted_.emplace();
    for (const Clause& clause : program.clauses) {
      for (const Node& node : clause.core.nodes()) {
        if (const std::optional<Mention> found =
                node.op == Op::Goal ? asserted_by(clause.core, node) : std::nullopt)
          asserted_->add(found->name, found->arity, true);
      }
    }
  }
  return asserted_->contains(name, arity);
}

bool Checker::is_declared(Atom name) {
  if (!declared_) {
    declared_.emplace();
    for (const Passage& passage : program.passages_of(*program.modules->top)) {
      const Item& item = *passage.item;
      const bool runs_calls = std::ranges::any_of(
          program.clauses_of(passage), [](const Clause& each) { return each.usage == Usage::Explicit; });
      if ((item.kind != ItemKind::Goal && item.kind != ItemKind::Declaration &&
           item.kind != ItemKind::Property) ||
          runs_calls)
        continue;
      const SourceFile& file = context.sources.file_at(item.span.begin);
      for (Word word = read_word(file, item.span.begin, context.options.target);
           word.span.end < item.span.end && word.span.begin < word.span.end;
           word = read_word(file, word.span.end, context.options.target))
        declared_->insert(file.slice(word.span));
    }
  }
  return declared_->contains(context.text(name));
}

bool Checker::is_matched(Atom name) {
  if (!matched_) {
    matched_.emplace();
    for (const Clause& clause : program.clauses) {
      if (!clause.has_core() || !rules_of(clause.passage->notation).evaluates_arguments(Marking::Unmarked))
        continue;
      const Core& core = clause.core;
      const auto add_patterns = [&](const Node& rule) {
        const NodeId head = rule.child(rule_part::kHead);
        core.walk(head, [&](NodeId id) {
          if (id != head && core[id].is_named_data()) matched_->add(core[id].name, 0, true);
          return true;
        });
      };
      add_patterns(core[kRule]);
      for (const Node& node : core.nodes()) {
        if (node.op == Op::Lambda) add_patterns(node);
      }
    }
  }
  return matched_->contains(name);
}

}  // namespace plnc
