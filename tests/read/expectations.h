// Tables of texts and what each must read as.
#pragma once

#include <gtest/gtest.h>

#include <initializer_list>
#include <string>

#include "read/reading.h"

namespace plnc::test {

struct Case {
  const char* text;
  /// As `outcome` gives it.
  const char* expected;
};

inline constexpr auto kEveryTarget = {Target::Portable, Target::Iso, Target::Swi, Target::Gnu};
inline constexpr auto kSwiTargets = {Target::Portable, Target::Swi};
inline constexpr auto kStrictTargets = {Target::Iso, Target::Gnu};

inline void expect_reads(std::initializer_list<Target> targets, std::initializer_list<Case> cases,
                         Notation notation = Notation::Pln) {
  for (const Target target : targets) {
    for (const Case& one : cases) {
      EXPECT_EQ(read_as(target, one.text, notation), one.expected)
          << "reading " << one.text << " for target " << static_cast<int>(target);
    }
  }
}

}  // namespace plnc::test
