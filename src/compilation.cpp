#include "compilation.h"

#include <algorithm>

#include "base/large_stack.h"
#include "emit/emitter.h"
#include "read/spaces.h"

namespace plnc {

Result Compilation::run(SupportExtent extent) {
  Context& context = program.context;
  Result result;
  std::string text = with_plain_spaces(Emitter(program, translator, extent).run(), context.options.target);
  result.output = encode(std::move(text), program.source, context.reporter);
  result.diagnostics = context.reporter.take(context.sources, context.options);
  result.ok = !any_error(result.diagnostics);
  if (!result.ok) result.output.clear();
  result.files_read = program.analysis->outliner.files_read();
  for (const Load& load : program.outline.loads) {
    if (load.outline == nullptr || load.outline == &program.outline) continue;
    const std::filesystem::path& path = load.outline->file->path;
    if (std::ranges::find(result.files_loaded, path) == result.files_loaded.end())
      result.files_loaded.push_back(path);
  }
  return result;
}

Result compile(Source source, const Options& options, const FileReader& files) {
  Result result;
  run_on_large_stack(
      [&] { result = Compilation(std::move(source), options, files).run(SupportExtent::Needed); });
  return result;
}

}  // namespace plnc
