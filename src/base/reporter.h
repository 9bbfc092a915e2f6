// Collects the faults of one compilation.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

#include "base/sources.h"
#include "base/span.h"
#include "plnc/diagnostic.h"
#include "plnc/options.h"

namespace plnc {

enum class Code : std::uint8_t {
#define PLNC_CODE(name, text, severity) name,
#include "base/codes.def"
#undef PLNC_CODE
};

struct Fault {
  Code code;
  Span span;
  std::string message;
  std::string help{};
  std::vector<std::pair<Span, std::string>> notes{};
};

class Reporter {
 public:
  /// Drops a fault whose code and place it already has, so a functor's body is reported once.
  void report(Fault fault);

  [[nodiscard]] bool has_errors() const { return has_errors_; }

  /// Hands over the faults and forgets them. They come in source order, with the `-W` options applied.
  std::vector<Diagnostic> take(const Sources& sources, const Options& options);

  /// Tells that `file` is read in the place of the directive at `directive`, so its faults sort there.
  void note_include(const SourceFile& file, Span directive);

 private:
  std::vector<Fault> faults_;
  bool has_errors_ = false;
};

}  // namespace plnc
