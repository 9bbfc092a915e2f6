// Most clauses of a real code base are plain Prolog, and their names show it. Such a clause gets no core.
#pragma once

#include <vector>

#include "program/program.h"

namespace plnc {

class PlainClauses {
 public:
  explicit PlainClauses(Program& program);

  /// Whether the clause in `terms` is plain. The names that it takes to tell are added to the mentions of
  /// `passage`, which must be the last to have any.
  bool take(const Terms& terms, Passage& passage);

 private:
  void mention(Mention name, Passage& passage);

  Program& program_;
  /// By atom: a clause that has one of these names must be resolved.
  std::vector<bool> notable_;
  /// The mentions of the passage in hand start here.
  std::size_t first_mention_ = 0;
  /// By atom: one more than the arity that it was last mentioned with in that passage, or zero.
  std::vector<std::uint8_t> last_arity_;
};

}  // namespace plnc
