#include "write/clause_writer.h"

#include <algorithm>

#include "base/vectors.h"
#include "write/quoting.h"

namespace plnc {
namespace {

constexpr std::uint32_t kIndent = 4;
constexpr std::size_t kLineWidth = 78;
/// Deeper goals are indented no further, or the output would grow with the square of the depth.
constexpr std::size_t kLastColumn = 72;

constexpr std::uint16_t kNegationPriority = 900;
constexpr std::uint16_t kConditionPriority = 1050;
constexpr std::uint16_t kDisjunctionPriority = 1100;

constexpr Slot kGoalSlot{kArgumentPriority, Side::Right, Role::Goal};

}  // namespace

void ClauseWriter::write(const Terms& terms, TermId clause, VariableNames variables, Layout layout) {
  terms_ = &terms;
  line_start_ = 0;
  one_line_ = layout != Layout::Indented;
  term_writer_.start(terms, variables, layout == Layout::Canonical);
  if (layout == Layout::Canonical || !is_neck(clause)) {
    term_writer_.write(clause, {kTopPriority, Side::Left});
  } else if (terms.arity(clause) == 2) {
    write_rule(clause);
  } else {
    write_directive(clause);
  }
  if (is_symbol_character(out_.back())) out_.put(' ');
  out_.put('.');
}

bool ClauseWriter::is_neck(TermId clause) const {
  const auto is = [&](Atom name, std::uint32_t arity) { return terms_->is(clause, name, arity); };
  if (is(atoms::kNeck, 2) || is(atoms::kGrammarArrow, 2) || is(atoms::kSingleSided, 2)) {
    return syntax_.operators(terms_->name(clause)).infix.priority == kTopPriority;
  }
  return (is(atoms::kNeck, 1) || is(atoms::kQuery, 1)) &&
         syntax_.operators(terms_->name(clause)).prefix.priority == kTopPriority;
}

void ClauseWriter::write_rule(TermId clause) {
  term_writer_.write(terms_->arg(clause, 0), {kTopPriority - 1, Side::Left});
  out_.put(' ');
  NameCache& names = term_writer_.names();
  names.put(names.facts(terms_->name(clause)), out_);
  new_line(kIndent);
  write_body(terms_->arg(clause, 1), kIndent);
}

void ClauseWriter::write_directive(TermId clause) {
  out_.put(terms_->name(clause) == atoms::kNeck ? ":- " : "?- ");
  const TermId goal = terms_->arg(clause, 0);
  const bool ends_in_list = terms_->is_compound(goal) && control_of(goal) == Control::None &&
                            !terms_->is(goal, atoms::kCons, 2) &&
                            terms_->is(terms_->args(goal).back(), atoms::kCons, 2);
  if (!ends_in_list || term_writer_.operator_of(goal, Role::Goal).priority != 0) {
    write_body(goal, current_column());
  } else if (!write_if_short(goal)) {
    write_tall_declaration(goal);
  }
}

/// A line for each argument, and for each item of the last: the usual shape of a long `module/2`.
void ClauseWriter::write_tall_declaration(TermId goal) {
  term_writer_.open_compound(goal);
  const std::uint32_t column = current_column();
  const std::span<const TermId> args = terms_->args(goal);
  for (const TermId arg : args.first(args.size() - 1)) {
    term_writer_.write(arg, {});
    out_.put(',');
    new_line(column);
  }
  out_.put("[ ");
  TermId rest = args.back();
  while (true) {
    term_writer_.write(terms_->arg(rest, 0), {});
    rest = terms_->arg(rest, 1);
    if (!terms_->is(rest, atoms::kCons, 2)) break;
    out_.put(',');
    new_line(column + 2);
  }
  new_line(column);
  if (!terms_->is(rest, atoms::kNil, 0) || terms_->written(rest).quoted) {
    out_.put("| ");
    term_writer_.write(rest, {});
    new_line(column);
  }
  out_.put("])");
}

void ClauseWriter::write_body(TermId body, std::uint32_t column) {
  begin_goals(body, column);
  while (!tasks_.empty()) {
    perform(take_last(tasks_));
  }
}

void ClauseWriter::perform(const Task& task) {
  switch (task.step) {
    case Step::NextGoal:
      out_.put(',');
      new_line(task.column);
      return begin_goals(terms_->arg(task.term, 1), task.column);
    case Step::Goals:
      return begin_goals(task.term, task.column);
    case Step::NextBranch:
      return continue_branches(task.term, task.column);
    case Step::NextArgument:
      return continue_arguments(task.term, task.index, task.column);
    case Step::Close:
      new_line(task.column);
      return out_.put(static_cast<char>(task.index));
  }
}

inline ClauseWriter::Control ClauseWriter::control_of(TermId term) {
  return terms_->is_compound(term) && terms_->name(term) <= atoms::kNot ? control_of_compound(term)
                                                                        : Control::None;
}

ClauseWriter::Control ClauseWriter::control_of_compound(TermId term) {
  const Atom name = terms_->name(term);
  const std::uint32_t arity = terms_->arity(term);
  if (name == atoms::kComma) return arity == 2 ? Control::Conjunction : Control::None;
  if (name == atoms::kCurly) return arity == 1 ? Control::Braces : Control::None;
  const bool condition = name == atoms::kArrow || name == atoms::kSoftArrow;
  if (!condition && name != atoms::kSemicolon && name != atoms::kBar && name != atoms::kNot)
    return Control::None;
  const Operator op = term_writer_.operator_of(term, Role::Goal);
  if (name == atoms::kNot) {
    return op.priority == kNegationPriority && op.type == OperatorType::Fy ? Control::Negation
                                                                           : Control::None;
  }
  if (op.type != OperatorType::Xfy) return Control::None;
  if (condition) return op.priority == kConditionPriority ? Control::Condition : Control::None;
  return op.priority >= kDisjunctionPriority ? Control::Disjunction : Control::None;
}

bool ClauseWriter::is_block(TermId goal) { return control_of(goal) >= Control::Conjunction; }

void ClauseWriter::begin_goals(TermId goals, std::uint32_t column) {
  if (terms_->is(goals, atoms::kComma, 2)) {
    tasks_.push_back({Step::NextGoal, goals, column, 0});
    goals = terms_->arg(goals, 0);
  }
  begin_goal(goals);
}

void ClauseWriter::begin_goal(TermId goal) {
  Control control = control_of(goal);
  if (control == Control::Negation) {
    TermId inside = goal;
    std::size_t negations = 0;
    for (; control_of(inside) == Control::Negation; inside = terms_->arg(inside, 0)) ++negations;
    if (!is_block(inside) && !has_block_argument(inside)) return term_writer_.write(goal, kGoalSlot);
    for (; negations > 0; --negations) out_.put("\\+ ");
    goal = inside;
    control = control_of(goal);
  }
  if (control == Control::None) return begin_call(goal);
  if (control == Control::Braces) return begin_block(terms_->arg(goal, 0), '{', '}');
  begin_block(goal, '(', ')');
}

void ClauseWriter::begin_block(TermId inside, char open, char close) {
  const std::uint32_t column = current_column();
  const Control control = control_of(inside);
  if (control == Control::None) {
    out_.put("{ ");
    term_writer_.write(inside, kGoalSlot);
    return out_.put(" }");
  }
  tasks_.push_back({Step::Close, inside, column, static_cast<std::uint32_t>(close)});
  if (control >= Control::Condition) {
    put_branch_mark({&open, 1});
    return begin_branches(inside, column);
  }
  out_.put(open);
  out_.put(' ');
  tasks_.push_back({Step::Goals, inside, column + 2, 0});
}

/// `C -> A ; B` is one block. Any other `->` or `;` on the left of one gets a block of its own.
void ClauseWriter::begin_branches(TermId branches, std::uint32_t column) {
  for (const Control level : {Control::Disjunction, Control::Condition}) {
    if (control_of(branches) != level) continue;
    tasks_.push_back({Step::NextBranch, branches, column, 0});
    branches = terms_->arg(branches, 0);
  }
  tasks_.push_back({Step::Goals, branches, column + kIndent, 0});
}

void ClauseWriter::continue_branches(TermId branches, std::uint32_t column) {
  const Atom name = terms_->name(branches);
  const TermId right = terms_->arg(branches, 1);
  new_line(column);
  put_branch_mark(term_writer_.names().text(name));
  const bool same_block = control_of(branches) == Control::Disjunction &&
                          (terms_->is(right, name, 2) || control_of(right) == Control::Condition);
  if (same_block) return begin_branches(right, column);
  begin_goals(right, column + kIndent);
}

/// A call stays on one line, unless it is long and has a goal argument that can be laid out.
void ClauseWriter::begin_call(TermId goal) {
  if (one_line_ || !has_block_argument(goal) || current_column() == kLastColumn) {
    return term_writer_.write(goal, kGoalSlot);
  }
  if (write_if_short(goal)) return;
  term_writer_.open_compound(goal);
  continue_arguments(goal, 0, current_column());
}

void ClauseWriter::continue_arguments(TermId goal, std::uint32_t at, std::uint32_t column) {
  const std::uint32_t arity = terms_->arity(goal);
  if (at == arity) return out_.put(')');
  if (at != 0) {
    out_.put(',');
    new_line(column);
  }
  tasks_.push_back({Step::NextArgument, goal, column, at + 1});
  TermId arg = terms_->arg(goal, at);
  if (!term_writer_.names().calls_argument(terms_->name(goal), arity, at)) return term_writer_.write(arg, {});
  TermId inside = arg;
  while (is_quantified(inside)) inside = terms_->arg(inside, 1);
  if (!is_block(inside)) return term_writer_.write(arg, {.role = Role::Goal});
  for (; arg != inside; arg = terms_->arg(arg, 1)) {
    term_writer_.write(terms_->arg(arg, 0), {});
    out_.put('^');
  }
  begin_block(inside, '(', ')');
}

/// Whether it is `Variable^Goal`, and can be written so as an argument.
bool ClauseWriter::is_quantified(TermId goal) {
  if (!terms_->is(goal, atoms::kCaret, 2) || !terms_->is_variable(terms_->arg(goal, 0))) return false;
  const Operator op = term_writer_.operator_of(goal, Role::Goal);
  return op.type == OperatorType::Xfy && op.priority <= kArgumentPriority;
}

inline bool ClauseWriter::has_block_argument(TermId goal) {
  return terms_->is_compound(goal) && term_writer_.names().facts(terms_->name(goal)).meta_predicate &&
         calls_block(goal);
}

bool ClauseWriter::calls_block(TermId goal) {
  NameCache& names = term_writer_.names();
  const std::uint32_t arity = terms_->arity(goal);
  for (std::uint32_t at = 0; at < arity; ++at) {
    TermId arg = terms_->arg(goal, at);
    while (is_quantified(arg)) arg = terms_->arg(arg, 1);
    if (is_block(arg) && names.calls_argument(terms_->name(goal), arity, at)) {
      return !syntax_.operators(terms_->name(goal)).any();
    }
  }
  return false;
}

/// A goal is tried again for each call around it, but only up to `kLastColumn`, so the time stays linear.
bool ClauseWriter::write_if_short(TermId goal) {
  const std::size_t start = out_.size();
  term_writer_.write(goal, kGoalSlot);
  if (one_line_ || out_.size() - line_start_ <= kLineWidth) return true;
  out_.truncate(start);
  return false;
}

std::uint32_t ClauseWriter::current_column() const {
  return static_cast<std::uint32_t>(std::min(out_.size() - line_start_, kLastColumn));
}

void ClauseWriter::new_line(std::uint32_t column) {
  if (one_line_) return out_.put(' ');
  out_.put('\n');
  line_start_ = out_.size();
  out_.put_spaces(column);
}

void ClauseWriter::put_branch_mark(std::string_view mark) {
  out_.put_short(mark);
  out_.put_spaces(one_line_ ? 1 : kIndent - mark.size());
}

}  // namespace plnc
