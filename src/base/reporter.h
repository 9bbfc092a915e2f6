// Collects the faults of one compilation.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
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

/// The stable text of a code, such as "not-utf8".
std::string_view code_text(Code code);
/// The texts of all the warnings' codes, or of all the errors'.
std::vector<std::string_view> codes_of(Severity severity);
/// Whether what `Reporter::take` gave fails the compilation. Unlike `has_errors`, this sees `-Werror`.
bool any_error(const std::vector<Diagnostic>& diagnostics);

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

  void absorb(Reporter& other) {
    for (Fault& fault : other.faults_) report(std::move(fault));
  }

  [[nodiscard]] bool has_errors() const { return has_errors_; }

  /// Hands over the faults and forgets them. They come in source order, with the `-W` options applied.
  std::vector<Diagnostic> take(const Sources& sources, const Options& options);

  /// Tells that `file` is read in the place of the directive at `directive`, so its faults sort there.
  void note_include(const SourceFile& file, Span directive);

 private:
  /// The offsets of the directives that lead to `offset`, outermost first, and then `offset` itself.
  [[nodiscard]] std::vector<Offset> reading_order(const Sources& sources, Offset offset) const;

  std::vector<Fault> faults_;
  std::set<std::tuple<Offset, Offset, Code>> seen_;
  /// From the base of an included file to its directive.
  std::map<Offset, Offset> included_at_;
  bool has_errors_ = false;
};

}  // namespace plnc
