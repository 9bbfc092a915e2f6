// First-order core to a plain clause: each call becomes a goal, just before the goal that needs its value.
//
//   len([_|T]) = 1 + len(T).   ==>   len([_|T], Result) :- len(T, Len1), Result is 1+Len1.
//
// No goal leaves the block that it stands in, so none crosses a cut, a branch or a negation.
#pragma once

#include <vector>

#include "core/core.h"

namespace plnc {

/// Which calls of the support have their usual case written out. That is longer, and saves a call.
enum class InLine : std::uint8_t { Nothing, Applications, ApplicationsAndForcing };

class Flattener {
 public:
  Flattener(const AtomTable& atoms, Terms& terms, Choice choice)
      : atoms_(atoms), terms_(terms), choice_(choice) {}

  /// Empties the terms, and makes the clause in them.
  TermId run(const Core& core, NodeId rule, InLine in_line);

 private:
  static constexpr TermId kNowhere{UINT32_MAX};

  /// Where the value of a node goes.
  enum class Flow : std::uint8_t {
    AsUsual,
    /// A Conditional has made its own destination.
    OwnDestination,
    /// One side of a unification is computed straight into the other.
    RightIntoLeft,
    LeftIntoRight,
  };

  /// A node whose children are being flattened. One with a `destination` leaves no value.
  struct Frame {
    const Node* node;
    TermId destination;
    /// How many goals, values and variables there were at its start.
    std::uint32_t goals;
    std::uint32_t values;
    std::uint32_t variables = 0;
    std::uint32_t next = 0;
    Flow flow = Flow::AsUsual;
  };

  TermId chr_rule(const Node& rule, TermId heads, TermId body);
  void flatten(NodeId root, TermId destination);
  std::optional<TermId> value_of_part(const Node& rule, std::uint32_t part);
  void enter(NodeId id, TermId destination);
  TermId destination_of_child(Frame& parent);
  [[nodiscard]] Flow flow_of(const Node& unification) const;

  void leave(const Frame& frame);
  void leave_data(const Frame& frame, TermId value);
  void leave_goal(const Frame& frame, TermId goal);
  void leave_computed(const Frame& frame);
  void leave_block(const Frame& frame);
  void leave_solutions(const Frame& frame);
  void leave_host_module(const Frame& frame);
  TermId swi_form(const Frame& frame);
  TermId conditional(const Frame& frame);
  TermId invocation(const Frame& frame, TermId result);

  TermId take_arguments(const Frame& frame);
  TermId take_goals(std::uint32_t from);

  const AtomTable& atoms_;
  Terms& terms_;
  Choice choice_;
  const Core* core_ = nullptr;
  InLine in_line_ = InLine::Nothing;
  std::vector<Frame> frames_;
  std::vector<TermId> goals_;
  std::vector<TermId> values_;
};

}  // namespace plnc
