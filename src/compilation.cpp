#include "compilation.h"

#include <algorithm>

#include "base/large_stack.h"
#include "emit/emitter.h"
#include "read/spaces.h"

namespace plnc {

Spool Compilation::fit_to_save(Spool output) {
  Context& context = program.context;
  // A NUL in a comment that has moved to the very start would make the output look binary.
  if (looks_binary(output.read(0, kSniffedBytes))) output.insert(0, std::string(kSniffedBytes, ' '));
  const bool has_wide_spaces = std::ranges::any_of(context.sources.files(), [](const SourceFile& file) {
    return !file.is_known_ascii && has_wide_space(file.text);
  });
  if (!has_wide_spaces && program.source.encoding == Encoding::Utf8) return output;
  return Spool(
      encode(with_plain_spaces(output.read_all(), context.options.target), program.source, context.reporter));
}

SpooledResult Compilation::run(SupportExtent extent, Spool::Room room) {
  Context& context = program.context;
  Spool output = fit_to_save(Emitter(program, translator, extent, room).run());
  Result result;
  Findings findings = context.reporter.take(context.shared_sources, context.options);
  result.ok = !findings.any_error();
  result.files_read = program.analysis->outliner.files_read();
  for (const Load& load : program.outline.loads) {
    if (load.outline == nullptr || load.outline == &program.outline) continue;
    const std::filesystem::path& path = load.outline->file->path;
    if (std::ranges::find(result.files_loaded, path) == result.files_loaded.end())
      result.files_loaded.push_back(path);
  }
  return {std::move(result), std::move(findings), std::move(output)};
}

Result SpooledResult::joined() && {
  if (result.ok) result.output = output.read_all();
  result.diagnostics = findings.all();
  return std::move(result);
}

SpooledResult compile_spooled(Source source, const Options& options, Spool::Room room,
                              const FileReader& files) {
  SpooledResult spooled;
  run_on_large_stack(
      [&] { spooled = Compilation(std::move(source), options, files).run(SupportExtent::Needed, room); });
  return spooled;
}

Result compile(Source source, const Options& options, const FileReader& files) {
  return compile_spooled(std::move(source), options, Spool::Room::Memory, files).joined();
}

}  // namespace plnc
