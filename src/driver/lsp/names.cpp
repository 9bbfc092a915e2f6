// The requests about names: what they mean, where they are used, and which there are.
#include <algorithm>
#include <set>

#include "driver/lsp/features.h"
#include "driver/lsp/places.h"
#include "editor/contents.h"
#include "editor/description.h"

namespace plnc::driver::lsp {
namespace {

/// A search for references looks at no more names in a project's folders than this.
constexpr std::size_t kMostSearchedFiles = 50'000;

/// The same in every program that reads the file.
using Identity = std::pair<FilePath, Offset>;

Identity identity_of(const Program& program, Span span) {
  const SourceFile& file = program.context.sources.file_at(span.begin);
  return {std::filesystem::absolute(file.path).lexically_normal(), span.begin - file.base};
}

struct Request {
  Request(Project& project, const Json& parameters)
      : path(document_in(parameters)),
        program(*project.documents.program_of(path).program),
        places(project.documents, program),
        offset(places.lines_of(*editor::file_named(program, path))
                   .offset_of(cursor_in(parameters.at("position")))) {}

  FilePath path;
  Program& program;
  Places places;
  Offset offset;
};

/// The protocol's CompletionItemKind and SymbolKind.
std::pair<int, int> protocol_kinds(editor::NameKind kind) {
  switch (kind) {
    case editor::NameKind::Function:
    case editor::NameKind::Predicate:
      return {3, 12};
    case editor::NameKind::Constructor:
      return {4, 9};
    case editor::NameKind::Variable:
      return {6, 13};
    case editor::NameKind::Signature:
      return {8, 11};
    case editor::NameKind::Functor:
      return {7, 5};
    case editor::NameKind::Structure:
      break;
  }
  return {9, 2};
}

std::string as_markdown(const editor::Description& description) {
  std::string text;
  const auto add = [&](std::string_view before, const std::string& part, std::string_view after) {
    if (!part.empty()) text.append(text.empty() ? "" : "\n\n").append(before).append(part).append(after);
  };
  add("`", description.title, "`");
  add("", description.comment, "");
  std::string shapes = description.shapes;
  for (std::size_t at = shapes.find('\n'); at != std::string::npos; at = shapes.find('\n', at + 1))
    shapes.insert(at + 1, "- ");
  add("- ", shapes, "");
  add("```prolog\n", description.prolog, "\n```");
  return text;
}

/// The sources that may use a name of the program.
std::set<FilePath> sources_near(Project& project, const Request& request) {
  std::set<FilePath> paths;
  for (const FilePath& each : project.documents.open_paths()) paths.insert(each);
  for (const FilePath& each : request.program.outlines.files_read)
    paths.insert(std::filesystem::absolute(each).lexically_normal());
  std::size_t count = 0;
  for (const FilePath& folder :
       project.folders.empty() ? std::vector{request.path.parent_path()} : project.folders) {
    std::error_code error;
    std::filesystem::recursive_directory_iterator next(
        folder, std::filesystem::directory_options::skip_permission_denied, error);
    for (; !error && next != end(next) && ++count < kMostSearchedFiles; next.increment(error)) {
      if (next->path().filename().native().starts_with('.')) next.disable_recursion_pending();
      if (next->path().extension() == ".pln") paths.insert(next->path().lexically_normal());
    }
  }
  return paths;
}

bool mentions(const Documents& documents, const FilePath& path, const std::string& name) {
  try {
    const std::string text = documents.read(path).value_or("");
    return text.find(name) != std::string::npos || text.find("include(") != std::string::npos;
  } catch (const std::system_error&) {
    return false;
  }
}

Json as_symbols(const std::vector<editor::Entry>& entries, Places& places) {
  Json symbols = Json::array();
  for (const editor::Entry& each : entries) {
    symbols.push_back({{"name", each.name},
                       {"kind", protocol_kinds(each.kind).second},
                       {"range", places.range(each.whole)},
                       {"selectionRange", places.range(each.name_span)},
                       {"children", as_symbols(each.children, places)}});
  }
  return symbols;
}

}  // namespace

Json hover(Project& project, const Json& parameters) {
  Request request(project, parameters);
  const std::optional<editor::Use> use = editor::use_at(request.program, request.offset);
  if (!use || use->is_variable) return nullptr;
  Program* program = &request.program;
  std::optional<editor::Use> described = use;
  if (!use->definitions.empty() && request.places.is_in_a_file(use->definitions.front())) {
    // Only the file's own program has the clauses of a loaded file.
    const auto [path, offset] = identity_of(*program, use->definitions.front());
    if (std::ranges::count(editor::own_files(*program),
                           &program->context.sources.file_at(use->definitions.front().begin)) == 0) {
      program = project.documents.program_of(path).program.get();
      described = editor::use_at(*program, editor::file_named(*program, path)->base + offset);
    }
  }
  const std::string text = described ? as_markdown(editor::describe_use(*program, *described)) : "";
  if (text.empty()) return nullptr;
  return {{"contents", {{"kind", "markdown"}, {"value", text}}}, {"range", request.places.range(use->span)}};
}

Json definition(Project& project, const Json& parameters) {
  Request request(project, parameters);
  Json all = Json::array();
  const std::optional<editor::Use> use = editor::use_at(request.program, request.offset);
  if (!use) return all;
  for (const Span each : use->definitions) {
    if (request.places.is_in_a_file(each)) all.push_back(request.places.location(each));
  }
  return all;
}

Json references(Project& project, const Json& parameters) {
  Request request(project, parameters);
  Json all = Json::array();
  const std::optional<editor::Use> use = editor::use_at(request.program, request.offset);
  if (!use) return all;
  std::set<Identity> wanted;
  for (const Span each : use->definitions) wanted.insert(identity_of(request.program, each));
  std::set<Identity> seen;
  if (!parameters.value(Json::json_pointer("/context/includeDeclaration"), true)) seen = wanted;
  std::set<const Program*> searched;
  const auto search = [&](Program& program) {
    if (!searched.insert(&program).second) return;
    Places places(project.documents, program);
    for (const editor::Use& each : editor::uses_of(program, use->text)) {
      const auto is_wanted = [&](Span definition) {
        return wanted.contains(identity_of(program, definition));
      };
      // The prelude's functions and the built-ins have no place, and go by their names.
      const bool is_same =
          wanted.empty() ? each.definitions.empty() : std::ranges::any_of(each.definitions, is_wanted);
      if (is_same && seen.insert(identity_of(program, each.span)).second)
        all.push_back(places.location(each.span));
    }
  };
  search(request.program);
  if (use->is_variable) return all;
  for (const FilePath& path : sources_near(project, request)) {
    if (mentions(project.documents, path, use->text)) search(*project.documents.program_of(path).program);
  }
  return all;
}

Json completion(Project& project, const Json& parameters) {
  Request request(project, parameters);
  Json items = Json::array();
  for (const editor::Completion& each : editor::completions_at(request.program, request.offset))
    items.push_back(
        {{"label", each.label}, {"kind", protocol_kinds(each.kind).first}, {"detail", each.detail}});
  // They depend on what has been typed.
  return {{"isIncomplete", true}, {"items", std::move(items)}};
}

Json document_symbols(Project& project, const Json& parameters) {
  const FilePath path = document_in(parameters);
  const Program& program = *project.documents.program_of(path).program;
  Places places(project.documents, program);
  return as_symbols(editor::contents_of(program, *editor::file_named(program, path)), places);
}

}  // namespace plnc::driver::lsp
