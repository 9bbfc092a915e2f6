// What the writer needs to know about each atom, worked out when it first meets it.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/atoms.h"
#include "write/quoting.h"
#include "write/text_buffer.h"

namespace plnc {

struct NameFacts {
  std::size_t offset = 0;
  /// Of the spelling, which is never empty; so zero marks an atom that has not been met.
  std::size_t size : 48 = 0;
  NameForm form : 8 = NameForm::Word;
  bool operator_somewhere : 1 = false;
  /// As an infix operator, it evaluates its operands.
  bool evaluates : 1 = false;
  /// Some well-known predicate of this name says what its arguments are.
  bool meta_predicate : 1 = false;
};

class NameCache {
 public:
  explicit NameCache(const AtomTable& atoms) : atoms_(atoms) {}

  [[nodiscard]] NameFacts facts(Atom name) {
    const std::uint32_t at = index_of(name);
    return at < facts_.size() && facts_[at].size != 0 ? facts_[at] : learn(name);
  }
  /// Writes the atom, quoted if need be.
  void put(const NameFacts& name, TextBuffer& out) const {
    out.put_padded({spellings_.data() + name.offset, name.size});
  }
  [[nodiscard]] std::string_view text(Atom name) const { return atoms_.text(name); }

  /// Whether the well-known predicate `name/arity` calls its argument `at` as a goal or a grammar body.
  [[nodiscard]] bool calls_argument(Atom name, std::uint32_t arity, std::uint32_t at);

 private:
  NameFacts learn(Atom name);

  const AtomTable& atoms_;
  std::vector<NameFacts> facts_;
  TextBuffer spellings_;
};

}  // namespace plnc
