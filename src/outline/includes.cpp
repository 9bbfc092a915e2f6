#include "outline/includes.h"

#include <fmt/format.h>

#include <algorithm>
#include <system_error>

#include "base/limits.h"
#include "outline/items.h"

namespace plnc {
namespace {

void note_modules(Outlining& state, const SourceFile& file, const Unit& unit, std::size_t first_item) {
  bool has_structures = false;
  bool has_others = false;
  for (const Item& item : std::span(unit.items).subspan(first_item)) {
    if (item.kind != ItemKind::Module || !Span{file.base, file.end()}.contains(item.span)) continue;
    const ModuleDeclaration& declaration = unit.declarations[item.detail];
    if (declares_modules(declaration))
      (std::holds_alternative<std::vector<StructureBinding>>(declaration) ? has_structures : has_others) =
          true;
  }
  // The code of a structure would be lost with a branch that the engine skips.
  if (has_structures ? state.place.conditionals.open_count() == 0 : has_others)
    state.place.included_once[&file] = {&unit, has_others};
}

bool may_include(Outlining& state, const SourceFile& file, Span directive) {
  const std::string name = file.path.filename().string();
  if (const auto open = std::ranges::find(state.place.open_files, &file);
      open != state.place.open_files.end()) {
    std::string cycle;
    for (auto each = open; each != state.place.open_files.end(); ++each) {
      cycle += (*each)->path.filename().string() + " -> ";
    }
    state.context.report(
        {Code::IncludeCycle, directive, fmt::format("{} includes itself: {}{}", name, cycle, name)});
    return false;
  }
  if (state.place.open_files.size() > limits::kIncludeDepth) {
    state.context.report(
        {Code::IncludeTooDeep, directive,
         fmt::format("includes are nested more than {} levels deep", limits::kIncludeDepth)});
    return false;
  }
  const auto too_much = [&] {
    return state.inclusions > limits::kInclusions || state.included_bytes > limits::kSourceBytes;
  };
  if (too_much()) return false;
  ++state.inclusions;
  state.included_bytes += file.text.size();
  if (too_much()) {
    state.context.report(
        {Code::TooLarge, directive,
         fmt::format("a source may include files {} times, and 1 GiB in all", limits::kInclusions)});
  }
  return !too_much();
}

}  // namespace

bool include(Outlining& state, const SourceFile& from, const Terms& terms, TermId goal, Item item,
             Unit& unit) {
  const Span place = terms.span(terms.arg(goal, 0));
  const std::optional<FileSpec> spec = as_file_spec(state.context, terms, terms.arg(goal, 0));
  const DecodedSource* source = nullptr;
  try {
    if (spec) source = state.finder.find(*spec, from);
  } catch (const std::system_error& error) {
    if (state.open_loads > 0) return false;
    throw std::system_error(error.code(),
                            fmt::format("cannot read {}, which {} includes", spec->path, from.path.string()));
  }
  if (source == nullptr) {
    // Only the engine knows its search paths, and whether it will take this branch.
    const bool left_to_engine = (spec && spec->alias) || state.place.conditionals.open_count() > 0 ||
                                state.context.syntax.notation() == Notation::Prolog;
    if (!left_to_engine || state.place.in_structure) {
      state.context.report({Code::MissingInclude, place,
                            fmt::format("cannot find {} to include", state.context.excerpt(place)),
                            "plnc looks beside this file, and then in each -I folder"});
    }
    return false;
  }
  if (const auto earlier = state.place.included_once.find(source->file);
      earlier != state.place.included_once.end() &&
      (earlier->second.unit == &unit || earlier->second.has_signatures_or_functors)) {
    item.kind = ItemKind::Consumed;
    unit.items.push_back(item);
    return true;
  }
  if (!may_include(state, *source->file, item.span)) return false;
  const std::size_t first_item = unit.items.size();

  state.context.reporter.note_include(*source->file, item.span);
  item.kind = ItemKind::Include;
  item.detail = static_cast<std::uint32_t>(unit.inclusions.size());
  unit.items.push_back(item);
  unit.inclusions.push_back({source->file, 0});
  const Language outer = state.context.syntax.language();
  const Override stated(state.place.notation_stated, state.place.notation_stated);
  const bool is_beside = !spec->alias && state.finder.find_in(from.path.parent_path(), spec->path) == source;
  const Override folder(state.place.folder,
                        ((is_beside ? state.place.folder : "") / spec->path).parent_path());
  state.place.open_files.push_back(source->file);
  add_items(state, *source, source->file->base, Until::EndOfFile, unit);
  state.place.open_files.pop_back();
  note_modules(state, *source->file, unit, first_item);
  state.context.syntax.set_language(outer);
  unit.last_include_end = unit.inclusions[item.detail].end_item =
      static_cast<std::uint32_t>(unit.items.size());
  return true;
}

}  // namespace plnc
