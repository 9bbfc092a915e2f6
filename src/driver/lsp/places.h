// The places in one program, as the protocol writes them.
#pragma once

#include <map>
#include <optional>

#include "driver/json.h"
#include "driver/lsp/documents.h"
#include "editor/analysis.h"
#include "editor/lines.h"

namespace plnc::driver::lsp {

inline editor::Cursor cursor_in(const Json& position) {
  return {position.at("line").get<std::uint32_t>(), position.at("character").get<std::uint32_t>()};
}

class Places {
 public:
  Places(const Documents& documents, const Program& program) : documents_(documents), program_(program) {}

  const editor::LineIndex& lines_of(const SourceFile& file) {
    return lines_.try_emplace(&file, file).first->second;
  }

  Json range(Span span) {
    const editor::LineIndex& lines = lines_of(program_.context.sources.file_at(span.begin));
    const auto position = [&](Offset offset) {
      const editor::Cursor cursor = lines.cursor_of(offset);
      return Json{{"line", cursor.line}, {"character", cursor.column}};
    };
    return {{"start", position(span.begin)}, {"end", position(span.end)}};
  }

  [[nodiscard]] const FilePath& path(Span span) const {
    return program_.context.sources.file_at(span.begin).path;
  }
  /// The prelude and plnc's libraries are in no file.
  [[nodiscard]] bool is_in_a_file(Span span) const { return !path(span).native().starts_with('<'); }
  Json location(Span span) { return {{"uri", documents_.uri_of(path(span))}, {"range", range(span)}}; }

  std::optional<Span> span_of(const Location& place) {
    const SourceFile* file = editor::file_named(program_, FilePath(place.file).lexically_normal());
    if (file == nullptr) return std::nullopt;
    const editor::LineIndex& lines = lines_of(*file);
    return Span{lines.offset_of_character(place.line, place.column),
                lines.offset_of_character(place.end_line, place.end_column)};
  }

 private:
  const Documents& documents_;
  const Program& program_;
  std::map<const SourceFile*, editor::LineIndex> lines_;
};

}  // namespace plnc::driver::lsp
