// The compiler as a library. Calls share no state, so any number may run at once.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "plnc/diagnostic.h"
#include "plnc/options.h"

namespace plnc {

struct Source {
  /// Names the source in diagnostics. The files that it includes or loads are looked for beside it.
  std::filesystem::path path;
  /// As saved: the compiler works out the encoding and the line ends.
  std::string bytes;
};

/// Where included and loaded files come from.
class FileReader {
 public:
  virtual ~FileReader() = default;

  /// The bytes of a regular file, or nothing if there is none at `path`.
  /// Throws std::system_error if there is one that cannot be read.
  [[nodiscard]] virtual std::optional<std::string> read(const std::filesystem::path& path) const = 0;
};

/// Reads the real file system.
const FileReader& disk();

struct Result {
  /// False after any error; `output` is then empty.
  bool ok = false;
  std::string output;
  /// In source order.
  std::vector<Diagnostic> diagnostics;
  /// Every included or loaded file, once each, in the order of reading. The source itself is not listed.
  std::vector<std::filesystem::path> files_read;
  /// Those of them that the source itself loads, with use_module or its like, after those that are preloaded.
  std::vector<std::filesystem::path> files_loaded;
};

Result compile(Source source, const Options& options = {}, const FileReader& files = disk());

}  // namespace plnc
