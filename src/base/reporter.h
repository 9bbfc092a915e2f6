// Collects the diagnostics of one compilation.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "base/repairs.h"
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

/// A diagnostic whose places are still spans.
struct RawDiagnostic {
  Code code;
  Span span;
  std::string message;
  std::string help{};
  std::vector<std::pair<Span, std::string>> notes{};
  Repairs repairs{};
};

class Reporter {
 public:
  /// Whatever is reported while one of these lives is dropped.
  class Muted {
   public:
    explicit Muted(Reporter& reporter) : reporter_(reporter) { ++reporter_.mutes_; }
    Muted(const Muted&) = delete;
    Muted& operator=(const Muted&) = delete;
    ~Muted() { --reporter_.mutes_; }

   private:
    Reporter& reporter_;
  };

  /// Drops a diagnostic whose code and place it already has, so a functor's body is reported once.
  void report(RawDiagnostic diagnostic);
  /// This does not see `-Werror`.
  [[nodiscard]] bool has_errors() const { return has_errors_; }

  /// Hands over the diagnostics in source order, with the `-W` options applied, and forgets them.
  std::vector<Diagnostic> take(const Sources& sources, const Options& options);

  /// Tells that `file` is read in the place of the directive at `directive`, so its diagnostics sort there.
  void note_include(const SourceFile& file, Span directive);

 private:
  /// The offsets of the directives that lead to `offset`, outermost first, and then `offset` itself.
  [[nodiscard]] std::vector<Offset> reading_order(const Sources& sources, Offset offset) const;

  std::vector<RawDiagnostic> reported_;
  std::set<std::tuple<Offset, Offset, Code>> seen_;
  /// From the base of an included file to its directive.
  std::map<Offset, Offset> included_at_;
  bool has_errors_ = false;
  std::uint32_t mutes_ = 0;
};

bool any_error(const std::vector<Diagnostic>& diagnostics);

}  // namespace plnc
