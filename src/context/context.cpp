#include "context/context.h"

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

}  // namespace plnc
