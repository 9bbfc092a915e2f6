#include "write/quoting.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>

namespace plnc {
namespace {

struct Character {
  std::uint32_t code;
  std::size_t bytes;
};

/// The character at the start of `text`, if it cannot stand for itself between quotes. Those past Latin-1
/// do wherever UTF-8 can hold them, because GNU Prolog rejects their escapes.
std::optional<Character> unprintable(std::string_view text) {
  const auto byte = [&](std::size_t at) -> std::uint32_t {
    return at < text.size() ? static_cast<unsigned char>(text[at]) : 0U;
  };
  if (byte(0) < 0x20 || byte(0) == 0x7F) return Character{byte(0), 1};
  if (byte(0) == 0xC2 && byte(1) >= 0x80 && byte(1) <= 0xA0) return Character{byte(1), 2};
  const bool surrogate = byte(0) == 0xED && byte(1) >= 0xA0 && byte(2) >= 0x80;
  if (surrogate) return Character{0xD000U | ((byte(1) & 0x3FU) << 6U) | (byte(2) & 0x3FU), 3};
  return std::nullopt;
}

void put_escape(std::uint32_t code, TextBuffer& out) {
  out.put('\\');
  if (code >= '\a' && code <= '\r') return out.put(std::string_view("abtnvfr")[code - '\a']);
  std::array<char, 8> digits{};
  const char* const end = std::to_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
  out.put('x');
  out.put({digits.data(), end});
  out.put('\\');
}

void put_without_escapes(std::string_view text, char quote, TextBuffer& out) {
  out.put(quote);
  for (const char each : text) {
    if (each == quote) out.put(each);
    out.put(each);
  }
  out.put(quote);
}

}  // namespace

NameForm form_of_name(std::string_view name) {
  if (name.empty()) return NameForm::Quoted;
  if (read::is_lower(name[0]))
    return std::ranges::all_of(name, read::is_alphanumeric) ? NameForm::Word : NameForm::Quoted;
  if (name == "!" || name == ";") return NameForm::Solo;
  if (name == "[]" || name == "{}") return NameForm::Brackets;
  // A lone dot ends the clause. Engines disagree on whether `/*` inside a name opens a comment.
  if (name == "." || name.find("/*") != std::string_view::npos) return NameForm::Quoted;
  return std::ranges::all_of(name, is_symbol_character) ? NameForm::Symbols : NameForm::Quoted;
}

void put_quoted(std::string_view text, char quote, TextBuffer& out, bool has_escapes) {
  if (!has_escapes) return put_without_escapes(text, quote, out);
  out.put(quote);
  while (!text.empty()) {
    const auto is_plain = [quote](char c) { return c >= ' ' && c <= '~' && c != quote && c != '\\'; };
    const auto plain = static_cast<std::size_t>(std::ranges::find_if_not(text, is_plain) - text.begin());
    out.put(text.substr(0, plain));
    text.remove_prefix(plain);
    if (text.empty()) break;
    if (const auto character = unprintable(text)) {
      put_escape(character->code, out);
      text.remove_prefix(character->bytes);
      continue;
    }
    // Tau ends a string at `\"`, so only the single quote is escaped; the others are doubled.
    if (text[0] == quote || text[0] == '\\') out.put(text[0] == '\'' ? '\\' : text[0]);
    out.put(text[0]);
    text.remove_prefix(1);
  }
  out.put(quote);
}

}  // namespace plnc
