// The functions that are defined at the prompt. The program is compiled again with each, so that the checker
// and later queries see it as they would in the source.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "session/equations.h"
#include "session/session.h"

namespace plnc {

/// What messages call the text that was typed.
inline constexpr const char* kQueryFile = "<query>";

/// It reads files as the session does, and has the latest function as one more.
class TypedFunctions final : public FileReader {
 public:
  explicit TypedFunctions(const FileReader& files) : files_(files) {}

  /// As `Session::define`. Unless there is an error, `program` becomes the one that has the equation.
  std::optional<Query> add(std::unique_ptr<Program>& program, const SourceFile& input);
  /// The next equation starts a function afresh.
  void finish() { unfinished_.reset(); }

  [[nodiscard]] std::optional<std::string> read(const std::filesystem::path& path) const override;

 private:
  struct Typed {
    FunctionName function;
    std::string equations;
  };

  const FileReader& files_;
  /// The source without what has been replaced; absent until something is typed.
  std::optional<std::string> source_;
  /// The latest is last.
  std::vector<Typed> typed_;
  std::optional<FunctionName> unfinished_;
};

}  // namespace plnc
