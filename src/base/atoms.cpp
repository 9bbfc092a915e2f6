#include "base/atoms.h"

#include <utility>

namespace plnc {
namespace {

constexpr std::size_t kFirstSlotCount = 1024;

/// FNV-1a: most names are a few bytes long, where it beats the block hashes. Never zero.
std::uint32_t hash_of(std::string_view text) {
  std::uint32_t hash = 2166136261U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
  return (hash ^ (hash >> 15)) | 0x80000000U;
}

}  // namespace

AtomTable::AtomTable() : slots_(kFirstSlotCount) {
  texts_.reserve(kFirstSlotCount / 2);
#define PLNC_ATOM(constant, text) intern(text);
#include "base/known_atoms.def"
#undef PLNC_ATOM
}

AtomTable AtomTable::branch() const {
  AtomTable copy;
  copy.slots_ = slots_;
  copy.texts_.reserve(size_with_room());
  copy.texts_.assign(texts_.begin(), texts_.end());
  return copy;
}

Atom AtomTable::intern(std::string_view text) {
  const std::uint32_t hash = hash_of(text);
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = hash & mask;
  for (; slots_[at].hash != 0; at = (at + 1) & mask) {
    if (slots_[at].hash == hash && texts_[index_of(slots_[at].atom)] == text) return slots_[at].atom;
  }
  const Atom atom{static_cast<std::uint32_t>(texts_.size())};
  texts_.push_back(pool_.keep(text));
  slots_[at] = {hash, atom};
  if (texts_.size() * 2 > slots_.size()) grow();
  return atom;
}

void AtomTable::grow() {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(slots_.size() * 2));
  const std::size_t mask = slots_.size() - 1;
  for (const Slot slot : old) {
    if (slot.hash == 0) continue;
    std::size_t at = slot.hash & mask;
    while (slots_[at].hash != 0) at = (at + 1) & mask;
    slots_[at] = slot;
  }
}

}  // namespace plnc
