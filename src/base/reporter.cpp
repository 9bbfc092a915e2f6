#include "base/reporter.h"

#include <algorithm>
#include <array>

namespace plnc {
namespace {

enum class Gravity : std::uint8_t {
  Error,
  Warning,
  /// A warning that release 0.1 did not have, and that bare `-Werror` therefore leaves alone.
  Slip,
};

struct Kind {
  std::string_view text;
  Gravity gravity;

  [[nodiscard]] Severity severity() const {
    return gravity == Gravity::Error ? Severity::Error : Severity::Warning;
  }
};

constexpr std::array kKinds = {
#define PLNC_CODE(name, text, gravity) Kind{text, Gravity::gravity},
#include "base/codes.def"
#undef PLNC_CODE
};

const Kind& kind_of(Code code) { return kKinds[static_cast<std::size_t>(code)]; }

bool is_fatal(const Kind& kind, const Options& options) {
  return (options.warnings_as_errors && kind.gravity == Gravity::Warning) ||
         std::ranges::any_of(options.fatal_warnings,
                             [&](const std::string& each) { return each == "all" || each == kind.text; });
}

/// One fault often trips several checks. The first in the list of codes has the most to say about it.
void drop_repeated_slips(std::vector<RawDiagnostic>& sorted) {
  std::vector<RawDiagnostic> kept;
  for (RawDiagnostic& next : sorted) {
    const bool overlaps = !kept.empty() && kept.back().span.contains(next.span) &&
                          kept.back().code != next.code && kept.back().code != Code::Singleton &&
                          next.code != Code::Singleton;
    const bool is_slip = kind_of(next.code).gravity == Gravity::Slip;
    const bool follows_slip = overlaps && kind_of(kept.back().code).gravity == Gravity::Slip;
    if (overlaps && is_slip && (!follows_slip || kept.back().code < next.code)) continue;
    if (follows_slip) kept.pop_back();
    kept.push_back(std::move(next));
  }
  sorted = std::move(kept);
}

bool is_disabled(const Kind& kind, const Options& options) {
  const auto& disabled = options.disabled_warnings;
  return kind.gravity != Gravity::Error &&
         std::find(disabled.begin(), disabled.end(), kind.text) != disabled.end();
}

}  // namespace

std::string_view code_text(Code code) { return kind_of(code).text; }

std::vector<std::string_view> codes_of(Severity severity) {
  std::vector<std::string_view> codes;
  for (const Kind& kind : kKinds) {
    if (kind.severity() == severity) codes.push_back(kind.text);
  }
  return codes;
}

bool any_error(const std::vector<Diagnostic>& diagnostics) {
  return std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity) != diagnostics.end();
}

void Reporter::report(RawDiagnostic diagnostic) {
  if (mutes_ > 0 || !seen_.emplace(diagnostic.span.begin, diagnostic.span.end, diagnostic.code).second)
    return;
  has_errors_ = has_errors_ || kind_of(diagnostic.code).gravity == Gravity::Error;
  reported_.push_back(std::move(diagnostic));
}

void Reporter::note_include(const SourceFile& file, Span directive) {
  // Only links to earlier files are kept, so following them always ends.
  if (directive.begin < file.base) included_at_.emplace(file.base, directive.begin);
}

std::vector<Offset> Reporter::reading_order(const Sources& sources, Offset offset) const {
  std::vector<Offset> order{offset};
  while (true) {
    const auto directive = included_at_.find(sources.file_at(order.back()).base);
    if (directive == included_at_.end()) break;
    order.push_back(directive->second);
  }
  std::reverse(order.begin(), order.end());
  return order;
}

std::vector<Diagnostic> Reporter::take(const Sources& sources, const Options& options) {
  std::vector<RawDiagnostic> reported = std::exchange(reported_, {});
  seen_.clear();
  has_errors_ = false;

  std::erase_if(reported,
                [&](const RawDiagnostic& each) { return is_disabled(kind_of(each.code), options); });
  std::stable_sort(reported.begin(), reported.end(),
                   [&](const RawDiagnostic& left, const RawDiagnostic& right) {
                     const Offset first = left.span.begin;
                     const Offset second = right.span.begin;
                     if (first == second)
                       return std::tie(left.span.end, left.code) < std::tie(right.span.end, right.code);
                     if (&sources.file_at(first) == &sources.file_at(second)) return first < second;
                     return reading_order(sources, first) < reading_order(sources, second);
                   });

  drop_repeated_slips(reported);
  std::vector<Diagnostic> diagnostics;
  diagnostics.reserve(reported.size());
  for (RawDiagnostic& raw : reported) {
    const Kind& kind = kind_of(raw.code);
    Diagnostic& made =
        diagnostics.emplace_back(Diagnostic{is_fatal(kind, options) ? Severity::Error : kind.severity(),
                                            kind.text,
                                            std::move(raw.message),
                                            sources.locate(raw.span),
                                            {},
                                            std::move(raw.help)});
    for (auto& [span, message] : raw.notes) made.notes.push_back({std::move(message), sources.locate(span)});
    for (RawRepair& each : raw.repairs)
      made.repairs.push_back({sources.locate(each.span), std::move(each.text)});
  }
  return diagnostics;
}

}  // namespace plnc
