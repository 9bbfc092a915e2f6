#include "driver/json.h"
#include "driver/render.h"

namespace plnc::driver {
namespace {

/// An object that starts with the place, if there is one.
Json placed(const Location& place) {
  if (place.file.empty()) return Json::object();
  return {{"file", place.file},
          {"line", place.line},
          {"column", place.column},
          {"end_line", place.end_line},
          {"end_column", place.end_column}};
}

Json string_or_null(std::string_view text) { return text.empty() ? Json() : Json(text); }

}  // namespace

std::string render_json(const Diagnostic& diagnostic) {
  Json whole = placed(diagnostic.location);
  whole["severity"] = diagnostic.severity == Severity::Error ? "error" : "warning";
  whole["code"] = string_or_null(diagnostic.code);
  whole["message"] = diagnostic.message;
  whole["help"] = string_or_null(diagnostic.help);
  whole["notes"] = Json::array();
  for (const Note& note : diagnostic.notes)
    whole["notes"].emplace_back(placed(note.location))["message"] = note.message;
  whole["repairs"] = Json::array();
  for (const Repair& repair : diagnostic.repairs)
    whole["repairs"].emplace_back(placed(repair.location))["text"] = repair.text;
  return text_of(whole) + '\n';
}

}  // namespace plnc::driver
