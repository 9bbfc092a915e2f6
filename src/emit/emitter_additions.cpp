// Where the clauses go that the source does not have: helpers, and the run-time support.
#include <algorithm>

#include "emit/emitter.h"

namespace plnc {
namespace {

std::pair<Atom, std::uint32_t> helpers_key(const Symbols& symbols, const Symbol* parent) {
  return parent != nullptr ? std::pair(symbols.lasting_output_name(*parent), parent->arity)
                           : std::pair(atoms::kNil, 0U);
}

}  // namespace

void Emitter::keep_helpers(const Symbol* parent) {
  const auto key = helpers_key(program_.symbols, parent);
  translator_.write_helpers(
      helpers_.try_emplace(key, Helpers{changes_, Page(page_.layout())}).first->second.page);
}

void Emitter::release_helpers(const Symbol* parent, Flow& flow) {
  if (helpers_.empty() || helpers_crossed_conditional_) return;
  const auto key = helpers_key(program_.symbols, parent);
  const auto found = helpers_.find(key);
  if (found == helpers_.end()) return;
  flow.finish_line();
  page_.add_paragraph(found->second.page);
  flow.separate();
  helpers_.erase(found);
  ++changes_;
}

void Emitter::release_all_helpers() {
  std::vector<const Helpers*> waiting;
  waiting.reserve(helpers_.size());
  for (const auto& [parent, helpers] : helpers_) waiting.push_back(&helpers);
  std::ranges::sort(waiting, {}, &Helpers::order);
  for (const Helpers* helpers : waiting) {
    page_.add_paragraph(helpers->page);
    ++changes_;
  }
  helpers_.clear();
  helpers_crossed_conditional_ = false;
}

void Emitter::pass_conditional(const Body& body, const Item& item, Flow& flow) {
  open_conditionals_ = item.detail;
  helpers_crossed_conditional_ = open_conditionals_ > 0 && !helpers_.empty();
  if (open_conditionals_ == 0 && body.open == nullptr && !helpers_.empty()) {
    flow.finish_line();
    release_all_helpers();
    flow.separate();
  }
}

bool Emitter::needs_support() {
  const Demands& demands = translator_.demands();
  return !demands.support.empty() || !demands.prelude.empty() || demands.holds_mark;
}

void Emitter::note_goal() {
  if (!first_goal_) first_goal_ = outermost_conditional_;
  if (!support_at_ && needs_support()) support_at_ = outermost_conditional_;
}

/// Two outputs may each have constructor/2 clauses, and one may scatter them.
void Emitter::declare_constructor_rules(Page& page) {
  const Symbol& rules = *program_.symbols.top.predicates.find(atoms::kConstructor, 2)->symbol;
  const auto items =
      std::ranges::count_if(program_.declarations.constructor_clauses(),
                            [&](const Item& item) { return item.span.begin >= rules.declared.begin; });
  if (!rules.multifile) translator_.declare(atoms::kMultifile, atoms::kConstructor, 2, page);
  if (items > 1 && !rules.discontiguous)
    translator_.declare(atoms::kDiscontiguous, atoms::kConstructor, 2, page);
}

void Emitter::insert_additions() {
  const std::optional<Pass> dump = context_.options.dump_after;
  if (dump && dump != Pass::Runtime) return;
  std::vector<std::pair<std::size_t, std::string>> insertions;
  const auto insert = [&](std::size_t offset, Page& addition, bool as_paragraph) {
    if (addition.empty()) return;
    // The end of what stands before it decides what must separate the two.
    const std::size_t shown = std::min<std::size_t>(offset, 2);
    const std::string around = spool_.read(offset - shown, shown + 1);
    Page joined(addition.layout());
    for (const char each : around.substr(0, shown)) joined.text() += each == '\n' ? '\n' : '.';
    const auto set_apart = [&joined](bool by_blank_line) {
      by_blank_line ? joined.start_paragraph() : joined.start_line();
    };
    set_apart(as_paragraph);
    joined.text() += addition.text();
    set_apart(as_paragraph && around.size() > shown && around.back() != '\n');
    insertions.emplace_back(offset, joined.text().substr(shown));
  };

  const std::optional<Mark> early = support_at_ ? support_at_ : end_of_file_;
  Page support(early || context_.options.canonical ? page_.layout() : Layout::Indented);
  write_support(program_, translator_, extent_, early ? early->syntax : program_.outline.final_syntax,
                support);
  insert(early ? early->offset : spool_.size(), support, true);

  if (constructor_rules_at_ && translator_.demands().uses_notation) {
    Page declarations(page_.layout());
    context_.syntax.seek(constructor_rules_at_->syntax);
    declare_constructor_rules(declarations);
    insert(std::min(constructor_rules_at_->offset, spool_.size()), declarations, false);
  }
  std::ranges::stable_sort(insertions, std::greater(), [](const auto& each) { return each.first; });
  for (auto& [offset, addition] : insertions) spool_.insert(offset, std::move(addition));
}

}  // namespace plnc
