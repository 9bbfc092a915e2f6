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
  /// By atom: one more than the position of its last mention.
  std::vector<std::uint32_t> mentioned_at_;
};

}  // namespace plnc
