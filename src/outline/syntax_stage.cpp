#include "outline/syntax_stage.h"

#include "outline/built_in_libraries.h"
#include "outline/items.h"

namespace plnc {

Outlines outline_files(Context& context, Source source) {
  Outlines outlines;
  Outlining state{context, outlines};
  outlines.decoded = decode(std::move(source), context.sources, context.reporter);
  state.source = outlines.decoded.file;
  outlines.source = &outline_file(state, outlines.decoded);
  outline_prelude(state);
  outlines.files_read = state.finder.files_read();
  return outlines;
}

}  // namespace plnc
