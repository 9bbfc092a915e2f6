#include "emit/emitter.h"

#include "emit/preamble.h"
#include "read/skim.h"

namespace plnc {
namespace {

Layout layout_of(const Options& options) {
  return options.canonical ? Layout::Canonical : options.keep_lines ? Layout::OneLine : Layout::Indented;
}

}  // namespace

Emitter::Emitter(Program& program, Translator& translator, SupportExtent extent, Spool::Room room)
    : program_(program),
      context_(program.context),
      translator_(translator),
      extent_(extent),
      page_(layout_of(context_.options)),
      spool_(room) {}

Spool Emitter::run() {
  if (context_.options.dump_after != Pass::Read)
    program_.analysis->elaborator.repeat_checks([&](const Scope& scope) { emit_structure(scope); });
  emit_top_level();
  translator_.finish();
  if (context_.reporter.has_errors()) return Spool();
  if (changes_ > 0 || context_.options.canonical) page_.end_line();
  spool_.append(page_.text());
  insert_additions();
  return std::move(spool_);
}

void Emitter::emit_items(Body& body, Flow& flow, std::uint32_t begin, std::uint32_t end) {
  const Unit& unit = body.unit;
  for (std::uint32_t position = begin; position < end; ++position) {
    const Item& item = unit.items[position];
    const bool is_for_plnc =
        item.kind == ItemKind::Module || item.kind == ItemKind::Laziness || item.kind == ItemKind::Consumed;
    context_.syntax.seek(item.syntax);
    if (is_for_plnc && context_.options.dump_after == Pass::Read) {
      flow.reach(item.span.begin);
      if (flow.is_verbatim()) flow.copy(item.span);
    } else if (is_for_plnc) {
      flow.reach(item.span.begin);
      if (item.kind == ItemKind::Module) {
        name_what_has_no_code(body, item);
        body.waiting.push_back(position);
      }
      if (body.open == nullptr) emit_waiting(body, flow);
      flow.drop(item.span);
      ++changes_;
    } else if (item.kind == ItemKind::Clauses || item.kind == ItemKind::Nameless) {
      emit_clauses(body, flow, position);
    } else if (item.kind == ItemKind::Include) {
      emit_include(body, flow, position);
      position = unit.inclusions[item.detail].end_item - 1;
    } else {
      emit_directive(body, flow, position);
    }
  }
}

/// Whether the predicate needs a preamble that has not been written. It will be taken as written from now on.
bool Emitter::introduces(const Symbol& predicate) {
  const bool is_in_first_half = predicate.declared.begin < starts_at_;
  return needs_preamble(predicate) && !is_in_first_half && introduced_.insert(&predicate).second;
}

bool Emitter::is_copied_unread(const Body& body, const Flow& flow) const {
  return context_.syntax.notation() == Notation::Prolog && body.scope.is_top() && flow.is_verbatim();
}

void Emitter::emit_clauses(Body& body, Flow& flow, std::uint32_t position) {
  const Item& item = body.unit.items[position];
  const Binding* binding =
      item.kind == ItemKind::Clauses
          ? program_.declarations.home_of(body.scope, item).predicates.find(item.name, item.arity)
          : nullptr;
  const Symbol* symbol = binding != nullptr ? binding->symbol : nullptr;
  const bool writes = !body.scope.only_checked;
  if (symbol != body.open && !body.waiting.empty()) {
    emit_waiting(body, flow);
    context_.syntax.seek(item.syntax);
  }
  if (writes && symbol != nullptr && item.name == atoms::kConstructor && item.arity == 2 &&
      !constructor_rules_at_ && symbol->home == &program_.symbols.top) {
    flow.reach(item.span.begin);
    constructor_rules_at_ = mark();
  }
  if (writes && symbol != nullptr && introduces(*symbol)) {
    flow.reach(item.span.begin);
    write_preamble(program_, translator_, *symbol, page_);
    page_.start_line();
    ++changes_;
  }

  if (is_copied_unread(body, flow)) {
    flow.copy(item.span);
  } else {
    expect_later_name(body.unit, position);
    emit_each_clause({{&body.scope, position}, &item, symbol}, flow);
  }

  const bool goes_on = symbol != nullptr && symbol->last_clauses != body.unit.id_of(position);
  body.open = goes_on && !symbol->discontiguous ? symbol : nullptr;
  if (!goes_on && writes) release_helpers(symbol, flow);
  if (!goes_on && symbol != nullptr) translator_.close(*symbol);
  if (body.open == nullptr && !body.waiting.empty()) {
    flow.finish_line();
    emit_waiting(body, flow);
  }
}

/// A program uses most names near their definitions, which the outline has interned already.
void Emitter::expect_later_name(const Unit& unit, std::uint32_t position) {
  constexpr std::uint32_t kItemsAhead = 8;
  if (position + kItemsAhead < unit.items.size())
    context_.reader.expect(unit.items[position + kItemsAhead].name);
}

void Emitter::emit_each_clause(const Translator::Site& site, Flow& flow) {
  const Span clauses = site.item->span;
  for (Offset at = clauses.begin;; at = skip_layout(flow.file(), at, context_.options.target)) {
    const std::optional<Offset> plain_end =
        flow.is_verbatim() ? translator_.end_of_plain_clause(site, flow.file(), at) : std::nullopt;
    const Translator::Outcome outcome =
        plain_end ? Translator::Outcome{{at, *plain_end}, Translator::Verdict::Unchanged}
                  : translator_.translate(site, flow.file(), at);
    place(flow, outcome);
    if (outcome.verdict == Translator::Verdict::Rewritten && translator_.has_helpers())
      keep_helpers(site.symbol);
    at = outcome.span.end;
    if (at >= clauses.end) return;
  }
}

void Emitter::place(Flow& flow, Translator::Outcome outcome) {
  if (outcome.verdict == Translator::Verdict::Dropped) return;
  if (open_includes_ == 0) page_.hand_over(spool_);
  if (outcome.verdict == Translator::Verdict::Unchanged && flow.is_verbatim()) return flow.copy(outcome.span);
  if (outcome.verdict == Translator::Verdict::Rewritten) ++changes_;
  flow.reach(outcome.span.begin);
  flow.begin_rewrite(translator_.comments());
  translator_.write_clauses(page_);
  flow.end_rewrite(outcome.span, translator_.comments());
}

void Emitter::emit_directive(Body& body, Flow& flow, std::uint32_t position) {
  const Item& item = body.unit.items[position];
  const bool writes = !body.scope.only_checked;
  if (item.kind != ItemKind::Conditional || !body.waiting.empty()) body.open = nullptr;
  emit_waiting(body, flow);
  context_.syntax.seek(item.syntax);
  if (item.kind == ItemKind::End) return emit_end(flow, item);
  if (item.kind == ItemKind::Goal && writes && !helpers_crossed_conditional_) release_all_helpers();
  flow.reach(item.span.begin);
  if (open_conditionals_ == 0) outermost_conditional_ = mark();

  if (is_copied_unread(body, flow)) {
    flow.copy(item.span);
  } else {
    const Translator::Outcome outcome =
        translator_.translate({{&body.scope, position}, &item}, flow.file(), item.span.begin);
    if (outcome.verdict == Translator::Verdict::Rewritten && translator_.has_helpers()) {
      translator_.write_helpers(page_);
      page_.start_paragraph();
    }
    place(flow, outcome);
  }
  if (item.kind == ItemKind::Goal && writes) note_goal();
  if (item.kind == ItemKind::Conditional && writes) pass_conditional(body, item, flow);
}

/// An engine stops reading at `end_of_file`, so whatever plnc adds must come before it.
void Emitter::emit_end(Flow& flow, const Item& item) {
  if (&flow.file() != program_.source.file) return flow.drop(item.span);
  release_all_helpers();
  flow.reach(item.span.begin);
  end_of_file_ = mark();
  if (flow.is_verbatim()) flow.copy(item.span);
}

void Emitter::emit_include(Body& body, Flow& flow, std::uint32_t position) {
  const Item& item = body.unit.items[position];
  const Inclusion& inclusion = body.unit.inclusions[item.detail];
  flow.reach(item.span.begin);
  const Mark before = mark();
  const std::size_t size_before = page_.size();
  const std::uint64_t changes_before = changes_;
  {
    const Override including(open_includes_, open_includes_ + 1);
    const bool has_comments = page_.layout() == Layout::Indented && !body.scope.only_checked;
    const Flow::Manner manner = !has_comments        ? Flow::Manner::Bare
                                : flow.is_verbatim() ? Flow::Manner::Verbatim
                                                     : Flow::Manner::Unindented;
    const SourceFile& file = *inclusion.file;
    // An engine takes `#!` only as a file's first line.
    const std::size_t script_line =
        file.text.starts_with("#!") ? std::min(file.text.find('\n'), file.text.size()) : 0;
    Flow inner(page_, context_.sources, {file.base + static_cast<Offset>(script_line), file.end()}, manner,
               false);
    emit_items(body, inner, position + 1, inclusion.end_item);
    inner.finish();
  }
  if (body.scope.only_checked) return;
  if (changes_ > changes_before || !body.scope.is_top() || context_.options.inline_includes) {
    page_.start_line();
    flow.drop(item.span);
    ++changes_;
    return;
  }
  page_.cut_back(size_before);
  for (std::optional<Mark>* each : {&support_at_, &first_goal_, &constructor_rules_at_}) {
    if (*each && (*each)->offset > before.offset) *each = before;
  }
  if (outermost_conditional_.offset > before.offset) outermost_conditional_ = before;
  context_.syntax.seek(item.syntax);
  place(flow, translator_.translate({{&body.scope, position}, &item}, flow.file(), item.span.begin));
}

}  // namespace plnc
