#include "write/term_writer.h"

#include "base/vectors.h"
#include "engines/operators.h"
#include "write/quoting.h"

namespace plnc {
namespace {

/// From `=` up, operators have spaces around them and operands may start with a sign.
constexpr std::uint16_t kRelationPriority = 700;
constexpr std::uint16_t kSumPriority = 500;
constexpr std::uint16_t kProductPriority = 400;

bool is_close(Slot slot) { return slot.side != Side::Argument && slot.limit < kRelationPriority - 1; }

bool fits(Operator op, Slot slot) {
  return op.priority <= slot.limit ||
         (op.priority == slot.limit + 1 && op.type == slot.chain && op.type != OperatorType::Xfx);
}

bool output_has(Operator op) { return op.priority != 0 && op.is_certain(); }

Slot operand_slot(Operator op, Side side, Role role) {
  const bool chains = side == Side::Left ? op.type == OperatorType::Yfx
                                         : op.type == OperatorType::Xfy || op.type == OperatorType::Fy;
  return {static_cast<std::uint16_t>(op.priority - 1), side, role, chains ? op.type : OperatorType::Xfx};
}

bool ends_in_sign(std::string_view text) {
  if (text.ends_with(' ')) text.remove_suffix(1);
  return text.ends_with('+') || text.ends_with('-');
}

}  // namespace

void TermWriter::start(const Terms& terms, VariableNames variables, bool canonical) {
  names_.trim();
  names_.set_escapes(syntax_.flags().character_escapes);
  terms_ = &terms;
  variables_ = variables;
  canonical_ = canonical;
  out_.truncate(0);
}

void TermWriter::write(TermId term, Slot slot) {
  if (!put_leaf(term, slot)) put_whole(term, slot);
}

[[gnu::always_inline]] inline void TermWriter::put_whole(TermId term, Slot slot) {
  const std::size_t outer_tasks = tasks_.size();
  ++depth_;
  terms_->is_compound(term) ? begin_compound(term, slot) : begin_special(term, slot);
  while (tasks_.size() > outer_tasks) perform(take_last(tasks_));
  --depth_;
}

/// Calls are faster than tasks, so only what lies deep is left to the caller to put off.
inline bool TermWriter::put_now(TermId term, Slot slot) {
  constexpr std::uint32_t kDeepestCall = 32;
  if (put_leaf(term, slot)) return true;
  if (depth_ >= kDeepestCall) return false;
  put_whole(term, slot);
  return true;
}

[[gnu::noinline]] void TermWriter::perform(const Task& task) {
  switch (task.step) {
    case Step::Term:
      return begin(task.term, task.slot);
    case Step::Arguments:
      return continue_arguments(task.term, task.index, task.role);
    case Step::ListTail:
      return continue_list(task.term);
    case Step::Infix:
      return continue_infix(task);
    case Step::Postfix:
      out_.put(' ');
      return put_name(names_.facts(terms_->name(task.term)));
    case Step::Punctuation:
      return out_.put(static_cast<char>(task.index));
    case Step::DictPairs:
      return continue_dict(task.term, task.index);
    case Step::DictKey:
      return continue_dict_key(task.term);
    case Step::QuotedText:
      out_.put("||");
      out_.put(terms_->text(task.term));
      return out_.put("|}");
  }
}

// Choosing operators

Operator TermWriter::operator_of(TermId compound, Role role) {
  const std::uint32_t arity = terms_->arity(compound);
  if (arity > 2 || canonical_) return {};
  const Atom name = terms_->name(compound);
  const OperatorsOfName& declared = syntax_.operators(name);
  // A postfix operator that is also of another class would leave the engine to guess.
  const bool only_postfix = declared.prefix.priority == 0 && declared.infix.priority == 0;
  const Operator op = arity == 2 ? declared.infix : only_postfix ? declared.postfix : declared.prefix;
  if (op.priority == 0) return {};
  if (name == atoms::kComma) return op;
  if (role == Role::Goal && arity == 2 && (name == atoms::kSoftArrow || name == atoms::kBar)) return op;
  // SWI-Prolog never takes a quoted name for an operator, and Trealla misreads `!` as one.
  const NameForm form = names_.facts(name).form;
  const bool usable = form == NameForm::Word || form == NameForm::Symbols ||
                      (name == atoms::kSemicolon && arity == 2 && op.priority > kArgumentPriority);
  return usable && output_has(op) ? op : Operator{};
}

bool TermWriter::is_operator(Atom name) {
  return names_.facts(name).operator_somewhere || syntax_.operators(name).any();
}

/// Whether the term may stand right after a sign: `-X` and `-f(a)`, but `-(1)`, `-({a})` and `-(a^2)`.
bool TermWriter::is_plain_operand(TermId term) {
  if (terms_->is_variable(term)) return true;
  if (!terms_->is_callable(term)) return false;
  const Atom name = terms_->name(term);
  return names_.facts(name).form == NameForm::Word && !is_operator(name);
}

/// Whether the operand's first token leaves no doubt that the name before it is a prefix operator.
bool TermWriter::can_follow_prefix(TermId operand, Atom prefix) {
  const OperatorsOfName& declared = syntax_.operators(prefix);
  if (declared.infix.priority != 0 || declared.postfix.priority != 0) return is_plain_operand(operand);
  for (; terms_->is_compound(operand); operand = terms_->arg(operand, 0)) {
    const Operator op = operator_of(operand, Role::Data);
    if (op.priority != 0 && !is_prefix(op.type)) continue;
    const Atom name = terms_->name(operand);
    return name == atoms::kNot || terms_->is(operand, atoms::kCons, 2) || !is_operator(name);
  }
  if (!is_number(terms_->kind(operand))) return true;
  return !terms_->text(operand).starts_with('-') && prefix != atoms::kMinus && prefix != atoms::kPlus;
}

bool TermWriter::is_spaced(Atom name, Operator infix, Role role) {
  if (infix.priority >= kRelationPriority || names_.facts(name).form != NameForm::Symbols) return true;
  if (name == atoms::kSlash && syntax_.flags().natural_rationals) return true;
  if (role == Role::Arithmetic) return infix.priority >= kProductPriority && name != atoms::kColon;
  return role == Role::Summand && infix.priority == kSumPriority;
}

Role TermWriter::operand_role(Atom name, Operator infix, Role role) {
  if (names_.facts(name).evaluates) return Role::Arithmetic;
  if (role == Role::Goal) {
    const bool holds_goals =
        infix.priority > kArgumentPriority || name == atoms::kColon || name == atoms::kCaret;
    return holds_goals ? Role::Goal : Role::Data;
  }
  const bool closes_products = infix.priority == kSumPriority || infix.priority < kProductPriority;
  return role == Role::Arithmetic && closes_products ? Role::Summand : role;
}

// Tokens

[[gnu::always_inline]] inline bool TermWriter::put_leaf(TermId term, Slot slot) {
  switch (terms_->kind(term)) {
    case TermKind::Variable: {
      const std::string_view name = variables_[index_of(terms_->variable(term))];
      out_.put_short(name.empty() ? "_" : name);
      return true;
    }
    case TermKind::Compound:
      return false;
    case TermKind::Atom:
      put_atom(term, slot);
      return true;
    case TermKind::Integer:
    case TermKind::Float:
    case TermKind::Rational:
      put_number(terms_->text(term), slot);
      return true;
    default:
      return false;
  }
}

[[gnu::noinline]] void TermWriter::put_atom(TermId term, Slot slot) {
  const Atom atom = terms_->name(term);
  const NameFacts name = names_.facts(atom);
  if (atom == atoms::kNil && terms_->written(term).quoted && syntax_.target() == Target::Swi) {
    return out_.put("'[]'");
  }
  // Symbols get brackets too, so that they run into neither an operator nor the full stop.
  const bool bracketed = slot.side != Side::Argument && (name.form == NameForm::Symbols || is_operator(atom));
  if (bracketed) out_.put('(');
  if (atom == atoms::kCurly && is_symbol_character(out_.back())) out_.put(' ');
  names_.put(name, out_);
  if (bracketed) out_.put(')');
}

void TermWriter::put_number(std::string_view text, Slot slot) {
  const bool bracketed = text.starts_with('-') && is_close(slot);
  if (bracketed) out_.put('(');
  out_.put_short(text);
  if (bracketed) out_.put(')');
}

inline void TermWriter::put_name(const NameFacts& name) {
  if (name.form == NameForm::Symbols && is_symbol_character(out_.back())) out_.put(' ');
  names_.put(name, out_);
}

void TermWriter::open_bracket() {
  out_.put('(');
  close_later(')');
}

void TermWriter::open_compound(TermId term) {
  const Atom atom = terms_->name(term);
  const NameFacts name = names_.facts(atom);
  // For SWI-Prolog, `[]` and '[]' are different names. Trealla takes the `;` of `:- ;(a, b)` for an operator.
  const bool swi_nil = atom == atoms::kNil && !terms_->written(term).quoted &&
                       (syntax_.target() == Target::Swi || syntax_.operators(atom).postfix);
  if ((name.form == NameForm::Brackets && !swi_nil) || (atom == atoms::kSemicolon && !canonical_)) {
    names_.put_in_quotes(names_.text(atom), '\'', out_);
  } else {
    put_name(name);
  }
  out_.put('(');
}

// Terms with parts. Each function writes up to the first part that `put_now` refuses, and leaves tasks.

void TermWriter::begin(TermId term, Slot slot) {
  if (terms_->is_compound(term)) return begin_compound(term, slot);
  if (!put_leaf(term, slot)) begin_special(term, slot);
}

inline void TermWriter::begin_compound(TermId term, Slot slot) {
  const Atom name = terms_->name(term);
  if (name == atoms::kCons && terms_->arity(term) == 2) return begin_list(term);
  const NameFacts facts = names_.facts(name);
  if (facts.form != NameForm::Word || syntax_.operators(name).any()) return begin_notable(term, slot);
  names_.put(facts, out_);
  out_.put('(');
  continue_arguments(term, 0, facts.meta_predicate || slot.role != Role::Goal ? slot.role : Role::Data);
}

void TermWriter::begin_list(TermId cell) {
  out_.put('[');
  const TermId first = terms_->arg(cell, 0);
  if (put_now(first, {})) return continue_list(cell);
  later(Step::ListTail, cell);
  later(first, {});
}

/// A compound whose name is an operator, or no plain word.
void TermWriter::begin_notable(TermId term, Slot slot) {
  const Atom name = terms_->name(term);
  const std::uint32_t arity = terms_->arity(term);
  const TermId first = terms_->arg(term, 0);
  if (name == atoms::kCurly && arity == 1) {
    // SWI-Prolog reads `-{` as the start of a dict.
    if (is_symbol_character(out_.back())) out_.put(' ');
    out_.put('{');
    close_later('}');
    return later(first, {kTopPriority, Side::Left, slot.role == Role::Goal ? Role::Goal : Role::Data});
  }
  const Operator op = operator_of(term, slot.role);
  // Brackets or not, Trealla finds a clash between a postfix operator and an infix one of its priority.
  if (op.priority == 0 || (arity == 1 && !is_prefix(op.type) && op.priority > slot.limit)) {
    return begin_functional(term, slot.role);
  }
  if (is_prefix(op.type)) return begin_prefix(term, op, slot);
  if (arity == 1) {
    // Only before a bracket does every engine see that the operator is a postfix one.
    open_bracket();
    later(Step::Postfix, term);
    return later(first, operand_slot(op, Side::Left, Role::Data));
  }
  if (!fits(op, slot)) open_bracket();
  const Role inner = operand_role(name, op, slot.role);
  const Task rest{Step::Infix, slot.role, operand_slot(op, Side::Right, inner), term, op.priority};
  const Slot left = operand_slot(op, Side::Left, inner);
  if (put_now(first, left)) return continue_infix(rest);
  tasks_.push_back(rest);
  later(first, left);
}

inline void TermWriter::begin_functional(TermId term, Role role) {
  // Trealla takes the `=` of `a + =(b, c, d)` for an operator.
  const Atom name = terms_->name(term);
  if (names_.facts(name).form == NameForm::Symbols && names_.text(name).starts_with('=') &&
      ends_in_sign(out_.view())) {
    open_bracket();
  }
  open_compound(term);
  continue_arguments(term, 0, role);
}

[[gnu::always_inline]] inline void TermWriter::continue_infix(const Task& task) {
  const Atom name = terms_->name(task.term);
  if (name == atoms::kComma) {
    out_.put(", ");
  } else if (name == atoms::kBar) {
    out_.put(" | ");
  } else if (is_spaced(name, {static_cast<std::uint16_t>(task.index)}, task.role)) {
    out_.put(' ');
    names_.put(names_.facts(name), out_);
    out_.put(' ');
  } else {
    put_name(names_.facts(name));
  }
  const TermId right = terms_->arg(task.term, 1);
  if (!put_now(right, task.slot)) later(right, task.slot);
}

/// Falls back on `op(Operand)` wherever the operator form could be misread.
[[gnu::noinline]] void TermWriter::begin_prefix(TermId term, Operator prefix, Slot slot) {
  const Atom atom = terms_->name(term);
  const NameFacts name = names_.facts(atom);
  const TermId operand = terms_->arg(term, 0);
  const bool is_sign = name.form == NameForm::Symbols && prefix.priority < kRelationPriority;
  if (is_sign && is_close(slot) && (slot.side == Side::Right || !fits(prefix, slot))) {
    open_bracket();
    slot = {.role = slot.role};
  }
  if (!fits(prefix, slot) || !(is_sign ? is_plain_operand(operand) : can_follow_prefix(operand, atom))) {
    return begin_functional(term, slot.role);
  }
  put_name(name);
  if (!is_sign) out_.put(' ');
  later(operand, operand_slot(prefix, Side::Right, slot.role));
}

void TermWriter::continue_arguments(TermId term, std::uint32_t from, Role role) {
  const std::span<const TermId> args = terms_->args(term);
  const auto arity = static_cast<std::uint32_t>(args.size());
  for (std::uint32_t at = from; at < arity; ++at) {
    if (at != 0) put_comma();
    if (put_leaf(args[at], {})) continue;
    Role inner = role == Role::Summand ? Role::Arithmetic : role;
    if (role == Role::Goal && !names_.calls_argument(terms_->name(term), arity, at)) inner = Role::Data;
    if (put_now(args[at], {.role = inner})) continue;
    later(Step::Arguments, term, at + 1, role);
    return later(args[at], {.role = inner});
  }
  out_.put(')');
}

void TermWriter::continue_list(TermId cell) {
  TermId tail = terms_->arg(cell, 1);
  for (; terms_->is(tail, atoms::kCons, 2); tail = terms_->arg(tail, 1)) {
    put_comma();
    const TermId item = terms_->arg(tail, 0);
    if (put_now(item, {})) continue;
    later(Step::ListTail, tail);
    return later(item, {});
  }
  const bool swi_atom = terms_->written(tail).quoted && syntax_.target() == Target::Swi;
  if (!terms_->is(tail, atoms::kNil, 0) || swi_atom) {
    out_.put('|');
    if (!put_now(tail, {})) {
      close_later(']');
      return later(tail, {});
    }
  }
  out_.put(']');
}

}  // namespace plnc
