#include "outline/directives.h"

#include <algorithm>
#include <array>

namespace plnc {
namespace {

using namespace std::string_view_literals;

/// Directives of ISO, the engines and their libraries whose arguments are no values.
constexpr std::array kDeclarations{
    "begin_tests"sv,
    "block"sv,
    "built_in"sv,
    "char_conversion"sv,
    "chr_constraint"sv,
    "chr_option"sv,
    "chr_type"sv,
    "coinductive"sv,
    "create_prolog_flag"sv,
    "det"sv,
    "encoding"sv,
    "end_tests"sv,
    "ensure_linked"sv,
    "expects_dialect"sv,
    "export"sv,
    "foreign"sv,
    "include"sv,
    "license"sv,
    "mode"sv,
    "module_transparent"sv,
    "noprofile"sv,
    "op"sv,
    "persistent"sv,
    "predicate_options"sv,
    "public"sv,
    "record"sv,
    "set_module"sv,
    "set_prolog_flag"sv,
    "setting"sv,
    "style_check"sv,
    "thread_local"sv,
    "use_foreign_library"sv,
    "volatile"sv,
};
static_assert(std::ranges::is_sorted(kDeclarations));

}  // namespace

bool is_load(const Context& context, const Terms& terms, TermId goal) {
  if (!terms.is_compound(goal)) return false;
  const Atom name = terms.name(goal);
  if (name == atoms::kUseModule || name == atoms::kReexport || context.text(name) == "autoload" ||
      context.text(name) == "load_files")
    return terms.arity(goal) <= 2;
  return (name == atoms::kEnsureLoaded || name == atoms::kConsult) && terms.arity(goal) == 1;
}

ItemKind classify_directive(const Context& context, const Terms& terms, TermId goal) {
  if (!terms.is_callable(goal)) return ItemKind::Goal;
  const Atom name = terms.name(goal);
  const std::string_view text = context.text(name);
  const std::uint32_t arity = terms.arity(goal);
  if (arity == 0) return text == "else" || name == atoms::kEndIf ? ItemKind::Conditional : ItemKind::Goal;
  if (name == atoms::kInitialization) {
    const bool now = arity == 2 && terms.is_atom(terms.arg(goal, 1)) &&
                     context.text(terms.name(terms.arg(goal, 1))) == "now";
    return now ? ItemKind::Goal : ItemKind::Initialization;
  }
  if (name == atoms::kDynamic || name == atoms::kDiscontiguous || name == atoms::kMultifile ||
      name == atoms::kTable) {
    return ItemKind::Property;
  }
  if (arity == 1) {
    if (name == atoms::kIf || text == "elif") return ItemKind::Conditional;
    if (name == atoms::kMetaPredicate) return ItemKind::MetaPredicate;
    if (name == atoms::kLazy || name == atoms::kLazyFunction || name == atoms::kChoice)
      return ItemKind::Laziness;
  }
  if (name == atoms::kModule || is_load(context, terms, goal))
    return arity > 1 ? ItemKind::Interface : ItemKind::Declaration;
  // A library that wants directives of its own makes them prefix operators.
  const bool of_library =
      arity == 1 && terms.written(goal).as_operator && context.syntax.operators(name).prefix.is_declared();
  const bool declares = name == atoms::kCons || of_library || std::ranges::binary_search(kDeclarations, text);
  return declares ? ItemKind::Declaration : ItemKind::Goal;
}

std::optional<FileSpec> as_file_spec(const Context& context, const Terms& terms, TermId term) {
  FileSpec spec;
  if (terms.is(term, atoms::kColon, 2)) term = terms.arg(term, 1);
  if (terms.is_compound(term) && terms.arity(term) == 1) {
    spec.alias = terms.name(term);
    term = terms.arg(term, 0);
  }
  std::vector<TermId> segments;
  for (; terms.is(term, atoms::kSlash, 2); term = terms.arg(term, 0)) segments.push_back(terms.arg(term, 1));
  segments.push_back(term);
  for (; !segments.empty(); segments.pop_back()) {
    const TermId segment = segments.back();
    if (!terms.is_atom(segment) && terms.kind(segment) != TermKind::String) return std::nullopt;
    spec.path += terms.is_atom(segment) ? context.text(terms.name(segment)) : terms.text(segment);
    if (segments.size() > 1) spec.path += '/';
  }
  if (spec.path.empty() || spec.path.find('\0') != std::string::npos) return std::nullopt;
  return spec;
}

}  // namespace plnc
