#include "base/sources.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "base/encoding_utf8.h"

namespace plnc {
namespace {

constexpr std::size_t kMilestoneBytes = 256;
/// A line of at most this many bytes is shown whole.
constexpr std::size_t kExcerptBytes = 160;
/// How much of a longer line is shown before the place.
constexpr std::size_t kLeadBytes = 60;
constexpr std::string_view kEllipsis = "...";

Position advance(Position position, std::string_view text) {
  for (const char byte : text) {
    if (byte == '\n') {
      position = {position.line + 1, 1};
    } else if (!utf8::is_continuation(byte)) {
      ++position.column;
    }
  }
  return position;
}

std::vector<Position> count_lines(std::string_view text) {
  std::vector<Position> milestones(1);
  for (; text.size() >= kMilestoneBytes; text.remove_prefix(kMilestoneBytes)) {
    milestones.push_back(advance(milestones.back(), text.substr(0, kMilestoneBytes)));
  }
  return milestones;
}

/// Looks no further than an excerpt's length either way, so a huge line costs no more than a short one.
void add_excerpt(Location& location, std::string_view text, std::size_t begin, std::size_t end) {
  const auto starts_line = [&](std::size_t at) { return at == 0 || text[at - 1] == '\n'; };
  const auto ends_line = [&](std::size_t at) { return at == text.size() || text[at] == '\n'; };
  std::size_t first = begin;
  while (!starts_line(first) && begin - first <= kExcerptBytes) --first;
  std::size_t last = begin;
  while (!ends_line(last) && last - begin <= kExcerptBytes) ++last;
  if (last - first > kExcerptBytes) {
    first = begin - std::min(begin - first, kLeadBytes);
    last = std::min(last, first + kExcerptBytes);
    while (first < begin && utf8::is_continuation(text[first])) ++first;
    while (last > begin && last < text.size() && utf8::is_continuation(text[last])) --last;
  }
  if (!starts_line(first)) location.excerpt = kEllipsis;
  location.underline_begin = static_cast<std::uint32_t>(location.excerpt.size() + begin - first);
  location.underline_end = static_cast<std::uint32_t>(location.excerpt.size() + std::min(end, last) - first);
  location.excerpt += text.substr(first, last - first);
  if (!ends_line(last)) location.excerpt += kEllipsis;
}

}  // namespace

std::string clipped(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  std::size_t size = std::min(text.substr(0, kLongest).find('\n'), kLongest);
  if (size >= text.size()) return std::string(text);
  while (size > 0 && utf8::is_continuation(text[size])) --size;
  return std::string(text.substr(0, size)).append(kEllipsis);
}

SourceFile& Sources::add(std::filesystem::path path, std::string text, bool is_known_ascii) {
  files_.push_back({std::move(path), std::move(text), next_base_, is_known_ascii});
  next_base_ = files_.back().end() + 1;
  return files_.back();
}

bool Sources::has_room(std::size_t bytes) const {
  // The margin is for the files that are refused, and then added empty.
  constexpr std::uint64_t kMargin = 1U << 24U;
  return std::uint64_t{next_base_} + bytes + kMargin < std::numeric_limits<Offset>::max();
}

const SourceFile& Sources::file_at(Offset offset) const {
  return *std::prev(std::upper_bound(files_.begin(), files_.end(), offset,
                                     [](Offset at, const SourceFile& file) { return at < file.base; }));
}

Position Sources::position(Offset offset) const {
  const SourceFile& file = file_at(offset);
  const std::string_view text = file.text;
  std::vector<Position>& milestones = milestones_[file.base];
  if (milestones.empty()) milestones = count_lines(text);
  const std::size_t at = std::min(offset, file.end()) - file.base;
  const std::size_t rest = at % kMilestoneBytes;
  return advance(milestones[at / kMilestoneBytes], text.substr(at - rest, rest));
}

Location Sources::locate(Span span) const {
  const SourceFile& file = file_at(span.begin);
  const Offset begin = std::min(span.begin, file.end());
  const Offset end = std::clamp(span.end, begin, file.end());
  const Position first = position(begin);
  const Position last = position(end);
  Location location;
  location.file = file.path.string();
  location.line = first.line;
  location.column = first.column;
  location.end_line = last.line;
  location.end_column = last.column;
  add_excerpt(location, file.text, begin - file.base, end - file.base);
  return location;
}

}  // namespace plnc
