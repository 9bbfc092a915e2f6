#include "modules/properties.h"

#include <algorithm>

#include "base/term_shapes.h"
#include "modules/declarations.h"
#include "modules/lazy_declarations.h"
#include "read/skim.h"

namespace plnc {
namespace {

/// In fnProlog any integer up to this marks a goal; there it is the argument's number, not a count.
constexpr std::int64_t kLastFnPrologGoalMark = 100;

/// It declares a predicate as `dynamic` does.
constexpr std::string_view kThreadLocal = "thread_local";

/// `f//n` in a declaration, with no clause to tell whether it is a function or a non-terminal.
struct Undecided {
  Namespace* names;
  Atom name;
  std::uint32_t arity;
  Atom property;
  Span span;
  Notation notation;
};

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

Namespace& home_of_name(Elaboration& state, Scope& scope, TermId name) {
  return !scope.is_top() && state.terms.written(name).quoted ? scope.file->top : *scope.names;
}

void set_property(Symbol& symbol, Atom property) {
  if (property == atoms::kDynamic) symbol.dynamic = true;
  if (property == atoms::kMultifile) symbol.multifile = true;
  if (property == atoms::kDiscontiguous) symbol.discontiguous = true;
}

void declare_property(Elaboration& state, Scope& scope, TermId goal, Atom property,
                      std::vector<Undecided>& undecided) {
  std::vector<TermId> specs = items_of(state.terms, state.terms.arg(goal, 0));
  for (std::size_t at = 0; at < specs.size(); ++at) {
    if (state.terms.is(specs[at], atoms::kAs, 2)) {
      for (const TermId inner : items_of(state.terms, state.terms.arg(specs[at], 0))) specs.push_back(inner);
    }
    const std::optional<Indicator> indicator = as_indicator(state.terms, specs[at]);
    if (!indicator || !state.terms.is_atom(indicator->name)) continue;
    Namespace& names = home_of_name(state, scope, indicator->name);
    const Atom name = state.terms.name(indicator->name);
    const Span span = state.terms.span(specs[at]);
    std::uint32_t arity = indicator->arity;
    const Binding* rule = names.predicates.find(name, arity + 2);
    if (indicator->double_slash && names_function(names.predicates.find(name, arity + 1), rule)) {
      arity += 1;
    } else if (indicator->double_slash && rule != nullptr) {
      arity += 2;
    } else if (indicator->double_slash) {
      undecided.push_back({&names, name, arity, property, span, state.context.syntax.notation()});
      continue;
    }
    // Tabling is a property of clauses, so in a structure it declares nothing that has none.
    if (property == atoms::kTable && !scope.is_top() && names.predicates.find(name, arity) == nullptr)
      continue;
    if (Symbol* symbol = symbol_to_declare(state, scope, names, name, arity, span))
      set_property(*symbol, property);
  }
}

// `:- dynamic(f//1)` with no clause for either meaning. Plain Prolog must stay as it is, whatever other
// functions the file gains, so only the way that f itself is used can make it a function.
void settle(Elaboration& state, Scope& scope, const std::vector<Undecided>& undecided) {
  NameMap<Uses> uses;
  for (const Undecided& each : undecided) {
    if (uses.find(each.name, each.arity) == nullptr) uses.add(each.name, each.arity, {});
  }
  for (const Item& item : scope.unit->items) {
    if (item.kind != ItemKind::Clauses && item.kind != ItemKind::Goal &&
        item.kind != ItemKind::Initialization)
      continue;
    const SourceFile& file = state.context.sources.file_at(item.span.begin);
    state.context.syntax.seek(item.syntax);
    for (Offset at = item.span.begin; at < item.span.end;
         at = skip_layout(file, at, state.context.options.target)) {
      state.terms.clear();
      const ReadClause clause = state.context.reader.read(file, at, state.terms);
      at = clause.span.end;
      note_uses(state.terms, item.clause_kind == ClauseKind::Function, uses);
    }
  }
  for (const Undecided& each : undecided) {
    const Uses use = *uses.find(each.name, each.arity);
    const bool unmarked_calls = each.notation == Notation::FnProlog || each.notation == Notation::Functional;
    const bool function = use.with_notation || (!use.in_grammar && (unmarked_calls || !scope.is_top()));
    Symbol* symbol =
        symbol_to_declare(state, scope, *each.names, each.name, each.arity + (function ? 1 : 2), each.span);
    if (symbol == nullptr) continue;
    if (function) mark_function(state, *symbol);
    symbol->nonterminal = !function;
    set_property(*symbol, each.property);
  }
}

void declare_meta_predicates(Elaboration& state, Scope& scope, TermId specs) {
  for (const TermId spec : items_of(state.terms, specs)) {
    if (!state.terms.is_compound(spec) || state.terms.is(spec, atoms::kColon, 2)) continue;
    Namespace& names = home_of_name(state, scope, spec);
    if (&names != &scope.file->top && !scope.is_top() &&
        names.predicates.find(state.terms.name(spec), state.terms.arity(spec)) == nullptr) {
      continue;  // Reported when the directive is translated.
    }
    std::string modes;
    for (const TermId mark : state.terms.args(spec))
      modes += mode_of_mark(state.terms, mark, state.context.syntax.notation());
    if (Symbol* symbol = symbol_to_declare(state, scope, names, state.terms.name(spec),
                                           state.terms.arity(spec), state.terms.span(spec)))
      symbol->modes = state.symbols.keep_modes(std::move(modes));
  }
}

void read_directive(Elaboration& state, Scope& scope, std::uint32_t position,
                    std::vector<Undecided>& undecided) {
  const Item& item = scope.unit->items[position];
  state.context.syntax.seek(item.syntax);
  state.terms.clear();
  const ReadClause clause = state.qualified.read(
      {&scope, position}, state.context.sources.file_at(item.span.begin), item.span.begin, state.terms);
  if (clause.error) {
    state.context.report(*clause.error);
    return;
  }
  const TermId goal = state.terms.arg(clause.term, 0);
  if (!state.terms.is_compound(goal)) return;
  const TermId argument = state.terms.arg(goal, 0);
  if (item.kind == ItemKind::Property) {
    declare_property(state, scope, goal, state.terms.name(goal), undecided);
  } else if (item.kind == ItemKind::Declaration) {
    if (state.context.text(state.terms.name(goal)) == kThreadLocal)
      declare_property(state, scope, goal, atoms::kDynamic, undecided);
  } else if (item.kind == ItemKind::MetaPredicate) {
    declare_meta_predicates(state, scope, argument);
  } else if (state.terms.name(goal) == atoms::kLazy) {
    declare_lazy(state, scope, argument);
  } else if (state.terms.name(goal) == atoms::kChoice) {
    declare_choice(state, scope, argument);
  } else {
    declare_lazy_functions(state, scope, argument);
  }
}

}  // namespace

void declare_properties(Elaboration& state, Scope& scope) {
  std::vector<Undecided> undecided;
  for (std::uint32_t position = 0; position < scope.unit->items.size(); ++position) {
    const Item& item = scope.unit->items[position];
    if (item.kind == ItemKind::Property || item.kind == ItemKind::MetaPredicate ||
        (item.kind == ItemKind::Declaration &&
         state.context.sources.slice(item.span).find(kThreadLocal) != std::string_view::npos))
      read_directive(state, scope, position, undecided);
  }
  if (!undecided.empty()) settle(state, scope, undecided);
  for (std::uint32_t position = 0; position < scope.unit->items.size(); ++position) {
    if (scope.unit->items[position].kind == ItemKind::Laziness)
      read_directive(state, scope, position, undecided);
  }
}

char mode_of_mark(const Terms& terms, TermId mark, Notation notation) {
  if (terms.is(mark, atoms::kCaret, 0)) return '^';
  if (terms.is(mark, atoms::kDoubleSlash, 0)) return '/';
  const std::int64_t count = terms.small_integer(mark).value_or(-1);
  if (notation == Notation::FnProlog) return count >= 0 && count <= kLastFnPrologGoalMark ? '0' : '?';
  return count >= 0 && count <= 9 ? static_cast<char>('0' + count) : '?';
}

}  // namespace plnc
