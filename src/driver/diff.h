#pragma once

#include <string>
#include <string_view>

namespace plnc::driver {

/// The hunks of a unified diff, with three lines of context; empty if the texts are equal. It takes close to
/// linear time on any input, so it is always right but not always the shortest.
std::string diff_hunks(std::string_view before, std::string_view after);

}  // namespace plnc::driver
