#include "read/spaces.h"

#include <algorithm>
#include <utility>

#include "base/encoding_utf8.h"
#include "read/lexer.h"
#include "read/skim.h"

namespace plnc {
namespace {

using namespace read;

/// Copies what lies between two tokens.
void copy_gap(const char* at, const char* end, const Lexer& lexer, std::string& out) {
  while (at < end) {
    const Character first = character_at(at);
    // All that is not layout here is a comment or the `#!` line.
    const char* next = first.kind == CharClass::Layout ? at + first.length
                       : *at == '#'                    ? std::find(at, end, '\n')
                                                       : lexer.comment_end(at);
    if (class_of(*at) == CharClass::Wide) {
      out += ' ';
    } else {
      out.append(at, next);
    }
    at = next;
  }
}

}  // namespace

bool has_wide_space(const std::string& text) {
  for (std::size_t at = 0; (at = utf8::skip_ascii(text, at)) < text.size();) {
    const Character wide = character_at(&text[at]);
    if (wide.kind == CharClass::Layout) return true;
    at += wide.length;
  }
  return false;
}

std::string with_plain_spaces(std::string text, Target target) {
  if (!has_wide_space(text)) return text;
  const SourceFile file{{}, std::move(text)};
  Lexer lexer(file, skip_layout(file, 0, target), target);
  std::string plain;
  plain.reserve(file.text.size());
  for (const char* copied = file.text.data(); copied < lexer.limit();) {
    const Lexeme token = lexer.next();
    copy_gap(copied, token.begin, lexer, plain);
    plain.append(token.begin, token.end);
    copied = token.end;
  }
  return plain;
}

}  // namespace plnc
