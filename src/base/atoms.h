// Interned names: equal texts have equal ids.
#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>
#include <vector>

#include "base/text_pool.h"

namespace plnc {

enum class Atom : std::uint32_t {};

constexpr std::uint32_t index_of(Atom atom) { return static_cast<std::uint32_t>(atom); }

namespace atoms {
enum class Position : std::uint32_t {
#define PLNC_ATOM(constant, text) constant,
#include "base/known_atoms.def"
#undef PLNC_ATOM
};
#define PLNC_ATOM(constant, text) \
  inline constexpr Atom constant{static_cast<std::uint32_t>(Position::constant)};
#include "base/known_atoms.def"
#undef PLNC_ATOM
}  // namespace atoms

/// Ids are dense from zero, so a vector indexed by `index_of` serves as a map from atoms.
class AtomTable {
 public:
  AtomTable();

  /// A table with the same atoms, which then grows by itself. This one must outlive it.
  [[nodiscard]] AtomTable branch() const;

  Atom intern(std::string_view text);
  [[nodiscard]] std::string_view text(Atom atom) const { return texts_[index_of(atom)]; }
  [[nodiscard]] std::size_t size() const { return texts_.size(); }
  /// For such a vector. Most atoms are known before it is made, so it rarely has to grow, and double.
  [[nodiscard]] std::size_t size_with_room() const { return size() + size() / 16 + 64; }

 private:
  struct Slot {
    std::uint32_t hash = 0;  // zero marks an empty slot
    Atom atom{};
  };

  void grow();

  std::vector<Slot> slots_;
  std::vector<std::string_view> texts_;
  TextPool pool_;
};

}  // namespace plnc
