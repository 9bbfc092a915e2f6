#include "read/numbers.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "read/characters.h"
#include "read/dialect.h"
#include "read/quoted.h"
#include "read/syntax_error.h"

namespace plnc::read {
namespace {

/// Changing the radix takes quadratic time.
constexpr std::size_t kMostDigitsToConvert = 100'000;

const char* skip_digits(const char* at, int radix) {
  while (digit_value(*at) < radix) ++at;
  return at;
}

/// The end of the digit group, such as `_000`, that starts at `at`; or `at` if there is none.
const char* skip_group(const char* at, int radix, Target target) {
  if (!reads_swi(target) || (*at != '_' && (*at != ' ' || radix > 10))) return at;
  const char* first = at + 1;
  while (*at == '_' && is_layout(*first)) ++first;
  const char* end = skip_digits(first, radix);
  // In `f(1 2)` a comma is missing, though SWI-Prolog reads 12.
  const bool likely = *at == '_' || end - first == 3 || target == Target::Swi;
  // Skimming looks only at the digit before a quote, so a quote must mean the same without the group.
  return end != first && likely && *end != '\'' ? end : at;
}

const char* skip_grouped_digits(const char* at, int radix, Target target) {
  at = skip_digits(at, radix);
  for (const char* end = nullptr; (end = skip_group(at, radix, target)) != at;) at = end;
  return at;
}

const char* skip_exponent(const char* at) {
  if (*at != 'e' && *at != 'E') return at;
  const char* digits = at + (at[1] == '+' || at[1] == '-' ? 2 : 1);
  return is_digit(*digits) ? skip_digits(digits, 10) : at;
}

/// The end of `0'c`, given where `c` starts; or null if the quote opens an atom instead.
const char* skip_character(const char* at, const char* limit, Target target) {
  if (at == limit) return nullptr;
  if (*at == '\\') return at[1] == '\n' ? nullptr : scan_escape(at, limit, target).end;
  if (*at != '\'') return at + character_at(at).length;
  if (at[1] == '\'') return at + 2;
  return reads_swi(target) ? at + 1 : nullptr;
}

/// The radix of `16'ff` given its `16`, or zero.
int radix_named(std::string_view digits) {
  int radix = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), radix);
  return radix >= 2 && radix <= kLargestRadix ? radix : 0;
}

/// The end of `16'ff`, given where its quote is; or null.
const char* skip_radix_digits(const char* at, const char* quote, Target target) {
  const int radix = radix_named({at, quote});
  if (!reads_swi(target) || digit_value(quote[1]) >= radix) return nullptr;
  const char* word_end = quote + 1;
  while (is_alphanumeric(*word_end)) ++word_end;
  while (*word_end == ' ') ++word_end;
  // To ISO, `16'div'2` is a division.
  if (*word_end == '\'' && target == Target::Portable) return nullptr;
  return skip_grouped_digits(quote + 1, radix, target);
}

int radix_of_prefix(char letter) { return letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 0; }

Lexeme scan_decimal(const char* at, Target target) {
  const char* end = skip_grouped_digits(at, 10, target);
  if (*end == '.' && is_digit(end[1])) {
    end = skip_digits(end + 1, 10);
    const bool special = (end[0] == 'I' && end[1] == 'n' && end[2] == 'f') ||
                         (end[0] == 'N' && end[1] == 'a' && end[2] == 'N');
    return {at, special && reads_swi(target) ? end + 3 : skip_exponent(end), TokenKind::Float, false};
  }
  if (reads_swi(target)) {
    if (skip_exponent(end) != end) return {at, skip_exponent(end), TokenKind::Float, false};
    if (*end == 'r' && is_digit(end[1])) {
      return {at, skip_grouped_digits(end + 1, 10, target), TokenKind::Rational, false};
    }
  }
  return {at, end, TokenKind::Integer, end == skip_digits(at, 10)};
}

void append_without_groups(std::string_view text, std::string& out) {
  for (const char c : text) {
    if (c != '_' && !is_layout(c)) out += c;
  }
}

void spell_character(const Token& token, std::string_view text, Target target, std::string& out) {
  const char* at = &text[2];
  const Offset offset = token.span.begin + 2;
  char32_t code = character_at(at).code;
  if (*at == '\\') {
    const Escape escape = scan_escape(at, text.data() + text.size(), target);
    if (escape.kind != Escape::Kind::Character) refuse_escape(escape.kind, text.substr(2), offset, target);
    code = escape.code;
  } else if (is_control(*at) && !reads_swi(target)) {
    fail({Code::BadNumber, token.span, "`0'` must be followed by a visible character or a space",
          R"(write an escape, such as 0'\t)"});
  } else if (is_alphanumeric(*at) || class_of(*at) == CharClass::Symbol) {
    out += text;
    return;
  }
  out += std::to_string(static_cast<std::uint32_t>(code));
}

