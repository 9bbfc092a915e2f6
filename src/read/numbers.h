// Numbers: where one ends, and how to spell it so that every engine reads the same value.
#pragma once

#include <string>
#include <string_view>

#include "plnc/options.h"
#include "read/token.h"

namespace plnc::read {

/// Finds the end of the number whose first digit is at `at`, in a text that has a NUL at `limit`.
Lexeme scan_number(const char* at, const char* limit, Target target);

/// Appends the spelling of `token`, whose source is `text`. Throws SyntaxError.
void spell_number(const Token& token, std::string_view text, Target target, std::string& out);

}  // namespace plnc::read
