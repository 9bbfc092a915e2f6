// The forms beyond ISO's grammar: plnc's qualified names, call marks and comprehensions, and SWI-Prolog's
// dicts and quasi-quotations.
#include <array>

#include "read/operator_roles.h"
#include "read/parser.h"

namespace plnc::read {
namespace {

bool is_slash(const Token& token) { return token.kind == TokenKind::Symbol && token.atom == atoms::kSlash; }

/// Whether `token` is a slash with a name or a variable after it.
bool continues_path(const Token* token) { return is_slash(*token) && token[1].kind <= TokenKind::Variable; }

}  // namespace

/// Takes the longest path through substructures that ends in a name.
std::optional<TermId> Parser::parse_qualified() {
  if (next_->kind == TokenKind::Symbol) return std::nullopt;
  struct Member {
    StructureId structure;
    const Token* token;
    std::string_view name;
  };
  std::optional<Member> member;
  std::optional<StructureId> structure;
  for (const Token* step = next_;; step += 2) {
    const Token* after = step + 1;
    const bool goes_on = continues_path(after);
    // In `S/+(A, B)` the slash and the name make one token, which can have no other meaning there.
    const bool glued = after->kind == TokenKind::Symbol && text(*after).size() > 1 &&
                       text(*after)[0] == '/' && !is_plain_operator(syntax_.operators(after->atom));
    const bool ends_here = glued || (goes_on && is_member_name(after + 1));
    if (!ends_here && !(goes_on && step[2].kind != TokenKind::Symbol && step[3].kind == TokenKind::Symbol))
      break;

    const std::string_view name = glued ? text(*after).substr(1) : atoms_.text(after[1].atom);
    const std::string_view step_name = atoms_.text(step->atom);
    structure =
        structure ? structures_->find_inside(*structure, step_name) : structures_->find(step_name, name);
    if (!structure) break;
    if (ends_here) member = {*structure, glued ? after : after + 1, name};
    if (glued) break;
  }
  if (!member) return std::nullopt;

  const Offset begin = next_->span.begin;
  const Token& last = *member->token;
  const bool quoted = last.kind == TokenKind::QuotedName;
  const Offset name_begin =
      quoted ? last.span.begin : last.span.end - static_cast<Offset>(member->name.size());
  next_ = member->token + 1;
  const TermId named = parse_named(atoms_.intern(member->name), name_begin, {.quoted = quoted});
  if (terms_->kind(named) != TermKind::EmptyCompound)
    return terms_->make_qualified(member->structure, named, span_from(begin));
  const TermId atom = terms_->arg(named, 0);
  const TermId qualified = terms_->make_qualified(member->structure, atom, {begin, terms_->span(atom).end});
  return terms_->make_form(TermKind::EmptyCompound, {&qualified, 1}, span_from(begin));
}

/// Not so the `-` of `X / -1` or the `?` of `X / ?f(Y)`, which start an operand of their own.
bool Parser::is_member_name(const Token* name) const {
  if (!is_name(name->kind)) return false;
  if (has_arguments(name) || !starts_term(name[1].kind) || !operators_at(*name, syntax_).prefix) return true;
  return is_name(name[1].kind) && operators_at(name[1], syntax_).infix;
}

/// Whether the `~` that comes next could be nothing else: it is no operator, and no operand of one.
bool Parser::at_call_mark() const {
  if (next_->kind != TokenKind::Symbol || !starts_term(next_[1].kind) || !has_notation() ||
      syntax_.operators(atoms::kTilde).prefix)
    return false;
  const OperatorsOfName following =
      is_name(next_[1].kind) ? operators_at(next_[1], syntax_) : OperatorsOfName{};
  return (!following.infix && !following.postfix) ||
         (next_[1].kind == TokenKind::Name && touches_next(next_) && has_arguments(next_ + 1));
}

/// Gives the whole of `~module:call`, as the colon would bind too loosely. Any other call is still to be
/// read.
std::optional<TermId> Parser::take_call_mark(Chain& chain) {
  constexpr std::uint16_t kPriority = 200;
  relied_on_notation_ = true;
  const Token* mark = next_++;
  const bool names_module = next_->kind <= TokenKind::Variable && next_[1].kind == TokenKind::Symbol &&
                            next_[1].atom == atoms::kColon && is_name(next_[2].kind);
  if (!names_module) {
    const std::uint16_t priority = std::min(kPriority, chain.limit);
    waiting_.push_back(
        {mark, {}, chain.begin, priority, std::exchange(chain.limit, priority), true, true, true});
    return std::nullopt;
  }
  const TermId module = is_name(next_->kind) ? parse_name() : parse_variable();
  ++next_;
  const TermId callee = parse_name();
  const TermId call = terms_->make(atoms::kColon, std::array{module, callee}, span_from(mark[1].span.begin));
  return terms_->make_form(TermKind::CallMark, {&call, 1}, span_from(mark->span.begin));
}

bool Parser::at_double_bar() const {
  return next_[1].kind == TokenKind::Bar && touches_next(next_) && has_notation();
}

TermId Parser::parse_comprehension(const Token* opener, TermId item) {
  relied_on_notation_ = true;
  std::vector<TermId> parts{item};
  ++next_;
  do {
    ++next_;
    if (next_->kind == TokenKind::CloseList) ParseErrors::bad_comprehension(next_, "a qualifier is missing");
    parts.push_back(parse_qualifier());
  } while (next_->kind == TokenKind::Comma);
  if (next_->kind == TokenKind::Bar || next_->atom == atoms::kDrawnFrom)
    ParseErrors::bad_comprehension(next_, "qualifiers are joined by commas");
  close_bracket(opener, TokenKind::CloseList);
  return terms_->make_form(TermKind::Comprehension, parts, span_from(opener->span.begin));
}

TermId Parser::parse_qualifier() {
  const Offset begin = next_->span.begin;
  const TermId first = parse_term(Place::ListItem);
  if (next_->kind == TokenKind::Symbol && next_->atom == atoms::kDrawnFrom) {
    ++next_;
    const TermId list = parse_term(Place::ListItem);
    return terms_->make_form(TermKind::Generator, std::array{first, list}, span_from(begin));
  }
  // The program may have made an operator of the arrow.
  const bool draws = terms_->is(first, atoms::kDrawnFrom, 2) && terms_->written(first).as_operator &&
                     !terms_->written(first).bracketed;
  return draws ? terms_->make_form(TermKind::Generator, terms_->copy_args(first), span_from(begin)) : first;
}

/// Whether the next token is the tag of a dict. To ISO, `-{a:1}` is a prefix operator and its operand.
bool Parser::at_dict() const {
  if (!lenient_ || !tags_curly(next_)) return false;
  const Operator prefix = is_name(next_->kind) ? operators_at(*next_, syntax_).prefix : Operator{};
  if (!prefix) return true;
  return !is_notation(prefix) && (prefix.origin == OperatorOrigin::Engine || syntax_.target() == Target::Swi);
}

TermId Parser::parse_dict(TermId tag, Offset begin) {
  const Token* opener = open_bracket();
  const std::size_t first = items_.size();
  items_.push_back(tag);
  for (bool more = next_->kind != TokenKind::CloseCurly; more;) {
    const Offset key_begin = next_->span.begin;
    const bool negative =
        is_name(next_->kind) && next_->atom == atoms::kMinus && next_[1].kind == TokenKind::Integer;
    if (negative) ++next_;
    const bool is_key = next_->kind == TokenKind::Integer || is_name(next_->kind);
    if (!is_key || !is_name(next_[1].kind) || next_[1].atom != atoms::kColon)
      errors().bad_dict_key(next_, opener);
    items_.push_back(is_name(next_->kind) ? parse_name() : parse_number(key_begin, negative));
    ++next_;
    const TermId value = parse_term(Place::Argument);
    items_.push_back(value);
    more = next_->kind == TokenKind::Comma;
    if (more) ++next_;
  }
  close_bracket(opener, TokenKind::CloseCurly);
  const TermId dict = terms_->make_form(TermKind::Dict, std::span(items_).subspan(first), span_from(begin));
  items_.resize(first);
  return dict;
}

/// `Dict.key`, whose dot was just taken.
TermId Parser::parse_dict_access(const Chain& chain) {
  const TermKind owner = terms_->kind(chain.operand);
  const bool starts_clause = chain.begin == tokens_[0].span.begin;
  const bool may_be_dict = owner == TermKind::Variable || owner == TermKind::Dict ||
                           owner == TermKind::DictAccess ||
                           ((owner == TermKind::Compound || owner == TermKind::Qualified) && !starts_clause);
  // SWI-Prolog reads `a.b` too, but then cannot load it: a space is missing after a full stop.
  if (!may_be_dict && syntax_.target() != Target::Swi) errors().full_stop_without_space(next_ - 1);
  const TermId key = is_name(next_->kind) ? parse_name() : parse_primary();
  return terms_->make_form(TermKind::DictAccess, std::array{chain.operand, key}, span_from(chain.begin));
}

TermId Parser::parse_empty_compound(Atom name, Offset begin, Written written) {
  const TermId atom = terms_->make_atom(name, span_from(begin), written);
  relied_on_notation_ = relied_on_notation_ || !lenient_;
  next_ += 2;
  return terms_->make_form(TermKind::EmptyCompound, {&atom, 1}, span_from(begin));
}

TermId Parser::parse_quasi_quotation() {
  const Token* opener = open_bracket();
  const TermId syntax = parse_term(Place::Whole);
  close_bracket(opener, TokenKind::QuasiText);
  const Span inside{next_[-1].span.begin + 2, next_[-1].span.end - 2};
  const TermId verbatim = terms_->make_literal(TermKind::Verbatim, file_->slice(inside), inside);
  return terms_->make_form(TermKind::QuasiQuotation, std::array{syntax, verbatim},
                           span_from(opener->span.begin));
}

TermId Parser::parse_variable_by_flags() {
  const ReadFlags flags = syntax_.flags();
  const bool is_atom = (flags.var_prefix && text(*next_)[0] != '_') ||
                       (flags.allow_variable_name_as_functor && has_arguments(next_));
  return is_atom ? parse_name() : parse_variable();
}

bool Parser::at_natural_rational() const {
  const auto is_digits = [&](const Token& token) { return token.kind == TokenKind::Integer && token.plain; };
  return syntax_.flags().natural_rationals && is_digits(*next_) && is_slash(next_[1]) &&
         is_digits(next_[2]) && touches_next(next_) && touches_next(next_ + 1);
}

TermId Parser::parse_natural_rational(Offset begin, bool negative) {
  scratch_.assign(negative ? "-" : "").append(text(*next_)).append("r").append(text(next_[2]));
  next_ += 3;
  return terms_->make_literal(TermKind::Rational, terms_->keep(scratch_), span_from(begin));
}

}  // namespace plnc::read