void append_in_decimal(std::string_view digits, int radix, std::string& out) {
  constexpr std::uint64_t kLimb = 1'000'000'000;
  constexpr std::size_t kLimbDigits = 9;
  constexpr std::size_t kDigitsAtOnce = 5;  // 36 to the 5th is below kLimb
  std::vector<std::uint32_t> limbs{0};
  for (std::size_t at = 0; at < digits.size(); at += kDigitsAtOnce) {
    std::uint64_t scale = 1;
    std::uint64_t carry = 0;
    for (const char digit : digits.substr(at, kDigitsAtOnce)) {
      scale *= radix;
      carry = carry * radix + digit_value(digit);
    }
    for (std::uint32_t& limb : limbs) {
      carry += limb * scale;
      limb = static_cast<std::uint32_t>(carry % kLimb);
      carry /= kLimb;
    }
    if (carry != 0) limbs.push_back(static_cast<std::uint32_t>(carry));
  }
  out += std::to_string(limbs.back());
  for (std::size_t at = limbs.size() - 1; at > 0; --at) {
    const std::string limb = std::to_string(limbs[at - 1]);
    out.append(kLimbDigits - limb.size(), '0').append(limb);
  }
}

void spell_radix(const Token& token, std::string_view text, std::string& out) {
  const std::size_t quote = text.find('\'');
  const int radix = radix_named(text.substr(0, quote));
  std::string digits;
  append_without_groups(text.substr(quote + 1), digits);
  for (const char letter : {'x', 'o', 'b'}) {
    if (radix != radix_of_prefix(letter)) continue;
    out.append({'0', letter}).append(digits);
    return;
  }
  if (digits.size() > kMostDigitsToConvert) {
    fail({Code::BadNumber, token.span,
          "a number in this radix may have at most " + std::to_string(kMostDigitsToConvert) + " digits",
          "write it in decimal or hexadecimal, where there is no limit"});
  }
  append_in_decimal(digits, radix, out);
}

/// Whether the float `text` is too large for a double. One that is too small is zero to the engines.
bool overflows(std::string_view text) {
  constexpr std::size_t kSurelyFinite = 300;
  if (text.size() < kSurelyFinite && text.find('e') == std::string_view::npos) return false;
  // strtod would take the decimal point from the locale, so the point goes into the exponent.
  const std::size_t point = text.find('.');
  const std::size_t mark = std::min(text.find('e'), text.size());
  const std::string_view fraction = point < mark ? text.substr(point + 1, mark - point - 1) : "";
  constexpr long long kFarOut = 1LL << 40;
  const long long exponent =
      mark < text.size() ? std::clamp(std::strtoll(std::string(text.substr(mark + 1)).c_str(), nullptr, 10),
                                      -kFarOut, kFarOut)
                         : 0;
  const std::string whole = std::string(text.substr(0, std::min(point, mark))).append(fraction) + 'e' +
                            std::to_string(exponent - std::ssize(fraction));
  return std::isinf(std::strtod(whole.c_str(), nullptr));
}

void spell_float(const Token& token, std::string_view text, std::string& out) {
  const std::size_t start = out.size();
  const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
  append_without_groups(text.substr(0, mark), out);
  if (text.find('.') == std::string_view::npos) out += ".0";
  if (mark < text.size()) out.append("e").append(text.substr(mark + 1));
  if (overflows(std::string_view(out).substr(start))) {
    fail({Code::BadNumber, token.span, shown(text) + " is too large for a float",
          "the largest is about 1.8e308"});
  }
}

}  // namespace

Lexeme scan_number(const char* at, const char* limit, Target target) {
  const char* digits_end = skip_digits(at, 10);
  const bool lone_zero = *at == '0' && digits_end == at + 1;
  const char* end = nullptr;
  if (*digits_end == '\'') {
    end = lone_zero ? skip_character(at + 2, limit, target) : skip_radix_digits(at, digits_end, target);
  } else if (const int radix = radix_of_prefix(*digits_end);
             lone_zero && radix != 0 && digit_value(at[2]) < radix) {
    end = skip_grouped_digits(at + 2, radix, target);
  }
  return end != nullptr ? Lexeme{at, end, TokenKind::Integer, false} : scan_decimal(at, target);
}

void spell_number(const Token& token, std::string_view text, Target target, std::string& out) {
  if (token.kind == TokenKind::Float) {
    spell_float(token, text, out);
  } else if (text.starts_with("0'")) {
    spell_character(token, text, target, out);
  } else if (text.find('\'') != std::string_view::npos) {
    spell_radix(token, text, out);
  } else {
    append_without_groups(text, out);
    if (token.kind == TokenKind::Rational && out[out.find_last_not_of('0')] == 'r') {
      fail({Code::BadNumber, token.span, "the denominator of " + shown(text) + " is zero"});
    }
  }
}

}  // namespace plnc::read
