#include "outline/file_finder.h"

#include <utility>

namespace plnc {
namespace {

/// Drops `.` steps. It keeps `..`, which means something else after a symbolic link.
std::filesystem::path tidy(const std::filesystem::path& path) {
  std::filesystem::path tidied;
  for (const std::filesystem::path& step : path) {
    if (step != ".") tidied /= step;
  }
  return tidied;
}

}  // namespace

void FileFinder::remember(const DecodedSource& source) {
  known_.emplace(source.file->path.lexically_normal(), source);
}

const DecodedSource* FileFinder::find(const FileSpec& spec, const SourceFile& from) {
  std::vector<std::filesystem::path> folders;
  if (!spec.alias) folders.push_back(from.path.parent_path());
  folders.insert(folders.end(), context_.options.include_dirs.begin(), context_.options.include_dirs.end());
  for (const std::filesystem::path& folder : folders) {
    for (const char* const suffix : {".pl", "", ".prolog", ".pro"}) {
      if (const DecodedSource* found = read(tidy(folder / (spec.path + suffix)))) return found;
    }
  }
  return nullptr;
}

const DecodedSource* FileFinder::read(const std::filesystem::path& path) {
  std::filesystem::path key = path.lexically_normal();
  if (const auto found = known_.find(key); found != known_.end()) return &found->second;
  std::optional<std::string> bytes = context_.files.read(path);
  if (!bytes) return nullptr;
  files_read_.push_back(path);

  const DecodedSource decoded = decode({path, std::move(*bytes)}, context_.sources, context_.reporter);
  return &known_.emplace(std::move(key), decoded).first->second;
}

}  // namespace plnc
