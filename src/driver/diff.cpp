// A patience diff: lines that occur once in each text anchor the match, and the short stretches between
// anchors are matched exactly. The usual O(ND) method takes minutes when most lines of a big output differ.
#include "driver/diff.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <span>
#include <unordered_map>
#include <vector>

namespace plnc::driver {
namespace {

constexpr std::size_t kContext = 3;
/// A stretch whose table would be larger is shown as replaced whole.
constexpr std::size_t kLargestTable = std::size_t{1} << 20;

/// With their line ends, so that a missing last one counts as a difference.
using Lines = std::vector<std::string_view>;

/// A line's index in each text.
struct Point {
  std::size_t before = 0;
  std::size_t after = 0;
};

/// Lines that are removed, and those that take their place.
struct Change {
  Point begin;
  Point end;
};

Lines split_lines(std::string_view text) {
  Lines lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, std::min(text.find('\n'), text.size()) + 1));
    text.remove_prefix(lines.back().size());
  }
  return lines;
}

std::vector<Point> lines_once_in_each(const Lines& before, const Lines& after) {
  struct Tally {
    std::size_t in_before = 0;
    std::size_t in_after = 0;
    std::size_t index_after = 0;
  };
  std::unordered_map<std::string_view, Tally> tallies(before.size());
  for (const std::string_view line : before) ++tallies[line].in_before;
  for (std::size_t index = 0; index < after.size(); ++index) {
    Tally& tally = tallies[after[index]];
    ++tally.in_after;
    tally.index_after = index;
  }
  std::vector<Point> points;
  for (std::size_t index = 0; index < before.size(); ++index) {
    const Tally& tally = tallies[before[index]];
    if (tally.in_before == 1 && tally.in_after == 1) points.push_back({index, tally.index_after});
  }
  return points;
}

/// The most points that are in the same order in both texts.
std::vector<Point> longest_rising(const std::vector<Point>& points) {
  // ends[n] is the lowest point that ends a run of n + 1.
  std::vector<std::size_t> ends;
  std::vector<std::size_t> previous(points.size());
  for (std::size_t index = 0; index < points.size(); ++index) {
    const auto slot = std::partition_point(
        ends.begin(), ends.end(), [&](std::size_t end) { return points[end].after < points[index].after; });
    if (slot != ends.begin()) previous[index] = *(slot - 1);
    if (slot == ends.end()) {
      ends.push_back(index);
    } else {
      *slot = index;
    }
  }
  std::vector<Point> run(ends.size());
  std::size_t index = ends.empty() ? 0 : ends.back();
  for (auto point = run.rbegin(); point != run.rend(); ++point, index = previous[index])
    *point = points[index];
  return run;
}

class Diff {
 public:
  Diff(std::string_view before, std::string_view after)
      : before_(split_lines(before)), after_(split_lines(after)) {
    Point from;
    for (const Point anchor : longest_rising(lines_once_in_each(before_, after_))) {
      match({from, anchor});
      from = {anchor.before + 1, anchor.after + 1};
    }
    match({from, {before_.size(), after_.size()}});
  }

  [[nodiscard]] std::string hunks() const {
    std::string text;
    for (std::span<const Change> rest = changes_; !rest.empty();) {
      std::size_t count = 1;
      while (count < rest.size() && rest[count].begin.before - rest[count - 1].end.before <= 2 * kContext)
        ++count;
      add_hunk(text, rest.first(count));
      rest = rest.subspan(count);
    }
    return text;
  }

 private:
  void record(Change change) {
    if (change.begin.before == change.end.before && change.begin.after == change.end.after) return;
    if (!changes_.empty() && changes_.back().end.before == change.begin.before) {
      changes_.back().end = change.end;
    } else {
      changes_.push_back(change);
    }
  }

  void match(Change stretch) {
    auto& [begin, end] = stretch;
    const auto both_left = [&] {
      return stretch.begin.before < stretch.end.before && stretch.begin.after < stretch.end.after;
    };
    while (both_left() && before_[begin.before] == after_[begin.after])
      begin = {begin.before + 1, begin.after + 1};
    while (both_left() && before_[end.before - 1] == after_[end.after - 1])
      end = {end.before - 1, end.after - 1};
    if (both_left() && (end.before - begin.before) * (end.after - begin.after) <= kLargestTable) {
      match_exactly(stretch);
    } else {
      record(stretch);
    }
  }

