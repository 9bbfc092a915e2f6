// How the command ends.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace plnc::driver {

inline constexpr int kSuccess = 0;
/// An error in the source, a failed `--check`, or a goal with no answer.
inline constexpr int kSourceError = 1;
/// Any `Failure`.
inline constexpr int kTrouble = 2;

/// Wrong usage, or trouble with a file or an engine: whatever has no place in a source.
class Failure : public std::runtime_error {
 public:
  explicit Failure(const std::string& message, std::string help = {}, std::string_view code = {})
      : std::runtime_error(message), help_(std::move(help)), code_(code) {}

  [[nodiscard]] const std::string& help() const { return help_; }
  /// As a diagnostic's, for the few that have one.
  [[nodiscard]] std::string_view code() const { return code_; }

 private:
  std::string help_;
  std::string_view code_;
};

/// Does `action`; a std::system_error becomes "cannot VERB NAME: reason".
template <typename Action>
auto attempt(std::string_view verb, std::string_view name, Action action) {
  try {
    return action();
  } catch (const std::system_error& error) {
    throw Failure("cannot " + std::string(verb) + " " + std::string(name) + ": " + error.code().message());
  }
}

}  // namespace plnc::driver
