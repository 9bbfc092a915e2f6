#include "read/parse_errors.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/limits.h"
#include "base/notation_names.h"
#include "base/spelling.h"
#include "read/dialect.h"
#include "read/lexer.h"
#include "read/operator_roles.h"
#include "read/syntax_error.h"

namespace plnc::read {
namespace {

/// Whether `table` has `name` as an operator that follows an operand, or else as one that starts a term.
bool has_operator(OperatorTable table, std::string_view name, bool after_operand) {
  bool found = false;
  for_each_operator(table, [&](std::string_view other, const OperatorGroup& group) {
    found = found || (other == name && is_prefix(group.type) != after_operand);
  });
  return found;
}

std::string closer_of(const Token& opener) {
  if (opener.kind == TokenKind::OpenQuasi) return "`||`";
  return opener.kind == TokenKind::Open ? "`)`" : opener.kind == TokenKind::OpenList ? "`]`" : "`}`";
}

RawDiagnostic not_in_target(Span span, const std::string& what) {
  return {Code::NotInTarget, span, "this target does not read " + what, "use --target portable, which does"};
}

/// What the writer of an unknown symbol may have meant.
std::string advice_on_symbol(std::string_view symbol) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kSlips{{{"<=", "`=<`"},
                                                                                 {"<>", "`\\=` or `=\\=`"},
                                                                                 {"/=", "`\\=` or `=\\=`"},
                                                                                 {"&&", "`,`"},
                                                                                 {"!", "`\\=` for `!=`"}}};
  for (const auto& [slip, meant] : kSlips) {
    if (slip == symbol) return did_you_mean(meant);
  }
  if (symbol.size() > 1 && symbol.ends_with('.')) return "if the `.` ends the clause, put a space before it";
  if (symbol.size() > 1)
    return "symbol characters that touch make one name; put a space between two operators";
  return {};
}

}  // namespace

std::string ParseErrors::describe(const Token* token) const {
  if (token->kind == TokenKind::FullStop) return "the full stop";
  return token->kind == TokenKind::EndOfFile ? "the end of the file" : shown(file_.slice(token->span));
}

bool ParseErrors::starts_line(const Token* token) const {
  return file_.text[token->span.begin - file_.base - 1] == '\n';
}

void ParseErrors::missing_term(const Token* found) const {
  if (found == tokens_.data()) {
    if (closes(found->kind)) fail(bracket_error(found, nullptr));
    fail({Code::MissingTerm, found->span, "a clause cannot start with " + describe(found)});
  }
  const Token* before = found - 1;
  if (before->kind == TokenKind::Open && found->kind == TokenKind::Close && before != tokens_.data() &&
      is_name(before[-1].kind) && touches_next(before - 1) && !reads_swi(syntax_.target())) {
    fail({Code::NotInTarget,
          {before->span.begin, found->span.end},
          "this target does not read empty brackets after a name",
          "leave the brackets out"});
  }
  if (before->kind == TokenKind::OpenCurly && found->kind == TokenKind::Bar && touches_next(before)) {
    fail(not_in_target({before->span.begin, found->span.end}, "quasi-quotations"));
  }
  std::string help;
  if (before->kind == TokenKind::Comma) help = "add the term, or remove the comma";
  if (before->kind == TokenKind::Bar && found->kind == TokenKind::Bar) help = "write `;` for \"or\"";
  fail({Code::MissingTerm,
        found->kind == TokenKind::EndOfFile ? before->span : found->span,
        "a term is missing between " + describe(before) + " and " + describe(found),
        help,
        {},
        before->kind == TokenKind::Comma ? Repairs{{before->span, ""}} : Repairs{}});
}

