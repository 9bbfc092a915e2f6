#include "modules/lazy_declarations.h"

#include <fmt/format.h>

#include "base/term_shapes.h"

namespace plnc {
namespace {

Symbol* lazy_constructor(Elaboration& state, Scope& scope, TermId spec) {
  const bool qualified = state.terms.kind(spec) == TermKind::Qualified;
  const TermId pattern = qualified ? state.terms.arg(spec, 0) : spec;
  const Atom name = state.terms.name(pattern);
  const std::uint32_t arity = state.terms.arity(pattern);
  const Span span = state.terms.span(spec);
  const Namespace& names =
      qualified ? *state.qualified[state.terms.structure(spec)].structure->names : *scope.names;

  const Binding* function = names.predicates.find(name, arity + 1);
  if (function != nullptr && function->symbol->function) {
    state.context.report({Code::ConflictingLazy,
                          span,
                          fmt::format("{} is a function, and only a constructor can be lazy",
                                      state.context.function_text(name, arity)),
                          "make the constructor that it builds lazy, or use lazy_function/1",
                          {{function->symbol->declared, "it is defined here"}}});
    return nullptr;
  }
  const Binding* declared = names.constructors.find(name, arity);
  // What a loaded file makes lazy under a global name is lazy for the source too.
  const bool is_loaded_global = declared != nullptr && declared->symbol->home == &scope.file->top &&
                                &scope.file->top != &state.symbols.top;
  if (declared != nullptr && !is_loaded_global) {
    // A check must not change a constructor that the real program has.
    return scope.purpose == Purpose::Check && declared->symbol->home != scope.names ? nullptr
                                                                                    : declared->symbol;
  }
  if (state.context.vocabulary.arithmetic(name, arity) == Arithmetic::Iso) {
    state.context.report({Code::ConflictingLazy, span,
                          fmt::format("{} is arithmetic, and only a constructor can be lazy",
                                      state.context.predicate_text(name, arity))});
    return nullptr;
  }
  const Binding* outer = scope.file->top.constructors.find(name, arity);
  const bool shared = name == atoms::kCons || name == atoms::kComma || state.terms.written(pattern).quoted ||
                      is_loaded_global || (outer != nullptr && outer->symbol->pervasive) ||
                      any_matches(names.wildcards, Sort::Constructor, name, arity);
  if (qualified || (!scope.is_top() && !shared)) {
    const std::string constant = state.context.constant_text(name, arity);
    state.context.report({Code::Undeclared, span,
                          fmt::format("the function constant {} is not declared", constant),
                          fmt::format("declare it with `fun {}.`", constant)});
    return nullptr;
  }
  if (scope.purpose == Purpose::Check) return nullptr;
  if (const Binding* global = state.symbols.top.constructors.find(name, arity)) return global->symbol;
  Symbol& made = state.symbols.add(state.symbols.top, Sort::Constructor, name, arity, span);
  state.symbols.constructors.push_back(&made);
  return &made;
}

}  // namespace

void declare_lazy(Elaboration& state, Scope& scope, TermId spec) {
  constexpr const char* kExample =
      "write `on` at each lazy position and `_` at the others: `:- lazy([_|on]).`";
  const TermId pattern = state.terms.kind(spec) == TermKind::Qualified ? state.terms.arg(spec, 0) : spec;
  if (!state.terms.is_compound(pattern)) {
    state.context.report(
        {Code::BadLazy, state.terms.span(spec), "lazy/1 takes a constructor with its arguments", kExample});
    return;
  }
  std::string modes;
  for (const TermId mark : state.terms.args(pattern)) {
    if (!state.terms.is(mark, atoms::kOn, 0) && !state.terms.is_variable(mark)) {
      state.context.report({Code::BadLazy, state.terms.span(state.terms.span(mark).end > 0 ? mark : spec),
                            "each argument in a lazy declaration must be `on` or `_`", kExample});
      return;
    }
    modes += state.terms.is_variable(mark) ? '-' : 'l';
  }
  if (modes.find('l') == std::string::npos) {
    state.context.report(
        {Code::BadLazy, state.terms.span(spec), "this declaration makes no position lazy", kExample});
    return;
  }
  Symbol* constructor = lazy_constructor(state, scope, spec);
  if (constructor == nullptr) return;
  state.modules.declares_laziness = state.modules.declares_laziness || scope.purpose != Purpose::Import;
  if (constructor->modes.empty()) {
    constructor->modes = state.symbols.keep_modes(std::move(modes));
    state.lazy_declared_at[constructor] = state.terms.span(spec);
    if (scope.purpose != Purpose::Check) state.symbols.lazy_constructors.push_back(constructor);
  } else if (constructor->modes != modes) {
    state.context.report({Code::ConflictingLazy,
                          state.terms.span(spec),
                          fmt::format("{} is already declared with other lazy positions",
                                      state.context.predicate_text(constructor->name, constructor->arity)),
                          "give all its lazy positions in one declaration",
                          {{state.lazy_declared_at[constructor], "the other declaration is here"}}});
  }
}

void declare_choice(Elaboration& state, const Scope& scope, TermId choice) {
  const std::string_view text =
      state.terms.is_atom(choice) ? state.context.text(state.terms.name(choice)) : "";
  if (text != "call_time" && text != "run_time") {
    state.context.report(
        {Code::BadLazy, state.terms.span(choice), "the choice must be call_time or run_time"});
    return;
  }
  // A suspension carries its own kind of choice, so that of a loaded file does not matter here.
  if (scope.purpose != Purpose::Output) return;
  const Choice chosen = text == "run_time" ? Choice::RunTime : Choice::CallTime;
  if (state.choice_declared_at && chosen != state.symbols.choice) {
    state.context.report({Code::ConflictingLazy,
                          state.terms.span(choice),
                          "a file has one choice, and this one has both",
                          {},
                          {{*state.choice_declared_at, "the other is here"}}});
    return;
  }
  state.symbols.choice = chosen;
  state.choice_declared_at = state.terms.span(choice);
}

void declare_lazy_functions(Elaboration& state, Scope& scope, TermId specs) {
  const Target target = state.context.options.target;
  for (const TermId spec : items_of(state.terms, specs)) {
    const Span span = state.terms.span(spec);
    const std::optional<Indicator> indicator = as_indicator(state.terms, spec);
    if (!indicator || !indicator->double_slash || !state.terms.is_atom(indicator->name)) {
      state.context.report({Code::BadLazy, span, "lazy_function/1 takes functions, such as from//1"});
      continue;
    }
    const Binding* found =
        scope.names->predicates.find(state.terms.name(indicator->name), indicator->arity + 1);
    if (found == nullptr || !found->symbol->function || found->symbol->home != scope.names) {
      state.context.report(
          {Code::BadLazy, span, fmt::format("no function {} is defined here", state.context.excerpt(span))});
    } else if (found->symbol->dynamic || found->symbol->multifile) {
      state.context.report(
          {Code::ConflictingLazy, span, "a dynamic or multifile function cannot be a lazy function"});
    } else if (target == Target::Iso || target == Target::Gnu) {
      state.context.report({Code::NeedsFreeze, span,
                            "a lazy function needs freeze/2, which this target does not have",
                            "a lazy constructor works on every engine: `:- lazy([_|on]).`"});
    } else {
      found->symbol->delayed = true;
      if (target != Target::Portable) continue;
      state.context.report({Code::NotPortable, span,
                            "a lazy function needs freeze/2, which not every engine has",
                            "choose `--target swi`, or use a lazy constructor: `:- lazy([_|on]).`"});
    }
  }
}

}  // namespace plnc
