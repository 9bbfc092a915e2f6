// Diagnostics, and their repairs as quick fixes.
#include <fmt/format.h>

#include <algorithm>

#include "driver/lsp/features.h"
#include "driver/lsp/places.h"
#include "editor/navigation.h"

namespace plnc::driver::lsp {
namespace {

enum class ProtocolSeverity : std::uint8_t { Error = 1, Warning = 2 };

Json as_protocol_diagnostic(const Diagnostic& diagnostic, Span span, Places& places) {
  Json related = Json::array();
  for (const Note& note : diagnostic.notes) {
    const std::optional<Span> place = places.span_of(note.location);
    if (place && places.is_in_a_file(*place))
      related.push_back({{"location", places.location(*place)}, {"message", note.message}});
  }
  return {{"range", places.range(span)},
          {"severity",
           diagnostic.severity == Severity::Error ? ProtocolSeverity::Error : ProtocolSeverity::Warning},
          {"code", diagnostic.code},
          {"source", "plnc"},
          {"message",
           diagnostic.help.empty() ? diagnostic.message : diagnostic.message + "\nhelp: " + diagnostic.help},
          {"relatedInformation", std::move(related)}};
}

std::string title_of(const Repair& repair, Span span) {
  if (repair.text.empty()) return "Remove this";
  return fmt::format("{} `{}`", span.begin == span.end ? "Insert" : "Change to", clipped(repair.text));
}

}  // namespace

Json diagnostics_of(Documents& documents, const FilePath& path) {
  const auto& [program, diagnostics] = documents.program_of(path);
  const SourceFile* own = editor::file_named(*program, path);
  Places places(documents, *program);
  Json all = Json::array();
  for (const Diagnostic& each : diagnostics) {
    const std::optional<Span> span = places.span_of(each.location);
    if (span && &program->context.sources.file_at(span->begin) == own) {
      all.push_back(as_protocol_diagnostic(each, *span, places));
    } else if (each.severity == Severity::Error && own == program->outline().file) {
      // It keeps this source from compiling, and its own file may not be open.
      Diagnostic elsewhere = each;
      elsewhere.message = fmt::format("{}:{}: {}", each.location.file, each.location.line, each.message);
      elsewhere.notes.insert(elsewhere.notes.begin(), {each.message, each.location});
      all.push_back(as_protocol_diagnostic(elsewhere, {own->base, own->base}, places));
    }
  }
  return all;
}

Json code_actions(Project& project, const Json& parameters) {
  const FilePath path = document_in(parameters);
  const auto& [program, diagnostics] = project.documents.program_of(path);
  Places places(project.documents, *program);
  const editor::LineIndex& lines = places.lines_of(*editor::file_named(*program, path));
  const Offset begin = lines.offset_of(cursor_in(parameters.at("range").at("start")));
  const Offset end = lines.offset_of(cursor_in(parameters.at("range").at("end")));
  Json actions = Json::array();
  for (const Diagnostic& each : diagnostics) {
    const std::optional<Span> span = places.span_of(each.location);
    if (!span || span->end < begin || span->begin > end) continue;
    for (const Repair& repair : each.repairs) {
      const std::optional<Span> edited = places.span_of(repair.location);
      if (!edited) continue;
      Json changes;
      changes[project.documents.uri_of(places.path(*edited))] =
          Json::array({{{"range", places.range(*edited)}, {"newText", repair.text}}});
      actions.push_back({{"title", title_of(repair, *edited)},
                         {"kind", "quickfix"},
                         {"isPreferred", &repair == &each.repairs.front()},
                         {"diagnostics", Json::array({as_protocol_diagnostic(each, *span, places)})},
                         {"edit", {{"changes", std::move(changes)}}}});
    }
  }
  return actions;
}

}  // namespace plnc::driver::lsp
