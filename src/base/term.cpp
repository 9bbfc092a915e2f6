#include "base/term.h"

#include <charconv>
#include <string>

namespace plnc {

TermId Terms::make_integer(std::int64_t value) {
  return make_literal(TermKind::Integer, keep(std::to_string(value)));
}

TermId Terms::make_list(std::span<const TermId> items) {
  TermId list = make_atom(atoms::kNil);
  for (std::size_t at = items.size(); at > 0; --at) list = make(atoms::kCons, {items[at - 1], list});
  return list;
}

std::optional<std::int64_t> Terms::small_integer(TermId term) const {
  if (kind(term) != TermKind::Integer) return std::nullopt;
  std::string_view digits = text(term);
  const std::int64_t sign = digits.starts_with('-') ? -1 : 1;
  if (sign < 0) digits.remove_prefix(1);
  // The reader keeps the spelling 0'c only where c is one ASCII character that stands for itself.
  if (digits.starts_with("0'")) return sign * digits.back();
  const int base = digits.starts_with("0x")   ? 16
                   : digits.starts_with("0o") ? 8
                   : digits.starts_with("0b") ? 2
                                              : 10;
  if (base != 10) digits.remove_prefix(2);
  std::int64_t value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value, base).ec != std::errc{}) {
    return std::nullopt;
  }
  return sign * value;
}

}  // namespace plnc
