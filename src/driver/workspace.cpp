#include "driver/workspace.h"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <utility>

#include "base/disk.h"
#include "base/vectors.h"
#include "driver/failure.h"
#include "driver/input.h"
#include "driver/output_file.h"
#include "driver/process.h"

namespace plnc::driver {
namespace {

namespace fs = std::filesystem;

fs::path make_folder() {
  const std::string_view parent = environment("TMPDIR").empty() ? "/tmp" : environment("TMPDIR");
  // Absolute, as the program may change its working folder.
  std::string name = fs::absolute(parent) / "plnc-XXXXXX";
  attempt("make a temporary folder in", parent, [&] {
    if (mkdtemp(name.data()) == nullptr) throw_errno();
  });
  return name;
}

fs::path identity(const fs::path& source) {
  std::error_code unreachable;
  const fs::path path = fs::canonical(source, unreachable);
  return unreachable ? source : path;
}

}  // namespace

Workspace::Workspace(Options options) : options_(std::move(options)), folder_(make_folder()) {}

Workspace::~Workspace() {
  std::error_code ignored;
  fs::remove_all(folder_, ignored);
}

bool Workspace::add(const fs::path& source, const Result& result, const Messages& messages) {
  return add_unit(source, result, options_.preload, {}, messages);
}

Result Workspace::compile_loaded(const fs::path& file, const Paths& preload, const Paths& loaders) const {
  const Source source = read_source(file, Streams{});
  Options options = options_;
  options.preload = preload;
  Result alone = compile(source, options);
  if (alone.ok || loaders.empty()) return alone;
  // It may need the operators of the files that load it.
  options.preload.insert(options.preload.end(), loaders.begin(), loaders.end());
  return compile(source, options);
}

bool Workspace::add_unit(const fs::path& source, const Result& result, const Paths& preload, Paths loaders,
                         const Messages& messages) {
  seen_.insert(identity(source));
  if (std::error_code unreachable; fs::is_regular_file(source, unreachable)) loaders.push_back(source);
  bool ok = result.ok;
  for (const fs::path& file : result.files_loaded) {
    if (seen_.contains(identity(file))) continue;
    // A preloaded file, with all that it loads, comes before the later ones and before the program.
    const auto place = std::ranges::find(preload, identity(file), identity);
    const bool is_preloaded = place != preload.end();
    const Paths earlier(preload.begin(), is_preloaded ? place + 1 : place);
    const Paths chain = is_preloaded ? Paths{} : loaders;
    const Result loaded = compile_loaded(file, earlier, chain);
    messages.report(loaded.diagnostics);
    ok = add_unit(file, loaded, earlier, chain, messages) && ok;
  }
  units_.push_back(
      {source, write("unit" + std::to_string(units_.size()) + ".pl", result.output), result.files_loaded});
  return ok;
}

std::vector<const Workspace::Unit*> Workspace::roots() const {
  std::map<fs::path, const Unit*> unloaded;
  for (const Unit& unit : units_) unloaded.emplace(identity(unit.source), &unit);
  std::vector<fs::path> wanted = options_.preload;
  wanted.push_back(units_.back().source);
  std::vector<const Unit*> found;
  for (const fs::path& root : wanted) {
    if (const auto unit = unloaded.find(identity(root)); unit != unloaded.end())
      found.push_back(unit->second);
    for (std::vector<fs::path> pending{root}; !pending.empty();) {
      const auto loaded = unloaded.extract(identity(take_last(pending)));
      if (loaded) pending.insert(pending.end(), loaded.mapped()->loads.begin(), loaded.mapped()->loads.end());
    }
  }
  return found;
}

fs::path Workspace::write(std::string_view name, std::string_view bytes) const {
  fs::path path = path_of(name);
  attempt("write", path.native(), [&] { write_file(path, bytes); });
  return path;
}

}  // namespace plnc::driver
