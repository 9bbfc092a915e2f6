#include "write/random_terms.h"

#include <array>

namespace plnc::test {
namespace {

template <std::size_t Count>
constexpr auto names(const std::string_view (&list)[Count]) {  // NOLINT(*-avoid-c-arrays): deduces the count
  return std::to_array(list);
}

constexpr auto kStandard =
    names({"-", "-", "-", "+",  "*",  "/",  "^",   "**",  "\\",  "\\+", "=",  "is", "<",
           ":", ",", ";", "->", ":-", "?-", "-->", "mod", "div", "=..", "//", ">>"});
constexpr auto kOfSomeEngine =
    names({"dynamic", "table", "xor", "$", "?", "@", "#=", "#\\", "++", "--", "=>", ":=", "as", "rdiv", "*->",
           "|", "initialization", "meta_predicate", "=@="});
// None ends in a numeric escape, which Tau misreads however it is spelt.
constexpr auto kOdd =
    names({"",  "[]", "{}", "!",   "a b", "A",  "_", "1",  "it's", "\\\\", "\n",   "\x1b[", "\t",
           "é", "aλ", "/*", "+/*", "%",   "\"", "`", "..", "=.",   "(",    "$VAR", "e",     "\x7f~"});
constexpr auto kPlain = names({"a", "f", "foo_Bar1", "findall", "bagof", "x"});
constexpr auto kDeclarable = names({"pre", "post", "in", "e", "x", "~",  "<>", "&",   "..", "a b", "é",
                                    "!",   "-",    "+",  "*", "^", "\\", "=",  "\\+", ";",  "->",  "mod"});
constexpr auto kIntegers = names({"0", "1", "42", "-1", "-7", "0'a", "0'+", "0'.", "0xff", "0b1"});
constexpr auto kFloats = names({"1.0", "-2.5", "1.0e10", "1.5e-7"});
constexpr auto kVariables = names({"X", "Y1", "_Rest"});
constexpr auto kTypes = names({"xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"});
constexpr auto kPriorities = names(
    {"1", "199", "200", "200", "400", "500", "700", "900", "999", "1000", "1050", "1100", "1150", "1200"});
constexpr auto kControl = names({",", ",", ";", ";", "->", "->"});

/// A text of ASCII and two-byte UTF-8 as a Prolog list.
std::string code_points(std::string_view text) {
  std::string list;
  for (std::size_t at = 0; at < text.size(); ++at) {
    unsigned point = static_cast<unsigned char>(text[at]);
    if (point >= 0x80) point = ((point & 0x1FU) << 6U) | (static_cast<unsigned char>(text[++at]) & 0x3FU);
    list += (list.empty() ? "" : ",") + std::to_string(point);
  }
  return "[" + list + "]";
}

}  // namespace

std::string RandomTerms::declare_operators(Syntax& syntax, int count) {
  std::string facts;
  for (int tried = 0; tried < count; ++tried) {
    const std::string_view priority = pick(kPriorities);
    const std::string_view type = pick(kTypes);
    const std::string_view declared = pick(kDeclarable);
    const TermId goal =
        make("op", {terms_.make_literal(TermKind::Integer, priority), make(type, {}), make(declared, {})});
    // Some engines refuse a postfix operator that is also infix or prefix.
    const OperatorsOfName& before = syntax.operators(atoms_.intern(declared));
    const int clash =
        type.ends_with('f') ? before.infix.priority + before.prefix.priority : before.postfix.priority;
    if (clash != 0) continue;
    // Tau cannot read negative numbers once the sign is another operator.
    if (declared == "-" && type.starts_with('f')) continue;
    if (syntax.declare_operators(terms_, goal)) continue;
    declared_.push_back(declared);
    facts += "operator(" + std::string(priority) + ", " + std::string(type) + ", " + code_points(declared) +
             ").\n";
  }
  return facts;
}

TermId RandomTerms::clause() {
  terms_.clear();
  for (const std::string_view variable : kVariables) terms_.add_variable({variable});
  switch (below(8)) {
    case 0:
      return make(":-", {term(1), goal(3)});
    case 1:
      return make("-->", {term(1), goal(2)});
    case 2:
      return make(":-", {goal(1)});
    default:
      return term(1 + static_cast<int>(below(4)));
  }
}

TermId RandomTerms::goal(int depth) {
  if (depth == 0) return term(static_cast<int>(below(3)));
  switch (below(8)) {
    case 0:
      return make("\\+", {goal(depth - 1)});
    case 1:
      return make("{}", {goal(depth - 1)});
    case 2:
      return make("bagof", {leaf(), make("^", {leaf(), goal(depth - 1)}), term(2)});
    default: {
      const std::string_view control = pick(kControl);
      return make(control, {goal(depth - 1), goal(depth - 1)});
    }
  }
}

TermId RandomTerms::term(int depth) {
  if (depth == 0 || below(6) == 0) return leaf();
  const std::size_t shape = below(16);
  if (shape == 0) return make(".", {term(depth - 1), term(depth - 1)});
  if (shape == 1) return terms_.make_list(std::vector{term(depth - 1), term(depth - 1)});
  if (shape == 2) return make("{}", {term(depth - 1)});
  const std::string_view functor = name();
  std::vector<TermId> args(shape < 8 ? 1 : shape < 15 ? 2 : 3);
  for (TermId& arg : args) arg = term(depth - 1);
  return make(functor, args);
}

TermId RandomTerms::leaf() {
  switch (below(10)) {
    case 0:
    case 1:
      return terms_.make_variable(VarId{static_cast<std::uint32_t>(below(kVariables.size()))});
    case 2:
    case 3:
      return terms_.make_literal(TermKind::Integer, pick(kIntegers));
    case 4:
      return below(2) == 0 ? terms_.make_literal(TermKind::Float, pick(kFloats))
                           : terms_.make_literal(TermKind::String, pick(kOdd));
    case 5:
    case 6:
      return make(pick(kPlain), {});
    default:
      return make(name(), {});
  }
}

std::string_view RandomTerms::name() {
  const std::size_t kind = below(10);
  if (kind < 4 && !declared_.empty()) return pick(declared_);
  if (kind < 7) return pick(kStandard);
  return kind == 7 ? pick(kOfSomeEngine) : kind == 8 ? pick(kOdd) : pick(kPlain);
}

TermId RandomTerms::make(std::string_view name, const std::vector<TermId>& args) {
  return terms_.make(atoms_.intern(name), args);
}

std::string RandomTerms::describe(TermId term) const {
  if (terms_.is_variable(term)) return "v(" + std::to_string(index_of(terms_.variable(term)) + 1) + ")";
  if (const auto value = terms_.small_integer(term)) return "n(" + std::to_string(*value) + ")";
  if (terms_.kind(term) == TermKind::Float) return "n(" + std::string(terms_.text(term)) + ")";
  if (terms_.kind(term) == TermKind::String) return "s(" + code_points(terms_.text(term)) + ")";
  const std::string points = code_points(atoms_.text(terms_.name(term)));
  if (terms_.is_atom(term)) return "a(" + points + ")";
  std::string args;
  for (const TermId arg : terms_.args(term)) args += (args.empty() ? "" : ",") + describe(arg);
  return "c(" + points + ",[" + args + "])";
}

}  // namespace plnc::test
