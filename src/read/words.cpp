#include "read/words.h"

#include "read/lexer.h"
#include "read/quoted.h"
#include "read/skim.h"
#include "read/syntax_error.h"

namespace plnc {
namespace {

using read::TokenKind;

WordKind word_kind(TokenKind kind) {
  switch (kind) {
    case TokenKind::Name:
      return WordKind::Name;
    case TokenKind::QuotedName:
      return WordKind::QuotedName;
    case TokenKind::Symbol:
      return WordKind::Symbol;
    case TokenKind::Variable:
      return WordKind::Variable;
    case TokenKind::Integer:
      return WordKind::Integer;
    case TokenKind::Open:
    case TokenKind::OpenList:
    case TokenKind::OpenCurly:
    case TokenKind::Close:
    case TokenKind::CloseList:
    case TokenKind::CloseCurly:
    case TokenKind::Comma:
    case TokenKind::Bar:
      return WordKind::Punctuation;
    case TokenKind::FullStop:
      return WordKind::FullStop;
    case TokenKind::EndOfFile:
      return WordKind::EndOfFile;
    default:
      return WordKind::Other;
  }
}

}  // namespace

Word read_word(const SourceFile& file, Offset from, Target target) {
  read::Lexer lexer(file, skip_layout(file, from, target), target);
  const read::Lexeme lexeme = lexer.next();
  const std::string_view text(lexeme.begin, lexeme.end);
  Word word{word_kind(lexeme.kind), lexer.span_of(lexeme), std::string(text)};
  if (word.kind != WordKind::QuotedName) return word;
  try {
    read::unquote(text, word.span.begin, target, word.text);
  } catch (const read::SyntaxError&) {
    return {WordKind::Other, word.span, std::string(text)};
  }
  return word;
}

}  // namespace plnc
