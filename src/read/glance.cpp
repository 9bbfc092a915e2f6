#include "read/glance.h"

#include <string>

#include "read/dialect.h"
#include "read/fault.h"
#include "read/lexer.h"
#include "read/numbers.h"
#include "read/operator_roles.h"
#include "read/quoted.h"

namespace plnc::read {
namespace {

/// Operators recurse here, as brackets do.
constexpr std::uint32_t kDeepest = 1000;

/// Each function takes one part of the clause, and gives false if it is not sure of it.
class Glance {
 public:
  Glance(const SourceFile& file, Offset start, const Syntax& syntax, RecentNames& names,
         Stack<SeenName>& seen)
      : file_(file), syntax_(syntax), names_(names), seen_(seen), lexer_(file, start, syntax.target()) {}

  std::optional<Offset> clause() {
    advance();
    if (!term(kTopPriority, true, 0) || next_.kind != TokenKind::FullStop) return std::nullopt;
    return lexer_.offset_of(next_.end);
  }

 private:
  [[gnu::always_inline]] void advance() { next_ = lexer_.next(); }
  [[nodiscard]] std::string_view text() const { return {next_.begin, next_.end}; }
  [[gnu::always_inline]] Atom unquoted_name() { return names_.intern(text(), lexer_.limit()); }

  bool close(TokenKind closer) {
    if (next_.kind != closer) return false;
    advance();
    return true;
  }

  /// Stops before an operator above `limit`, and before a comma unless that `joins`.
  bool term(std::uint16_t limit, bool joins, std::uint32_t depth) {
    std::uint16_t priority = 0;
    if (next_.kind == TokenKind::Variable) {
      advance();
    } else if (depth > kDeepest ||
               !(is_name(next_.kind) ? named(limit, joins, depth, priority) : nameless(depth))) {
      return false;
    }
    while (next_.kind <= TokenKind::Symbol || (joins && next_.kind == TokenKind::Comma)) {
      const Atom name = next_.kind == TokenKind::Comma ? atoms::kComma : unquoted_name();
      const OperatorsOfName& operators = syntax_.operators(name);
      const Operator op = operators.infix;
      if (!op || operators.postfix || is_notation(op) || name == atoms::kCons) return false;
      if (op.priority > limit) break;
      if (priority > left_limit(op) || depth > kDeepest) return false;
      advance();
      if (!term(right_limit(op), joins, depth + 1)) return false;
      seen_.push_back({name, 2});
      priority = op.priority;
    }
    return true;
  }

  /// An atom, a compound, a negative number, or a prefix operator with its operand.
  bool named(std::uint16_t limit, bool joins, std::uint32_t depth, std::uint16_t& priority) {
    const bool quoted = next_.kind == TokenKind::QuotedName;
    const Atom name = quoted ? quoted_name() : unquoted_name();
    const char* const end = next_.end;
    if (*end == '(') {
      lexer_.move_to(end + 1);
      return arguments(name, depth);
    }
    advance();
    if (name == atoms::kMinus && is_number(next_.kind))
      return !quoted && next_.begin == end && nameless(depth);
    const Operator op = syntax_.operators(name).prefix;
    if (!op || !starts_term(next_.kind)) {
      seen_.push_back({name, 0});
      return true;
    }
    if (quoted || is_notation(op) || op.priority > limit || may_be_no_operand()) return false;
    priority = op.priority;
    seen_.push_back({name, 1});
    return term(right_limit(op), joins, depth + 1);
  }

  /// Whether what follows a prefix operator could make an atom or a dict's tag of it.
  bool may_be_no_operand() {
    if (next_.kind == TokenKind::OpenCurly) return true;
    if (!is_name(next_.kind)) return false;
    const OperatorsOfName& operators =
        syntax_.operators(next_.kind == TokenKind::QuotedName ? quoted_name() : unquoted_name());
    return operators.infix || operators.postfix;
  }

  bool arguments(Atom name, std::uint32_t depth) {
    std::uint32_t arity = 0;
    do {
      advance();
      if (!term(kTopPriority, false, depth + 1)) return false;
      ++arity;
    } while (next_.kind == TokenKind::Comma);
    seen_.push_back({name, arity});
    return close(TokenKind::Close);
  }

  bool nameless(std::uint32_t depth) {
    const TokenKind kind = next_.kind;
    if (is_number(kind)) {
      if (!next_.plain && !is_sound_number()) return false;
    } else if (kind == TokenKind::String || kind == TokenKind::BackQuoted) {
      if (!next_.plain) unquote(text(), 0, syntax_.target(), scratch_);
    } else if (!opens(kind) || kind == TokenKind::OpenQuasi) {
      return false;
    }
    advance();
    if (kind == TokenKind::OpenList) return list(depth);
    if (kind == TokenKind::Open) return term(kTopPriority, true, depth + 1) && close(TokenKind::Close);
    if (kind != TokenKind::OpenCurly) return true;
    seen_.push_back({atoms::kCurly, 1});
    return term(kTopPriority, true, depth + 1) && close(TokenKind::CloseCurly);
  }

  bool list(std::uint32_t depth) {
    for (bool more = next_.kind != TokenKind::CloseList; more;) {
      seen_.push_back({atoms::kCons, 2});
      if (!term(kTopPriority, false, depth + 1)) return false;
      if (close(TokenKind::Bar)) return term(kTopPriority, false, depth + 1) && close(TokenKind::CloseList);
      more = close(TokenKind::Comma);
    }
    seen_.push_back({atoms::kNil, 0});
    return close(TokenKind::CloseList);
  }

  Atom quoted_name() {
    if (next_.plain) return names_.intern({next_.begin + 1, next_.end - 1}, lexer_.limit());
    unquote(text(), 0, syntax_.target(), scratch_);
    return names_.intern_any(scratch_);
  }

  /// A number that ISO ends elsewhere may be a shorter one and an operator.
  [[gnu::noinline]] bool is_sound_number() {
    const Span span = lexer_.span_of(next_);
    if (Lexer(file_, span.begin, Target::Iso).next().end != next_.end) return false;
    scratch_.clear();
    spell_number({next_.kind, false, {}, span}, text(), syntax_.target(), scratch_);
    return true;
  }

  const SourceFile& file_;
  const Syntax& syntax_;
  RecentNames& names_;
  Stack<SeenName>& seen_;
  Lexer lexer_;
  Lexeme next_{};
  std::string scratch_;
};

}  // namespace

std::optional<Offset> glance(const SourceFile& file, Offset start, const Syntax& syntax, RecentNames& names,
                             Stack<SeenName>& seen) {
  // ISO's grammar has more to refuse, and the flags change what a variable is.
  if (!reads_swi(syntax.target()) || syntax.flags() != ReadFlags{}) return std::nullopt;
  seen.clear();
  try {
    return Glance(file, start, syntax, names, seen).clause();
  } catch (const SyntaxError&) {
    return std::nullopt;
  }
}

}  // namespace plnc::read
