// The command line, parsed and checked.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plnc/options.h"

namespace plnc::driver {

enum class Format : std::uint8_t { Text, Json };
enum class Colour : std::uint8_t { Auto, Always, Never };
enum class EngineKind : std::uint8_t { Swipl, Gprolog };

/// As a source, standard input; as an output, standard output.
inline constexpr std::string_view kStandardStream = "-";

struct Arguments {
  /// The text of `--help` or `--version`. If there is one, printing it is all there is to do.
  std::string reply;
  std::vector<std::string> sources;
  Options options;

  std::string output{kStandardStream};
  /// These two are empty when not given.
  std::string out_dir;
  std::string depfile;
  /// What replaces the extension of each name in `out_dir`; empty to keep it.
  std::string out_extension;
  bool check = false;

  std::optional<std::string> goal;
  bool repl = false;
  bool lsp = false;
  std::optional<EngineKind> engine;

  Format format = Format::Text;
  Colour colour = Colour::Auto;
};

/// `words` leaves out the command's own name. Throws a Failure for wrong usage.
Arguments parse_arguments(std::vector<std::string> words);

}  // namespace plnc::driver
