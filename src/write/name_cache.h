// What the writer needs to know about each atom, worked out when it first meets it.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <utility>

#include "base/atoms.h"
#include "write/quoting.h"
#include "write/text_buffer.h"

namespace plnc {

struct NameFacts {
  std::size_t offset = 0;
  /// Of the spelling, which is never empty; so zero marks an atom that has not been met.
  std::size_t size = 0;
  NameForm form = NameForm::Word;
  bool operator_somewhere : 1 = false;
  /// As an infix operator, it evaluates its operands.
  bool evaluates : 1 = false;
  /// Some well-known predicate of this name calls an argument.
  bool meta_predicate : 1 = false;
};

class NameCache {
 public:
  explicit NameCache(const AtomTable& atoms) : atoms_(atoms) {}

  [[nodiscard]] NameFacts facts(Atom name) {
    const Slot& slot = slots_[index_of(name) % kSlots];
    return slot.name == name && slot.facts.size != 0 ? slot.facts : learn(name);
  }
  /// Forgets everything if it has grown large, so no facts may be in use.
  void trim() {
    if (spellings_.size() > kMostSpelt) forget();
  }
  /// Follows SWI-Prolog's flag `character_escapes`. No facts may be in use.
  void set_escapes(bool has_escapes) {
    if (std::exchange(has_escapes_, has_escapes) != has_escapes) forget();
  }
  void put_in_quotes(std::string_view text, char quote, TextBuffer& out) const {
    put_quoted(text, quote, out, has_escapes_);
  }
  /// Writes the atom, quoted if need be.
  void put(const NameFacts& name, TextBuffer& out) const {
    out.put_padded({spellings_.data() + name.offset, name.size});
  }
  [[nodiscard]] std::string_view text(Atom name) const { return atoms_.text(name); }

  /// Whether the well-known predicate `name/arity` calls its argument `at` as a goal or a grammar body.
  [[nodiscard]] bool calls_argument(Atom name, std::uint32_t arity, std::uint32_t at);

 private:
  /// A program uses most names only near their definitions, and what stays small stays in the processor's
  /// cache.
  static constexpr std::size_t kSlots = 512;
  static constexpr std::size_t kMostSpelt = std::size_t{8} << 10U;

  struct Slot {
    Atom name{};
    NameFacts facts;
  };

  NameFacts learn(Atom name);
  void forget();

  const AtomTable& atoms_;
  /// Each holds the last atom that was asked for with those low bits.
  std::array<Slot, kSlots> slots_{};
  TextBuffer spellings_;
  bool has_escapes_ = true;
};

}  // namespace plnc
