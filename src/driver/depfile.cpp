#include "driver/depfile.h"

#include <cstdint>
#include <set>

#include "driver/failure.h"

namespace plnc::driver {
namespace {

/// Where in a rule a name stands. Make reads each place in its own way.
enum class Spot : std::uint8_t { Output, Prerequisite, EmptyRule };

std::string escaped(const std::filesystem::path& path, Spot spot) {
  std::string text;
  std::size_t backslashes = 0;
  for (const char byte : path.native()) {
    if (byte == '\n') throw Failure("a depfile cannot name a file with a line break in its name");
    // Make halves the backslashes before a blank, and no others.
    if (byte == ' ' || byte == '\t') text.append(backslashes + 1, '\\');
    if (byte == '#' || byte == ':') text += '\\';
    if (byte == '$') text += '$';
    if ((byte == '|' && spot == Spot::Prerequisite) || (byte == '%' && spot == Spot::Output)) text += '\\';
    // No escape keeps `;` from starting a recipe, but a wildcard matches it.
    text += byte == ';' ? '?' : byte;
    backslashes = byte == '\\' ? backslashes + 1 : 0;
  }
  // `&:` would join the targets in a group.
  if (spot != Spot::Prerequisite && text.ends_with('&')) text += ' ';
  return text;
}

}  // namespace

std::string depfile_text(const std::vector<Rule>& rules) {
  std::string text;
  // An empty rule for each file lets Make carry on when that file is deleted.
  std::string phony;
  std::set<std::string> seen;
  for (const Rule& rule : rules) {
    text += escaped(rule.output, Spot::Output) + ':';
    if (rule.source) text += ' ' + escaped(*rule.source, Spot::Prerequisite);
    for (const std::filesystem::path& file : rule.files_read) {
      const std::string name = escaped(file, Spot::Prerequisite);
      text += " \\\n " + name;
      if (seen.insert(name).second) phony += escaped(file, Spot::EmptyRule) + ":\n";
    }
    text += '\n';
  }
  return text + phony;
}

std::map<std::string, char> doubtful_names(const std::vector<Rule>& rules) {
  std::map<std::string, char> found;
  const auto examine = [&](const std::string& name) {
    // Make gives the first four a meaning that no escape fully removes, and Ninja ends a name at all but two.
    const std::size_t at = name.find_first_of("%=;|'&*?\"<>^`");
    if (at != std::string::npos) found.emplace(name, name[at]);
  };
  for (const Rule& rule : rules) {
    examine(rule.output);
    if (rule.source) examine(*rule.source);
    for (const std::filesystem::path& file : rule.files_read) examine(file);
  }
  return found;
}

}  // namespace plnc::driver
