// The tokens of one clause in a row, with their names interned, so that the parser may look ahead freely.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "base/atoms.h"
#include "base/sources.h"
#include "base/stack.h"
#include "read/lexer.h"
#include "read/recent_names.h"
#include "read/syntax.h"
#include "read/token.h"

namespace plnc::read {

class Tokenizer {
 public:
  Tokenizer(RecentNames& names, const Syntax& syntax) : names_(names), syntax_(syntax) {}

  /// The row ends in its only FullStop or EndOfFile, and is valid until the next call. Throws SyntaxError.
  std::span<const Token> tokenize(const SourceFile& file, Offset start);

  [[nodiscard]] const std::vector<Span>& comments() const { return comments_; }

 private:
  const char* finish_rare(const SourceFile& file, const char* end, Token& token);
  const char* shorten_to_iso_number(const SourceFile& file, const char* end, Token& number);

  RecentNames& names_;
  const Syntax& syntax_;
  Stack<Token> tokens_;
  std::vector<Span> comments_;
  std::string unquoted_;
};

}  // namespace plnc::read
