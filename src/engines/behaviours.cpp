#include "engines/behaviours.h"

#include <algorithm>
#include <array>
#include <utility>

namespace plnc {
namespace {

constexpr Behaviour function(std::string_view name, std::string_view arguments) {
  return {name, arguments, Solutions::One, true};
}
constexpr Behaviour traversal(std::string_view name, std::string_view arguments) {
  return {name, arguments, Solutions::OneIfBound, true};
}
constexpr Behaviour relation(std::string_view name, std::string_view arguments) {
  return {name, arguments, Solutions::Many, true};
}
constexpr Behaviour effect(std::string_view name, std::string_view arguments) {
  return {name, arguments, Solutions::One, false};
}

constexpr auto behaviour_key(const Behaviour& each) { return std::pair(each.name, each.arguments.size()); }

constexpr auto kBehaviours = [] {
  auto all = std::to_array<Behaviour>({
      function("!", ""),
      function("true", ""),
      function("fail", ""),
      function("false", ""),
      function("=", "??"),
      function("\\=", "??"),
      function("==", "??"),
      function("\\==", "??"),
      function("@<", "??"),
      function("@=<", "??"),
      function("@>", "??"),
      function("@>=", "??"),
      function("compare", "a??"),
      function("=..", "?l"),
      function("functor", "??n"),
      traversal("arg", "n??"),
      function("is", "ne"),
      function("<", "ee"),
      function("=<", "ee"),
      function(">", "ee"),
      function(">=", "ee"),
      function("=:=", "ee"),
      function("=\\=", "ee"),
      function("succ", "nn"),
      function("plus", "nnn"),
      relation("between", "n?n"),
      function("numlist", "nnI"),
      function("var", "?"),
      function("nonvar", "?"),
      function("atom", "?"),
      function("atomic", "?"),
      function("number", "?"),
      function("integer", "?"),
      function("float", "?"),
      function("compound", "?"),
      function("callable", "?"),
      function("is_list", "?"),
      function("ground", "?"),
      function("string", "?"),
      function("copy_term", "??"),
      function("term_variables", "?l"),
      function("throw", "?"),
      function("atom_length", "tn"),
      function("atom_chars", "tt"),
      function("atom_codes", "tt"),
      function("char_code", "an"),
      function("number_codes", "nt"),
      function("number_chars", "nt"),
      function("name", "ct"),
      function("atom_number", "tn"),
      function("atom_string", "t?"),
      function("number_string", "n?"),
      function("string_chars", "tt"),
      function("string_codes", "tt"),
      function("string_length", "tn"),
      function("string_lower", "t?"),
      function("string_upper", "t?"),
      function("upcase_atom", "ta"),
      function("downcase_atom", "ta"),
      function("split_string", "tttl"),
      function("atomic_list_concat", "lc"),
      function("atomic_list_concat", "lcc"),
      traversal("atom_concat", "ccc"),
      traversal("string_concat", "ttt"),
      relation("sub_atom", "tnnnt"),
      function("sort", "ll"),
      function("sort", "??ll"),
      function("msort", "ll"),
      function("keysort", "PP"),
      traversal("length", "ln"),
      traversal("append", "l??"),
      traversal("append", "Ll"),
      traversal("reverse", "ll"),
      traversal("last", "l?"),
      traversal("list_to_set", "ll"),
      traversal("sum_list", "Nn"),
      traversal("sumlist", "Nn"),
      traversal("max_list", "N?"),
      traversal("min_list", "N?"),
      traversal("max_member", "?l"),
      traversal("min_member", "?l"),
      traversal("subtract", "l?l"),
      traversal("delete", "l?l"),
      traversal("flatten", "?l"),
      traversal("nth0", "nl?"),
      traversal("nth1", "nl?"),
      function("memberchk", "?l"),
      relation("member", "?l"),
      relation("select", "?ll"),
      relation("permutation", "ll"),
      traversal("pairs_keys", "Pl"),
      traversal("pairs_values", "Pl"),
      traversal("pairs_keys_values", "Pll"),
      traversal("transpose_pairs", "PP"),
      traversal("group_pairs_by_key", "PP"),
      function("list_to_assoc", "P?"),
      function("ord_list_to_assoc", "P?"),
      function("empty_assoc", "?"),
      function("get_assoc", "???"),
      traversal("put_assoc", "????"),
      traversal("assoc_to_list", "?P"),
      traversal("assoc_to_keys", "?l"),
      traversal("assoc_to_values", "?l"),
      effect("write", "?"),
      effect("writeq", "?"),
      effect("print", "?"),
      effect("writeln", "?"),
      effect("nl", ""),
      effect("format", "?"),
      effect("format", "??"),
      effect("format", "???"),
      effect("assertz", "?"),
      effect("asserta", "?"),
      effect("retractall", "?"),
  });
  std::ranges::sort(all, {}, behaviour_key);
  return all;
}();

}  // namespace

const Behaviour* find_behaviour(std::string_view name, std::uint32_t arity) {
  const std::pair<std::string_view, std::size_t> wanted{name, arity};
  const auto* found = std::ranges::lower_bound(kBehaviours, wanted, {}, behaviour_key);
  return found != kBehaviours.end() && behaviour_key(*found) == wanted ? found : nullptr;
}

}  // namespace plnc
