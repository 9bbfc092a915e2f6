#include "resolve/indicators.h"
#include "modules/properties.h"

namespace plnc {

Indicators::Resolved Indicators::resolve(const Indicator& indicator, std::optional<TermId> module) {
  const Name name = names_.name_of(indicator.name);
  const auto find = [&](std::uint32_t arity) {
    return module ? names_.in_host_module(*module, name.atom, arity)
                  : names_.own(name, Sort::Predicate, arity);
  };
  std::uint32_t arity = indicator.arity;
  if (indicator.double_slash) arity += names_function(find(arity + 1), find(arity + 2)) ? 1 : 2;
  const Binding* found = find(arity);
  if (found == nullptr && !module && !names_.is_free(name, Sort::Predicate, arity) &&
      names_.built_in(name, arity) == nullptr) {
    names_.report_undeclared(name, Sort::Predicate, arity);
  }
  return {found != nullptr ? found->symbol : nullptr, arity};
}

TermId Indicators::rename(TermId term) {
  if (!terms_.is(term, atoms::kColon, 2)) return rename(term, std::nullopt);
  return with_argument(term, 1, rename(terms_.arg(term, 1), terms_.arg(term, 0)));
}

TermId Indicators::rename(TermId term, std::optional<TermId> module) {
  const std::optional<Indicator> indicator = as_indicator(terms_, term);
  if (!indicator) return term;
  const auto [symbol, arity] = resolve(*indicator, module);
  const Atom written = names_.name_of(indicator->name).atom;
  const Atom name = symbol != nullptr ? symbol->output : written;
  const bool same = name == written && terms_.is_atom(indicator->name) && arity != indicator->arity + 1;
  return same ? term : terms_.make_indicator(name, arity);
}

TermId Indicators::with_argument(TermId term, std::uint32_t at, TermId argument) {
  if (terms_.arg(term, at) == argument) return term;
  std::vector<TermId> args = terms_.copy_args(term);
  args[at] = argument;
  return terms_.make(terms_.name(term), args);
}

TermId Indicators::rename_head(TermId head, bool required) {
  if (!names_.has_name(head)) return head;
  const Name name = names_.name_of(head);
  const Binding* found = names_.own(name, Sort::Predicate, name.arity);
  if (found == nullptr && (required || name.structure != nullptr) &&
      !names_.is_free(name, Sort::Predicate, name.arity)) {
    names_.report_undeclared(name, Sort::Predicate, name.arity);
  }
  const Atom output = found != nullptr ? found->symbol->output : name.atom;
  if (output == name.atom) return name.term;
  const std::vector<TermId> args = terms_.copy_args(name.term);
  return terms_.make(output, args);
}

/// An indicator, a head with modes, or some of them with `as` and options.
TermId Indicators::rename_spec(TermId spec) {
  const auto rename_one = [&](TermId one) {
    const TermId renamed = rename(one);
    return renamed != one || as_indicator(terms_, one) ? renamed : rename_head(one, false);
  };
  if (!terms_.is(spec, atoms::kAs, 2)) return rename_one(spec);
  const std::vector<TermId> written = items_of(terms_, terms_.arg(spec, 0));
  std::vector<TermId> renamed = written;
  for (TermId& each : renamed) each = rename_one(each);
  return renamed == written ? spec
                            : with_argument(spec, 0, terms_.make_chain(atoms::kComma, renamed, atoms::kNil));
}

std::vector<TermId> Indicators::rewrite(ItemKind kind, TermId goal) {
  if (!terms_.is_compound(goal)) return {};
  if (kind == ItemKind::Interface) return rewrite_interface(goal);
  if (kind == ItemKind::MetaPredicate) return rewrite_meta_predicates(goal);
  const bool lists_predicates =
      kind == ItemKind::Property || (kind == ItemKind::Declaration && names_.in_structure());
  return lists_predicates ? rewrite_property(kind, goal) : std::vector<TermId>();
}

std::vector<TermId> Indicators::rewrite_property(ItemKind kind, TermId goal) {
  const std::vector<TermId> written = items_of(terms_, terms_.arg(goal, 0));
  std::vector<TermId> specs = written;
  for (TermId& spec : specs) spec = kind == ItemKind::Property ? rename_spec(spec) : rename(spec);
  if (specs == written && (kind != ItemKind::Property || !names_.in_structure())) return {};
  if (terms_.arity(goal) > 1) return {with_argument(goal, 0, terms_.make_list(specs))};
  // Not every engine takes a list or a conjunction.
  for (TermId& spec : specs) spec = terms_.make(terms_.name(goal), {spec});
  return specs;
}

/// In `f//n as g`, only g is in sight to tell whether f is a function.
TermId Indicators::rename_aliased(TermId spec) {
  const std::optional<Indicator> original = as_indicator(terms_, terms_.arg(spec, 0));
  if (!original || !terms_.is_atom(original->name) || !terms_.is_atom(terms_.arg(spec, 1))) return spec;
  const std::uint32_t arity =
      resolve({terms_.arg(spec, 1), original->arity, original->double_slash}, std::nullopt).arity;
  return arity == original->arity + 1
             ? with_argument(spec, 0, terms_.make_indicator(terms_.name(original->name), arity))
             : spec;
}

std::vector<TermId> Indicators::rewrite_interface(TermId goal) {
  const TermId list = terms_.arg(goal, 1);
  if (!terms_.is(list, atoms::kCons, 2)) return {};
  const std::vector<TermId> written = items_of(terms_, list);
  std::vector<TermId> specs;
  for (const TermId spec : written) {
    const bool aliased = terms_.is(spec, atoms::kAs, 2);
    specs.push_back(aliased ? rename_aliased(spec) : rename(spec));
    const std::optional<Indicator> indicator = as_indicator(terms_, spec);
    const Symbol* symbol = indicator ? resolve(*indicator, std::nullopt).symbol : nullptr;
    if (symbol != nullptr && terms_.name(goal) == atoms::kModule && program_.keeps_public_name(*symbol)) {
      specs.push_back(terms_.make_indicator(symbol->name, symbol->arity));
    }
  }
  if (specs == written) return {};
  return {with_argument(goal, 1, terms_.make_list(specs))};
}

std::vector<TermId> Indicators::rewrite_meta_predicates(TermId goal) {
  const std::vector<TermId> written = items_of(terms_, terms_.arg(goal, 0));
  std::vector<TermId> specs = written;
  for (TermId& spec : specs) {
    if (!terms_.is(spec, atoms::kColon, 2)) spec = rename_head(spec, true);
  }
  const Target target = program_.context.options.target;
  const bool for_gnu = target != Target::Swi && (!program_.outline().module || target == Target::Gnu);
  const bool in_fnprolog = program_.context.syntax.notation() == Notation::FnProlog;
  if (specs == written && !in_fnprolog && !(for_gnu && program_.modules->has_extensions())) return {};
  for (TermId& spec : specs) {
    if (terms_.is_compound(spec) && !terms_.is(spec, atoms::kColon, 2)) {
      std::vector<TermId> marks = terms_.copy_args(spec);
      for (TermId& mark : marks) mark = portable_mark(mark);
      spec = terms_.make(terms_.name(spec), marks);
    }
    spec = terms_.make(atoms::kMetaPredicate, {spec});
    if (!for_gnu) continue;
    // GNU Prolog crashes on consulting a call of a predicate with such a directive, and has no such goal.
    const TermId anything = terms_.make_variable(terms_.add_variable({}));
    const TermId attempt = terms_.make(atoms::kCatch, {spec, anything, terms_.make_atom(atoms::kTrue)});
    spec = terms_.make(atoms::kInitialization, {attempt});
  }
  return specs;
}

/// Every engine takes 0 to 9, `?`, `+`, `-` and `:`, and some take nothing else.
TermId Indicators::portable_mark(TermId mark) {
  const char mode = mode_of_mark(terms_, mark, program_.context.syntax.notation());
  if (mode >= '0' && mode <= '9') return terms_.make_integer(mode - '0');
  if (mode != '?')
    return program_.context.options.target == Target::Swi ? mark : terms_.make_atom(atoms::kColon);
  if (terms_.kind(mark) == TermKind::Integer) return terms_.make_atom(atoms::kColon);
  const bool plain = terms_.is(mark, atoms::kPlus, 0) || terms_.is(mark, atoms::kMinus, 0) ||
                     terms_.is(mark, atoms::kColon, 0);
  return plain ? mark : terms_.make_atom(atoms::kQuestion);
}

}  // namespace plnc
