// The files that an editor has open, which hide those on the disk, and the programs that they are part of.
#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "plnc/compiler.h"
#include "program/program.h"

namespace plnc::driver::lsp {

using FilePath = std::filesystem::path;

struct Checked {
  std::unique_ptr<Program> program;
  std::vector<Diagnostic> diagnostics;
};

class Documents final : public FileReader {
 public:
  explicit Documents(Options options) : options_(std::move(options)) {}

  /// For a URI that names no file, one that no file has.
  static FilePath path_of(const std::string& uri);
  /// As the editor spells it, if it has the file open.
  [[nodiscard]] std::string uri_of(const FilePath& path) const;

  void set_text(const std::string& uri, std::string text);
  void close(const FilePath& path);
  /// Drops all that has been found out, as any file on the disk may have changed.
  void forget() { checked_.clear(); }
  [[nodiscard]] std::vector<FilePath> open_paths() const;

  /// The file as a source of its own. It lasts until the next change.
  Checked& alone(const FilePath& path);
  /// An open source that includes the file, or else the file alone.
  Checked& program_of(const FilePath& path);

  [[nodiscard]] std::optional<std::string> read(const FilePath& path) const override;

 private:
  struct Document {
    std::string uri;
    std::string text;
  };

  void forget_readers_of(const FilePath& path);

  Options options_;
  std::map<FilePath, Document> open_;
  std::map<FilePath, Checked> checked_;
};

}  // namespace plnc::driver::lsp
