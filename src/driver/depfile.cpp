#include "driver/depfile.h"

#include <set>

#include "driver/failure.h"

namespace plnc::driver {
namespace {

std::string escaped(const std::filesystem::path& path) {
  std::string text;
  std::size_t backslashes = 0;
  for (const char byte : path.native()) {
    if (byte == '\n') throw Failure("a depfile cannot name a file with a line break in its name");
    // Make halves the backslashes before a blank, and no others.
    if (byte == ' ' || byte == '\t') text.append(backslashes + 1, '\\');
    if (byte == '#' || byte == ':') text += '\\';
    if (byte == '$') text += '$';
    text += byte;
    backslashes = byte == '\\' ? backslashes + 1 : 0;
  }
  return text;
}

}  // namespace

std::string depfile_text(const std::vector<Rule>& rules) {
  std::string text;
  // An empty rule for each file lets Make carry on when that file is deleted.
  std::string phony;
  std::set<std::string> seen;
  for (const Rule& rule : rules) {
    text += escaped(rule.output) + ':';
    if (rule.source) text += ' ' + escaped(*rule.source);
    for (const std::filesystem::path& file : rule.files_read) {
      const std::string name = escaped(file);
      text += " \\\n " + name;
      if (seen.insert(name).second) phony += name + ":\n";
    }
    text += '\n';
  }
  return text + phony;
}

}  // namespace plnc::driver
