#include "editor/tokens.h"

#include <algorithm>

#include "editor/analysis.h"
#include "read/skim.h"
#include "write/writer.h"

namespace plnc::editor {
namespace {

std::string_view trimmed(std::string_view text, std::string_view marks) {
  text.remove_prefix(std::min(text.find_first_not_of(marks), text.size()));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

}  // namespace

std::vector<Word> words_in(const Program& program, Span span) {
  const SourceFile& file = program.context.sources.file_at(span.begin);
  std::vector<Word> words;
  for (Offset at = span.begin; at < span.end;) {
    Word word = read_word(file, at, program.context.options.target);
    if (word.kind == WordKind::EndOfFile || word.span.begin >= span.end) break;
    // A token with an error may be empty.
    at = std::max(word.span.end, word.span.begin + 1);
    words.push_back(std::move(word));
  }
  return words;
}

Span clause_at(const Program& program, Offset offset) {
  const std::vector<Item>& items = scope_at(program, offset).unit->items;
  const auto item = std::find_if(items.rbegin(), items.rend(), [&](const Item& each) {
    return each.span.begin <= offset && offset <= each.span.end;
  });
  if (item == items.rend()) return {offset, offset};
  if (item->kind != ItemKind::Clauses && item->kind != ItemKind::Nameless) return item->span;
  const SourceFile& file = program.context.sources.file_at(offset);
  const Target target = program.context.options.target;
  Span clause{item->span.begin, item->span.begin};
  for (Offset at = clause.begin; at <= offset && at < item->span.end;
       at = skip_layout(file, clause.end, target))
    clause = {at, std::min(skim_clause(file, at, target).end, item->span.end)};
  return clause;
}

std::string spelling_of(std::string_view name) {
  const bool is_word =
      !name.empty() && name.front() >= 'a' && name.front() <= 'z' && std::ranges::all_of(name, is_word_byte);
  return is_word ? std::string(name) : quote_atom(name);
}

std::optional<std::size_t> find_word(const std::vector<Word>& words, Offset offset) {
  const auto touches = [&](const Word& word) { return word.span.begin <= offset && offset <= word.span.end; };
  auto found = std::ranges::find_if(words, [&](const Word& word) { return is_name(word) && touches(word); });
  if (found == words.end())
    found = std::ranges::find_if(
        words, [&](const Word& word) { return word.kind == WordKind::Symbol && touches(word); });
  return found != words.end() ? std::optional<std::size_t>(found - words.begin()) : std::nullopt;
}

std::string comment_above(const SourceFile& file, Offset offset) {
  std::string_view before = file.slice({file.base, offset});
  before = before.substr(0, before.rfind('\n') + 1);
  std::string comment;
  for (bool is_in_block = false; !before.empty();) {
    before.remove_suffix(1);
    std::string_view line = trimmed(before.substr(before.rfind('\n') + 1), " \t");
    before = before.substr(0, before.rfind('\n') + 1);
    if (!is_in_block && line.ends_with("*/") && comment.empty()) {
      is_in_block = true;
      line.remove_suffix(2);
    }
    if (!is_in_block && !line.starts_with('%')) break;
    const std::size_t opening = is_in_block ? line.find("/*") : std::string_view::npos;
    // A block that follows a clause on its line is about that clause.
    if (opening != std::string_view::npos && opening > 0) return {};
    comment.insert(0, std::string(trimmed(line, is_in_block ? "/* \t" : "%! \t")) + '\n');
    if (opening == 0) break;
  }
  const std::size_t first = comment.find_first_not_of('\n');
  return first == std::string::npos ? "" : comment.substr(first, comment.find_last_not_of('\n') + 1 - first);
}

}  // namespace plnc::editor