  /// By the table of longest common subsequences.
  void match_exactly(Change stretch) {
    const Point begin = stretch.begin;
    const Point end = stretch.end;
    const std::size_t width = end.after - begin.after + 1;
    std::vector<std::uint32_t> table((end.before - begin.before + 1) * width);
    const auto common = [&](std::size_t before, std::size_t after) -> std::uint32_t& {
      return table[(before - begin.before) * width + after - begin.after];
    };
    for (std::size_t row = end.before; row-- > begin.before;) {
      for (std::size_t column = end.after; column-- > begin.after;) {
        common(row, column) = before_[row] == after_[column]
                                  ? common(row + 1, column + 1) + 1
                                  : std::max(common(row + 1, column), common(row, column + 1));
      }
    }
    Point at = begin;
    while (at.before < end.before && at.after < end.after) {
      Point next{at.before + 1, at.after + 1};
      if (before_[at.before] != after_[at.after]) {
        const bool remove = common(next.before, at.after) >= common(at.before, next.after);
        next = remove ? Point{next.before, at.after} : Point{at.before, next.after};
        record({at, next});
      }
      at = next;
    }
    record({at, end});
  }

  static void add_lines(std::string& text, char mark, const Lines& lines, std::size_t begin,
                        std::size_t end) {
    for (std::size_t index = begin; index < end; ++index) {
      text += mark;
      text += lines[index];
      if (text.back() != '\n') text += "\n\\ No newline at end of file\n";
    }
  }

  /// An empty range is named by the line before it.
  static std::string range(std::size_t begin, std::size_t end) {
    if (end - begin == 1) return std::to_string(end);
    return fmt::format("{},{}", begin == end ? begin : begin + 1, end - begin);
  }

  void add_hunk(std::string& text, std::span<const Change> changes) const {
    const Point first = changes.front().begin;
    const Point last = changes.back().end;
    const std::size_t lead = std::min(kContext, first.before);
    const std::size_t trail = std::min(kContext, before_.size() - last.before);
    text += fmt::format("@@ -{} +{} @@\n", range(first.before - lead, last.before + trail),
                        range(first.after - lead, last.after + trail));
    std::size_t unchanged = first.before - lead;
    for (const Change& change : changes) {
      add_lines(text, ' ', before_, unchanged, change.begin.before);
      add_lines(text, '-', before_, change.begin.before, change.end.before);
      add_lines(text, '+', after_, change.begin.after, change.end.after);
      unchanged = change.end.before;
    }
    add_lines(text, ' ', before_, unchanged, unchanged + trail);
  }

  Lines before_;
  Lines after_;
  std::vector<Change> changes_;
};

/// `patch` refuses an absolute name, `..` and links, so a file below the current folder is named directly.
std::string name_for_patch(const std::string& file) {
  std::error_code unreachable;
  const std::filesystem::path direct =
      std::filesystem::relative(std::filesystem::absolute(file), unreachable);
  return direct.empty() || *direct.begin() == ".." ? file : direct.string();
}

std::string in_c_quotes(std::string_view name) {
  std::string text = "\"";
  for (const char byte : name) {
    if (byte == '"' || byte == '\\') text += '\\';
    text +=
        static_cast<unsigned char>(byte) < ' ' ? fmt::format("\\{:03o}", int{byte}) : std::string(1, byte);
  }
  return text + '"';
}

}  // namespace

std::string file_diff(const std::string& file, const std::optional<std::string>& before,
                      std::string_view after) {
  std::string name = name_for_patch(file);
  // Only Git's form can create an empty file.
  if (!before && after.empty())
    return fmt::format("diff --git {0} {0}\nnew file mode 100644\n", in_c_quotes(name));
  if (name.starts_with(' ') || name.starts_with('"') || name.ends_with(' ') ||
      name.find_first_of("\t\n\r") != std::string::npos)
    name = in_c_quotes(name);
  // `patch` takes what follows a tab for a remark, which also lets the name have blanks.
  return fmt::format("--- {}\n+++ {}\t(compiled)\n{}", before ? name + "\t(on disk)" : "/dev/null", name,
                     diff_hunks(before ? std::string_view(*before) : "", after));
}

std::string diff_hunks(std::string_view before, std::string_view after) {
  return Diff(before, after).hunks();
}

}  // namespace plnc::driver
