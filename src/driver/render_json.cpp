#include <fmt/format.h>

#include <algorithm>
#include <string_view>

#include "base/encoding_utf8.h"
#include "driver/render.h"

namespace plnc::driver {
namespace {

std::string json_string(std::string_view text) {
  std::string json = "\"";
  while (!text.empty()) {
    const utf8::Character next = utf8::first(text);
    if (next.size == 0) {
      // A path need not be UTF-8, but JSON must be.
      json += "\\ufffd";
    } else if (next.code < ' ') {
      json += fmt::format("\\u{:04x}", static_cast<unsigned>(next.code));
    } else {
      if (next.code == '"' || next.code == '\\') json += '\\';
      json += text.substr(0, next.size);
    }
    text.remove_prefix(std::max<std::size_t>(next.size, 1));
  }
  return json + '"';
}

/// The members for a place, each followed by a comma.
std::string place_members(const Location& place) {
  if (place.file.empty()) return {};
  return fmt::format(R"("file":{},"line":{},"column":{},"end_line":{},"end_column":{},)",
                     json_string(place.file), place.line, place.column, place.end_line, place.end_column);
}

std::string string_or_null(std::string_view text) { return text.empty() ? "null" : json_string(text); }

}  // namespace

std::string render_json(const Diagnostic& diagnostic) {
  std::string notes;
  for (const Note& note : diagnostic.notes) {
    if (!notes.empty()) notes += ',';
    notes += fmt::format(R"({{{}"message":{}}})", place_members(note.location), json_string(note.message));
  }
  std::string repairs;
  for (const Repair& repair : diagnostic.repairs) {
    if (!repairs.empty()) repairs += ',';
    repairs += fmt::format(R"({{{}"text":{}}})", place_members(repair.location), json_string(repair.text));
  }
  return fmt::format(R"({{{}"severity":"{}","code":{},"message":{},"help":{},"notes":[{}],"repairs":[{}]}})"
                     "\n",
                     place_members(diagnostic.location),
                     diagnostic.severity == Severity::Error ? "error" : "warning",
                     string_or_null(diagnostic.code), json_string(diagnostic.message),
                     string_or_null(diagnostic.help), notes, repairs);
}

}  // namespace plnc::driver
