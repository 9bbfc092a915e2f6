#include "modules/declarations.h"

#include <fmt/format.h>

#include <algorithm>

#include "modules/load_effects.h"
#include "modules/properties.h"

namespace plnc {
namespace {

void add_clauses(Elaboration& state, Scope& scope, std::uint32_t position, ClauseOrder& order) {
  const Item& item = scope.unit->items[position];
  Namespace& names = home_of(state.symbols, scope, item);
  const auto head_size = static_cast<Offset>(state.context.text(item.name).size());
  const Span head{item.span.begin, std::min(item.span.end, item.span.begin + head_size)};
  Symbol* const declared = symbol_to_declare(state, scope, names, item.name, item.arity, head);
  if (declared == nullptr) return;
  Symbol& symbol = *declared;
  const bool opened = symbol.home != &names;
  if (scope.purpose == Purpose::Check && opened) return;
  if (opened && scope.purpose == Purpose::Output && symbol.home->path != nullptr &&
      symbol.home->path->purpose == Purpose::Import && !symbol.multifile) {
    state.context.report(
        {Code::BadHead,
         head,
         fmt::format("{} belongs to a structure of another file, which this clause would replace",
                     state.context.predicate_text(symbol.name, symbol.arity)),
         "declare it multifile there, or do not open the structure",
         {{symbol.declared, "it is defined here"}}});
  }
  if (item.clause_kind == ClauseKind::Function) mark_function(state, symbol);
  if (item.clause_kind == ClauseKind::GrammarRule) symbol.nonterminal = true;
  if (symbol.has_clauses && (opened || (!scope.is_top() && &names != scope.names))) {
    symbol.extended = true;
  } else if (symbol.has_clauses && &symbol != order.previous &&
             order.last_conditional <= symbol.last_clauses.position) {
    order.breaks.emplace_back(&item, symbol.last_clauses.begin);
  }
  symbol.has_clauses = true;
  symbol.last_clauses = scope.unit->id_of(position);
  order.previous = &symbol;
  if (item.name == atoms::kConstructor && item.arity == 2 && item.clause_kind == ClauseKind::Predicate &&
      symbol.home->path == nullptr) {
    state.modules.constructor_clauses.push_back(item);
  }
}

void warn_of_breaks(Elaboration& state, const Scope& scope, const ClauseOrder& order) {
  for (const auto& [item, before] : order.breaks) {
    const Symbol& symbol =
        *home_of(state.symbols, scope, *item).predicates.find(item->name, item->arity)->symbol;
    if (symbol.discontiguous || (!symbol.function && scope.is_top())) continue;
    const std::string name = symbol.function ? state.context.function_text(symbol.name, symbol.arity - 1)
                                             : state.context.predicate_text(symbol.name, symbol.arity);
    const Offset size = symbol.declared.end - symbol.declared.begin;
    state.context.report(
        {Code::Discontiguous,
         {item->span.begin, std::min(item->span.end, item->span.begin + size)},
         fmt::format("the clauses of {} are not together, so some engines will drop part of them", name),
         fmt::format("move them together, or put `:- discontiguous({}).` before them", name),
         {{{before, before + size}, "earlier clauses start here"}}});
  }
}

}  // namespace

void declare_item(Elaboration& state, Scope& scope, std::uint32_t position, ClauseOrder& order) {
  switch (scope.unit->items[position].kind) {
    case ItemKind::Clauses:
      add_clauses(state, scope, position, order);
      break;
    case ItemKind::Conditional:
      order.last_conditional = position;
      break;
    case ItemKind::Nameless:
    case ItemKind::Laziness:
    case ItemKind::Consumed:
    case ItemKind::Include:
    case ItemKind::Module:
      break;
    case ItemKind::Declaration:
      order.previous = nullptr;
      if (scope.purpose != Purpose::Import) {
        const LoadEffect::Kind effect = load_effect_of(state.context, scope.unit->items[position]).kind;
        if (effect == LoadEffect::Kind::BeginTests || effect == LoadEffect::Kind::EndTests)
          order.last_conditional = position;
      }
      break;
    default:
      order.previous = nullptr;
  }
}

void finish_declarations(Elaboration& state, Scope& scope, const ClauseOrder& order) {
  declare_properties(state, scope);
  warn_of_breaks(state, scope, order);
}

Symbol* symbol_to_declare(Elaboration& state, const Scope& scope, Namespace& names, Atom name,
                          std::uint32_t arity, Span span) {
  if (scope.purpose == Purpose::Check && !names.is_stand_in()) return nullptr;
  Symbol& symbol = state.symbols.find_or_add(names, Sort::Predicate, name, arity, span);
  return scope.purpose == Purpose::Check && !symbol.home->is_stand_in() ? nullptr : &symbol;
}

void mark_function(Elaboration& state, Symbol& symbol) {
  if (symbol.function) return;
  symbol.function = state.modules.declares_functions = true;
  symbol.reserved = symbol.home->path == nullptr &&
                    !state.context.vocabulary.reserved_by(symbol.name, symbol.arity).empty();
  state.symbols.has_reserved = state.symbols.has_reserved || symbol.reserved;
}

}  // namespace plnc
