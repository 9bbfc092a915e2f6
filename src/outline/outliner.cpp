#include "outline/outliner.h"

#include <algorithm>
#include <utility>

#include "outline/module_parser.h"
#include "read/skim.h"

namespace plnc {
namespace {

ClauseKind kind_of(ClauseShape shape) {
  return shape == ClauseShape::Function      ? ClauseKind::Function
         : shape == ClauseShape::GrammarRule ? ClauseKind::GrammarRule
                                             : ClauseKind::Predicate;
}

template <typename Bound>
std::uint32_t count_of(const ModuleDeclaration& declaration) {
  const auto* bindings = std::get_if<ThinVector<Bound>>(&declaration);
  return bindings != nullptr ? static_cast<std::uint32_t>(bindings->size()) : 0;
}

}  // namespace

const Outline& Outliner::outline(const DecodedSource& source) {
  const SourceFile& file = *source.file;
  finder_.remember(source);
  Outline& made = outlines_[&file];
  made.file = &file;
  made.unit.span = {file.base, file.end()};
  const bool stated = context_.syntax.notation() != Notation::Pln;
  // A guess, which saves most of the tables' growing.
  constexpr std::size_t kBytesPerPredicate = 128;
  const std::size_t predicates = file.text.size() / kBytesPerPredicate;
  context_.atoms.reserve(context_.atoms.size() + predicates);
  made.unit.items.reserve(predicates);
  SkimmedAhead skimmed(file, context_.options.target);
  const Override place(
      place_, Place{.outline = &made, .skimmed = &skimmed, .notation_stated = stated, .open_files = {&file}});
  add_items(source, file.base, Until::EndOfFile, made.unit);
  made.unit.items.trim();
  made.final_syntax = context_.syntax.version();
  return made;
}

Unit Outliner::outline_structure(const SourceFile& file, Offset start) {
  const Notation outer = context_.syntax.notation();
  const Override inside(place_.in_structure, true);
  const Override stated(place_.notation_stated, place_.notation_stated);
  const TextPoint from{start, context_.syntax.version()};
  const std::size_t number = ++bodies_;
  Unit unit;
  unit.span = {start, add_items({&file, Encoding::Utf8}, start, Until::EndKeyword, unit)};
  if (bodies_ == number && std::ranges::all_of(unit.items, is_inert)) {
    unit.inert_from = from;
    ++inert_bodies_;
  }
  context_.syntax.set_notation(outer);
  return unit;
}

Offset Outliner::add_items(const DecodedSource& source, Offset start, Until until, Unit& unit) {
  const SourceFile& file = *source.file;
  const Target target = context_.options.target;
  for (Offset at = skip_layout(file, start, target); at < file.end();
       at = place_.skimmed != nullptr ? place_.skimmed->next_start(file, at)
                                      : skip_layout(file, at, target)) {
    if (until == Until::EndKeyword && ends_structure(context_, file, at)) return at;
    const bool is_clause = is_copied_unread() || !starts_declaration(context_, file, at);
    at = is_clause ? add_clause(source, at, unit) : add_declaration(file, at, unit);
  }
  return file.end();
}

Offset Outliner::add_declaration(const SourceFile& file, Offset start, Unit& unit) {
  const Syntax::Version syntax = context_.syntax.version();
  const std::size_t other_bodies = bodies_ - inert_bodies_;
  ParsedDeclaration parsed = parse_declaration(context_, *this, nesting_, file, start);
  Item item{.span = {start, parsed.end}, .syntax = syntax, .kind = ItemKind::Consumed};
  if (parsed.declaration) {
    ModuleDeclaration& tree = *parsed.declaration;
    unit.structure_count += count_of<StructureBinding>(tree);
    unit.functor_count += count_of<FunctorBinding>(tree);
    const bool is_kept = place_.in_structure || bodies_ - inert_bodies_ != other_bodies ||
                         std::holds_alternative<Constants>(tree);
    item.kind = ItemKind::Module;
    item.detail = is_kept ? static_cast<std::uint32_t>(unit.declarations.size()) : Item::kNotKept;
    if (is_kept) unit.declarations.push_back(std::move(tree));
  } else {
    place_.outline->lost_declaration = true;
  }
  unit.items.push_back(item);
  return parsed.end;
}

Offset Outliner::add_clause(const DecodedSource& source, Offset start, Unit& unit) {
  const SourceFile& file = *source.file;
  const SkimmedClause skimmed = place_.skimmed != nullptr ? place_.skimmed->clause(file, start)
                                                          : skim_clause(file, start, context_.options.target);
  ++unit.clause_count;
  if (skimmed.shape == ClauseShape::Other) {
    const std::string_view text = file.slice({start, skimmed.end});
    if (is_copied_unread() && !text.starts_with(":-")) return add_raw_clause({start, skimmed.end}, unit);
    return add_read_clause(source, start, unit);
  }
  Item item{.span = {start, skimmed.end}, .syntax = context_.syntax.version(), .kind = ItemKind::Clauses};
  if (is_copied_unread() && skimmed.shape == ClauseShape::Function) return add_raw_clause(item.span, unit);
  if (skimmed.shape == ClauseShape::Function && context_.syntax.has_loose_operators())
    return add_read_clause(source, start, unit);
  item.clause_kind = kind_of(skimmed.shape);
  item.quoted = skimmed.quoted;
  item.arity = skimmed.arity + added_arguments(item.clause_kind);
  // Most clauses go on with the predicate before them, and comparing a name is cheaper than interning it.
  const bool same_name = !unit.items.empty() && context_.text(unit.items.back().name) == skimmed.name;
  item.name = same_name ? unit.items.back().name : context_.atoms.intern(skimmed.name);
  if (item.name == atoms::kEndOfFile && item.arity == 0 && !place_.in_structure) {
    return add_read_clause(source, start, unit);
  }
  extend_or_add(item, unit);
  return skimmed.end;
}

Offset Outliner::add_raw_clause(Span span, Unit& unit) const {
  extend_or_add({.span = span, .syntax = context_.syntax.version(), .kind = ItemKind::Nameless}, unit);
  return span.end;
}

Offset Outliner::add_read_clause(const DecodedSource& source, Offset start, Unit& unit) {
  const SourceFile& file = *source.file;
  // A directive can lead into other files, which need the scratch space too.
  Terms terms = std::move(terms_);
  terms.clear();
  const ReadClause clause = context_.reader.read(file, start, terms);
  Item item{.span = clause.span, .syntax = context_.syntax.version(), .kind = ItemKind::Nameless};
  if (clause.fault) {
    extend_or_add(item, unit);
  } else if (terms.is(clause.term, atoms::kEndOfFile, 0) && !place_.in_structure) {
    item.span.end = file.end();
    item.kind = ItemKind::End;
    unit.items.push_back(item);
  } else if (!is_directive(terms, clause.term)) {
    add_head(terms, clause.term, item, unit);
  } else if (place_.open_files.size() > 1 && source.directive.end == clause.span.end) {
    // An included file's text is decoded already, so its encoding/1 must not reach the output.
    item.kind = ItemKind::Consumed;
    unit.items.push_back(item);
  } else {
    add_directive(file, terms, terms.arg(clause.term, 0), item, unit);
  }
  terms_ = std::move(terms);
  return item.span.end;
}

void Outliner::add_head(const Terms& terms, TermId clause, Item item, Unit& unit) {
  const ClauseParts parts = parts_of(terms, clause);
  const std::optional<TermId> module = parts.module ? parts.module : parts.clause_module;
  if (terms.is_callable(parts.head) && (!module || terms.is_atom(*module))) {
    item.kind = ItemKind::Clauses;
    item.clause_kind = parts.kind;
    item.quoted = terms.written(parts.head).quoted;
    item.name = terms.name(parts.head);
    item.arity = terms.arity(parts.head) + added_arguments(parts.kind);
    item.in_module = module.has_value();
    if (module) item.detail = index_of(terms.name(*module));
  }
  extend_or_add(item, unit);
}

void Outliner::extend_or_add(const Item& item, Unit& unit) {
  if (!unit.items.empty()) {
    Item& last = unit.items.back();
    const bool leaves_include = unit.last_include_end == unit.items.size();
    if (last.name == item.name && last.arity == item.arity && last.kind == item.kind &&
        last.clause_kind == item.clause_kind && last.quoted == item.quoted &&
        last.in_module == item.in_module && last.detail == item.detail && last.syntax == item.syntax &&
        !leaves_include) {
      last.span.end = item.span.end;
      return;
    }
  }
  unit.items.push_back(item);
}

}  // namespace plnc
