// A program as an engine needs it: compiled, with all that it loads, into a temporary folder.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "driver/messages.h"
#include "plnc/compiler.h"

namespace plnc::driver {

class Workspace {
 public:
  struct Unit {
    std::filesystem::path source;
    std::filesystem::path compiled;
    std::vector<std::filesystem::path> loads{};
  };

  explicit Workspace(Options options);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  /// Adds a compiled source, after compiling the files that it loads. False if one of those has an error.
  bool add(const std::filesystem::path& source, const Result& result, const Messages& messages);

  /// Each comes after those that it loads, so the program itself is last.
  [[nodiscard]] const std::vector<Unit>& units() const { return units_; }
  /// What an engine that obeys load directives must be told to load: the preloaded files and then the
  /// program, except those that an earlier one loads.
  [[nodiscard]] std::vector<const Unit*> roots() const;
  [[nodiscard]] const std::vector<std::filesystem::path>& include_dirs() const {
    return options_.include_dirs;
  }

  [[nodiscard]] std::filesystem::path path_of(std::string_view name) const { return folder_ / name; }
  /// Gives the file's path.
  std::filesystem::path write(std::string_view name, std::string_view bytes) const;

 private:
  using Paths = std::vector<std::filesystem::path>;

  /// `preload` is what the source was compiled with, and `loaders` are the files that lead to it.
  bool add_unit(const std::filesystem::path& source, const Result& result, const Paths& preload,
                Paths loaders, const Messages& messages);
  [[nodiscard]] Result compile_loaded(const std::filesystem::path& file, const Paths& preload,
                                      const Paths& loaders) const;

  Options options_;
  std::filesystem::path folder_;
  std::vector<Unit> units_;
  std::set<std::filesystem::path> seen_;
};

}  // namespace plnc::driver
