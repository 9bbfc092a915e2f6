// Interned names: equal texts have equal ids.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "base/hash_slots.h"
#include "base/text_pool.h"

namespace plnc {

enum class Atom : std::uint32_t {};

constexpr std::uint32_t index_of(Atom atom) { return static_cast<std::uint32_t>(atom); }
constexpr Atom& operator++(Atom& atom) { return atom = Atom{index_of(atom) + 1}; }

inline constexpr std::uint32_t kLentStart = 0x8000'0000;
/// See `AtomTable::lend`.
constexpr bool is_lent(Atom atom) { return index_of(atom) >= kLentStart; }

/// The atoms from `first` to `last`, such as a group that stands together in known_atoms.def.
template <typename Visit>
void for_each_atom(Atom first, Atom last, Visit visit) {
  for (Atom atom = first; atom <= last; ++atom) visit(atom);
}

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

  /// This table's atom for one of its `branch`.
  Atom import(const AtomTable& branch, Atom atom) {
    return index_of(atom) < branch.inherited_ ? atom : intern(branch.text(atom));
  }

  Atom intern(std::string_view text);
  [[nodiscard]] std::optional<Atom> find(std::string_view text) const;
  void reserve(std::size_t count);
  /// An atom that is only to be written, and takes no memory for long. It is outside the dense ids and equals
  /// no other, not even one that was lent earlier, so nothing that remembers atoms needs to be told.
  Atom lend(std::string_view text);
  [[nodiscard]] bool has_lent_many() const { return lent_texts_.size() > kManyLent; }
  void take_back_lent();

  [[nodiscard]] std::string_view text(Atom atom) const {
    return is_lent(atom) ? lent_texts_[index_of(atom) - first_lent_] : texts_[index_of(atom)];
  }
  [[nodiscard]] std::size_t size() const { return texts_.size(); }
  /// For such a vector. Most atoms are known before it is made, so it rarely has to grow, and double.
  [[nodiscard]] std::size_t size_with_room() const { return size() + size() / 16 + 64; }

 private:
  static constexpr std::size_t kManyLent = 256;
  static constexpr std::uint32_t kLentLimit = 0xC000'0000;

  [[nodiscard]] std::optional<Atom> find(std::string_view text, std::uint32_t hash) const;
  void rehash(std::size_t count);

  HashSlots slots_;
  std::vector<std::string_view> texts_;
  TextPool pool_;
  /// How many atoms it has from the table that it is a branch of.
  std::size_t inherited_ = 0;

  std::uint32_t first_lent_ = kLentStart;
  std::vector<std::string_view> lent_texts_;
  TextPool lent_pool_;
};

}  // namespace plnc
