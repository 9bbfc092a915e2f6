#include "outline/loads.h"

#include <system_error>

#include "base/limits.h"
#include "base/term_shapes.h"
#include "outline/items.h"
#include "outline/operator_directives.h"

namespace plnc {
namespace {

bool is_list(const Terms& terms, TermId term) {
  return terms.is(term, atoms::kCons, 2) || terms.is(term, atoms::kNil, 0);
}

const Outline* outline_loaded(Outlining& state, const FileSpec& spec, const SourceFile& from) {
  if (state.open_loads >= limits::kIncludeDepth) return nullptr;
  // What is wrong in a loaded file is for its own compilation to report.
  const Reporter::Muted muted(state.context.reporter);
  const DecodedSource* source = nullptr;
  try {
    source = state.finder.find(spec, from);
  } catch (const std::system_error&) {
    return nullptr;  // The engine will say so.
  }
  if (source == nullptr) return nullptr;
  if (const auto known = state.outlines.by_file.find(source->file); known != state.outlines.by_file.end())
    return &known->second;
  const Override depth(state.open_loads, state.open_loads + 1);
  const Syntax::Version before = state.context.syntax.version();
  state.context.syntax.set_notation(state.context.options.notation);
  const Outline& made = outline_file(state, *source);
  state.context.syntax.seek(before);
  return &made;
}

}  // namespace

void list_indicators(const Terms& terms, TermId list, std::vector<std::pair<Atom, std::uint32_t>>& listed) {
  for (const TermId item : items_of(terms, list)) {
    const auto indicator = as_indicator(terms, terms.is(item, atoms::kAs, 2) ? terms.arg(item, 0) : item);
    if (!indicator) continue;
    const Atom name = terms.name(indicator->name);
    if (indicator->double_slash) listed.emplace_back(name, indicator->arity + 1);
    listed.emplace_back(name, indicator->arity + (indicator->double_slash ? 2 : 0));
  }
}

void load(Outlining& state, const SourceFile& from, const Terms& terms, TermId goal, TermId spec_term) {
  const std::optional<FileSpec> spec = as_file_spec(state.context, terms, spec_term);
  if (!spec) return;
  Load made{nullptr, std::nullopt, terms.name(goal) == atoms::kReexport};
  const bool passed_on = made.reexported || !state.place.outline->module;
  // What a loaded module takes from the engine's library cannot matter here, and is slow to follow.
  if (state.open_loads > 0 && spec->alias && !passed_on) return;

  bool takes_operators = true;
  if (is_load(terms, goal) && terms.arity(goal) == 2 && is_list(terms, terms.arg(goal, 1))) {
    list_indicators(terms, terms.arg(goal, 1), made.only.emplace());
    takes_operators = false;
    for (const TermId item : items_of(terms, terms.arg(goal, 1))) {
      if (terms.is(item, atoms::kAs, 2) && terms.is_atom(terms.arg(item, 1))) {
        std::vector<std::pair<Atom, std::uint32_t>> meanings;
        list_indicators(terms, item, meanings);
        for (const auto& [name, arity] : meanings)
          made.aliases.push_back({name, arity, terms.name(terms.arg(item, 1))});
      }
      if (!terms.is(item, atoms::kOp, 3)) continue;
      takes_operators = true;
      if (!has_variable(terms, item)) declare_operators(state, terms, item, passed_on);
    }
  }
  made.outline = outline_loaded(state, *spec, from);
  if (takes_operators && made.outline != nullptr) import_operators(state, made.outline->operators, passed_on);
  if (takes_operators && spec->alias == atoms::kLibrary)
    import_operators(state, {{}, {spec->path}}, passed_on);
  state.place.outline->loads.push_back(std::move(made));
}

}  // namespace plnc
