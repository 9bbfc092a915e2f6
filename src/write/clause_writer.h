// Lays a clause out on lines, as portray_clause/1 does.
#pragma once

#include <cstdint>
#include <vector>

#include "base/term.h"
#include "read/syntax.h"
#include "write/term_writer.h"
#include "write/writer.h"

namespace plnc {

class ClauseWriter {
 public:
  ClauseWriter(const Syntax& syntax, TermWriter& term_writer)
      : syntax_(syntax), term_writer_(term_writer), out_(term_writer.out()) {}

  /// Leaves the clause, with its full stop, in the term writer's text.
  void write(const Terms& terms, TermId clause, VariableNames variables, Layout layout);

 private:
  /// The control constructs, by rising priority. One whose operator the program changed is a plain goal.
  enum class Control : std::uint8_t { None, Braces, Negation, Conjunction, Condition, Disjunction };

  enum class Step : std::uint8_t {
    /// Goals joined by commas.
    Goals,
    /// The goals after the first of this conjunction.
    NextGoal,
    /// The right side of this `->` or `;`, whose left side has been written.
    NextBranch,
    /// The arguments from `index` on, each on a line of its own.
    NextArgument,
    /// The bracket `index`, on a line of its own.
    Close,
  };
  struct Task {
    Step step;
    TermId term;
    std::uint32_t column;
    std::uint32_t index;
  };

  void write_rule(TermId clause);
  void write_directive(TermId clause);
  void write_tall_declaration(TermId goal);
  void write_body(TermId body, std::uint32_t column);
  void perform(const Task& task);

  void begin_goals(TermId goals, std::uint32_t column);
  void begin_goal(TermId goal);
  void begin_block(TermId inside, char open, char close);
  void begin_branches(TermId branches, std::uint32_t column);
  void begin_call(TermId goal);
  void continue_branches(TermId branches, std::uint32_t column);
  void continue_arguments(TermId goal, std::uint32_t at, std::uint32_t column);

  [[nodiscard]] Control control_of(TermId term);
  [[nodiscard]] Control control_of_compound(TermId term);
  [[nodiscard]] bool is_block(TermId goal);
  [[nodiscard]] bool is_neck(TermId clause) const;
  [[nodiscard]] bool is_quantified(TermId goal);
  [[nodiscard]] bool has_block_argument(TermId goal);
  [[nodiscard]] bool calls_block(TermId goal);
  [[nodiscard]] bool write_if_short(TermId goal);
  [[nodiscard]] std::uint32_t current_column() const;
  void new_line(std::uint32_t column);
  void put_branch_mark(std::string_view mark);

  const Syntax& syntax_;
  TermWriter& term_writer_;
  TextBuffer& out_;
  std::vector<Task> tasks_;
  const Terms* terms_ = nullptr;
  std::size_t line_start_ = 0;
  bool one_line_ = false;
};

}  // namespace plnc
