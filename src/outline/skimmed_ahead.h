// Skims a long source in parts, which a second thread and the outliner take in turn as they come to need
// work.
//
// A part has to guess where its first clause starts. A wrong guess does no harm: what skimming gives depends
// on nothing but where it starts, and is used only if the outliner arrives at that very place.
#pragma once

#include <atomic>
#include <cstdint>
#include <future>
#include <optional>
#include <vector>

#include "base/large_stack.h"
#include "base/sources.h"
#include "base/stack.h"
#include "read/skim.h"

namespace plnc {

class SkimmedAhead {
 public:
  SkimmedAhead(const SourceFile& file, Target target);

  /// As `skim_clause` and `skip_layout`, for any file.
  SkimmedClause clause(const SourceFile& file, Offset start);
  [[nodiscard]] Offset next_start(const SourceFile& file, Offset from) const;

 private:
  struct Found {
    Offset start;
    Offset next_start;
    SkimmedClause clause;
  };
  using Part = std::packaged_task<Stack<Found>()>;

  [[nodiscard]] Stack<Found> skim(std::size_t part) const;
  /// False if every part has been taken.
  bool take_a_part();
  void move_to(std::size_t part);

  const SourceFile& file_;
  Target target_;
  std::size_t part_size_;
  /// None for a short source.
  std::vector<Part> parts_;
  std::vector<std::future<Stack<Found>>> results_;
  std::atomic<std::size_t> parts_taken_ = 0;

  /// Of the part that the outliner is in: where it ends, its clauses, and the one that was last asked for.
  std::size_t part_end_ = 0;
  Stack<Found> found_;
  std::size_t current_ = 0;
  std::optional<LargeStackThread> thread_;
};

}  // namespace plnc
