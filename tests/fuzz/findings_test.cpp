// The fuzzer's checks without the fuzzer: on each input that it has found, and on the test programs.
#include <gtest/gtest.h>

#include <filesystem>

#include "base/disk.h"
#include "exercise.h"

namespace plnc::test {
namespace {

/// Exercises each .pl file of a folder under tests/, with `heading` before it. Gives their number.
std::size_t replay(const char* folder, const std::string& heading) {
  std::size_t count = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(std::string(PLNC_SOURCE_DIR "/tests/") + folder)) {
    if (entry.path().extension() != ".pl") continue;
    EXPECT_EQ(exercise(heading + read_file(entry.path())).value_or(""), "") << heading << entry.path();
    ++count;
  }
  return count;
}

TEST(Replay, FindingsAndTestProgramsPass) {
  EXPECT_GT(replay("fuzz/findings", ""), 0U);
  // Each notation, each target and each layout, whether or not the program was written for it.
  for (const char* heading : {"%$ 0000\n", "%$ 1110\n", "%$ 2220\n", "%$ 0340\n"}) {
    EXPECT_GT(replay("programs", heading), 0U);
  }
}

TEST(Replay, AnInputHoldsItsOptionsAndItsFiles) {
  const std::string input = "%$ 1220\n:- include(other).\n%% file other.pl\nf(X) = ?X + 1.\n";
  const InputFiles files(input);
  const Result result = compile({kMainFile, files.read(kMainFile).value_or("")}, options_of(input), files);
  EXPECT_EQ(options_of(input).target, Target::Swi);
  EXPECT_NE(result.output.find("+(X,1)"), std::string::npos) << result.output;
}

TEST(Replay, OutputThatCannotBeReadIsAFinding) {
  const InputFiles none("");
  EXPECT_FALSE(fault_in_output("p(a, b).\n", Target::Portable, none));
  EXPECT_TRUE(fault_in_output("p(a b).\n", Target::Portable, none));
}

}  // namespace
}  // namespace plnc::test
