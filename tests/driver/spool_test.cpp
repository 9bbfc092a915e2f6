#include "base/spool.h"

#include <gtest/gtest.h>

#include <random>

namespace plnc {
namespace {

std::string random_text(std::mt19937& random, std::size_t longest) {
  std::string text(random() % longest, ' ');
  for (char& letter : text) letter = static_cast<char>('a' + random() % 26);
  return text;
}

TEST(Spool, HoldsWhatAStringWould) {
  for (const Spool::Room room : {Spool::Room::Memory, Spool::Room::MemoryOrFile}) {
    std::mt19937 random(1);
    Spool spool(room);
    std::string expected;
    for (int round = 0; round < 8; ++round) {
      const std::string appended = random_text(random, 600'000);
      spool.append(appended);
      Spool other(room);
      const auto original = std::make_shared<std::string>(appended.substr(0, appended.size() / 2) + "...");
      other.follow(*original, original);
      other.append(appended.substr(0, appended.size() / 2));
      other.append(appended.substr(appended.size() / 2));
      spool.append(std::move(other));
      expected.append(appended).append(appended);
      for (const std::size_t at : {std::size_t{0}, random() % expected.size(), expected.size()}) {
        const std::string inserted = random_text(random, 10);
        spool.insert(at, inserted);
        expected.insert(at, inserted);
        ASSERT_TRUE(spool.read(at, 300'000) == expected.substr(at, 300'000));
      }
    }
    std::string parts;
    spool.send(-1, [&](std::string_view part) { parts += part; });
    EXPECT_EQ(spool.size(), expected.size());
    EXPECT_TRUE(parts == expected);
    EXPECT_TRUE(spool.read_all() == expected);
  }
}

}  // namespace
}  // namespace plnc
