#include "read/operator_roles.h"

#include "read/dialect.h"

namespace plnc::read {
namespace {

/// Which operators count, and whether their names may be operands.
enum class Grammar : std::uint8_t { Strict, Lenient, WithNotation };

enum class Expecting : std::uint8_t { Operand, Operator };

/// Keeps a long row of operators linear. Rows that tell only later than this do not occur in programs.
constexpr int kFarthestLook = 8;

/// Judges a row of names by the order of operands and operators alone, whatever their priorities.
class Lookahead {
 public:
  Lookahead(const Syntax& syntax, Grammar grammar) : syntax_(syntax), grammar_(grammar) {}

  [[nodiscard]] bool counts(Operator op) const {
    if (!op || is_notation(op)) return op && grammar_ == Grammar::WithNotation;
    return op.origin != OperatorOrigin::Engine || grammar_ != Grammar::Strict ||
           syntax_.target() == Target::Gnu;
  }

  [[nodiscard]] bool may_be_operand(const OperatorsOfName& name) const {
    return grammar_ != Grammar::Strict ||
           !(counts(name.prefix) || counts(name.infix) || counts(name.postfix));
  }

  [[nodiscard]] bool can_go_on(const Token* token, Expecting expecting) const {
    bool operand = expecting == Expecting::Operand;
    bool op = !operand;
    for (int seen = 0; seen < kFarthestLook; ++seen, ++token) {
      if (!is_name(token->kind)) return starts_term(token->kind) ? operand : op;
      if (operand && has_arguments(token)) return true;
      const OperatorsOfName& name = operators_at(*token, syntax_);
      const bool then_operand = (operand && counts(name.prefix)) || (op && counts(name.infix));
      op = (operand && may_be_operand(name)) || (op && counts(name.postfix));
      operand = then_operand;
    }
    return operand || op;
  }

 private:
  const Syntax& syntax_;
  Grammar grammar_;
};

/// Whether the first grammar that can read the text at all can read it in the way `preferred` tests.
template <typename Preferred, typename Other>
bool first_reading_is(const Syntax& syntax, Preferred preferred, Other other) {
  for (const Grammar grammar : {Grammar::Strict, Grammar::Lenient, Grammar::WithNotation}) {
    if (grammar == Grammar::Strict && syntax.target() == Target::Swi) continue;
    if (grammar == Grammar::Lenient && !reads_swi(syntax.target())) continue;
    const Lookahead ahead(syntax, grammar);
    if (preferred(ahead)) return true;
    if (other(ahead)) return false;
  }
  return true;
}

}  // namespace

bool acts_as_prefix(const Token* name, bool starts_directive, const Syntax& syntax) {
  const OperatorsOfName& operators = operators_at(*name, syntax);
  if (has_arguments(name + 1)) {
    // No one means `? mod (7,2)` by `?mod(7,2)`, or `meta_predicate ^ (?,0)` by `:- meta_predicate ^(?,0)`.
    const bool marks_call =
        is_notation(operators.prefix) && touches_next(name) && name[1].kind == TokenKind::Name;
    if (marks_call || (starts_directive && !is_notation(operators.prefix))) return true;
  }
  const auto as_atom = [&](const Lookahead& ahead) {
    return ahead.may_be_operand(operators) && ahead.can_go_on(name + 1, Expecting::Operator);
  };
  const auto as_prefix = [&](const Lookahead& ahead) {
    if (!ahead.counts(operators.prefix) || !ahead.can_go_on(name + 1, Expecting::Operand)) return false;
    // Where both readings go on, SWI-Prolog makes an atom of the first name only in the likes of `- = - a`.
    const OperatorsOfName& next = operators_at(name[1], syntax);
    const bool next_starts_operand = has_arguments(name + 1) || ahead.counts(next.prefix);
    const bool binds_tighter = next.infix.priority <= operators.prefix.priority && !is_notation(next.infix);
    return next_starts_operand || binds_tighter || !as_atom(ahead);
  };
  return first_reading_is(syntax, as_prefix, as_atom);
}

bool acts_as_infix(const Token* name, const Syntax& syntax) {
  const OperatorsOfName& operators = operators_at(*name, syntax);
  return first_reading_is(
      syntax,
      [&](const Lookahead& ahead) {
        return ahead.counts(operators.infix) && ahead.can_go_on(name + 1, Expecting::Operand);
      },
      [&](const Lookahead& ahead) { return ahead.can_go_on(name + 1, Expecting::Operator); });
}

}  // namespace plnc::read
