#include "program/context.h"

#include "base/encoding_utf8.h"
#include "write/writer.h"

namespace plnc {

std::string Context::predicate_text(Atom name, std::uint32_t arity) const {
  return quote_atom(text(name)) + "/" + std::to_string(arity);
}

std::string Context::function_text(Atom name, std::uint32_t arity) const {
  return quote_atom(text(name)) + "//" + std::to_string(arity);
}

std::string Context::constant_text(Atom name, std::uint32_t arity) const {
  return quote_atom(text(name)) + ":" + std::to_string(arity);
}

std::string Context::excerpt(Span span) const {
  constexpr std::size_t kLongest = 40;
  const std::string_view whole = sources.slice(span);
  std::size_t size = whole.substr(0, kLongest).find('\n');
  if (size == std::string_view::npos && whole.size() <= kLongest) return std::string(whole);
  size = std::min(size, kLongest);
  while (size > 0 && utf8::is_continuation(whole[size])) --size;
  return std::string(whole.substr(0, size)) + "...";
}

}  // namespace plnc
