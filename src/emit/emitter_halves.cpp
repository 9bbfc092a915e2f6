// A long source is translated in two halves at once. The output is the one that a single pass gives: if the
// halves turn out to depend on each other, the second is thrown away and done again after the first.
#include <algorithm>

#include "base/large_stack.h"
#include "emit/emitter.h"

namespace plnc {

/// The first item of the second half; zero if the source must be done in one.
std::uint32_t Emitter::middle_item() const {
  const Unit& unit = program_.outline.unit;
  const SourceFile& file = *program_.source.file;
  if (file.text.size() < kShortestForTwoThreads || page_.layout() != Layout::Indented) return 0;
  if (std::ranges::find(unit.items, ItemKind::Module, &Item::kind) != unit.items.end()) return 0;
  // An included file's offsets do not tell which half its clauses are in.
  if (!unit.inclusions.empty()) return 0;
  const Offset middle = file.base + static_cast<Offset>(file.text.size() / 2);
  std::uint32_t open_conditionals = 0;
  for (std::uint32_t position = 0; position < unit.items.size(); ++position) {
    const Item& item = unit.items[position];
    if (item.kind == ItemKind::Conditional) open_conditionals = item.detail;
    if (item.kind == ItemKind::Clauses && item.span.begin > middle && open_conditionals == 0 &&
        file.slice({item.span.begin - 1, item.span.begin}) == "\n") {
      return position;
    }
  }
  return 0;
}

void Emitter::emit_to_end(Body& body, Flow& flow, std::uint32_t begin) {
  emit_items(body, flow, begin, static_cast<std::uint32_t>(body.unit.items.size()));
  if (end_of_file_) return;
  context_.syntax.seek(program_.outline.final_syntax);
  emit_waiting(body, flow);
  release_all_helpers();
  flow.finish();
}

void Emitter::emit_top_level() {
  const Unit& unit = program_.outline.unit;
  Body body{program_.top, unit};
  const Flow::Manner manner = context_.options.canonical ? Flow::Manner::Bare : Flow::Manner::Verbatim;
  Flow flow(page_, context_.sources, unit.span, manner, page_.layout() == Layout::OneLine);
  const std::uint32_t middle = middle_item();
  spool_.follow(flow.file().text, context_.shared_sources);
  if (middle == 0) return emit_to_end(body, flow, 0);

  const Span rest{unit.items[middle].span.begin, unit.span.end};
  Program program(program_, ForSecondThread{});
  Translator translator(program, translator_);
  Emitter second(program, translator, extent_, spool_.room());
  second.starts_at_ = rest.begin;
  second.spool_.follow(flow.file().slice(rest), context_.shared_sources);
  {
    std::optional<LargeStackThread> thread;
    const bool started = try_to_start(thread, [&] {
      Body second_body{program.top, unit};
      Flow second_flow(second.page_, context_.sources, rest, manner, false);
      second.emit_to_end(second_body, second_flow, middle);
    });
    if (!started) return emit_to_end(body, flow, 0);
    emit_items(body, flow, 0, middle);
    flow.reach(rest.begin);
    thread->join();
  }
  const bool independent =
      helpers_.empty() && open_conditionals_ == 0 && translator_.is_independent_of(translator);
  independent ? absorb(second) : emit_to_end(body, flow, middle);
}

void Emitter::absorb(Emitter& second) {
  const auto take = [shift = page_.size()](std::optional<Mark>& own, const std::optional<Mark>& theirs) {
    if (!own && theirs) own = Mark{theirs->offset + shift, theirs->syntax};
  };
  take(support_at_, needs_support() ? second.first_goal_ : second.support_at_);
  take(end_of_file_, second.end_of_file_);
  take(constructor_rules_at_, second.constructor_rules_at_);
  changes_ += second.changes_;
  translator_.absorb(second.translator_);
  spool_.append(page_.text());
  spool_.append(std::move(second.spool_));
  page_ = std::move(second.page_);
}

}  // namespace plnc
