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

constexpr std::size_t kWord = sizeof(std::uint64_t);

/// The first and the last word of a text. They overlap rather than go past its end, and hold all of a short
/// one.
std::pair<std::uint64_t, std::uint64_t> ends_of(std::string_view text) {
  const char* const bytes = text.data();
  const std::size_t size = text.size();
  if (size >= kWord) return {load_word(bytes), load_word(bytes + size - kWord)};
  if (size >= 4) return {load_word<std::uint32_t>(bytes), load_word<std::uint32_t>(bytes + size - 4)};
  std::uint64_t all = 0;
  for (const char byte : text) all = all << 8U | static_cast<unsigned char>(byte);
  return {all, 0};
}

std::uint32_t hash_of(std::string_view text, std::pair<std::uint64_t, std::uint64_t> ends) {
  std::uint64_t hash = mix(std::uint64_t{text.size()} << 56U, ends.first);
  for (std::size_t at = kWord; at + kWord < text.size(); at += kWord)
    hash = mix(hash, load_word(text.data() + at));
  return static_cast<std::uint32_t>(mix(mix(hash, ends.second), 0));
}

std::uint32_t hash_of(std::string_view text) { return hash_of(text, ends_of(text)); }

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
  const auto ends = ends_of(text);
  const std::uint32_t hash = hash_of(text, ends);
  if (text.size() > 2 * kWord) return find_or_add(text, hash);
  Recent& recent = recent_[hash % recent_.size()];
  if (recent.first != ends.first || recent.last != ends.second || recent.size != text.size()) {
    recent = {ends.first, ends.second, static_cast<std::uint32_t>(text.size()), find_or_add(text, hash)};
  }
  return recent.atom;
}

Atom AtomTable::find_or_add(std::string_view text, std::uint32_t hash) {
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
