#include "modules/declarations.h"

#include <fmt/format.h>

#include <algorithm>

#include "read/skim.h"

namespace plnc {
namespace {

/// In fnProlog any integer up to this marks a goal; there it is the argument's number, not a count.
constexpr std::int64_t kLastFnPrologGoalMark = 100;

/// How the clauses use a name that `f//n` declares.
struct Uses {
  bool with_notation = false;
  bool in_grammar = false;
};

/// `terms` holds one clause.
void note_uses(const Terms& terms, bool is_function, NameMap<Uses>& uses) {
  bool grammar = false;
  std::vector<Span> marks;
  std::vector<std::pair<Uses*, Offset>> mentions;
  for (TermId term{}; index_of(term) < terms.size(); ++term) {
    if (!terms.is_callable(term)) continue;
    const Atom name = terms.name(term);
    grammar = grammar || name == atoms::kGrammarArrow || name == atoms::kPhrase;
    if (name == atoms::kQuestion && terms.is_compound(term)) marks.push_back(terms.span(term));
    if (Uses* found = uses.find(name, terms.arity(term)))
      mentions.emplace_back(found, terms.span(term).begin);
  }
  for (const auto& [use, offset] : mentions) {
    const auto covers = [at = offset](Span mark) { return at > mark.begin && at < mark.end; };
    const bool evaluated = grammar ? std::ranges::any_of(marks, covers) : is_function || !marks.empty();
    use->with_notation = use->with_notation || evaluated;
    use->in_grammar = use->in_grammar || (grammar && !evaluated);
  }
}

}  // namespace

char mode_of_mark(const Terms& terms, TermId mark, Notation notation) {
  if (terms.is(mark, atoms::kCaret, 0)) return '^';
  if (terms.is(mark, atoms::kDoubleSlash, 0)) return '/';
  const std::int64_t count = terms.small_integer(mark).value_or(-1);
  if (notation == Notation::FnProlog) return count >= 0 && count <= kLastFnPrologGoalMark ? '0' : '?';
  return count >= 0 && count <= 9 ? static_cast<char>('0' + count) : '?';
}

Namespace& Declarations::home_of(const Scope& scope, const Item& item) {
  if (item.in_module) return symbols_.host_module(Atom{item.detail});
  if (scope.is_top() || !item.quoted) return *scope.names;
  return symbols_.top;
}

Namespace& Declarations::home_of_name(Scope& scope, TermId name) {
  return !scope.is_top() && terms_.written(name).quoted ? symbols_.top : *scope.names;
}

void Declarations::add_item(Scope& scope, std::uint32_t position, Order& order) {
  switch (scope.unit->items[position].kind) {
    case ItemKind::Clauses:
      add_clauses(scope, position, order);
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
    default:
      order.previous = nullptr;
  }
}

void Declarations::add_clauses(Scope& scope, std::uint32_t position, Order& order) {
  const Item& item = scope.unit->items[position];
  Namespace& names = home_of(scope, item);
  const auto head_size = static_cast<Offset>(context_.text(item.name).size());
  const Span head{item.span.begin, std::min(item.span.end, item.span.begin + head_size)};
  Symbol* const declared = symbol_to_declare(scope, names, item.name, item.arity, head);
  if (declared == nullptr) return;
  Symbol& symbol = *declared;
  const bool opened = symbol.home != &names;
  if (scope.only_checked && opened) return;
  if (item.clause_kind == ClauseKind::Function) mark_function(symbol);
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
    constructor_clauses_.push_back(item);
  }
}

void Declarations::mark_function(Symbol& symbol) {
  if (symbol.function) return;
  symbol.function = declares_functions_ = true;
  symbol.reserved =
      symbol.home->path == nullptr && !context_.vocabulary.reserved_by(symbol.name, symbol.arity).empty();
  symbols_.has_reserved = symbols_.has_reserved || symbol.reserved;
}

void Declarations::finish(Scope& scope, const Order& order) {
  std::vector<Undecided> undecided;
  for (std::uint32_t position = 0; position < scope.unit->items.size(); ++position) {
    const ItemKind kind = scope.unit->items[position].kind;
    if (kind == ItemKind::Property || kind == ItemKind::MetaPredicate)
      read_directive(scope, position, undecided);
  }
  if (!undecided.empty()) settle(scope, undecided);
  for (std::uint32_t position = 0; position < scope.unit->items.size(); ++position) {
    if (scope.unit->items[position].kind == ItemKind::Laziness) read_directive(scope, position, undecided);
  }
  warn_of_breaks(scope, order);
}

void Declarations::read_directive(Scope& scope, std::uint32_t position, std::vector<Undecided>& undecided) {
  const Item& item = scope.unit->items[position];
  context_.syntax.seek(item.syntax);
  terms_.clear();
  const ReadClause clause =
      qualified_.read({&scope, position}, context_.sources.file_at(item.span.begin), item.span.begin, terms_);
  if (clause.fault) {
    context_.report(*clause.fault);
    return;
  }
  const TermId goal = terms_.arg(clause.term, 0);
  if (!terms_.is_compound(goal)) return;
  const TermId argument = terms_.arg(goal, 0);
  if (item.kind == ItemKind::Property) {
    declare_property(scope, goal, undecided);
  } else if (item.kind == ItemKind::MetaPredicate) {
    declare_meta_predicates(scope, argument);
  } else if (terms_.name(goal) == atoms::kLazy) {
    declare_lazy(scope, argument);
  } else if (terms_.name(goal) == atoms::kChoice) {
    declare_choice(scope, argument);
  } else {
    declare_lazy_functions(scope, argument);
  }
}

