// Writes a file whole or not at all.
#pragma once

#include <compare>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string_view>

namespace plnc::driver {

/// Tells a regular file from every other, by whatever name or link it is reached.
struct FileId {
  std::uint64_t device = 0;
  std::uint64_t inode = 0;

  /// Nothing for a device, a pipe or a missing file: writing to those destroys nothing.
  static std::optional<FileId> of(const std::filesystem::path& path);
  static std::optional<FileId> of(int descriptor);

  // NOLINTNEXTLINE(modernize-use-nullptr): the check misreads the comparison with 0 that this implies.
  auto operator<=>(const FileId&) const = default;
};

/// Replaces a regular file in one step, keeping its mode and any symbolic links to it, and writes through
/// anything else. Throws std::system_error, and has then left no temporary file.
void write_file(const std::filesystem::path& path, std::string_view bytes);

}  // namespace plnc::driver
