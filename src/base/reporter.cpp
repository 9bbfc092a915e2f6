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

std::uint32_t hash_of_place(const Fault& fault) {
  const std::uint64_t place = std::uint64_t{fault.span.begin} << 32U | fault.span.end;
  return static_cast<std::uint32_t>((place ^ (place >> 31U)) * 0x9E3779B97F4A7C15U >> 32U);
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

Findings::Findings(std::deque<Fault> faults, std::shared_ptr<const Sources> sources, bool warnings_as_errors)
    : faults_(std::move(faults)),
      sources_(faults_.empty() ? nullptr : std::move(sources)),
      warnings_as_errors_(warnings_as_errors) {}

Severity Findings::severity_of(const Fault& fault) const {
  return warnings_as_errors_ ? Severity::Error : kind_of(fault.code).severity;
}

Diagnostic Findings::operator[](std::size_t at) const {
  const Fault& fault = faults_[at];
  Diagnostic diagnostic{
      severity_of(fault), code_text(fault.code), fault.message, sources_->locate(fault.span), {}, fault.help};
  for (const auto& [span, message] : fault.notes)
    diagnostic.notes.push_back({message, sources_->locate(span)});
  return diagnostic;
}

std::vector<Diagnostic> Findings::all() const {
  std::vector<Diagnostic> diagnostics;
  diagnostics.reserve(size());
  for (std::size_t at = 0; at < size(); ++at) diagnostics.push_back((*this)[at]);
  return diagnostics;
}

bool Findings::any_error() const {
  return std::ranges::any_of(faults_,
                             [&](const Fault& fault) { return severity_of(fault) == Severity::Error; });
}

void Reporter::report(Fault fault) {
  const auto is_same = [&](std::uint32_t at) {
    const Fault& other = faults_[at];
    return other.code == fault.code && other.span.begin == fault.span.begin &&
           other.span.end == fault.span.end;
  };
  if (seen_.find(hash_of_place(fault), is_same)) return;
  const auto count = static_cast<std::uint32_t>(faults_.size());
  if (count == seen_.room()) {
    seen_ = HashSlots(count + 1);
    for (std::uint32_t at = 0; at < count; ++at) seen_.add(hash_of_place(faults_[at]), at);
  }
  seen_.add(hash_of_place(fault), count);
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

Findings Reporter::take(std::shared_ptr<const Sources> sources, const Options& options) {
  std::deque<Fault> faults = std::exchange(faults_, {});
  seen_ = HashSlots(1);
  has_errors_ = false;

  std::erase_if(faults, [&](const Fault& fault) { return is_disabled(kind_of(fault.code), options); });
  const auto is_earlier = [&](const Fault& left, const Fault& right) {
    const Offset first = left.span.begin;
    const Offset second = right.span.begin;
    if (&sources->file_at(first) == &sources->file_at(second)) return first < second;
    return reading_order(*sources, first) < reading_order(*sources, second);
  };
  if (!std::ranges::is_sorted(faults, is_earlier)) std::stable_sort(faults.begin(), faults.end(), is_earlier);
  return {std::move(faults), std::move(sources), options.warnings_as_errors};
}

}  // namespace plnc
