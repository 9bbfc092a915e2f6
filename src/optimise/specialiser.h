// Gives a higher-order procedure a copy for each function that it is called with.
//
//   filter('q/2.fun1'(P), Xs, Ys)   ==>   'q/2.filter1'(Xs, P, Ys)
//
// The copy takes what the closure holds in its place. A procedure of the prelude is copied even without a
// function, as the shared one must take care not to answer once for each output. And a function whose guards
// compare parts of its arguments gets a copy for a fresh result, which can run them without asking first.
#pragma once

#include <map>
#include <set>
#include <string>
#include <unordered_map>

#include "optimise/procedures.h"

namespace plnc::optimiser {

class Specialiser {
 public:
  explicit Specialiser(Procedures& procedures) : procedures_(procedures), terms_(procedures.terms) {}

  /// A call of the copy, or else the same goal.
  TermId specialised(TermId goal, bool is_result_fresh);
  /// The same for the closure of each suspension in the term.
  TermId with_suspensions_specialised(TermId term);

 private:
  using Parameter = std::pair<const Procedure*, std::uint32_t>;

  /// The parts of a call that the copy is made for.
  struct Pattern {
    std::string key{};
    /// For each argument, a closure with new variables for what it holds; or nothing.
    std::vector<std::optional<TermId>> closures{};
    Goals variables{};
    /// What the call has in the place of those variables.
    Goals held{};
    bool has_fresh_result = false;
  };

  bool gains_by_fresh_result(const Procedure& function, std::uint32_t depth);
  bool is_applied(Parameter parameter);
  bool leads_to_application(Parameter parameter, std::set<Parameter>& visited);
  bool is_function_for(TermId argument, Parameter parameter);
  TermId outline_of(TermId closure, std::uint32_t depth, Pattern& pattern);
  TermId head_of_copy(const Procedure& copy, TermId goal, const Pattern& pattern, const Goals& held);
  Procedure* make_copy(const Procedure& original, const Pattern& pattern);

  Procedures& procedures_;
  Terms& terms_;
  std::map<Parameter, bool> applied_;
  std::unordered_map<const Procedure*, bool> gains_;
  std::unordered_map<std::string, Procedure*> copies_;
  std::uint64_t copied_size_ = 0;
};

}  // namespace plnc::optimiser
