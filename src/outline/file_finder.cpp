#include "outline/file_finder.h"

#include <system_error>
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

/// A source comes before what may be its output. The rest are in the order in which the target's engine tries
/// them, and then those that only the other one tries.
std::vector<std::string_view> suffixes_for(const std::filesystem::path& name, Target target) {
  const std::filesystem::path extension = name.extension();
  if (extension == ".pln") return {""};
  if (target == Target::Gnu ? !extension.empty() : extension == ".pl" || extension == ".prolog")
    return {"", ".pln", ".pl", ".prolog", ".pro"};
  if (target == Target::Gnu) return {".pln", ".pl", ".pro", ".prolog", ""};
  return {".pln", ".pl", ".prolog", "", ".pro"};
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
    if (const DecodedSource* found = find_in(folder, spec.path)) return found;
  }
  return nullptr;
}

const DecodedSource* FileFinder::find_in(const std::filesystem::path& folder, const std::string& name) {
  for (const std::string_view suffix : suffixes_for(name, context_.options.target)) {
    if (const DecodedSource* found = read(tidy(folder / (name + std::string(suffix))))) return found;
  }
  return nullptr;
}

const DecodedSource& FileFinder::named(const std::filesystem::path& path) {
  std::error_code error = std::make_error_code(std::errc::no_such_file_or_directory);
  try {
    if (const DecodedSource* found = read(tidy(path))) return *found;
  } catch (const std::system_error& thrown) {
    error = thrown.code();
  }
  throw std::system_error(error, "cannot read " + path.string());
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
