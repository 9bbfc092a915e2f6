// The tokens of one clause in a row, with their names interned, so that the parser may look ahead freely.
#pragma once

#include <array>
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

  [[nodiscard]] const std::vector<Span>& comments() const { return comments_; }

 private:
  /// A name of up to 16 bytes, padded with zeros.
  struct ShortName {
    std::uint64_t low = 0;
    std::uint64_t high = 0;
    Atom atom{};
  };

  static constexpr int kRecentNameBits = 10;

  Atom intern_unquoted(const Lexeme& name, const char* limit);
  void finish_rare(const SourceFile& file, Lexer& lexer, Token& token);
  void shorten_to_iso_number(const SourceFile& file, Lexer& lexer, Token& number);

  AtomTable& atoms_;
  const Syntax& syntax_;
  std::vector<Token> tokens_;
  std::vector<Span> comments_;
  std::string unquoted_;
  /// Finds most names with no loop over their bytes.
  std::array<ShortName, std::size_t{1} << kRecentNameBits> recent_names_{};
};

}  // namespace plnc::read
