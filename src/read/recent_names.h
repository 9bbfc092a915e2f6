// A cache before the atom table. It finds most names with no loop over their bytes, and stays in the
// processor's cache, which the table of a large program does not.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "base/atoms.h"
#include "base/byte_block.h"

namespace plnc::read {

class RecentNames {
 public:
  explicit RecentNames(AtomTable& atoms) : atoms_(atoms) {}

  /// `name` holds no NUL, and memory may be read from its start up to `limit`.
  [[gnu::always_inline]] Atom intern(std::string_view name, const char* limit) {
    if (name.size() == 1) {
      Atom& single = singles_[static_cast<unsigned char>(name.front())];
      return single != kUnknown ? single : single = atoms_.intern(name);
    }
    if (!is_short(name) || static_cast<std::size_t>(limit - name.data()) < kShort) [[unlikely]] {
      return atoms_.intern(name);
    }
    const Words words = words_of(name.data(), name.size());
    Entry& entry = entry_for(words);
    if (((entry.words[0] ^ words[0]) | (entry.words[1] ^ words[1]) | (entry.words[2] ^ words[2])) != 0)
        [[unlikely]] {
      entry = {words, atoms_.intern(name)};
    }
    return entry.atom;
  }

  Atom intern_any(std::string_view name) { return atoms_.intern(name); }

  /// Tells that the atom is about to be read, which saves looking for it.
  void expect(Atom atom) {
    const std::string_view name = atoms_.text(atom);
    if (!is_short(name) || name.back() == '\0') return;
    std::array<char, kShort> padded{};
    name.copy(padded.data(), kShort);
    const Words words = words_of(padded.data(), name.size());
    entry_for(words) = {words, atom};
  }

 private:
  /// A name, padded with zeros.
  using Words = std::array<std::uint64_t, 3>;
  struct Entry {
    Words words{};
    Atom atom{};
  };

  static constexpr std::size_t kShort = sizeof(Words);
  /// Its text has two characters.
  static constexpr Atom kUnknown{};
  static_assert(kUnknown == atoms::kNil);
  static constexpr unsigned kEntryBits = 10;
  /// From index `kShort - n` on, this masks the first n bytes.
  static constexpr auto kMasks = [] {
    std::array<unsigned char, 2 * kShort> bytes{};
    for (std::size_t at = 0; at < kShort; ++at) bytes[at] = 0xFF;
    return bytes;
  }();

  static bool is_short(std::string_view name) { return !name.empty() && name.size() <= kShort; }

  static Words words_of(const char* name, std::size_t size) {
    const unsigned char* mask = kMasks.data() + (kShort - size);
    return {load_word(name) & load_word(mask), load_word(name + 8) & load_word(mask + 8),
            load_word(name + 16) & load_word(mask + 16)};
  }
  Entry& entry_for(const Words& words) {
    const std::uint64_t sum = words[0] + words[1] + words[2];
    return entries_[((sum ^ (sum >> 32U)) * 0x9E3779B97F4A7C15U) >> (64 - kEntryBits)];
  }

  AtomTable& atoms_;
  std::array<Entry, std::size_t{1} << kEntryBits> entries_{};
  /// The names of one byte.
  std::array<Atom, 256> singles_{};
};

}  // namespace plnc::read
