#include "read/parser.h"

#include <algorithm>
#include <array>

#include "base/vectors.h"
#include "read/dialect.h"
#include "read/numbers.h"
#include "read/operator_roles.h"
#include "read/quoted.h"

namespace plnc::read {
namespace {

Written written_as(const Token& name, bool as_operator) {
  return {.quoted = name.kind == TokenKind::QuotedName, .bracketed = false, .as_operator = as_operator};
}

}  // namespace

TermId Parser::parse_clause(const SourceFile& file, std::span<const Token> tokens, Terms& terms,
                            StructureNames* structures) {
  file_ = &file;
  terms_ = &terms;
  structures_ = structures;
  tokens_ = tokens;
  next_ = tokens.data();
  depth_ = 0;
  relied_on_notation_ = false;
  lenient_ = reads_swi(syntax_.target());
  has_flags_ = syntax_.flags() != ReadFlags{};
  waiting_.clear();
  items_.clear();
  item_begins_.clear();
  variables_.start_clause();

  const TermId clause = parse_term(Place::Whole);
  if (next_->kind != TokenKind::FullStop) errors().unexpected_after_term(next_, nullptr);
  return clause;
}

/// A quick test for the usual ends. `take_infix_operator` finds the others.
inline bool Parser::ends_term(const Token& token, Place place) {
  return token.kind >= TokenKind::Close && (token.kind != TokenKind::Comma || place != Place::Whole) &&
         (token.kind != TokenKind::Bar || place == Place::ListItem);
}

TermId Parser::parse_term(Place place) {
  Chain chain{place, place == Place::Whole || lenient_ ? kTopPriority : kIsoArgumentPriority,
              waiting_.size()};
  do {
    parse_operand(chain);
  } while (!ends_term(*next_, place) && take_infix_operator(chain));
  while (waiting_.size() > chain.floor) reduce(chain);
  return chain.operand;
}

/// Takes any prefix operators, and then one operand.
[[gnu::always_inline]] inline void Parser::parse_operand(Chain& chain) {
  for (chain.priority = 0;;) {
    chain.begin = next_->span.begin;
    if (structures_ != nullptr && next_->kind <= TokenKind::Variable && next_[1].kind == TokenKind::Symbol) {
      if (const std::optional<TermId> qualified = parse_qualified()) {
        chain.operand = *qualified;
        return;
      }
    }
    if (next_->kind == TokenKind::Variable && next_[1].kind != TokenKind::OpenCurly && !has_flags_) {
      chain.operand = parse_variable();
    } else if (!is_name(next_->kind)) {
      chain.operand = parse_primary();
    } else if (has_arguments(next_)) {
      chain.operand = parse_name();
    } else if (at_negative_number()) {
      ++next_;
      chain.operand = parse_number(chain.begin, true);
    } else if (next_[1].kind == TokenKind::OpenCurly && at_dict()) {
      chain.operand = parse_dict(parse_name(), chain.begin);
    } else if (next_->atom == atoms::kTilde && at_call_mark()) {
      const std::optional<TermId> whole = take_call_mark(chain);
      if (!whole) continue;
      chain.operand = *whole;
    } else if (starts_term(next_[1].kind) && take_prefix_operator(chain)) {
      continue;
    } else {
      if (!lenient_) check_operator_as_operand(chain);
      chain.operand = parse_name();
    }
    return;
  }
}

bool Parser::take_prefix_operator(Chain& chain) {
  const Operator op = operators_at(*next_, syntax_).prefix;
  if (!op) return false;
  if (is_name(next_[1].kind)) {
    const OperatorsOfName& following = operators_at(next_[1], syntax_);
    const bool starts_directive =
        next_ == &tokens_[1] && is_name(tokens_[0].kind) && tokens_[0].atom == atoms::kNeck;
    if ((following.infix || following.postfix) && !acts_as_prefix(next_, starts_directive, syntax_))
      return false;
  }
  if (op.priority > chain.limit && !is_notation(op) && syntax_.target() != Target::Portable) {
    errors().prefix_operator_too_loose(next_, chain.limit);
  }
  wait_for_operand(chain, next_++, op, true);
  return true;
}

inline bool Parser::may_be_operator(const Token& token, Place place) const {
  if (token.kind == TokenKind::Comma) return place == Place::Whole;
  return is_name(token.kind) || (token.kind == TokenKind::Bar && place != Place::ListItem);
}

/// Takes any postfix operators, and then an infix operator if one follows and fits.
[[gnu::always_inline]] inline bool Parser::take_infix_operator(Chain& chain) {
  for (;;) {
    if (!may_be_operator(*next_, chain.place)) {
      if (opens(next_->kind) && take_block_operator(chain)) continue;
      return false;
    }
    const OperatorsOfName& operators = operators_at(*next_, syntax_);
    const bool infix = operators.infix && (!operators.postfix || acts_as_infix(next_, syntax_));
    const Operator op = infix ? operators.infix : operators.postfix;
    if (!op || !make_room(chain, op)) return false;
    const Token* name = next_++;
    if (!infix) {
      chain.operand =
          terms_->make(name->atom, {&chain.operand, 1}, span_from(chain.begin), written_as(*name, true));
      chain.priority = op.priority;
    } else if (name->atom == atoms::kCons && op.origin == OperatorOrigin::Engine) {
      chain.operand = parse_dict_access(chain);
      chain.priority = op.priority;
    } else {
      wait_for_operand(chain, name, op, false);
      return true;
    }
  }
}

/// A prefix operator above the limit, as in `X = ?f(Y)`, reaches only as far as an operand there may.
inline void Parser::wait_for_operand(Chain& chain, const Token* name, Operator op, bool is_prefix) {
  waiting_.push_back({name, chain.operand, chain.begin, std::min(op.priority, chain.limit), chain.limit,
                      is_prefix, is_notation(op)});
  relied_on_notation_ |= is_notation(op);
  chain.limit = std::min(right_limit(op), chain.limit);
}

/// Finishes waiting operators until the operand in hand can stand to the left of `op`; false if it never can.
[[gnu::always_inline]] inline bool Parser::make_room(Chain& chain, Operator op) {
  while (op.priority > chain.limit && waiting_.size() > chain.floor) reduce(chain);
  return op.priority <= chain.limit && chain.priority <= left_limit(op);
}

[[gnu::always_inline]] inline void Parser::reduce(Chain& chain) {
  const Waiting& op = waiting_.back();
  const Span span = span_from(op.begin);
  const Written written = written_as(*op.name, true);
  chain.operand = op.is_call_mark ? terms_->make_form(TermKind::CallMark, {&chain.operand, 1}, span)
                  : op.is_prefix
                      ? terms_->make(op.name->atom, std::array{chain.operand}, span, written)
                      : terms_->make(op.name->atom, std::array{op.left, chain.operand}, span, written);
  chain.priority = op.priority;
  chain.begin = op.begin;
  chain.limit = op.outer_limit;
  waiting_.pop_back();
}

/// Where `[]` is a postfix operator, `a[1]` is `[]([1], a)`; and so for `{}`.
bool Parser::take_block_operator(Chain& chain) {
  if (next_->kind != TokenKind::OpenList && next_->kind != TokenKind::OpenCurly) return false;
  const Atom name = next_->kind == TokenKind::OpenList ? atoms::kNil : atoms::kCurly;
  const Operator op = syntax_.operators(name).postfix;
  if (!op || !make_room(chain, op)) return false;
  const TermId block = parse_primary();
  chain.operand = terms_->make(name, std::array{block, chain.operand}, span_from(chain.begin));
  chain.priority = op.priority;
  return true;
}

/// To ISO, an operator's name is an atom only on its own: `f(-)` and `(-) = X`, but not `- = X`.
void Parser::check_operator_as_operand(const Chain& chain) const {
  if (!is_plain_operator(operators_at(*next_, syntax_))) return;
  const bool preceded = waiting_.size() > chain.floor;
  const OperatorsOfName following =
      may_be_operator(next_[1], chain.place) ? operators_at(next_[1], syntax_) : OperatorsOfName{};
  if (!preceded && !following.infix && !following.postfix) return;
  if ((preceded && waiting_.back().from_notation) || is_notation(following.infix)) return;
  errors().operator_as_operand(next_);
}

inline bool Parser::at_negative_number() const {
  if (next_->atom != atoms::kMinus || !is_number(next_[1].kind)) return false;
  return syntax_.target() != Target::Swi || (next_->kind == TokenKind::Symbol && touches_next(next_));
}

/// An argument or a list item. Most are one variable, which needs no chain.
inline TermId Parser::parse_item(Place place) {
  const bool lone_variable = next_->kind == TokenKind::Variable && ends_term(next_[1], place) && !has_flags_;
  return lone_variable ? parse_variable() : parse_term(place);
}

TermId Parser::parse_primary() {
  const Offset begin = next_->span.begin;
  switch (next_->kind) {
    case TokenKind::Variable:
      if (next_[1].kind == TokenKind::OpenCurly && at_dict()) return parse_dict(parse_variable(), begin);
      return has_flags_ ? parse_variable_by_flags() : parse_variable();
    case TokenKind::Integer:
    case TokenKind::Float:
    case TokenKind::Rational:
      return parse_number(begin, false);
    case TokenKind::String:
      return parse_text(TermKind::String);
    case TokenKind::BackQuoted:
      if (syntax_.target() == Target::Iso) ParseErrors::back_quotes(next_);
      return parse_text(TermKind::BackQuoted);
    case TokenKind::Open:
      return parse_bracketed();
    case TokenKind::OpenList:
      return parse_list();
    case TokenKind::OpenCurly:
      return parse_curly();
    case TokenKind::OpenQuasi:
      return parse_quasi_quotation();
    default:
      errors().missing_term(next_);
  }
}

TermId Parser::parse_name() {
  const Token& name = *next_++;
  return parse_named(name.atom, name.span.begin, written_as(name, false));
}

/// The atom whose name was just taken, or the compound if arguments follow.
TermId Parser::parse_named(Atom name, Offset begin, Written written) {
  if (!has_arguments(next_ - 1)) return terms_->make_atom(name, span_from(begin), written);
  if (next_[1].kind == TokenKind::Close && (lenient_ || has_notation()))
    return parse_empty_compound(name, begin, written);
  const Token* opener = open_bracket();
  const std::size_t first = items_.size();
  for (;; ++next_) {
    const TermId argument = parse_item(Place::Argument);
    items_.push_back(argument);
    if (next_->kind != TokenKind::Comma) break;
  }
  close_bracket(opener, TokenKind::Close);
  const TermId compound = terms_->make(name, std::span(items_).subspan(first), span_from(begin), written);
  items_.resize(first);
  return compound;
}

TermId Parser::parse_variable() {
  const Token& token = *next_++;
  const auto add = [&] { return terms_->add_variable({text(token)}); };
  const VarId variable =
      token.atom == atoms::kAnonymous ? terms_->add_variable({}) : variables_.find(token.atom, add);
  return terms_->make_variable(variable, token.span);
}

TermId Parser::parse_number(Offset begin, bool negative) {
  if (has_flags_ && at_natural_rational()) return parse_natural_rational(begin, negative);
  const Token& token = *next_++;
  const TermKind kind = token.kind == TokenKind::Integer ? TermKind::Integer
                        : token.kind == TokenKind::Float ? TermKind::Float
                                                         : TermKind::Rational;
  if (token.plain && !negative) return terms_->make_literal(kind, text(token), token.span);
  scratch_.clear();
  if (negative) scratch_ += '-';
  spell_number(token, text(token), syntax_.target(), scratch_);
  return terms_->make_literal(kind, terms_->keep(scratch_), span_from(begin));
}

TermId Parser::parse_text(TermKind kind) {
  const Token& token = *next_++;
  const std::string_view source = text(token);
  if (token.plain) return terms_->make_literal(kind, source.substr(1, source.size() - 2), token.span);
  unquote(source, token.span.begin, syntax_.target(), scratch_, syntax_.flags().character_escapes);
  return terms_->make_literal(kind, terms_->keep(scratch_), token.span);
}

TermId Parser::parse_bracketed() {
  const Token* opener = open_bracket();
  const TermId inner = parse_term(Place::Whole);
  close_bracket(opener, TokenKind::Close);
  terms_->set_bracketed(inner);
  return inner;
}

TermId Parser::parse_list() {
  if (next_[1].kind == TokenKind::CloseList) {
    next_ += 2;
    return parse_named(atoms::kNil, next_[-2].span.begin, {});
  }
  const Token* opener = open_bracket();
  const std::size_t first = items_.size();
  for (Offset begin = opener->span.begin;; begin = (++next_)->span.begin) {
    const TermId item = parse_item(Place::ListItem);
    items_.push_back(item);
    item_begins_.push_back(begin);
    if (next_->kind != TokenKind::Comma) break;
  }
  TermId list{};
  if (next_->kind == TokenKind::Bar) {
    if (at_double_bar()) {
      if (items_.size() > first + 1)
        ParseErrors::bad_comprehension(next_, "a comprehension has one term before its `||`");
      item_begins_.pop_back();
      return parse_comprehension(opener, take_last(items_));
    }
    ++next_;
    list = parse_item(Place::ListItem);
  } else {
    list = terms_->make_atom(atoms::kNil, next_->span);
  }
  close_bracket(opener, TokenKind::CloseList);
  for (; items_.size() > first; items_.pop_back(), item_begins_.pop_back()) {
    list = terms_->make(atoms::kCons, std::array{items_.back(), list}, span_from(item_begins_.back()));
  }
  return list;
}

TermId Parser::parse_curly() {
  if (next_[1].kind == TokenKind::CloseCurly) {
    next_ += 2;
    return parse_named(atoms::kCurly, next_[-2].span.begin, {});
  }
  const Token* opener = open_bracket();
  const TermId inner = parse_term(Place::Whole);
  close_bracket(opener, TokenKind::CloseCurly);
  return terms_->make(atoms::kCurly, {&inner, 1}, span_from(opener->span.begin));
}

}  // namespace plnc::read
