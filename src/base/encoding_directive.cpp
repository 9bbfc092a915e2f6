#include "base/encoding_directive.h"

#include <algorithm>
#include <optional>

#include "base/byte_block.h"

namespace plnc {
namespace {

constexpr std::string_view kKeyword = "encoding(";
constexpr std::string_view kLayout = " \t\n";

/// Passes over each block in which the keyword cannot start, several times as fast as `find` or `memmem`.
std::size_t find_keyword(std::string_view text, std::size_t from) {
  constexpr std::size_t kReach = kBlockBytes + kKeyword.size() - 1;
  for (; from + kReach <= text.size(); from += kBlockBytes) {
    const auto has = [&](std::size_t at) {
      return load_block(&text[from + at]) == static_cast<signed char>(kKeyword[at]);
    };
    if (first_hit(has(2) & has(kKeyword.size() - 1)) == kBlockBytes) continue;
    const std::size_t found = text.substr(from, kReach).find(kKeyword);
    if (found != std::string_view::npos) return from + found;
  }
  return std::min(text.find(kKeyword, from), text.size());
}

/// The directive that the keyword at `keyword` is part of, if it has that form.
std::optional<EncodingDirective> directive_around(std::string_view text, std::size_t keyword) {
  const std::string_view head = text.substr(0, keyword);
  const std::size_t neck_end = head.find_last_not_of(kLayout) + 1;
  if (!head.substr(0, neck_end).ends_with(":-")) return std::nullopt;
  const std::size_t begin = neck_end - 2;
  // A directive follows a full stop or a comment, or starts its line; `p :- encoding(x).` is a rule.
  const std::size_t before = head.substr(0, begin).find_last_not_of(" \t");
  if (before != std::string_view::npos &&
      std::string_view("\n./").find(head[before]) == std::string_view::npos) {
    return std::nullopt;
  }

  std::size_t at = keyword + kKeyword.size();
  const auto skip = [&](std::string_view bytes) {
    at = std::min(text.find_first_not_of(bytes, at), text.size());
  };
  const auto accept = [&](char byte) {
    skip(" \t\n'");
    return at < text.size() && text[at++] == byte;
  };
  skip(" \t\n'");
  const std::size_t name_begin = at;
  skip("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-");
  const std::string_view name = text.substr(name_begin, at - name_begin);
  if (name.empty() || !accept(')') || !accept('.')) return std::nullopt;
  return EncodingDirective{begin, at, name};
}

/// Just after the comment or quoted item that starts at `at`; otherwise after one byte.
std::size_t step(std::string_view text, std::size_t at) {
  const auto after = [&](std::string_view closer, std::size_t from) {
    return std::min(text.find(closer, from), text.size()) + closer.size();
  };
  const char byte = text[at];
  if (byte == '%') return after("\n", at);
  if (text.substr(at, 2) == "/*") return after("*/", at + 2);
  if (text.substr(at, 2) == "0'") return at + 3;
  if (byte != '\'' && byte != '"' && byte != '`') return at + 1;
  // Ending at the line's end too keeps a stray quote from hiding the rest of the file.
  for (++at; at < text.size() && text[at] != byte && text[at] != '\n'; ++at) {
    if (text[at] == '\\') ++at;
  }
  return at + 1;
}

}  // namespace

std::vector<EncodingDirective> find_encoding_directives(std::string_view text) {
  std::vector<EncodingDirective> directives;
  std::size_t scanned = 0;
  for (std::size_t at = find_keyword(text, 0); at < text.size(); at = find_keyword(text, at + 1)) {
    const std::optional<EncodingDirective> directive = directive_around(text, at);
    if (!directive) continue;
    while (scanned < directive->begin) scanned = step(text, scanned);
    if (scanned == directive->begin) directives.push_back(*directive);
  }
  return directives;
}

}  // namespace plnc
