#include "outline/items.h"

#include "base/term_shapes.h"
#include "outline/loads.h"
#include "outline/module_parser.h"
#include "outline/obey.h"
#include "outline/operator_directives.h"
#include "read/skim.h"

namespace plnc {
namespace {

ClauseKind kind_of(ClauseShape shape) {
  return shape == ClauseShape::Function      ? ClauseKind::Function
         : shape == ClauseShape::GrammarRule ? ClauseKind::GrammarRule
                                             : ClauseKind::Predicate;
}

void extend_or_add(const Item& item, Unit& unit) {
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

void add_head(const Terms& terms, TermId clause, Item item, Unit& unit) {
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

Offset add_raw_clause(Outlining& state, Span span, Unit& unit) {
  extend_or_add({.span = span, .syntax = state.context.syntax.version(), .kind = ItemKind::Nameless}, unit);
  return span.end;
}

Offset add_read_clause(Outlining& state, const DecodedSource& source, Offset start, Unit& unit) {
  const SourceFile& file = *source.file;
  // A directive can lead into other files, which need the scratch space too.
  Terms terms = std::move(state.scratch);
  terms.clear();
  const ReadClause clause = state.context.reader.read(file, start, terms);
  Item item{.span = clause.span, .syntax = state.context.syntax.version(), .kind = ItemKind::Nameless};
  if (clause.error) {
    extend_or_add(item, unit);
  } else if (terms.is(clause.term, atoms::kEndOfFile, 0) && !state.place.in_structure) {
    item.span.end = file.end();
    item.kind = ItemKind::End;
    unit.items.push_back(item);
  } else if (!is_directive(terms, clause.term)) {
    add_head(terms, clause.term, item, unit);
  } else if (state.place.open_files.size() > 1 && source.directive.end == clause.span.end) {
    // An included file's text is decoded already, so its encoding/1 must not reach the output.
    item.kind = ItemKind::Consumed;
    unit.items.push_back(item);
  } else {
    add_directive(state, file, terms, terms.arg(clause.term, 0), item, unit);
  }
  state.scratch = std::move(terms);
  return item.span.end;
}

Offset add_clause(Outlining& state, const DecodedSource& source, Offset start, Unit& unit) {
  const SourceFile& file = *source.file;
  const SkimmedClause skimmed = skim_clause(file, start, state.context.options.target);
  ++unit.clause_count;
  if (skimmed.shape == ClauseShape::Other) {
    const std::string_view text = file.slice({start, skimmed.end});
    if (state.is_copied_unread() && !text.starts_with(":-"))
      return add_raw_clause(state, {start, skimmed.end}, unit);
    return add_read_clause(state, source, start, unit);
  }
  Item item{
      .span = {start, skimmed.end}, .syntax = state.context.syntax.version(), .kind = ItemKind::Clauses};
  if (state.is_copied_unread() && skimmed.shape == ClauseShape::Function)
    return add_raw_clause(state, item.span, unit);
  if (skimmed.shape == ClauseShape::Function && state.context.syntax.has_loose_operators())
    return add_read_clause(state, source, start, unit);
  item.clause_kind = kind_of(skimmed.shape);
  item.quoted = skimmed.quoted;
  item.arity = skimmed.arity + added_arguments(item.clause_kind);
  // Most clauses go on with the predicate before them, and comparing a name is cheaper than interning it.
  const bool same_name = !unit.items.empty() && state.context.text(unit.items.back().name) == skimmed.name;
  item.name = same_name ? unit.items.back().name : state.context.atoms.intern(skimmed.name);
  if (item.name == atoms::kEndOfFile && item.arity == 0 && !state.place.in_structure) {
    return add_read_clause(state, source, start, unit);
  }
  extend_or_add(item, unit);
  return skimmed.end;
}

Unit outline_structure(Outlining& state, const SourceFile& file, Offset start) {
  const Language outer = state.context.syntax.language();
  const Override inside(state.place.in_structure, true);
  const Override included(state.place.included_once, state.place.included_once);
  const Override stated(state.place.notation_stated, state.place.notation_stated);
  Unit unit;
  unit.span = {start, add_items(state, {&file, Encoding::Utf8}, start, Until::EndKeyword, unit)};
  state.context.syntax.set_language(outer);
  return unit;
}

Offset add_declaration(Outlining& state, const SourceFile& file, Offset start, Unit& unit) {
  const Syntax::Version syntax = state.context.syntax.version();

  ParsedDeclaration parsed = parse_declaration(state.context, state.nesting, file, start, [&](Offset body) {
    return outline_structure(state, file, body);
  });
  Item item{.span = {start, parsed.end}, .syntax = syntax, .kind = ItemKind::Consumed};
  if (parsed.declaration) {
    item.kind = ItemKind::Module;
    item.detail = static_cast<std::uint32_t>(unit.declarations.size());
    Outline& outline = *state.place.outline;
    outline.lends_modules = outline.lends_modules || declares_modules(*parsed.declaration);
    outline.has_functors =
        outline.has_functors || std::holds_alternative<std::vector<FunctorBinding>>(*parsed.declaration);
    unit.declarations.push_back(std::move(*parsed.declaration));
  } else {
    state.place.outline->lost_declaration = true;
  }
  unit.items.push_back(item);
  return parsed.end;
}

}  // namespace

const Outline& outline_file(Outlining& state, const DecodedSource& source) {
  const SourceFile& file = *source.file;
  state.finder.remember(source);
  Outline& made = state.outlines.by_file[&file];
  made.file = &file;
  made.unit.span = {file.base, file.end()};
  const bool stated = state.context.syntax.notation() != Notation::Pln;
  const Override place(state.place,
                       FilePlace{.outline = &made, .notation_stated = stated, .open_files = {&file}});
  if (&file == state.source) preload(state);
  add_items(state, source, file.base, Until::EndOfFile, made.unit);
  settle_exported_operators(state);

  made.final_syntax = state.context.syntax.version();
  return made;
}

Offset add_items(Outlining& state, const DecodedSource& source, Offset start, Until until, Unit& unit) {
  const SourceFile& file = *source.file;
  const Target target = state.context.options.target;
  for (Offset at = skip_layout(file, start, target); at < file.end(); at = skip_layout(file, at, target)) {
    if (until == Until::EndKeyword && ends_structure(state.context, file, at)) return at;
    const bool is_clause = state.is_copied_unread() || !starts_declaration(state.context, file, at);
    at = is_clause ? add_clause(state, source, at, unit) : add_declaration(state, file, at, unit);
  }
  return file.end();
}

}  // namespace plnc
