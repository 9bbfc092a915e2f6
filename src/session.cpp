#include "session.h"

#include "base/large_stack.h"
#include "compilation.h"
#include "read/words.h"

namespace plnc {
namespace {

bool ends_with_full_stop(const SourceFile& file, Target target) {
  bool ends = false;
  for (Word word = read_word(file, file.base, target);
       word.kind != WordKind::EndOfFile && word.span.end > word.span.begin;
       word = read_word(file, word.span.end, target)) {
    ends = word.kind == WordKind::FullStop;
  }
  return ends;
}

}  // namespace

Session::Session(Source source, const Options& options, const FileReader& files) {
  run_on_large_stack([&] {
    compilation_ = std::make_unique<Compilation>(std::move(source), options, files);
    program_ = compilation_->run(SupportExtent::Whole, Spool::Room::Memory).joined();
  });
}

Session::~Session() = default;

std::string Session::host_module() const {
  const Program& program = compilation_->program;
  return std::string(program.outline.module ? program.context.text(*program.outline.module) : "");
}

Query Session::compile_query(std::string_view text) {
  Query query;
  run_on_large_stack([&] {
    Program& program = compilation_->program;
    Translator& translator = compilation_->translator;
    Context& context = program.context;
    const SourceFile* file = decode({"<query>", std::string(text)}, context.sources, context.reporter).file;
    if (!ends_with_full_stop(*file, context.options.target)) {
      const std::string_view bare =
          std::string_view(file->text).substr(0, file->text.find_last_not_of(" \n") + 1);
      const bool may_end_in_comment = bare.find('%', bare.rfind('\n') + 1) != std::string_view::npos;
      file = &context.sources.add("<query>", std::string(bare) + (may_end_in_comment ? "\n." : " ."));
    }
    context.syntax.seek(program.outline.final_syntax);
    Page page(Layout::Canonical);
    if (translator.translate_query(*file, "plnc.query" + std::to_string(++queries_))) {
      translator.write_helpers(page);
      translator.write_clauses(page);
      page.end_line();
    }
    query.clauses = std::move(page.text());
    const Findings findings = context.reporter.take(context.shared_sources, context.options);
    query.diagnostics = findings.all();
    query.ok = !findings.any_error();
  });
  return query;
}

}  // namespace plnc
