#include "analysis/loading.h"

namespace plnc {

LoadingFacts::LoadingFacts(Program& program) : context_(program.context) {
  read_directives(program, *program.modules->top, {});
  for (const Clause& clause : program.clauses) {
    if (clause.has_core() && expansion_of(clause) && context_.text(clause.head().name) == "term_expansion")
      note_expanded_head(clause);
  }
}

void LoadingFacts::read_directives(const Program& program, const Scope& scope, Region outer) {
  Region region = outer;
  auto child = scope.children.begin();
  std::vector<std::uint32_t> outer_units;
  for (const Passage& passage : program.passages_of(scope)) {
    const Item& item = *passage.item;
    if (region != Region{}) regions_.emplace(&passage, region);
    if (item.kind == ItemKind::Module) {
      const auto position = static_cast<std::uint32_t>(&passage - program.passages_of(scope).data());
      for (; child != scope.children.end() && child->position <= position; ++child)
        read_directives(program, *child->scope, region);
    } else if (item.kind == ItemKind::Conditional) {
      region.conditional = outer.conditional || item.detail > 0;
    } else if (item.kind != ItemKind::Clauses && item.kind != ItemKind::Nameless) {
      std::string_view goal = context_.sources.slice(item.span);
      goal.remove_prefix(std::min(goal.find_first_not_of(":?-( \t\r\n"), goal.size()));
      if (goal.starts_with("table") || goal.starts_with("coinductive") || goal.starts_with("block"))
        note_names(item, wrapped_);
      if (goal.starts_with("det") || goal.starts_with("public")) note_names(item, watched_);
      if (goal.starts_with("begin_tests("))
        outer_units.push_back(std::exchange(region.test_unit, ++test_units_));
      if (goal.starts_with("end_tests(") && !outer_units.empty()) region.test_unit = take_last(outer_units);
    }
  }
}

void LoadingFacts::note_names(const Item& declaration, std::set<Atom>& names) {
  Terms terms;
  context_.syntax.seek(declaration.syntax);
  const Offset start = declaration.span.begin;
  const ReadClause read = context_.reader.read(context_.sources.file_at(start), start, terms);
  if (read.error) return;
  for (TermId term{}; index_of(term) < terms.size(); ++term) {
    if (terms.is_callable(term)) names.insert(terms.name(term));
  }
}

void LoadingFacts::note_expanded_head(const Clause& hook) {
  const Node* taken = &hook.core.part(hook.head(), 0);
  if (taken->is(Op::Construct, atoms::kNeck, 2)) taken = &hook.core.part(*taken, 0);
  if (taken->is_named_data()) expanded_.emplace(taken->output_name(), taken->count);
}

LoadingFacts::Region LoadingFacts::region_of(const Passage& passage) const {
  const auto found = regions_.find(passage.derived != nullptr ? passage.derived->host->passage : &passage);
  return found != regions_.end() ? found->second : Region{};
}

bool LoadingFacts::is_test(const Clause& clause) const {
  const Node& head = clause.head();
  return head.op == Op::Construct && (head.count == 1 || head.count == 2) &&
         context_.text(head.name) == "test" && region_of(*clause.passage).test_unit != 0;
}

std::optional<std::uint32_t> LoadingFacts::expansion_of(const Clause& clause) const {
  const Node& head = clause.head();
  if (clause.core[kRule].op != Op::Rule || head.op != Op::Construct || (head.count != 2 && head.count != 4))
    return std::nullopt;
  const std::string_view name = context_.text(head.output_name());
  if (name != "term_expansion" && name != "goal_expansion") return std::nullopt;
  return head.count / 2;
}

bool LoadingFacts::is_expanded(const Clause& clause) const {
  return clause.core[kRule].op == Op::Rule &&
         expanded_.contains({clause.head().output_name(), clause.head().count});
}

}  // namespace plnc
