#include "pipeline.h"

#include <algorithm>

#include "base/large_stack.h"
#include "check/check_stage.h"
#include "desugar/desugar_stage.h"
#include "link/link_stage.h"
#include "lower/lower_stage.h"
#include "modules/modules_stage.h"
#include "optimise/optimise_stage.h"
#include "outline/syntax_stage.h"
#include "print/print_stage.h"
#include "resolve/resolve_stage.h"

namespace plnc {
namespace {

Result result_of(Program& program, std::string output) {
  Context& context = program.context;
  Result result;
  result.diagnostics = context.reporter.take(context.sources, context.options);
  result.files_read = program.outlines.files_read;
  result.ok = !any_error(result.diagnostics);
  if (result.ok) result.output = std::move(output);
  for (const Load& load : program.outline().loads) {
    if (load.outline == nullptr || load.outline == &program.outline() || load.outline->is_built_in) continue;
    const std::filesystem::path& path = load.outline->file->path;
    if (std::ranges::find(result.files_loaded, path) == result.files_loaded.end())
      result.files_loaded.push_back(path);
  }
  return result;
}

}  // namespace

Result run_pipeline(Program& program, Source source, SupportExtent extent) {
  program.outlines = outline_files(program.context, std::move(source));  // bytes to items
  program.modules = elaborate(program.context, program.outlines);        // items to symbols and scopes
  resolve(program);                                                      // clauses to core
  check(program);                                                        // core to warnings
  if (program.context.reporter.has_errors()) return result_of(program, {});

  desugar(program);  // comprehensions to loops

  lower(program);                                                              // core to first-order core
  if (optimiser::is_wanted(program.context.options)) optimiser::run(program);  // to faster clauses
  const Document document = link(program, extent);      // with helpers and support, in order
  return result_of(program, print(program, document));  // plain clauses, as text
}

std::string run_query_pipeline(Program& program, const SourceFile& file) {
  const std::size_t position = program.clauses.size();
  Clause* const query = resolve_query(program, file);
  if (query == nullptr) return {};
  check(program, *query);
  if (program.context.reporter.has_errors()) return {};

  desugar(program, position);

  lower_query(program, position);
  return print_query(program, *query);
}

Result compile_and_leave(Source source, const Options& options) {
  // Leak checkers must see that it is kept on purpose.
  static Program* volatile left = nullptr;
  Result result;
  run_on_large_stack([&] {
    left = new Program(options, disk());
    result = run_pipeline(*left, std::move(source), SupportExtent::Needed);
  });
  return result;
}

Result compile(Source source, const Options& options, const FileReader& files) {
  Result result;
  run_on_large_stack([&] {
    Program program(options, files);
    result = run_pipeline(program, std::move(source), SupportExtent::Needed);
  });
  return result;
}

}  // namespace plnc
