// Finds and decodes the files that a source includes or loads, each once.
#pragma once

#include <filesystem>
#include <map>
#include <vector>

#include "base/encoding.h"
#include "context/context.h"
#include "outline/directives.h"

namespace plnc {

class FileFinder {
 public:
  explicit FileFinder(Context& context) : context_(context) {}

  /// Lets a file that names the main source find it rather than read it again.
  void remember(const DecodedSource& source);

  /// Looks beside `from`, unless the spec has an alias, and then in the `-I` folders. Null if there is no
  /// such file. Throws std::system_error if there is one that cannot be read.
  const DecodedSource* find(const FileSpec& spec, const SourceFile& from);

  /// The file with exactly this path. Throws std::system_error if it cannot be read.
  const DecodedSource& named(const std::filesystem::path& path);
  /// The first step of `find`, in any one folder.
  const DecodedSource* find_in(const std::filesystem::path& folder, const std::string& name);

  [[nodiscard]] const std::vector<std::filesystem::path>& files_read() const { return files_read_; }

 private:
  const DecodedSource* read(const std::filesystem::path& path);

  Context& context_;
  std::map<std::filesystem::path, DecodedSource> known_;
  std::vector<std::filesystem::path> files_read_;
};

}  // namespace plnc