void ParseErrors::unexpected_after_term(const Token* found, const Token* opener) const {
  const Token* before = found - 1;
  for (const Token* suspect : {before, found}) {
    if (auto error = pasted_symbol(suspect)) fail(*error);
  }
  if (auto error = foreign_comment(found)) fail(*error);
  if (found->kind == TokenKind::Symbol && found->atom == atoms::kDrawnFrom &&
      !syntax_.operators(found->atom).any() && opener != nullptr && opener->kind != TokenKind::Open)
    bad_comprehension(found, "`<-` stands only after the `||` of a comprehension");
  if (opener == nullptr &&
      (found->kind == TokenKind::EndOfFile || (starts_line(found) && starts_term(found->kind)))) {
    const bool glued = before->kind == TokenKind::Symbol && file_.slice(before->span).ends_with('.');
    fail({Code::MissingFullStop,
          before->span,
          "the clause has no full stop after " + describe(before),
          glued ? "put a space before the `.`"
                : "end the clause with `.`, or join it to what follows with `,`",
          {},
          {glued ? insertion(before->span.end - 1, " ")
                 : insertion(before->span.end, before->kind == TokenKind::Symbol ? " ." : ".")}});
  }
  if (ends_clause(found->kind) || closes(found->kind)) fail(bracket_error(found, opener));
  if (!starts_term(found->kind) && opener != nullptr && opener->kind == TokenKind::OpenList) {
    fail({Code::BadList, found->span, "the list goes on after its tail",
          "`|` is followed by one term, as in [A, B|Rest]"});
  }
  if (is_name(found->kind) || !starts_term(found->kind)) {
    const OperatorsOfName& operators = operators_at(*found, syntax_);
    if (operators.infix || operators.postfix) fail(operator_clash(found, opener));
  }
  if (auto error = other_targets_form(found)) fail(*error);
  if (auto error = malformed_number(found)) fail(*error);
  if (file_.slice(found->span) == ".." && starts_line(found + 1)) {
    fail({Code::MissingFullStop,
          found->span,
          "a clause ends in one full stop, not two",
          "remove one",
          {},
          {{found->span, "."}}});
  }
  if (auto error = undeclared_operator(found, true)) fail(*error);
  if (auto error = undeclared_operator(before, false)) fail(*error);
  if (found->kind == TokenKind::Symbol && found->atom == atoms::kCons) full_stop_without_space(found);
  fail(missing_operator(found, opener));
}

RawDiagnostic ParseErrors::bracket_error(const Token* found, const Token* opener) const {
  if (opener == nullptr) {
    return {Code::UnbalancedBracket,
            found->span,
            describe(found) + " closes no bracket",
            "remove it, or add the opening one",
            {},
            {{found->span, ""}}};
  }
  return {Code::UnbalancedBracket,
          found->kind == TokenKind::EndOfFile ? found[-1].span : found->span,
          closer_of(*opener) + " is missing before " + describe(found),
          {},
          {{opener->span, "the bracket opens here"}}};
}

RawDiagnostic ParseErrors::operator_clash(const Token* found, const Token* opener) const {
  const OperatorsOfName& operators = operators_at(*found, syntax_);
  const std::uint16_t priority = (operators.infix ? operators.infix : operators.postfix).priority;
  const bool in_item = opener != nullptr && !reads_swi(syntax_.target()) &&
                       (opener->kind == TokenKind::OpenList ||
                        (opener != tokens_.data() && is_name(opener[-1].kind) && has_arguments(opener - 1)));
  const std::string name = describe(found) + " (priority " + std::to_string(priority) + ")";
  if (in_item && priority > kIsoArgumentPriority) {
    return {Code::OperatorClash, found->span, name + " binds too loosely for an argument or a list item",
            "put the whole term in brackets of its own"};
  }
  const Token* rival = rival_operator(found, priority);
  RawDiagnostic error{Code::OperatorClash, found->span,
                      name + " cannot follow " +
                          (rival != nullptr ? describe(rival) : "the operator before it") +
                          " without brackets",
                      "add brackets to show which comes first"};
  if (found->atom == atoms::kNeck) {
    error.help = "is a full stop missing before this clause?";
  } else if (rival != nullptr && rival->atom == atoms::kEquals && found->atom != atoms::kEquals) {
    error.help = "to give the value of a comparison, put it in brackets, as in `f(X) = (X > 0)`";
  }
  return error;
}

/// The last operator before `found`, between the same brackets, whose priority is at least `priority`.
const Token* ParseErrors::rival_operator(const Token* found, std::uint16_t priority) const {
  std::size_t depth = 0;
  for (const Token* token = found; token != tokens_.data();) {
    --token;
    if (closes(token->kind)) ++depth;
    if (opens(token->kind) && depth-- == 0) break;
    if (depth > 0 || !is_name(token->kind)) continue;
    const OperatorsOfName& its = operators_at(*token, syntax_);
    if (std::max({its.prefix.priority, its.infix.priority, its.postfix.priority}) >= priority) return token;
  }
  return nullptr;
}

