#include "modules/load_effects.h"

#include <algorithm>

namespace plnc {
namespace {

LoadEffect::Kind effect_of_flag(std::string_view flag) {
  using enum LoadEffect::Kind;
  if (flag == "var_prefix" || flag == "character_escapes" || flag == "char_conversion") return ChangesTokens;
  return flag == "double_quotes" || flag == "back_quotes" || flag == "rational_syntax" ||
                 flag == "allow_variable_name_as_functor" || flag == "optimise" || flag == "iso"
             ? SetsFlag
             : None;
}

LoadEffect effect_of_goal(const Context& context, const Terms& terms, TermId goal) {
  using enum LoadEffect::Kind;
  if (!terms.is_callable(goal)) return {};
  const std::string_view name = context.text(terms.name(goal));
  if (terms.is_atom(goal)) return {name == "else" ? Else : name == "endif" ? EndIf : None};

  const TermId first = terms.arg(goal, 0);
  const std::optional<Atom> argument = terms.is_atom(first) ? std::optional(terms.name(first)) : std::nullopt;
  if (name == "if" || name == "elif") return {name == "if" ? If : Elif, argument};
  if (name == "begin_tests" && argument) return {BeginTests, argument};
  if (name == "end_tests") return {EndTests, argument};
  if (name == "set_prolog_flag") return {argument ? effect_of_flag(context.text(*argument)) : SetsFlag};
  if (name == "expects_dialect" || name == "char_conversion") return {SetsFlag};

  const bool is_list = terms.is(goal, atoms::kCons, 2);
  if (!is_list && name != "consult" && name != "ensure_loaded" && name != "load_files") return {};
  const auto is_library = [&](TermId file) { return terms.is(file, atoms::kLibrary, 1); };
  return {std::ranges::all_of(items_of(terms, is_list ? goal : first), is_library) ? None : LoadsFile};
}

}  // namespace

LoadEffect load_effect_of(Context& context, const Item& item) {
  if (item.kind != ItemKind::Conditional && item.kind != ItemKind::Declaration &&
      item.kind != ItemKind::Interface)
    return {};
  Terms terms;
  context.syntax.seek(item.syntax);
  const ReadClause read =
      context.reader.read(context.sources.file_at(item.span.begin), item.span.begin, terms);
  if (read.error || !is_directive(terms, read.term)) return {};
  return effect_of_goal(context, terms, terms.arg(read.term, 0));
}

bool is_expansion_hook(const Context& context, const Item& item) {
  if (item.kind != ItemKind::Clauses || (item.arity != 2 && item.arity != 4)) return false;
  const std::string_view name = context.text(item.name);
  return name == "term_expansion" || name == "goal_expansion";
}

}  // namespace plnc
