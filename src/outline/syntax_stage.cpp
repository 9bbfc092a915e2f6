#include "outline/syntax_stage.h"

#include "outline/items.h"
#include "runtime/embedded.h"

namespace plnc {
namespace {

const Outline& outline_prelude(Outlining& state) {
  Context& context = state.context;
  const SourceFile& file = context.sources.add("<prelude>", std::string(embedded::kPrelude));
  context.syntax.seek(Syntax::Version{});
  context.syntax.set_notation(Notation::Pln);
  return outline_file(state, {&file, Encoding::Utf8});
}

}  // namespace

Outlines outline_files(Context& context, Source source) {
  Outlines outlines;
  Outlining state{context, outlines};
  outlines.decoded = decode(std::move(source), context.sources, context.reporter);
  state.source = outlines.decoded.file;
  outlines.source = &outline_file(state, outlines.decoded);
  if (outlines.source->imports_prelude) outlines.prelude = &outline_prelude(state);
  outlines.files_read = state.finder.files_read();
  return outlines;
}

}  // namespace plnc