/// The error, if the clause, or the goal that `found` is in, starts like a comment of another language.
std::optional<RawDiagnostic> ParseErrors::foreign_comment(const Token* found) const {
  for (const Token* mark : {tokens_.data(), found - 1}) {
    const std::string_view text = file_.slice(mark->span);
    if ((text != "//" && text != "#") || operators_at(*mark, syntax_).prefix) continue;
    if (mark->span.begin == file_.base && file_.text.starts_with("#!"))
      return not_in_target(mark->span, "a `#!` line");
    const bool starts_goal =
        mark == tokens_.data() ||
        (!touches_next(mark) && (mark[-1].kind == TokenKind::Comma || file_.slice(mark[-1].span) == ":-"));
    if (!starts_goal) continue;
    return RawDiagnostic{
        Code::MissingOperator,      mark->span, describe(mark) + " does not start a comment in Prolog",
        "start a comment with `%`", {},         {{mark->span, "%"}}};
  }
  return std::nullopt;
}

/// The error, if `found` is the rest of something that was meant as one number.
std::optional<RawDiagnostic> ParseErrors::malformed_number(const Token* found) const {
  const Token* before = found - 1;
  if (!touches_next(before)) return std::nullopt;
  const Span both{before->span.begin, found->span.end};
  const auto error = [&](std::string help) {
    return RawDiagnostic{Code::BadNumber, both, shown(file_.slice(both)) + " is not a number",
                         std::move(help)};
  };
  if (is_number(found->kind) && file_.slice(before->span) == ".") return error("write a 0 before the `.`");
  if (!is_number(before->kind) || !is_alphanumeric(file_.slice(found->span)[0])) return std::nullopt;
  if (file_.slice(both).starts_with("0'")) return error("`0'` takes one character");
  return error("check its digits; a name that starts with a digit needs quotes, and a product needs `*`");
}

RawDiagnostic ParseErrors::missing_operator(const Token* found, const Token* opener) const {
  const Token* before = found - 1;
  RawDiagnostic error{
      Code::MissingOperator, found->span,
      "an operator or a comma is missing between " + describe(before) + " and " + describe(found)};
  if (found->kind == TokenKind::Open && before->kind == TokenKind::Variable && touches_next(before)) {
    error.span = before->span;
    error.message = "the variable " + describe(before) + " cannot take arguments";
    error.help = "start a name with a small letter, or use call/N to call what a variable holds";
  } else if (found->kind == TokenKind::Symbol && !operators_at(*found, syntax_).prefix) {
    error.message = describe(found) + " is not an operator";
    error.help = advice_on_symbol(file_.slice(found->span));
    if (file_.slice(found->span) == "<=") error.repairs = {{found->span, "=<"}};
    if (file_.slice(found->span) == "&&") error.repairs = {{found->span, ","}};
  } else if (found->kind == TokenKind::Open && is_name(before->kind) && !starts_line(found)) {
    error.help = "if these are the arguments of " + describe(before) + ", remove the space before `(`";
    error.repairs = {{{before->span.end, found->span.begin}, ""}};
  } else if (before->kind == TokenKind::Symbol) {
    error.help = advice_on_symbol(file_.slice(before->span));
  } else if (before->kind == TokenKind::QuotedName && touches_next(before)) {
    error.help = "to have a quote inside quotes, write it twice";
  } else if (file_.slice(before->span) == "not") {
    error.help = R"(write `\+` for "not")";
    error.repairs = {{before->span, "\\+"}};
  } else if (before->kind == TokenKind::Name && before == &tokens_[1] &&
             file_.slice(tokens_[0].span) == ":-") {
    error.help = "put the arguments of " + describe(before) + " in brackets, or declare it with op/3";
  } else if (opener != nullptr && starts_line(found)) {
    error.notes.emplace_back(opener->span, "this bracket is still open");
  }
  return error;
}

/// A sign such as `≤` is fine as a name, but to blame when it is no operator and stands next to an error.
std::optional<RawDiagnostic> ParseErrors::pasted_symbol(const Token* token) const {
  if (token->kind != TokenKind::Symbol || is_plain_operator(operators_at(*token, syntax_)))
    return std::nullopt;
  for (Offset at = token->span.begin; at < token->span.end;) {
    const Character character = character_at(&file_.text[at - file_.base]);
    if (looks_pasted(character.code)) return character_error(character, at);
    at += character.length;
  }
  return std::nullopt;
}

std::optional<RawDiagnostic> ParseErrors::other_targets_form(const Token* found) const {
  if (reads_swi(syntax_.target())) return std::nullopt;
  const Token* before = found - 1;
  if (before->kind <= TokenKind::Variable && tags_curly(before)) return not_in_target(found->span, "dicts");
  if (!is_number(before->kind)) return std::nullopt;
  Lexer lexer(file_, before->span.begin, Target::Portable);
  const Span number = lexer.span_of(lexer.next());
  if (number.end <= before->span.end) return std::nullopt;
  return not_in_target(number, "the number " + shown(file_.slice(number)));
}

