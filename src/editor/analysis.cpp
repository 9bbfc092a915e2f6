#include "editor/analysis.h"

#include <algorithm>

#include "check/check_stage.h"
#include "desugar/desugar_stage.h"
#include "editor/lines.h"
#include "editor/tokens.h"
#include "lower/lower_stage.h"
#include "modules/modules_stage.h"
#include "outline/syntax_stage.h"
#include "resolve/resolve_stage.h"

namespace plnc::editor {
namespace {

/// Leaving out a clause can uncover another error.
constexpr int kMostAttempts = 3;

std::unique_ptr<Program> resolved(Source source, const Options& options, const FileReader& files) {
  auto program = std::make_unique<Program>(options, files);
  program->outlines = outline_files(program->context, std::move(source));
  program->modules = elaborate(program->context, program->outlines);
  resolve(*program);
  return program;
}

std::string without_errors(Program& program) {
  const SourceFile& file = *program.outline().file;
  const LineIndex lines(file);
  std::string text = file.text;
  for (const Diagnostic& each : program.context.reporter.take(program.context.sources, {})) {
    if (each.severity != Severity::Error || each.location.file != file.path.string()) continue;
    const Span clause =
        clause_at(program, lines.offset_of_character(each.location.line, each.location.column));
    const auto begin = text.begin() + (clause.begin - file.base);
    std::replace_if(
        begin, begin + (clause.end - clause.begin), [](char byte) { return byte != '\n'; }, ' ');
  }
  return text;
}

}  // namespace

std::unique_ptr<Program> analyse(Source source, const Options& options, const FileReader& files) {
  std::unique_ptr<Program> program = resolved(std::move(source), options, files);
  check(*program);
  return program;
}

std::optional<std::string> with_clauses_ended(const Program& program) {
  if (!program.outline().lost_declaration) return std::nullopt;
  const SourceFile& file = *program.outline().file;
  const std::vector<Word> words = words_in(program, {file.base, file.end()});
  std::string text = file.text;
  for (std::size_t at = words.size(); at-- > 1;) {
    const Word& before = words[at - 1];
    const std::size_t line_end = file.text.find('\n', before.span.end - file.base);
    const bool ends_structure = words[at].kind == WordKind::Name && words[at].text == "end" &&
                                line_end < words[at].span.begin - file.base;
    if (!ends_structure || before.kind == WordKind::FullStop || before.text == "struct" ||
        before.text == "sig")
      continue;
    // At the end of the line, unless a comment is there, so that the cursor keeps its place.
    const std::size_t comment = file.text.find('%', before.span.end - file.base);
    text.insert(std::min(line_end, comment), " . ");
  }
  return text != file.text ? std::optional(text) : std::nullopt;
}

std::unique_ptr<Program> lowered_without_errors(Source source, const Options& options,
                                                const FileReader& files) {
  for (int attempt = 0; attempt < kMostAttempts; ++attempt) {
    std::unique_ptr<Program> program = resolved(source, options, files);
    if (!program->context.reporter.has_errors()) {
      desugar(*program);
      lower(*program);
      return program;
    }
    source.bytes = without_errors(*program);
  }
  return nullptr;
}

const SourceFile* file_named(const Program& program, const std::filesystem::path& path) {
  for (const SourceFile& each : program.context.sources.files()) {
    if (each.path.lexically_normal() == path) return &each;
  }
  return nullptr;
}

const Scope& scope_at(const Program& program, Offset offset) {
  const Scope* found = program.modules->top;
  for (const Scope& each : program.modules->scopes) {
    if (each.is_top() || each.unit == nullptr || offset < each.unit->span.begin ||
        offset > each.unit->span.end)
      continue;
    // A functor's check comes before its applications, and has the names that its signatures give.
    if (found->is_top() || each.unit->span.begin > found->unit->span.begin) found = &each;
  }
  return *found;
}

}  // namespace plnc::editor
