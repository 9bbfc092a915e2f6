// The Make rules that `--depfile` writes, in the form of GCC's `-MD -MP`.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace plnc::driver {

struct Rule {
  std::filesystem::path output;
  /// Nothing for standard input.
  std::optional<std::filesystem::path> source;
  std::vector<std::filesystem::path> files_read;
};

/// Throws a Failure for a name that Make cannot spell.
std::string depfile_text(const std::vector<Rule>& rules);

/// The names that no spelling gets past both Make and Ninja, each with the character that is to blame.
std::map<std::string, char> doubtful_names(const std::vector<Rule>& rules);

}  // namespace plnc::driver
