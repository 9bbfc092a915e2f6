#include "lower/lazy_libraries.h"

#include <algorithm>
#include <array>

namespace plnc {

std::optional<std::uint32_t> retrieved_argument(const Context& context, const Node& goal) {
  struct Retriever {
    std::string_view name;
    std::uint32_t arity;
    std::uint32_t argument;
  };
  static constexpr auto kRetrievers = std::to_array<Retriever>({
      {"b_getval", 2, 1},   {"del_assoc", 4, 2},    {"del_dict", 4, 2},
      {"g_read", 2, 1},     {"gen_assoc", 3, 2},    {"get_assoc", 3, 2},
      {"get_attr", 3, 2},   {"get_dict", 3, 2},     {"get_from_heap", 4, 2},
      {"ht_get", 3, 2},     {"max_assoc", 3, 2},    {"min_assoc", 3, 2},
      {"nb_current", 2, 1}, {"nb_getval", 2, 1},    {"rb_in", 3, 1},
      {"rb_lookup", 3, 1},  {"read", 1, 0},         {"read", 2, 1},
      {"read_term", 2, 0},  {"read_term", 3, 1},    {"read_term_from_atom", 3, 1},
      {"recorded", 2, 1},   {"atom_to_term", 3, 1}, {"thread_get_message", 1, 0},
  });
  const std::string_view name = context.text(goal.name);
  const auto* found = std::ranges::find_if(
      kRetrievers, [&](const Retriever& each) { return each.arity == goal.count && each.name == name; });
  return found != kRetrievers.end() ? std::optional(found->argument) : std::nullopt;
}

bool matches_its_arguments(const Core& core, const Node& closure) {
  if (!closure.is(Op::Construct, atoms::kYall, 2)) return false;
  const Node* rest = &core.part(closure, 0);
  if (rest->is(Op::Construct, atoms::kSlash, 2)) rest = &core.part(*rest, 1);
  for (; rest->is(Op::Construct, atoms::kCons, 2); rest = &core.part(*rest, 1)) {
    if (core.part(*rest, 0).op == Op::Construct) return true;
  }
  return false;
}

}  // namespace plnc
