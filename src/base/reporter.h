// Collects the faults of one compilation.
#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/hash_slots.h"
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

struct Fault {
  Code code;
  Span span;
  std::string message;
  std::string help{};
  std::vector<std::pair<Span, std::string>> notes{};
};

/// Faults in source order, with the `-W` options applied. A `Diagnostic` is several times as large as its
/// fault, so each is made only when it is asked for.
class Findings {
 public:
  Findings() = default;
  Findings(std::deque<Fault> faults, std::shared_ptr<const Sources> sources, bool warnings_as_errors);

  [[nodiscard]] std::size_t size() const { return faults_.size(); }
  [[nodiscard]] Diagnostic operator[](std::size_t at) const;
  [[nodiscard]] std::vector<Diagnostic> all() const;
  /// Whether they fail the compilation. Unlike `Reporter::has_errors`, this sees `-Werror`.
  [[nodiscard]] bool any_error() const;

 private:
  [[nodiscard]] Severity severity_of(const Fault& fault) const;

  std::deque<Fault> faults_;
  std::shared_ptr<const Sources> sources_;
  bool warnings_as_errors_ = false;
};

class Reporter {
 public:
  /// Drops a fault whose code and place it already has, so a functor's body is reported once.
  void report(Fault fault);

  /// `other` is not to be used afterwards.
  void absorb(Reporter& other) {
    for (; !other.faults_.empty(); other.faults_.pop_front()) report(std::move(other.faults_.front()));
  }

  [[nodiscard]] bool has_errors() const { return has_errors_; }

  /// Hands over the faults and forgets them.
  Findings take(std::shared_ptr<const Sources> sources, const Options& options);

  /// Tells that `file` is read in the place of the directive at `directive`, so its faults sort there.
  void note_include(const SourceFile& file, Span directive);

 private:
  /// The offsets of the directives that lead to `offset`, outermost first, and then `offset` itself.
  [[nodiscard]] std::vector<Offset> reading_order(const Sources& sources, Offset offset) const;

  std::deque<Fault> faults_;
  HashSlots seen_{1};
  /// From the base of an included file to its directive.
  std::map<Offset, Offset> included_at_;
  bool has_errors_ = false;
};

}  // namespace plnc
