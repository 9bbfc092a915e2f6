#include "driver/lsp/documents.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "editor/analysis.h"
#include "editor/navigation.h"

namespace plnc::driver::lsp {
namespace {

constexpr std::string_view kFileScheme = "file://";

}  // namespace

FilePath Documents::path_of(const std::string& uri) {
  if (!uri.starts_with("file:")) return FilePath(uri).lexically_normal();
  const std::size_t start = uri.find('/', uri.starts_with(kFileScheme) ? kFileScheme.size() : 0);
  std::string path;
  for (std::size_t at = start; at < uri.size(); ++at) {
    unsigned char byte = 0;
    const bool is_escape = uri[at] == '%' && at + 2 < uri.size() &&
                           std::from_chars(&uri[at + 1], &uri[at + 3], byte, 16).ptr == &uri[at + 3];
    path += is_escape ? static_cast<char>(byte) : uri[at];
    if (is_escape) at += 2;
  }
  return FilePath(path).lexically_normal();
}

std::string Documents::uri_of(const FilePath& path) const {
  if (const auto found = open_.find(path.lexically_normal()); found != open_.end()) return found->second.uri;
  std::string uri(kFileScheme);
  for (const unsigned char byte : std::filesystem::absolute(path).lexically_normal().string()) {
    const bool is_plain =
        byte < 0x80 && (std::isalnum(byte) != 0 ||
                        std::string_view("/-._~").find(static_cast<char>(byte)) != std::string_view::npos);
    uri += is_plain ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", byte);
  }
  return uri;
}

void Documents::set_text(const std::string& uri, std::string text) {
  const FilePath path = path_of(uri);
  const bool is_new = open_.insert_or_assign(path, Document{uri, std::move(text)}).second;
  // A source may have looked for it in vain.
  is_new ? forget() : forget_readers_of(path);
}

void Documents::close(const FilePath& path) {
  open_.erase(path);
  forget_readers_of(path);
}

void Documents::forget_readers_of(const FilePath& path) {
  std::erase_if(checked_, [&](const auto& each) {
    return !open_.contains(each.first) || editor::file_named(*each.second.program, path) != nullptr;
  });
}

std::vector<FilePath> Documents::open_paths() const {
  std::vector<FilePath> paths;
  paths.reserve(open_.size());
  for (const auto& [path, document] : open_) paths.push_back(path);
  return paths;
}

Checked& Documents::alone(const FilePath& path) {
  if (const auto known = checked_.find(path); known != checked_.end()) return known->second;
  std::unique_ptr<Program> program = editor::analyse({path, read(path).value_or("")}, options_, *this);
  std::vector<Diagnostic> diagnostics = program->context.reporter.take(program->context.sources, options_);
  if (std::optional<std::string> mended = editor::with_clauses_ended(*program))
    program = editor::analyse({path, std::move(*mended)}, options_, *this);
  return checked_[path] = {std::move(program), std::move(diagnostics)};
}

Checked& Documents::program_of(const FilePath& path) {
  for (const FilePath& other : open_paths()) {
    if (other == path) continue;
    Checked& candidate = alone(other);
    if (std::ranges::count(editor::own_files(*candidate.program),
                           editor::file_named(*candidate.program, path)) > 0)
      return candidate;
  }
  return alone(path);
}

std::optional<std::string> Documents::read(const FilePath& path) const {
  const auto found = open_.find(path.lexically_normal());
  return found != open_.end() ? found->second.text : disk().read(path);
}

}  // namespace plnc::driver::lsp
