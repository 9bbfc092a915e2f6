// Compiles one input of the fuzzer, and checks what must hold for any input at all.
//
// An input is a source file. A first line such as `%$ 2130` chooses the notation, the target, the layout and
// the pass to dump. A line `%% file NAME` starts another file, which the source can include or load.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "plnc/compiler.h"

namespace plnc::test {

inline constexpr std::string_view kMainFile = "case.pl";

class InputFiles : public FileReader {
 public:
  explicit InputFiles(std::string_view input) {
    constexpr std::string_view kHeader = "\n%% file ";
    std::string_view name = kMainFile;
    for (std::size_t header = 0; (header = input.find(kHeader)) != std::string_view::npos;) {
      files_.emplace(name, input.substr(0, header + 1));
      input.remove_prefix(header + kHeader.size());
      name = input.substr(0, input.find('\n'));
      input.remove_prefix(name.size());
    }
    files_.emplace(name, input);
  }

  [[nodiscard]] std::optional<std::string> read(const std::filesystem::path& path) const override {
    const auto found = files_.find(path.lexically_normal().string());
    if (found == files_.end()) return std::nullopt;
    return found->second;
  }

 private:
  std::map<std::string, std::string> files_;
};

inline Options options_of(std::string_view input) {
  Options options;
  constexpr std::string_view kMark = "%$ ";
  if (!input.starts_with(kMark) || input.size() < kMark.size() + 4) return options;
  const auto digit = [&](std::size_t at) {
    return static_cast<unsigned char>(input[kMark.size() + at]) % 16U;
  };
  options.notation = static_cast<Notation>(digit(0) % 4);
  options.target = static_cast<Target>(digit(1) % 4);
  options.keep_lines = digit(2) % 3 == 1;
  options.canonical = digit(2) % 3 == 2;
  options.inline_includes = digit(2) % 6 >= 3;
  options.optimise = digit(0) % 8 >= 4;
  options.debug = digit(0) >= 12;
  const unsigned pass = digit(3);
  if (pass >= 1 && pass <= 1 + static_cast<unsigned>(Pass::Optimise))
    options.dump_after = static_cast<Pass>(pass - 1);
  return options;
}

inline bool is_error(const Diagnostic& diagnostic) { return diagnostic.severity == Severity::Error; }

inline bool is_well_placed(const Location& place) {
  return place.line >= 1 && place.column >= 1 && place.end_line >= place.line &&
         place.underline_begin <= place.underline_end && place.underline_begin <= place.excerpt.size();
}

/// The `prolog` notation copies clauses without reading them, so its output is only as good as its input.
inline bool may_copy_unread(std::string_view input, const Options& options) {
  if (options.notation == Notation::Prolog) return true;
  for (std::size_t at = 0; (at = input.find("prolog", at)) != std::string_view::npos; ++at) {
    if (at < 2 || input.substr(at - 2, 2) != "fn") return true;
  }
  return false;
}

inline std::string without_faulty_lines(std::string_view source, const std::vector<Diagnostic>& diagnostics) {
  std::set<std::uint32_t> wrong;
  for (const Diagnostic& diagnostic : diagnostics) {
    if (is_error(diagnostic)) wrong.insert(diagnostic.location.line);
  }
  std::string kept;
  std::uint32_t line = 1;
  for (const char each : source) {
    if (!wrong.contains(line)) kept += each;
    if (each == '\n') ++line;
  }
  return kept;
}

inline std::optional<std::string> fault_in_messages(const Result& result) {
  if (result.ok == std::ranges::any_of(result.diagnostics, is_error))
    return "the verdict contradicts the messages";
  for (const Diagnostic& diagnostic : result.diagnostics) {
    if (diagnostic.message.empty() || !is_well_placed(diagnostic.location))
      return "a message lacks its text or its place: " + std::string(diagnostic.code);
  }
  return std::nullopt;
}

inline std::optional<std::string> fault_in_output(const std::string& output, Target target,
                                                  const FileReader& files) {
  Options reading;
  reading.target = target;
  reading.dump_after = Pass::Read;
  const Result again = compile({"output.pl", output}, reading, files);
  const auto error = std::ranges::find_if(again.diagnostics, is_error);
  if (error == again.diagnostics.end()) return std::nullopt;
  return "the output does not read back: " + error->message + " [" + std::string(error->code) + "] at line " +
         std::to_string(error->location.line) + ": " + error->location.excerpt;
}

/// What is wrong with the compiler's answer to `input`, if anything. A crash or a hang speaks for itself.
inline std::optional<std::string> exercise(std::string_view input) {
  const InputFiles files(input);
  const Options options = options_of(input);
  const std::string source = files.read(kMainFile).value_or("");
  Result result = compile({kMainFile, source}, options, files);
  if (auto error = fault_in_messages(result)) return error;

  // Most inputs have an error somewhere, and would never get their output checked.
  if (!result.ok)
    result = compile({kMainFile, without_faulty_lines(source, result.diagnostics)}, options, files);
  if (!result.ok || options.dump_after || may_copy_unread(input, options)) return std::nullopt;
  return fault_in_output(result.output, options.target, files);
}

}  // namespace plnc::test
