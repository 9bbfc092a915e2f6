#include "base/reporter.h"

#include <algorithm>
#include <array>

namespace plnc {
namespace {

struct Kind {
  std::string_view text;
  Severity severity;
};

constexpr std::array kKinds = {
#define PLNC_CODE(name, text, severity) Kind{text, Severity::severity},
#include "base/codes.def"
#undef PLNC_CODE
};

const Kind& kind_of(Code code) { return kKinds[static_cast<std::size_t>(code)]; }

bool is_disabled(const Kind& kind, const Options& options) {
  const auto& disabled = options.disabled_warnings;
  return kind.severity == Severity::Warning &&
         std::find(disabled.begin(), disabled.end(), kind.text) != disabled.end();
}

Diagnostic describe(Fault fault, const Sources& sources, const Options& options) {
  const Kind& kind = kind_of(fault.code);
  Diagnostic diagnostic;
  diagnostic.severity = options.warnings_as_errors ? Severity::Error : kind.severity;
  diagnostic.code = kind.text;
  diagnostic.message = std::move(fault.message);
  diagnostic.location = sources.locate(fault.span);
  diagnostic.help = std::move(fault.help);
  for (auto& [span, message] : fault.notes) {
    diagnostic.notes.push_back({std::move(message), sources.locate(span)});
  }
  return diagnostic;
}

}  // namespace

std::string_view code_text(Code code) { return kind_of(code).text; }

std::vector<std::string_view> codes_of(Severity severity) {
  std::vector<std::string_view> codes;
  for (const Kind& kind : kKinds) {
    if (kind.severity == severity) codes.push_back(kind.text);
  }
  return codes;
}

bool any_error(const std::vector<Diagnostic>& diagnostics) {
  return std::any_of(diagnostics.begin(), diagnostics.end(),
                     [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::Error; });
}

void Reporter::report(Fault fault) {
  if (!seen_.emplace(fault.span.begin, fault.span.end, fault.code).second) return;
  has_errors_ = has_errors_ || kind_of(fault.code).severity == Severity::Error;
  faults_.push_back(std::move(fault));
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
  std::vector<Fault> faults = std::exchange(faults_, {});
  seen_.clear();
  has_errors_ = false;

  std::vector<std::pair<std::vector<Offset>, std::size_t>> places;
  for (std::size_t index = 0; index < faults.size(); ++index) {
    if (is_disabled(kind_of(faults[index].code), options)) continue;
    places.emplace_back(reading_order(sources, faults[index].span.begin), index);
  }
  std::sort(places.begin(), places.end());

  std::vector<Diagnostic> diagnostics;
  diagnostics.reserve(places.size());
  for (const auto& place : places) {
    diagnostics.push_back(describe(std::move(faults[place.second]), sources, options));
  }
  return diagnostics;
}

}  // namespace plnc
