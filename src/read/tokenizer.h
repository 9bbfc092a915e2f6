// The tokens of one clause in a row, with their names interned, so that the parser may look ahead freely.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "base/atoms.h"
#include "base/sources.h"
#include "read/lexer.h"
#include "read/syntax.h"
#include "read/token.h"

namespace plnc::read {

class Tokenizer {
 public:
  Tokenizer(AtomTable& atoms, const Syntax& syntax) : atoms_(atoms), syntax_(syntax) {}

  /// The row ends in its only FullStop or EndOfFile, and is valid until the next call. Throws SyntaxError.
  std::span<const Token> tokenize(const SourceFile& file, Offset start);

 private:
  const char* finish_rare(const SourceFile& file, const char* end, Token& token);
  const char* shorten_to_iso_number(const SourceFile& file, const char* end, Token& number);

  AtomTable& atoms_;
  const Syntax& syntax_;
  std::vector<Token> tokens_;
  std::string unquoted_;
};

}  // namespace plnc::read
