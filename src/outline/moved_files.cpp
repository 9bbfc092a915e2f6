#include "outline/moved_files.h"

#include <algorithm>
#include <system_error>

#include "outline/load_request.h"

namespace plnc {
namespace {

/// An engine that misses a file beside the included one goes on to look elsewhere.
bool is_found_only_elsewhere(Outlining& state, const SourceFile& from, const FileSpec& spec) {
  const Reporter::Muted muted(state.context.reporter);
  try {
    return state.finder.find_in(from.path.parent_path(), spec.path) == nullptr &&
           state.finder.find(spec, *state.source) != nullptr;
  } catch (const std::system_error&) {
    return false;
  }
}

void note_if_moved(Outlining& state, const SourceFile& from, const Terms& terms, TermId spec, Item& item) {
  std::optional<Atom> module;
  spec = without_modules(terms, spec, module);
  const std::optional<FileSpec> named = as_file_spec(state.context, terms, spec);
  if (!named || named->alias || named->path.starts_with('/') || named->path.starts_with('~') ||
      named->path == "user" || is_found_only_elsewhere(state, from, *named))
    return;
  const Span span = terms.span(spec);
  state.place.outline->moved_files[span.begin] = {span.end, (state.place.folder / named->path).string()};
  item.names_moved_file = true;
}

}  // namespace

void note_moved_files(Outlining& state, const SourceFile& from, const Terms& terms, TermId goal, Item& item) {
  if (state.place.folder.empty() || state.open_loads > 0) return;
  for (std::vector<TermId> pending{goal}; !pending.empty();) {
    const TermId next = take_last(pending);
    if (!terms.is_compound(next)) continue;
    const std::string_view name = state.context.text(terms.name(next));
    if (const std::optional<LoadRequest> request = as_load_request(state.context, terms, next)) {
      for (const TermId each : request->files) note_if_moved(state, from, terms, each, item);
    } else if (terms.is(next, atoms::kInclude, 1) || name == "exists_source") {
      note_if_moved(state, from, terms, terms.arg(next, 0), item);
    } else if (is_control(terms, next)) {
      pending.insert(pending.end(), terms.args(next).begin(), terms.args(next).end());
    } else if (name == "if" || name == "elif" || name == "catch" || name == "initialization" ||
               name == "once" || name == "ignore") {
      pending.push_back(terms.arg(next, 0));
    }
  }
}

TermId with_moved_files(Context& context, const Outline& outline, Terms& terms, TermId first,
                        TermId directive) {
  // A term comes after its arguments, so one pass rebuilds them all.
  std::vector<TermId> rebuilt;
  for (TermId term = first; term <= directive; ++term) {
    const Span span = terms.span(term);
    const auto moved = outline.moved_files.find(span.begin);
    if (moved != outline.moved_files.end() && moved->second.end == span.end) {
      rebuilt.push_back(terms.make_atom(context.atoms.intern(moved->second.path), span, {.quoted = true}));
    } else if (terms.is_compound(term)) {
      std::vector<TermId> args = terms.copy_args(term);
      for (TermId& arg : args) arg = rebuilt[index_of(arg) - index_of(first)];
      const bool is_same = std::ranges::equal(args, terms.args(term));
      rebuilt.push_back(is_same ? term : terms.make(terms.name(term), args, span, terms.written(term)));
    } else {
      rebuilt.push_back(term);
    }
  }
  return rebuilt.back();
}

}  // namespace plnc
