#include "resolve/indicators.h"

#include <array>

#include "modules/load_effects.h"
#include "modules/properties.h"
#include "outline/directives.h"

namespace plnc {

bool names_predicates(const Context& context, const Terms& terms, TermId goal) {
  constexpr auto kNames = std::to_array<std::string_view>(
      {"block", "built_in", "coinductive", "det", "ensure_linked", "export", "mode", "module_transparent",
       "noprofile", "predicate_options", "public", "thread_local", "volatile"});
  return terms.is_compound(goal) && std::ranges::find(kNames, context.text(terms.name(goal))) != kNames.end();
}

bool Indicators::is_named(TermId term, std::string_view name, std::uint32_t arity) const {
  return terms_.is_callable(term) && terms_.arity(term) == arity &&
         program_.context.text(terms_.name(term)) == name;
}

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

TermId Indicators::rename(TermId term) { return rename_each(term, std::nullopt); }

TermId Indicators::rename_each(TermId nest, std::optional<TermId> module) {
  if (terms_.is(nest, atoms::kColon, 2) && !module)
    return with_argument(nest, 1, rename_each(terms_.arg(nest, 1), terms_.arg(nest, 0)));
  const bool is_list = terms_.is(nest, atoms::kCons, 2);
  if (!is_list && !terms_.is(nest, atoms::kComma, 2)) return rename(nest, module);
  const std::vector<TermId> written = items_of(terms_, nest);
  // A list with anything else in it may hold calls, or be open.
  const auto is_indicator = [&](TermId each) {
    return as_indicator(terms_, terms_.is(each, atoms::kColon, 2) ? terms_.arg(each, 1) : each).has_value();
  };
  if (!std::ranges::all_of(written, is_indicator)) return nest;
  std::vector<TermId> renamed = written;
  for (TermId& each : renamed) each = rename_each(each, module);
  if (renamed == written) return nest;
  return is_list ? terms_.make_list(renamed) : terms_.make_chain(atoms::kComma, renamed, atoms::kNil);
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

/// The predicate of `lattice(...)` or `po(...)`: an indicator, a name or a head.
TermId Indicators::rename_aggregator(TermId name, std::uint32_t arity) {
  const std::optional<Indicator> indicator = as_indicator(terms_, name);
  const TermId head = indicator ? indicator->name : name;
  if (!names_.has_name(head)) return name;
  const Name written = names_.name_of(head);
  if (written.atom == atoms::kColon) return rename(name);
  const Binding* found = names_.own(written, Sort::Predicate, arity);
  if (found == nullptr) found = names_.file().top.predicates.find(written.atom, arity);
  if (found == nullptr) return name;
  const bool same = found->symbol->output == written.atom && written.structure == nullptr &&
                    !(indicator && indicator->double_slash);
  return same ? name : terms_.make_indicator(found->symbol->output, arity);
}

TermId Indicators::rename_table_modes(TermId head) {
  for (std::uint32_t at = 0; terms_.is_compound(head) && at < terms_.arity(head); ++at) {
    const TermId mode = terms_.arg(head, at);
    const std::uint32_t arity = is_named(mode, "lattice", 1) ? 3 : is_named(mode, "po", 1) ? 2 : 0;
    if (arity > 0)
      head = with_argument(head, at, with_argument(mode, 0, rename_aggregator(terms_.arg(mode, 0), arity)));
  }
  return head;
}

/// An indicator, a head with modes, or some of them with `as` and options.
TermId Indicators::rename_spec(TermId spec) {
  const auto rename_one = [&](TermId one) {
    const TermId renamed = rename(one);
    return renamed != one || as_indicator(terms_, one) ? renamed
                                                       : rename_table_modes(rename_head(one, false));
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
  if (is_named(goal, "export", 1)) return rewrite_exports(goal);
  if (kind == ItemKind::Interface || is_named(goal, "autoload", 2) || is_named(goal, "load_files", 2))
    return rewrite_interface(goal);
  if (kind == ItemKind::MetaPredicate) return rewrite_meta_predicates(goal);
  const bool lists_predicates = kind == ItemKind::Property ||
                                names_predicates(program_.context, terms_, goal) ||
                                (kind == ItemKind::Declaration && names_.in_structure());
  return lists_predicates ? rewrite_property(kind, goal) : std::vector<TermId>();
}

std::vector<TermId> Indicators::rewrite_property(ItemKind kind, TermId goal) {
  const std::vector<TermId> written = items_of(terms_, terms_.arg(goal, 0));
  std::vector<TermId> specs = written;
  const bool has_specs = kind == ItemKind::Property || names_predicates(program_.context, terms_, goal);
  for (TermId& spec : specs) spec = has_specs ? rename_spec(spec) : rename(spec);
  if (specs == written && (kind != ItemKind::Property || !names_.in_structure())) return {};
  if (is_named(goal, "predicate_options", 3)) return {with_argument(goal, 0, specs.front())};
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

void Indicators::add_public_name(TermId spec, std::vector<TermId>& specs) {
  const std::optional<Indicator> indicator = as_indicator(terms_, spec);
  const Symbol* symbol = indicator ? resolve(*indicator, std::nullopt).symbol : nullptr;
  if (symbol != nullptr && program_.keeps_public_name(*symbol))
    specs.push_back(terms_.make_indicator(symbol->name, symbol->arity));
}

std::vector<TermId> Indicators::rewrite_exports(TermId goal) {
  const bool is_header = terms_.name(goal) == atoms::kModule;
  const std::vector<TermId> written = items_of(terms_, terms_.arg(goal, is_header ? 1 : 0));
  std::vector<TermId> specs;
  for (const TermId spec : written) {
    specs.push_back(rename(spec));
    add_public_name(spec, specs);
  }
  if (specs == written) return {};
  if (is_header) return {with_argument(goal, 1, terms_.make_list(specs))};
  for (TermId& spec : specs) spec = with_argument(goal, 0, spec);
  return specs;
}

const Namespace* Indicators::module_in(TermId file) const {
  const std::optional<FileSpec> spec = as_file_spec(program_.context, terms_, file);
  if (!spec) return nullptr;
  std::filesystem::path wanted = std::filesystem::path(spec->path).lexically_normal();
  if (wanted.extension() == ".pl") wanted.replace_extension();
  // Of files with one name, the right one has the most folders in common with what is written.
  const Namespace* best = nullptr;
  std::ptrdiff_t longest = 0;
  const std::vector<std::filesystem::path> steps(wanted.begin(), wanted.end());
  for (const Load& load : program_.outline().loads) {
    if (load.outline == nullptr || !load.outline->module) continue;
    const std::filesystem::path path = std::filesystem::path(load.outline->file->path).replace_extension();
    const std::vector<std::filesystem::path> found(path.begin(), path.end());
    const std::ptrdiff_t common =
        std::mismatch(steps.rbegin(), steps.rend(), found.rbegin(), found.rend()).first - steps.rbegin();
    if (common <= longest) continue;
    longest = common;
    best = program_.symbols().find_host_module(*load.outline->module);
  }
  return best;
}

TermId Indicators::rename_imports(TermId list, const Namespace* module, bool all_names) {
  if (is_named(list, "except", 1)) {
    const TermId left_out = terms_.arg(list, 0);
    return module != nullptr && terms_.is(left_out, atoms::kCons, 2)
               ? with_argument(list, 0, rename_imports(left_out, module, true))
               : list;
  }
  if (!terms_.is(list, atoms::kCons, 2)) return list;
  const std::vector<TermId> written = items_of(terms_, list);
  std::vector<TermId> specs;
  for (const TermId spec : written) {
    const bool aliased = terms_.is(spec, atoms::kAs, 2);
    const std::optional<Indicator> original = as_indicator(terms_, aliased ? terms_.arg(spec, 0) : spec);
    if (!original || module == nullptr || !terms_.is_atom(original->name)) {
      specs.push_back(aliased ? rename_aliased(spec) : rename(spec));
      continue;
    }
    const auto find = [&](std::uint32_t added) {
      return module->predicates.find(terms_.name(original->name), original->arity + added);
    };
    const Binding* found = !original->double_slash            ? find(0)
                           : names_function(find(1), find(2)) ? find(1)
                                                              : nullptr;
    if (found == nullptr || (!original->double_slash && !found->symbol->reserved)) {
      specs.push_back(spec);
      continue;
    }
    const Symbol& function = *found->symbol;
    const KnownPredicate* known = program_.context.vocabulary.predicate(function.name, function.arity);
    const bool has_two_names = function.reserved && known != nullptr &&
                               program_.context.options.target != Target::Gnu &&
                               engine_that_reserves(*known, Target::Swi).empty();
    const TermId own = terms_.make_indicator(function.output, function.arity);
    const TermId open = terms_.make_indicator(function.name, function.arity);
    specs.push_back(aliased ? with_argument(spec, 0, has_two_names ? open : own) : own);
    if (has_two_names && all_names && !aliased) specs.push_back(open);
  }
  return specs == written ? list : terms_.make_list(specs);
}

std::vector<TermId> Indicators::rewrite_interface(TermId goal) {
  if (terms_.arity(goal) < 2) return {};
  TermId list = terms_.arg(goal, 1);
  if (terms_.name(goal) == atoms::kModule)
    return terms_.is(list, atoms::kCons, 2) ? rewrite_exports(goal) : std::vector<TermId>();
  const Namespace* module = module_in(terms_.arg(goal, 0));
  if (is_named(goal, "load_files", 2)) {
    const std::vector<TermId> written = items_of(terms_, list);
    std::vector<TermId> options = written;
    for (TermId& option : options) {
      if (is_named(option, "imports", 1))
        option = with_argument(option, 0, rename_imports(terms_.arg(option, 0), module, true));
    }
    if (options != written) list = terms_.make_list(options);
  } else {
    list = rename_imports(list, module, terms_.name(goal) == atoms::kReexport);
  }
  if (list == terms_.arg(goal, 1)) return {};
  return {with_argument(goal, 1, list)};
}

/// Whether the file can run its own predicates between the declaration and the end of loading.
bool Indicators::is_observed_while_loading(Span declaration) const {
  const SourceFile& file = program_.context.sources.file_at(declaration.begin);
  const auto runs = [&](const Item& item) {
    const bool is_earlier = item.span.begin >= file.base && item.span.end <= declaration.begin;
    return ((item.kind == ItemKind::Goal || item.kind == ItemKind::Conditional) && !is_earlier) ||
           is_expansion_hook(program_.context, item);
  };
  return std::ranges::any_of(program_.outline().unit.items, runs) ||
         (names_.in_structure() && std::ranges::any_of(names_.scope().unit->items, runs));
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
  const bool is_guarded = for_gnu && target != Target::Gnu && is_observed_while_loading(terms_.span(goal));
  for (TermId& spec : specs) {
    if (terms_.is_compound(spec) && !terms_.is(spec, atoms::kColon, 2)) {
      std::vector<TermId> marks = terms_.copy_args(spec);
      for (TermId& mark : marks) mark = portable_mark(mark);
      spec = terms_.make(terms_.name(spec), marks);
    }
    spec = terms_.make(atoms::kMetaPredicate, {spec});
    if (!for_gnu || is_guarded) continue;
    // GNU Prolog crashes on consulting a call of a predicate with such a directive, and has no such goal.
    const TermId anything = terms_.make_variable(terms_.add_variable({}));
    const TermId attempt = terms_.make(atoms::kCatch, {spec, anything, terms_.make_atom(atoms::kTrue)});
    spec = terms_.make(atoms::kInitialization, {attempt});
  }
  if (is_guarded) {
    const auto atom = [&](std::string_view text) { return program_.context.atoms.intern(text); };
    const TermId is_gnu = terms_.make(atom("current_prolog_flag"),
                                      {terms_.make_atom(atom("dialect")), terms_.make_atom(atom("gprolog"))});
    specs.insert(specs.begin(), terms_.make(atoms::kIf, {terms_.make(atoms::kNot, {is_gnu})}));
    specs.push_back(terms_.make_atom(atoms::kEndIf));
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
