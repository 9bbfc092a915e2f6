// One term on one line. Every rule about brackets and spaces is here.
#pragma once

#include <cstdint>
#include <vector>

#include "base/atoms.h"
#include "base/term.h"
#include "read/dialect.h"
#include "read/syntax.h"
#include "write/name_cache.h"
#include "write/text_buffer.h"
#include "write/writer.h"

namespace plnc {

/// One less than ISO allows, because Scryer rejects some arguments of priority 999.
inline constexpr std::uint16_t kArgumentPriority = 998;

/// What a term is used as. It decides the spacing of arithmetic, and whether `*->` and `|` are operators.
enum class Role : std::uint8_t {
  Data,
  Goal,
  /// `A + B`, `A * B`
  Arithmetic,
  /// An operand of arithmetic, where products close up: `A*B + C`.
  Summand,
};

enum class Side : std::uint8_t { Argument, Left, Right };

/// Where a term stands.
struct alignas(std::uint64_t) Slot {
  /// The highest priority that needs no brackets.
  std::uint16_t limit = kArgumentPriority;
  Side side = Side::Argument;
  Role role = Role::Data;
  /// On an operator's `y` side, its type. One priority more then fits, but only with the same type: engines
  /// disagree on how to read `a xfy b yfx c`.
  OperatorType chain = OperatorType::Xfx;
};

class TermWriter {
 public:
  TermWriter(const AtomTable& atoms, const Syntax& syntax) : syntax_(syntax), names_(atoms) {}

  /// Empties the text, and chooses the terms that later calls speak of.
  void start(const Terms& terms, VariableNames variables, bool canonical);
  void write(TermId term, Slot slot);
  /// Writes `name(` for a compound.
  void open_compound(TermId term);

  /// The operator that the compound is written with in that role. Its priority is zero if there is none.
  [[nodiscard]] Operator operator_of(TermId compound, Role role);

  [[nodiscard]] TextBuffer& out() { return out_; }
  [[nodiscard]] NameCache& names() { return names_; }

 private:
  /// What is left to do once the term in hand is written.
  enum class Step : std::uint8_t {
    Term,
    /// The arguments from `index` on, and the closing bracket.
    Arguments,
    /// What follows the head of this list cell.
    ListTail,
    Infix,
    Postfix,
    /// The character `index`.
    Punctuation,
    /// The key at `index`, and all after it.
    DictPairs,
    DictKey,
    QuotedText,
  };
  struct Task {
    Step step;
    Role role;
    Slot slot;
    TermId term;
    std::uint32_t index;
  };

  void later(Step step, TermId term, std::uint32_t index = 0, Role role = Role::Data) {
    tasks_.push_back({step, role, {}, term, index});
  }
  void later(TermId term, Slot slot) { tasks_.push_back({Step::Term, Role::Data, slot, term, 0}); }
  void close_later(char bracket) { later(Step::Punctuation, {}, static_cast<std::uint32_t>(bracket)); }
  void open_bracket();
  void perform(const Task& task);

  void put_whole(TermId term, Slot slot);
  bool put_now(TermId term, Slot slot);
  bool put_leaf(TermId term, Slot slot);
  void put_atom(TermId term, Slot slot);
  void put_number(std::string_view text, Slot slot);
  void put_name(const NameFacts& name);
  void put_comma() { canonical_ ? out_.put(',') : out_.put(", "); }

  void begin(TermId term, Slot slot);
  void begin_compound(TermId term, Slot slot);
  void begin_list(TermId cell);
  void begin_notable(TermId term, Slot slot);
  void begin_functional(TermId term, Role role);
  void begin_prefix(TermId term, Operator prefix, Slot slot);
  void begin_special(TermId term, Slot slot);
  void continue_arguments(TermId term, std::uint32_t from, Role role);
  void continue_list(TermId cell);
  void continue_infix(const Task& task);
  void continue_dict(TermId dict, std::uint32_t at);
  void continue_dict_key(TermId key);

  [[nodiscard]] bool is_operator(Atom name);
  [[nodiscard]] bool is_plain_operand(TermId term);
  [[nodiscard]] bool can_follow_prefix(TermId operand, Atom prefix);
  [[nodiscard]] bool is_spaced(Atom name, Operator infix, Role role);
  [[nodiscard]] Role operand_role(Atom name, Operator infix, Role role);

  const Syntax& syntax_;
  NameCache names_;
  TextBuffer out_;
  std::vector<Task> tasks_;
  const Terms* terms_ = nullptr;
  VariableNames variables_;
  std::uint32_t depth_ = 0;
  bool canonical_ = false;
};

}  // namespace plnc
