#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace plnc::driver {

/// The hunks of a unified diff, with three lines of context; empty if the texts are equal. It takes close to
/// linear time on any input, so it is always right but not always the shortest.
std::string diff_hunks(std::string_view before, std::string_view after);

/// What `patch -p0` needs to turn the file from `before`, or from not existing, into `after`. The diff that
/// creates an empty file has no hunk to end it, so it must not be followed by another kind.
std::string file_diff(const std::string& file, const std::optional<std::string>& before,
                      std::string_view after);

}  // namespace plnc::driver
