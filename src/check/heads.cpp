#include "check/heads.h"

#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {
namespace {

bool are_transposed(const Context& context, const Item& one, const Item& other) {
  const std::string_view first = context.text(one.name);
  const std::string_view second = context.text(other.name);
  return one.kind == ItemKind::Clauses && other.kind == ItemKind::Clauses && one.arity == other.arity &&
         first.size() == second.size() && first.size() > kShortestMisspelling &&
         first.back() == second.back() && std::ranges::is_permutation(first, second) &&
         edit_distance(first, second, 1) == 1 && first.find_first_of("0123456789") == std::string_view::npos;
}

void look_at_head(Context& context, const Item& item, const Item& neighbour) {
  const std::string_view name = context.text(item.name);
  const std::string_view file = context.sources.file_at(item.span.begin).text;
  if (item.quoted || file.find(name) != file.rfind(name)) return;
  const std::string_view meant = context.text(neighbour.name);
  const Span span{item.span.begin, item.span.begin + static_cast<Offset>(name.size())};
  context.report({Code::MisspeltHead,
                  span,
                  fmt::format("this defines {}, which occurs nowhere else", name),
                  did_you_mean(meant) + " If not, quote its name",
                  {},
                  respelling(context.sources, span, name, meant)});
}

}  // namespace

void check_heads(Program& program) {
  if (!program.modules->has_extensions()) return;
  for (const Scope& scope : program.modules->scopes) {
    if (scope.unit == nullptr || scope.file != program.modules->top->file) continue;
    const std::vector<Item>& items = scope.unit->items;
    for (std::size_t at = 1; at < items.size(); ++at) {
      if (!are_transposed(program.context, items[at - 1], items[at])) continue;
      look_at_head(program.context, items[at - 1], items[at]);
      look_at_head(program.context, items[at], items[at - 1]);
    }
  }
}

}  // namespace plnc
