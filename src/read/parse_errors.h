// Says why the parser cannot go on, in the terms of whoever wrote the text. Each function throws SyntaxError.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "base/reporter.h"
#include "base/sources.h"
#include "read/syntax.h"
#include "read/token.h"

namespace plnc::read {

class ParseErrors {
 public:
  ParseErrors(const SourceFile& file, std::span<const Token> tokens, const Syntax& syntax)
      : file_(file), tokens_(tokens), syntax_(syntax) {}

  /// A term should start at `found`.
  [[noreturn]] void missing_term(const Token* found) const;
  /// A term ended before `found`, inside the bracket `opener` or (if that is null) in none.
  [[noreturn]] void unexpected_after_term(const Token* found, const Token* opener) const;
  [[noreturn]] void prefix_operator_too_loose(const Token* name, std::uint16_t limit) const;
  [[noreturn]] void operator_as_operand(const Token* name) const;
  [[noreturn]] void full_stop_without_space(const Token* dot) const;
  [[noreturn]] void bad_dict_key(const Token* key, const Token* opener) const;
  [[noreturn]] static void bad_comprehension(const Token* found, std::string message);
  [[noreturn]] static void back_quotes(const Token* text);
  [[noreturn]] static void too_deep(const Token* opener);

 private:
  [[nodiscard]] RawDiagnostic bracket_error(const Token* found, const Token* opener) const;
  [[nodiscard]] RawDiagnostic operator_clash(const Token* found, const Token* opener) const;
  [[nodiscard]] RawDiagnostic missing_operator(const Token* found, const Token* opener) const;
  [[nodiscard]] const Token* rival_operator(const Token* found, std::uint16_t priority) const;
  [[nodiscard]] std::optional<RawDiagnostic> foreign_comment(const Token* found) const;
  [[nodiscard]] std::optional<RawDiagnostic> malformed_number(const Token* found) const;
  [[nodiscard]] std::optional<RawDiagnostic> pasted_symbol(const Token* token) const;
  [[nodiscard]] std::optional<RawDiagnostic> other_targets_form(const Token* found) const;
  [[nodiscard]] std::optional<RawDiagnostic> undeclared_operator(const Token* name, bool after_operand) const;
  [[nodiscard]] bool starts_line(const Token* token) const;
  [[nodiscard]] std::string describe(const Token* token) const;

  const SourceFile& file_;
  std::span<const Token> tokens_;
  const Syntax& syntax_;
};

}  // namespace plnc::read
