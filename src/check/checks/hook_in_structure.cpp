// A predicate that an engine calls by its name, in a structure, which renames it:   portray(X) :- ...
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {
namespace {

constexpr auto kHooks = std::to_array<std::pair<std::string_view, std::uint32_t>>({
    {"portray", 1},
    {"term_expansion", 2},
    {"term_expansion", 4},
    {"goal_expansion", 2},
    {"goal_expansion", 4},
    {"attr_unify_hook", 2},
    {"attribute_goals", 3},
    {"attr_portray_hook", 2},
    {"verify_attributes", 3},
    {"message_hook", 3},
    {"portray_message", 2},
    {"file_search_path", 2},
    {"library_directory", 1},
    {"prolog_load_file", 2},
    {"expand_query", 4},
    {"expand_answer", 2},
});

}  // namespace

void checks::hook_in_structure(Checker& checker, const Clause& clause) {
  const Node& head = clause.head();
  if (clause.scope().is_top() || head.symbol == nullptr || head.symbol->home->path == nullptr) return;
  Context& context = checker.context;
  const std::string_view name = context.text(head.name);
  if (std::ranges::find(kHooks, std::pair(name, head.symbol->arity)) == kHooks.end()) return;
  // A structure that calls it has its own use for the name.
  for (const Passage& passage : checker.program.passages_of(clause.scope())) {
    for (const Clause& other : checker.program.clauses_of(passage)) {
      if (passage.predicate != head.symbol &&
          std::ranges::count(other.core.nodes(), head.symbol, &Node::symbol) > 0)
        return;
    }
  }
  context.report({Code::HookInStructure,
                  checker.name_span(head),
                  fmt::format("a structure renames {}, so no engine will call this hook",
                              context.predicate_text(head.name, head.symbol->arity)),
                  fmt::format("to define the engine's, write '{}'; else give it another name", name),
                  {},
                  {{checker.name_span(head), fmt::format("'{}'", name)}}});
}

}  // namespace plnc
