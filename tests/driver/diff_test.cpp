#include "driver/diff.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "process.h"

namespace plnc::driver {
namespace {

/// What `patch` makes of `before`; it must need no offset and no fuzz.
std::string patched(const std::string& before, const std::string& hunks) {
  const test::TempDir folder;
  const std::filesystem::path file = folder.write("file", before);
  const test::Finished done =
      test::run({"patch", "--force", "--fuzz=0", file}, "--- file\n+++ file\n" + hunks);
  EXPECT_EQ(done.status, 0) << done.out << done.err;
  EXPECT_EQ(done.out.find("Hunk"), std::string::npos) << done.out;
  return read_file(file);
}

TEST(Diff, HasThreeLinesOfContext) {
  EXPECT_EQ(diff_hunks("a\nb\n", "a\nb\n"), "");
  EXPECT_EQ(diff_hunks("1\n2\n3\n4\n5\n6\n7\n8\n9\nA\nB\nC\nD\n", "1\n2\n3\n4\nfive\n6\n7\n8\n9\nA\nB\nC\nD"),
            "@@ -2,7 +2,7 @@\n 2\n 3\n 4\n-5\n+five\n 6\n 7\n 8\n"
            "@@ -10,4 +10,4 @@\n A\n B\n C\n-D\n+D\n\\ No newline at end of file\n");
  EXPECT_EQ(diff_hunks("", "a\n"), "@@ -0,0 +1 @@\n+a\n");
}

TEST(Diff, MatchesLinesThatRepeat) {
  EXPECT_EQ(diff_hunks("a\nx\nx\nb\n", "c\nx\nx\nd\n"), "@@ -1,4 +1,4 @@\n-a\n+c\n x\n x\n-b\n+d\n");
}

TEST(Diff, PatchAppliesItToRandomEdits) {
  std::mt19937 random(1);
  for (int round = 0; round < 150; ++round) {
    const std::uint32_t kinds = round % 2 == 0 ? 4 : 60;
    std::string before;
    std::string after;
    for (auto lines = random() % 50; lines > 0; --lines) {
      const std::string line = std::to_string(random() % kinds) + '\n';
      if (random() % 10 != 0) before += line;
      if (random() % 10 != 0) after += line;
    }
    if (random() % 4 == 0) before += "end";
    if (random() % 4 == 0) after += "end";
    if (before == after) continue;
    ASSERT_EQ(patched(before, diff_hunks(before, after)), after) << before;
  }
}

TEST(Diff, StaysSmallWhenMuchOfABigFileChanges) {
  constexpr int kLines = 100'000;
  std::string before;
  std::string after;
  for (int line = 0; line < kLines; ++line) {
    before += std::to_string(line) + '\n';
    after += std::to_string(line % 2 == 0 ? line : -line) + '\n';
  }
  const std::string hunks = diff_hunks(before, after);
  EXPECT_EQ(std::count(hunks.begin(), hunks.end(), '\n'), 1 + kLines / 2 * 3);
  EXPECT_TRUE(patched(before, hunks) == after);
}

}  // namespace
}  // namespace plnc::driver
