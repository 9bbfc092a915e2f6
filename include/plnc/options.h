// What a caller may choose about a compilation.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace plnc {

/// Which terms of a clause are evaluated.
enum class Notation : std::uint8_t { Pln, FnProlog, Functional, Prolog };

/// Which syntax is read, and which engines must load the output.
enum class Target : std::uint8_t { Portable, Iso, Swi, Gnu };

/// The passes after which the program can be shown. They run in this order, but Optimise before Runtime.
enum class Pass : std::uint8_t { Read, Modules, Lower, Laziness, Lambdas, Flatten, Runtime, Optimise };

struct Options {
  Notation notation = Notation::Pln;
  Target target = Target::Portable;
  /// Searched in order, after the folder of the file that names another.
  std::vector<std::filesystem::path> include_dirs;
  /// Start each clause on its source line.
  bool keep_lines = false;
  /// Write every clause quoted and without operators, one a line, and no comments.
  bool canonical = false;
  /// Inline every included file, even one with nothing to translate, so the output can run from any folder.
  bool inline_includes = false;
  std::optional<Pass> dump_after;
  /// Covers the warnings of release 0.1, so that no later one breaks a build.
  bool warnings_as_errors = false;
  /// Codes of the warnings to leave out, such as "singleton".
  std::vector<std::string> disabled_warnings;
  /// Compile as if these files had been loaded first, in order. The output does not load them.
  std::vector<std::filesystem::path> preload{};
  /// Codes of more warnings to make errors of, or "all".
  std::vector<std::string> fatal_warnings{};
  /// Have the output record its calls, so that it can explain a failure or an exception.
  bool debug = false;
  /// Optimise the whole program, unless `debug` is set.
  bool optimise = false;
  /// Start in the notation that the last of `preload` ends in, and with the prelude if that imports it.
  bool continues_preload = false;
};

}  // namespace plnc
