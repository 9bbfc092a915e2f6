#include "resolve/regroup.h"

#include <array>
#include <vector>

#include "read/operator_roles.h"

namespace plnc {
namespace {

struct Token {
  enum class Role : std::uint8_t { Operand, Prefix, Infix };

  Role role;
  /// For an operator, the term that it made.
  TermId term;
  Operator op{};
};

/// The operands and operators of `term` as they were written.
std::vector<Token> tokens_of(const Terms& terms, const Syntax& syntax, TermId term) {
  std::vector<Token> tokens;
  for (std::vector<Token> pending{{Token::Role::Operand, term}}; !pending.empty();) {
    const Token next = pending.back();
    pending.pop_back();
    const Written written = terms.written(next.term);
    const bool is_open = next.role == Token::Role::Operand && terms.is_compound(next.term) &&
                         written.as_operator && (!written.bracketed || next.term == term);
    const OperatorsOfName operators = is_open ? syntax.operators(terms.name(next.term)) : OperatorsOfName{};
    if (is_open && terms.arity(next.term) == 2 && operators.infix) {
      pending.push_back({Token::Role::Operand, terms.arg(next.term, 1)});
      pending.push_back({Token::Role::Infix, next.term, operators.infix});
      pending.push_back({Token::Role::Operand, terms.arg(next.term, 0)});
    } else if (is_open && terms.arity(next.term) == 1 && operators.prefix) {
      tokens.push_back({Token::Role::Prefix, next.term, operators.prefix});
      pending.push_back({Token::Role::Operand, terms.arg(next.term, 0)});
    } else {
      tokens.push_back(next);
    }
  }
  return tokens;
}

class Grouper {
 public:
  explicit Grouper(Terms& terms) : terms_(terms) {}

  void add(const Token& token) {
    if (token.role == Token::Role::Operand) return operands_.push_back(token.term);
    if (token.role == Token::Role::Infix) {
      while (!waiting_.empty() && waiting_.back().op.priority <= read::left_limit(token.op)) reduce();
    }
    waiting_.push_back(token);
  }
  TermId finish() {
    while (!waiting_.empty()) reduce();
    return operands_.back();
  }
  TermId join(Atom name, std::span<const TermId> args, Offset begin) {
    return terms_.make(name, args, {begin, terms_.span(args.back()).end}, {.bracketed = true});
  }

 private:
  void reduce() {
    const Token token = waiting_.back();
    waiting_.pop_back();
    const bool infix = token.role == Token::Role::Infix;
    const std::span<const TermId> args = std::span(operands_).last(infix ? 2 : 1);
    const TermId joined =
        join(terms_.name(token.term), args, terms_.span(infix ? args.front() : token.term).begin);
    operands_.resize(operands_.size() - args.size());
    operands_.push_back(joined);
  }

  Terms& terms_;
  std::vector<TermId> operands_;
  std::vector<Token> waiting_;
};

}  // namespace

TermId regroup_host_calls(Terms& terms, const Syntax& syntax, TermId term,
                          const std::function<bool(TermId module, TermId callee)>& is_call) {
  const std::vector<Token> tokens = tokens_of(terms, syntax, term);
  if (tokens.size() <= 3) return term;
  Grouper grouper(terms);
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const bool qualifies = at + 2 < tokens.size() && tokens[at].role == Token::Role::Operand &&
                           terms.name(tokens[at + 1].term) == atoms::kColon &&
                           tokens[at + 2].role == Token::Role::Operand &&
                           is_call(tokens[at].term, tokens[at + 2].term);
    if (!qualifies) {
      grouper.add(tokens[at]);
      continue;
    }
    const std::array sides{tokens[at].term, tokens[at + 2].term};
    grouper.add({Token::Role::Operand, grouper.join(atoms::kColon, sides, terms.span(sides[0]).begin)});
    at += 2;
  }
  return grouper.finish();
}

}  // namespace plnc
