#include "base/spelling.h"

#include <gtest/gtest.h>

#include <random>
#include <set>

namespace plnc {
namespace {

std::string random_name(std::mt19937& random) {
  std::string name(2 + random() % 5, ' ');
  for (char& letter : name) letter = std::string_view("abcde_1\xE9").at(random() % 8);
  return name;
}

TEST(Spelling, AnIndexFindsEveryNameThatIsOneSlipAway) {
  std::mt19937 random(1);
  std::size_t found = 0;
  // Few names have few of the pairs of letters, and many have all.
  for (const std::size_t count : {70, 1000}) {
    std::set<std::string> names;
    while (names.size() < count) names.insert(random_name(random));
    const SpellingIndex index({names.begin(), names.end()});
    for (int round = 0; round < 500; ++round) {
      const std::string typed = random_name(random);
      std::vector<std::string_view> expected;
      for (const std::string& name : names) {
        if (edit_distance(typed, name, 1) == 1) expected.emplace_back(name);
      }
      ASSERT_EQ(index.near(typed), expected) << typed;
      found += expected.size();
    }
  }
  EXPECT_GT(found, 1000U);
}

}  // namespace
}  // namespace plnc
