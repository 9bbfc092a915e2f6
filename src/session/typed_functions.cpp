#include "session/typed_functions.h"

#include <algorithm>

#include "pipeline.h"
#include "print/print_stage.h"
#include "write/writer.h"

namespace plnc {
namespace {

/// `text` is the start of the program's source. It keeps its size, so that all else keeps its place.
void blank_out(std::string& text, const Program& program, const FunctionName& function) {
  const Offset base = program.outline().file->base;
  const auto blank = [&](Span span) {
    if (span.begin < base || span.end - base > text.size()) return;
    std::replace_if(
        text.begin() + (span.begin - base), text.begin() + (span.end - base),
        [](char byte) { return byte != '\n'; }, ' ');
  };
  // The text is UTF-8 by now.
  blank(program.outlines.decoded.directive);
  for (const Item& item : program.outline().unit.items) {
    if (item.kind == ItemKind::End || (item.kind == ItemKind::Clauses && item.arity == function.arity &&
                                       program.context.text(item.name) == function.name))
      blank(item.span);
  }
}

bool is_typed(const std::filesystem::path& path) { return path.filename() == kQueryFile; }

}  // namespace

std::optional<Query> TypedFunctions::add(std::unique_ptr<Program>& program, const SourceFile& input) {
  const std::optional<FunctionName> function = function_defined_by(*program, input, unfinished_);
  if (!function) return std::nullopt;
  const std::vector<Typed> before = typed_;
  if (function != unfinished_) {
    std::erase_if(typed_, [&](const Typed& each) { return each.function == function; });
    typed_.push_back({*function, {}});
  }
  typed_.back().equations += input.text + '\n';

  std::string source = source_.value_or(program->outline().file->text);
  blank_out(source, *program, *function);
  std::string whole = source + '\n';
  for (const Typed& each : std::span(typed_).first(typed_.size() - 1)) whole += each.equations;
  whole.append(":- include('").append(kQueryFile).append("').\n");
  auto next = std::make_unique<Program>(program->context.options, *this);
  Result result =
      run_pipeline(*next, {program->outline().file->path, std::move(whole)}, SupportExtent::Whole);

  Query made{result.ok, {}, {}, quote_atom(function->name) + "//" + std::to_string(function->arity - 1)};
  for (Diagnostic& each : result.diagnostics) {
    const bool is_about_it = is_typed(each.location.file);
    if (is_about_it) each.location.file = kQueryFile;
    if (is_about_it || each.severity == Severity::Error) made.diagnostics.push_back(std::move(each));
  }
  if (!result.ok) {
    typed_ = before;
    return made;
  }
  for (const Clause& clause : next->clauses) {
    if (clause.has_core() && is_typed(next->context.sources.file_at(clause.span.begin).path))
      made.clauses += print_query(*next, clause);
  }
  program = std::move(next);
  source_ = std::move(source);
  unfinished_ = function;
  return made;
}

std::optional<std::string> TypedFunctions::read(const std::filesystem::path& path) const {
  return is_typed(path) ? typed_.back().equations : files_.read(path);
}

}  // namespace plnc
