#include "session/session.h"

#include "base/large_stack.h"
#include "pipeline.h"
#include "read/words.h"
#include "session/typed_functions.h"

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

const SourceFile& add_input(Context& context, std::string_view text) {
  const SourceFile& file = *decode({kQueryFile, std::string(text)}, context.sources, context.reporter).file;
  if (ends_with_full_stop(file, context.options.target)) return file;
  const std::string_view bare = std::string_view(file.text).substr(0, file.text.find_last_not_of(" \n") + 1);
  const bool may_end_in_comment = bare.find('%', bare.rfind('\n') + 1) != std::string_view::npos;
  return context.sources.add(kQueryFile, std::string(bare) + (may_end_in_comment ? "\n." : " ."));
}

}  // namespace

Session::Session(Source source, const Options& options, const FileReader& files) {
  run_on_large_stack([&] {
    program_ = std::make_unique<Program>(options, files);
    result_ = run_pipeline(*program_, std::move(source), SupportExtent::Whole);
    typed_ = std::make_unique<TypedFunctions>(files);
  });
}

Session::~Session() = default;

const Options& Session::options() const { return program_->context.options; }

std::string Session::host_module() const {
  const std::optional<Atom> module = program_->outline().module;
  return std::string(module ? program_->context.text(*module) : "");
}

std::optional<Query> Session::define(std::string_view text) {
  std::optional<Query> equation;
  run_on_large_stack([&] { equation = typed_->add(program_, add_input(program_->context, text)); });
  return equation;
}

void Session::end_definition() { typed_->finish(); }

Query Session::compile_query(std::string_view text) {
  Query query;
  run_on_large_stack([&] {
    Context& context = program_->context;
    query.clauses = run_query_pipeline(*program_, add_input(context, text));
    query.diagnostics = context.reporter.take(context.sources, context.options);
    query.ok = !any_error(query.diagnostics);
    // A line with a typo in it may have been meant as the next equation.
    if (query.ok) end_definition();
  });
  return query;
}

}  // namespace plnc
