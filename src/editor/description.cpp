#include "editor/description.h"

#include <fmt/format.h>

#include <algorithm>

#include "analysis/shape_text.h"
#include "analysis/typings.h"
#include "editor/analysis.h"
#include "editor/tokens.h"
#include "print/clause_printer.h"
#include "read/skim.h"

namespace plnc::editor {
namespace {

constexpr std::size_t kMostCases = 6;
constexpr std::size_t kMostLines = 60;

std::string shapes_of(Program& program, const Symbol& symbol) {
  Typings typings(program);
  const Typing& typing = typings.of(symbol);
  if (!typing.cases || symbol.arity == 0) return {};
  std::vector<std::string> lines;
  for (const Case& each : *typing.cases) {
    std::vector<std::string> parts;
    for (const Shape shape : each.arguments)
      parts.push_back(describe(typings.shapes, program.context.atoms, shape));
    const std::string result = symbol.function ? "gives " + take_last(parts) : "";
    std::string line = parts.empty() ? result
                                     : fmt::format("takes {}{}{}", fmt::join(parts, "; "),
                                                   result.empty() ? "" : " → ", result);
    if (each.returns && lines.size() < kMostCases && std::ranges::find(lines, line) == lines.end())
      lines.push_back(std::move(line));
  }
  return fmt::format("{}", fmt::join(lines, "\n"));
}

/// Those of the first instance, if it stands in a functor.
std::vector<const Passage*> passages_of(const Program& program, const Symbol& original) {
  std::vector<const Passage*> found;
  for (const Scope& scope : program.modules->scopes) {
    const auto passages = program.passages.find(&scope);
    if (passages == program.passages.end() || scope.purpose != Purpose::Output || !found.empty()) continue;
    for (const Passage& each : passages->second) {
      const Symbol* own = each.predicate;
      if (own != nullptr && own->arity == original.arity && own->declared.begin == original.declared.begin)
        found.push_back(&each);
    }
  }
  return found;
}

std::string compiled_text(Program& program, const Symbol& original) {
  Page page(Layout::Indented);
  ClausePrinter printer(program);
  Lines helpers;
  for (const Passage* passage : passages_of(program, original)) {
    const auto clauses = program.clauses_of(*passage);
    auto next = clauses.begin();
    const SourceFile& file = program.context.sources.file_at(passage->item->span.begin);
    for (Offset at = passage->item->span.begin;
         at < passage->item->span.end && page.text().size() < kMostLines * 100;
         at = skip_layout(file, at, program.context.options.target)) {
      if (next == clauses.end() || next->span.begin != at) {
        at = printer.respell(at, passage->item->syntax, page).end;
        continue;
      }
      printer.print(*next, page);
      for (const Helper each : next->helpers)
        LineMaker(program.terms, helpers, passage->output_syntax).helper(*next, each);
      at = (next++)->span.end;
    }
  }
  printer.print(helpers, page);
  std::string text = std::move(page.text());
  std::size_t end = 0;
  for (std::size_t line = 0; line < kMostLines && end != std::string::npos; ++line)
    end = text.find('\n', end + 1);
  return end == std::string::npos ? text : text.substr(0, end) + "\n% ...";
}

std::string_view kind_of(const Symbol& symbol) {
  const Binding* constructor = symbol.home->constructors.find(symbol.name, symbol.arity);
  if (constructor != nullptr && constructor->symbol == &symbol) return "constructor";
  return symbol.function        ? "function"
         : symbol.nonterminal   ? "non-terminal"
         : symbol.is_in_sight() ? "predicate"
                                : "built-in";
}

}  // namespace

std::string indicator_of(const Context& context, const Symbol& symbol) {
  const std::uint32_t added = symbol.function ? 1 : symbol.nonterminal ? 2 : 0;
  return fmt::format("{}{}{}", spelling_of(context.text(symbol.name)), added > 0 ? "//" : "/",
                     symbol.arity - added);
}

Description describe_use(Program& program, const Use& use) {
  const Context& context = program.context;
  Description made;
  if (!use.definitions.empty()) {
    const Offset start = use.definitions.front().begin;
    made.comment = comment_above(context.sources.file_at(start), start);
  }
  if (use.symbols.empty()) return made;
  // Of a functor's stand-in and a real one, the real one has more to show.
  const auto real = std::ranges::find_if(use.symbols, [](const Symbol* each) { return each->has_clauses; });
  const Symbol& symbol = **(real != use.symbols.end() ? real : use.symbols.begin());
  made.title = fmt::format("{} {}", kind_of(symbol), indicator_of(context, symbol));
  if (kind_of(symbol) != "constructor") made.shapes = shapes_of(program, symbol);
  if (!symbol.has_clauses || symbol.origin != Origin::Program) return made;
  const SourceFile& source = *program.outline().file;
  if (const std::unique_ptr<Program> lowered =
          lowered_without_errors({source.path, source.text}, context.options, context.files))
    made.prolog = compiled_text(*lowered, symbol);
  return made;
}

}  // namespace plnc::editor
