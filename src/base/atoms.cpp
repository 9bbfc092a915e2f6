#include "base/atoms.h"

#include <algorithm>

#include "base/byte_block.h"

namespace plnc {
namespace {

constexpr std::size_t kFirstRoom = 512;

std::uint64_t mix(std::uint64_t hash, std::uint64_t word) {
  const std::uint64_t product = (hash ^ word) * 0x9E3779B97F4A7C15U;
  return product ^ (product >> 32U);
}

/// Takes a word at a time. The last word overlaps the one before it rather than go past the end.
std::uint32_t hash_of(std::string_view text) {
  const char* const bytes = text.data();
  const std::size_t size = text.size();
  std::uint64_t hash = std::uint64_t{size} << 56U;
  std::uint64_t last = 0;
  if (size >= 8) {
    for (std::size_t at = 0; at + 8 < size; at += 8) hash = mix(hash, load_word<std::uint64_t>(bytes + at));
    last = load_word<std::uint64_t>(bytes + size - 8);
  } else if (size >= 4) {
    last = std::uint64_t{load_word<std::uint32_t>(bytes)} << 32U | load_word<std::uint32_t>(bytes + size - 4);
  } else {
    for (const char byte : text) last = last << 8U | static_cast<unsigned char>(byte);
  }
  return static_cast<std::uint32_t>(mix(mix(hash, last), 0));
}

}  // namespace

AtomTable::AtomTable() : slots_(kFirstRoom) {
  texts_.reserve(kFirstRoom);
#define PLNC_ATOM(constant, text) intern(text);
#include "base/known_atoms.def"
#undef PLNC_ATOM
}

std::optional<Atom> AtomTable::find(std::string_view text, std::uint32_t hash) const {
  const std::optional<std::uint32_t> index =
      slots_.find(hash, [&](std::uint32_t each) { return texts_[each] == text; });
  return index ? std::optional(Atom{*index}) : std::nullopt;
}

std::optional<Atom> AtomTable::find(std::string_view text) const { return find(text, hash_of(text)); }

Atom AtomTable::intern(std::string_view text) {
  const std::uint32_t hash = hash_of(text);
  if (const std::optional<Atom> known = find(text, hash)) return *known;
  if (texts_.size() == slots_.room()) rehash(texts_.size() + 1);
  const auto index = static_cast<std::uint32_t>(texts_.size());
  texts_.push_back(pool_.keep(text));
  slots_.add(hash, index);
  return Atom{index};
}

void AtomTable::rehash(std::size_t count) {
  slots_ = HashSlots(count);
  for (std::uint32_t index = 0; index < texts_.size(); ++index) slots_.add(hash_of(texts_[index]), index);
}

}  // namespace plnc
