// First-order core to a plain clause: each call becomes a goal, just before the goal that needs its value.
//
//   len([_|T]) = 1 + len(T).   ==>   len([_|T], Result) :- len(T, Len1), Result is 1+Len1.
//
// No goal leaves the Block that it stands in, so none crosses a cut, a branch or a negation.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "base/stack.h"
#include "core/core.h"
#include "program/demands.h"

namespace plnc {

class Flattener {
 public:
  struct Style {
    /// The host modules that the head and the whole clause stand in.
    std::optional<TermId> module{};
    std::optional<TermId> clause_module{};
    /// Test for an unforced suspension in place. It is longer, and saves a call for each cell of a stream.
    bool inline_forces = false;
  };

  Flattener(const AtomTable& atoms, Terms& terms, Core& core, Demands& demands, Choice choice)
      : atoms_(atoms), terms_(terms), core_(core), demands_(demands), choice_(choice) {}

  TermId run(NodeId rule, const Style& style);

 private:
  static constexpr TermId kNowhere{UINT32_MAX};

  /// A node whose children are being flattened. One with a `destination` leaves no value.
  struct Frame {
    const Node* node;
    std::uint32_t next;
    TermId destination;
    /// How many goals, values and variables there were at its start.
    std::uint32_t goals;
    std::uint32_t values;
    std::uint32_t variables;
    /// A Conditional that made its own destination, or a Unify whose right side computes into the left.
    bool special;
  };

  // flatten.cpp
  void flatten(NodeId root, TermId destination);
  void finish_frames();
  void enter(NodeId id, TermId destination);
  void open_frame(NodeId id, TermId destination);
  TermId destination_of_child(Frame& parent);
  bool computes_directly(NodeId unify);
  void leave(const Frame& frame);
  TermId unification(TermId goal);
  void leave_data(const Frame& frame, TermId value);
  void leave_goal(const Frame& frame, TermId goal);
  TermId take_arguments(const Frame& frame, Atom name);
  TermId take_goals(std::uint32_t from);

  // flatten_computed.cpp
  void leave_computed(const Frame& frame);
  TermId conditional(const Frame& frame);
  TermId invocation(const Frame& frame, TermId result);
  TermId inline_force(TermId held, TermId value);
  TermId suspension(TermId closure);
  TermId block(const Frame& frame);
  void leave_solutions(const Frame& frame);
  std::string_view stem_of(const Node& node);

  const AtomTable& atoms_;
  Terms& terms_;
  Core& core_;
  Demands& demands_;
  Choice choice_;
  bool inline_forces_ = false;
  Stack<Frame> frames_;
  Stack<TermId> goals_;
  Stack<TermId> values_;
  /// Scratch space.
  std::vector<std::pair<TermId, TermId>> pairs_;
};

}  // namespace plnc