/// The error, if `name` would be an operator for another target, in another notation or after loading a
/// library.
std::optional<RawDiagnostic> ParseErrors::undeclared_operator(const Token* name, bool after_operand) const {
  if (!is_name(name->kind) && name->kind != TokenKind::Bar) return std::nullopt;
  const OperatorsOfName& operators = syntax_.operators(name->atom);
  const Operator present = after_operand ? operators.infix : operators.prefix;
  if (present || present.is_declared() || name->atom == atoms::kCons) return std::nullopt;
  const std::string_view text = file_.slice(name->span);
  const std::string message =
      describe(name) + " is not " + (after_operand ? "an" : "a prefix") + " operator here";
  for (const Notation notation : {Notation::Pln, Notation::FnProlog}) {
    if (!has_operator(operators_of(notation), text, after_operand)) continue;
    return RawDiagnostic{
        Code::MissingOperator, name->span,
        fmt::format("{}, but it is in the {} notation", message, notation_name(notation)),
        fmt::format("choose that with `:- notation({0}).` or --notation {0}", notation_name(notation))};
  }
  if (has_operator(swi_operators(), text, after_operand) ||
      (syntax_.target() == Target::Iso && has_operator(gnu_operators(), text, after_operand))) {
    return RawDiagnostic{
        Code::NotInTarget, name->span, describe(name) + " is not an operator for this target",
        "write it before its arguments in brackets, declare it with op/3, or use --target portable"};
  }
  std::string_view library;
  for (const LibraryOperators& candidate : operator_libraries()) {
    const bool better = library.empty() || candidate.name == "clpfd";
    if (better && has_operator(candidate.table, text, after_operand)) library = candidate.name;
  }
  if (library.empty()) return std::nullopt;
  return RawDiagnostic{Code::MissingOperator, name->span, message,
                       "library(" + std::string(library) + ") declares it; load that first, or use op/3"};
}

void ParseErrors::prefix_operator_too_loose(const Token* name, std::uint16_t limit) const {
  fail({Code::OperatorClash, name->span,
        describe(name) + " has priority " + std::to_string(operators_at(*name, syntax_).prefix.priority) +
            ", but at most " + std::to_string(limit) + " is allowed here",
        "put it in brackets together with its operand"});
}

void ParseErrors::operator_as_operand(const Token* name) const {
  const bool infix_follows =
      is_name(name[1].kind) && !has_arguments(name + 1) && operators_at(name[1], syntax_).infix;
  if (starts_term(name[1].kind) && !infix_follows) {
    if (auto error = undeclared_operator(name, false)) fail(*error);
  }
  fail({Code::OperatorAsOperand,
        name->span,
        describe(name) + " is an operator, and lacks an operand here",
        "if the atom is meant, put it in brackets",
        {},
        {{name->span, fmt::format("({})", file_.slice(name->span))}}});
}

void ParseErrors::full_stop_without_space(const Token* dot) const {
  fail({Code::MissingFullStop, dot->span, "a `.` ends a clause only if a space or a line break follows",
        dot[1].kind == TokenKind::Integer ? "a float has digits on both sides of its `.`"
                                          : "add a space after it, or put the name in quotes"});
}

void ParseErrors::bad_dict_key(const Token* key, const Token* opener) const {
  if (starts_term(key->kind) && file_.slice(key[1].span).starts_with(':') && key[1].atom != atoms::kColon) {
    fail({Code::BadDict, key[1].span, describe(key + 1) + " is one name, so the key lacks its `:`",
          "put a space after the `:`"});
  }
  fail({Code::BadDict,
        key->span,
        "a dict's items are written Key: Value, with an atom or an integer as the key",
        "if no dict is meant, put an operator or a comma before the `{`",
        {{opener->span, "the dict opens here"}}});
}

void ParseErrors::bad_comprehension(const Token* found, std::string message) {
  fail({Code::BadForm, found->span, std::move(message),
        "write a comprehension as in `[X * X || X <- Xs, X > 0]`"});
}

void ParseErrors::back_quotes(const Token* text) { fail(not_in_target(text->span, "text in back quotes")); }

void ParseErrors::too_deep(const Token* opener) {
  fail({Code::TooDeep, opener->span,
        "brackets nest more than " + std::to_string(limits::kNesting) + " levels deep",
        "build the term from smaller ones"});
}

}  // namespace plnc::read