void Declarations::declare_property(Scope& scope, TermId goal, std::vector<Undecided>& undecided) {
  const Atom property = terms_.name(goal);
  std::vector<TermId> specs = items_of(terms_, terms_.arg(goal, 0));
  for (std::size_t at = 0; at < specs.size(); ++at) {
    if (terms_.is(specs[at], atoms::kAs, 2)) {
      for (const TermId inner : items_of(terms_, terms_.arg(specs[at], 0))) specs.push_back(inner);
    }
    const std::optional<Indicator> indicator = as_indicator(terms_, specs[at]);
    if (!indicator || !terms_.is_atom(indicator->name)) continue;
    Namespace& names = home_of_name(scope, indicator->name);
    const Atom name = terms_.name(indicator->name);
    const Span span = terms_.span(specs[at]);
    std::uint32_t arity = indicator->arity;
    const Binding* rule = names.predicates.find(name, arity + 2);
    if (indicator->double_slash && names_function(names.predicates.find(name, arity + 1), rule)) {
      arity += 1;
    } else if (indicator->double_slash && rule != nullptr) {
      arity += 2;
    } else if (indicator->double_slash) {
      undecided.push_back({&names, name, arity, property, span, context_.syntax.notation()});
      continue;
    }
    // Tabling is a property of clauses, so in a structure it declares nothing that has none.
    if (property == atoms::kTable && !scope.is_top() && names.predicates.find(name, arity) == nullptr)
      continue;
    if (Symbol* symbol = symbol_to_declare(scope, names, name, arity, span)) set_property(*symbol, property);
  }
}

/// Null if it is a predicate of the real program, which the check of a functor must not change.
Symbol* Declarations::symbol_to_declare(const Scope& scope, Namespace& names, Atom name, std::uint32_t arity,
                                        Span span) {
  if (scope.only_checked && !names.is_only_checked()) return nullptr;
  Symbol& symbol = symbols_.find_or_add(names, Sort::Predicate, name, arity, span);
  return scope.only_checked && !symbol.home->is_only_checked() ? nullptr : &symbol;
}

void Declarations::set_property(Symbol& symbol, Atom property) {
  if (property == atoms::kDynamic) symbol.dynamic = true;
  if (property == atoms::kMultifile) symbol.multifile = true;
  if (property == atoms::kDiscontiguous) symbol.discontiguous = true;
}

// `:- dynamic(f//1)` with no clause for either meaning. Plain Prolog must stay as it is, whatever other
// functions the file gains, so only the way that f itself is used can make it a function.
void Declarations::settle(Scope& scope, const std::vector<Undecided>& undecided) {
  NameMap<Uses> uses;
  for (const Undecided& each : undecided) {
    if (uses.find(each.name, each.arity) == nullptr) uses.add(each.name, each.arity, {});
  }
  for (const Item& item : scope.unit->items) {
    if (item.kind != ItemKind::Clauses && item.kind != ItemKind::Goal &&
        item.kind != ItemKind::Initialization)
      continue;
    const SourceFile& file = context_.sources.file_at(item.span.begin);
    context_.syntax.seek(item.syntax);
    for (Offset at = item.span.begin; at < item.span.end;
         at = skip_layout(file, at, context_.options.target)) {
      terms_.clear();
      const ReadClause clause = context_.reader.read(file, at, terms_);
      at = clause.span.end;
      note_uses(terms_, item.clause_kind == ClauseKind::Function, uses);
    }
  }
  for (const Undecided& each : undecided) {
    const Uses use = *uses.find(each.name, each.arity);
    const bool unmarked_calls = each.notation == Notation::FnProlog || each.notation == Notation::Functional;
    const bool function = use.with_notation || (!use.in_grammar && (unmarked_calls || !scope.is_top()));
    Symbol* symbol =
        symbol_to_declare(scope, *each.names, each.name, each.arity + (function ? 1 : 2), each.span);
    if (symbol == nullptr) continue;
    if (function) mark_function(*symbol);
    symbol->nonterminal = !function;
    set_property(*symbol, each.property);
  }
}

void Declarations::declare_meta_predicates(Scope& scope, TermId specs) {
  for (const TermId spec : items_of(terms_, specs)) {
    if (!terms_.is_compound(spec) || terms_.is(spec, atoms::kColon, 2)) continue;
    Namespace& names = home_of_name(scope, spec);
    if (&names != &symbols_.top && !scope.is_top() &&
        names.predicates.find(terms_.name(spec), terms_.arity(spec)) == nullptr) {
      continue;  // Reported when the directive is translated.
    }
    std::string modes;
    for (const TermId mark : terms_.args(spec))
      modes += mode_of_mark(terms_, mark, context_.syntax.notation());
    if (Symbol* symbol =
            symbol_to_declare(scope, names, terms_.name(spec), terms_.arity(spec), terms_.span(spec)))
      symbol->modes = symbols_.keep_modes(std::move(modes));
  }
}

void Declarations::warn_of_breaks(const Scope& scope, const Order& order) {
  for (const auto& [item, before] : order.breaks) {
    const Symbol& symbol = *home_of(scope, *item).predicates.find(item->name, item->arity)->symbol;
    if (symbol.discontiguous || (!symbol.function && scope.is_top())) continue;
    const std::string name = symbol.function ? context_.function_text(symbol.name, symbol.arity - 1)
                                             : context_.predicate_text(symbol.name, symbol.arity);
    const Offset size = symbol.declared.end - symbol.declared.begin;
    context_.report(
        {Code::Discontiguous,
         {item->span.begin, std::min(item->span.end, item->span.begin + size)},
         fmt::format("the clauses of {} are not together, so some engines will drop part of them", name),
         fmt::format("move them together, or put `:- discontiguous({}).` before them", name),
         {{{before, before + size}, "earlier clauses start here"}}});
  }
}

}  // namespace plnc
