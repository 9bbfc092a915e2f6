#include "outline/skimmed_ahead.h"

#include <chrono>

namespace plnc {
namespace {

/// A fixed number keeps the time linear even if every part runs on to the end, as in one long comment.
constexpr std::size_t kParts = 32;

}  // namespace

SkimmedAhead::SkimmedAhead(const SourceFile& file, Target target)
    : file_(file), target_(target), part_size_(file.text.size() / kParts + 1) {
  if (file.text.size() < kShortestForTwoThreads) return;
  for (std::size_t part = 0; part < kParts; ++part)
    results_.push_back(parts_.emplace_back([this, part] { return skim(part); }).get_future());
  try_to_start(thread_, [this] {
    while (take_a_part()) {
    }
  });
}

Stack<SkimmedAhead::Found> SkimmedAhead::skim(std::size_t part) const {
  Stack<Found> found;
  const std::size_t begin = part * part_size_;
  const std::size_t full_stop = std::string_view(file_.text).substr(begin, part_size_).find(".\n");
  if (full_stop == std::string_view::npos) return found;
  const std::size_t end = std::min<std::size_t>(file_.base + begin + part_size_, file_.end());
  for (Offset at = skip_layout(file_, file_.base + static_cast<Offset>(begin + full_stop + 1), target_);
       at < end; at = found.back().next_start) {
    const SkimmedClause clause = skim_clause(file_, at, target_);
    found.push_back({at, skip_layout(file_, clause.end, target_), clause});
  }
  return found;
}

bool SkimmedAhead::take_a_part() {
  const std::size_t part = parts_taken_++;
  if (part < kParts) parts_[part]();
  return part < kParts;
}

void SkimmedAhead::move_to(std::size_t part) {
  while (results_[part].wait_for(std::chrono::seconds(0)) != std::future_status::ready && take_a_part()) {
  }
  found_ = results_[part].get();
  current_ = 0;
  part_end_ = file_.base + (part + 1) * part_size_;
}

SkimmedClause SkimmedAhead::clause(const SourceFile& file, Offset start) {
  if (parts_.empty() || &file != &file_) return skim_clause(file, start, target_);
  if (start >= part_end_) move_to((start - file.base) / part_size_);
  while (current_ < found_.size() && found_[current_].start < start) ++current_;
  const bool is_known = current_ < found_.size() && found_[current_].start == start;
  return is_known ? found_[current_].clause : skim_clause(file, start, target_);
}

Offset SkimmedAhead::next_start(const SourceFile& file, Offset from) const {
  const bool is_known = current_ < found_.size() && found_[current_].clause.end == from;
  return is_known ? found_[current_].next_start : skip_layout(file, from, target_);
}

}  // namespace plnc
