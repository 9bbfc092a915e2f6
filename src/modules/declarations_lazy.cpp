// The directives `lazy`, `choice` and `lazy_function`.
#include <fmt/format.h>

#include "modules/declarations.h"

namespace plnc {

void Declarations::declare_lazy(Scope& scope, TermId spec) {
  constexpr const char* kExample =
      "write `on` at each lazy position and `_` at the others: `:- lazy([_|on]).`";
  const TermId pattern = terms_.kind(spec) == TermKind::Qualified ? terms_.arg(spec, 0) : spec;
  if (!terms_.is_compound(pattern)) {
    context_.report(
        {Code::BadLazy, terms_.span(spec), "lazy/1 takes a constructor with its arguments", kExample});
    return;
  }
  std::string modes;
  for (const TermId mark : terms_.args(pattern)) {
    if (!terms_.is(mark, atoms::kOn, 0) && !terms_.is_variable(mark)) {
      context_.report({Code::BadLazy, terms_.span(terms_.span(mark).end > 0 ? mark : spec),
                       "each argument in a lazy declaration must be `on` or `_`", kExample});
      return;
    }
    modes += terms_.is_variable(mark) ? '-' : 'l';
  }
  if (modes.find('l') == std::string::npos) {
    context_.report({Code::BadLazy, terms_.span(spec), "this declaration makes no position lazy", kExample});
    return;
  }
  Symbol* constructor = lazy_constructor(scope, spec);
  if (constructor == nullptr) return;
  declares_laziness_ = declares_laziness_ || !context_.quiet;
  if (constructor->modes == nullptr) {
    constructor->modes = symbols_.keep_modes(std::move(modes));
    lazy_declared_at_[constructor] = terms_.span(spec);
    if (!scope.only_checked) symbols_.lazy_constructors.push_back(constructor);
  } else if (*constructor->modes != modes) {
    context_.report({Code::ConflictingLazy,
                     terms_.span(spec),
                     fmt::format("{} is already declared with other lazy positions",
                                 context_.predicate_text(constructor->name, constructor->arity)),
                     "give all its lazy positions in one declaration",
                     {{lazy_declared_at_[constructor], "the other declaration is here"}}});
  }
}

Symbol* Declarations::lazy_constructor(Scope& scope, TermId spec) {
  const bool qualified = terms_.kind(spec) == TermKind::Qualified;
  const TermId pattern = qualified ? terms_.arg(spec, 0) : spec;
  const Atom name = terms_.name(pattern);
  const std::uint32_t arity = terms_.arity(pattern);
  const Span span = terms_.span(spec);
  const Namespace& names = qualified ? *qualified_[terms_.structure(spec)].structure->names : *scope.names;

  const Binding* function = names.predicates.find(name, arity + 1);
  if (function != nullptr && function->symbol->function) {
    context_.report({Code::ConflictingLazy,
                     span,
                     fmt::format("{} is a function, and only a constructor can be lazy",
                                 context_.function_text(name, arity)),
                     "make the constructor that it builds lazy, or use lazy_function/1",
                     {{function->symbol->declared, "it is defined here"}}});
    return nullptr;
  }
  if (const Binding* declared = names.constructors.find(name, arity)) {
    // A check must not change a constructor that the real program has.
    return scope.only_checked && declared->symbol->home != scope.names ? nullptr : declared->symbol;
  }
  if (context_.vocabulary.arithmetic(name, arity) == Arithmetic::Iso) {
    context_.report({Code::ConflictingLazy, span,
                     fmt::format("{} is arithmetic, and only a constructor can be lazy",
                                 context_.predicate_text(name, arity))});
    return nullptr;
  }
  const Binding* global = symbols_.top.constructors.find(name, arity);
  const bool shared = name == atoms::kCons || name == atoms::kComma || terms_.written(pattern).quoted ||
                      (global != nullptr && global->symbol->pervasive) ||
                      any_matches(names.wildcards, Sort::Constructor, name, arity);
  if (qualified || (!scope.is_top() && !shared)) {
    const std::string constant = context_.constant_text(name, arity);
    context_.report({Code::Undeclared, span,
                     fmt::format("the function constant {} is not declared", constant),
                     fmt::format("declare it with `fun {}.`", constant)});
    return nullptr;
  }
  if (scope.only_checked) return nullptr;
  if (global != nullptr) return global->symbol;
  Symbol& made = symbols_.add(symbols_.top, Sort::Constructor, name, arity, span);
  symbols_.constructors.push_back(&made);
  return &made;
}

void Declarations::declare_choice(const Scope& scope, TermId choice) {
  const std::string_view text = terms_.is_atom(choice) ? context_.text(terms_.name(choice)) : "";
  if (text != "call_time" && text != "run_time") {
    context_.report({Code::BadLazy, terms_.span(choice), "the choice must be call_time or run_time"});
    return;
  }
  // A suspension carries its own kind of choice, so that of a loaded file does not matter here.
  if (context_.quiet || scope.only_checked) return;
  const Choice chosen = text == "run_time" ? Choice::RunTime : Choice::CallTime;
  if (choice_declared_at_ && chosen != symbols_.choice) {
    context_.report({Code::ConflictingLazy,
                     terms_.span(choice),
                     "a file has one choice, and this one has both",
                     {},
                     {{*choice_declared_at_, "the other is here"}}});
    return;
  }
  symbols_.choice = chosen;
  choice_declared_at_ = terms_.span(choice);
}

void Declarations::declare_lazy_functions(Scope& scope, TermId specs) {
  const Target target = context_.options.target;
  for (const TermId spec : items_of(terms_, specs)) {
    const Span span = terms_.span(spec);
    const std::optional<Indicator> indicator = as_indicator(terms_, spec);
    if (!indicator || !indicator->double_slash || !terms_.is_atom(indicator->name)) {
      context_.report({Code::BadLazy, span, "lazy_function/1 takes functions, such as from//1"});
      continue;
    }
    const Binding* found = scope.names->predicates.find(terms_.name(indicator->name), indicator->arity + 1);
    if (found == nullptr || !found->symbol->function || found->symbol->home != scope.names) {
      context_.report(
          {Code::BadLazy, span, fmt::format("no function {} is defined here", context_.excerpt(span))});
    } else if (found->symbol->dynamic || found->symbol->multifile) {
      context_.report(
          {Code::ConflictingLazy, span, "a dynamic or multifile function cannot be a lazy function"});
    } else if (target == Target::Iso || target == Target::Gnu) {
      context_.report({Code::NeedsFreeze, span,
                       "a lazy function needs freeze/2, which this target does not have",
                       "a lazy constructor works on every engine: `:- lazy([_|on]).`"});
    } else {
      found->symbol->delayed = true;
      if (target != Target::Portable) continue;
      context_.report({Code::NotPortable, span, "a lazy function needs freeze/2, which not every engine has",
                       "choose `--target swi`, or use a lazy constructor: `:- lazy([_|on]).`"});
    }
  }
}

}  // namespace plnc
