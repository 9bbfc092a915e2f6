// Which role an operator's name plays where it could play several, as in `- = x`, `table-1` or `+ @ 1`.
//
// The most standard reading wins: ISO's, then the engines', and the notation's last. That is how the
// notation's operators never change what plain Prolog means.
#pragma once

#include "read/syntax.h"
#include "read/token.h"

namespace plnc::read {

/// The operators of a name, a comma or a bar.
inline const OperatorsOfName& operators_at(const Token& token, const Syntax& syntax) {
  static constexpr OperatorsOfName kNone{};
  const bool quotes_disarm = token.kind == TokenKind::QuotedName && syntax.target() == Target::Swi &&
                             token.atom != atoms::kComma && token.atom != atoms::kBar;
  return quotes_disarm ? kNone : syntax.operators(token.atom);
}

/// The highest priorities that the operands may have.
constexpr std::uint16_t left_limit(Operator op) {
  return op.type == OperatorType::Yfx || op.type == OperatorType::Yf ? op.priority : op.priority - 1;
}
constexpr std::uint16_t right_limit(Operator op) {
  return op.type == OperatorType::Xfy || op.type == OperatorType::Fy ? op.priority : op.priority - 1;
}

constexpr bool is_notation(Operator op) { return op.origin == OperatorOrigin::Notation; }

/// Whether the name is an operator even without the notation.
constexpr bool is_plain_operator(const OperatorsOfName& name) {
  return (name.prefix.priority != 0 && !is_notation(name.prefix)) ||
         (name.infix.priority != 0 && !is_notation(name.infix)) || name.postfix.priority != 0;
}

/// Whether the prefix operator `name`, which an infix or postfix operator follows, is a prefix operator
/// there rather than an atom. `starts_directive` tells that only the clause's `:-` stands before it.
bool acts_as_prefix(const Token* name, bool starts_directive, const Syntax& syntax);

/// Whether `name`, which follows an operand and is both an infix and a postfix operator, is infix there.
bool acts_as_infix(const Token* name, const Syntax& syntax);

}  // namespace plnc::read
