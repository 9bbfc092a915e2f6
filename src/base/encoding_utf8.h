// Single characters of UTF-8 text.
#pragma once

#include <utf8proc.h>

#include <array>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

namespace plnc::utf8 {

struct Character {
  char32_t code = 0;
  /// In bytes; zero if the text does not start with valid UTF-8.
  std::size_t size = 0;
};

inline bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

inline Character first(std::string_view text) {
  utf8proc_int32_t code = 0;
  const utf8proc_ssize_t size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                                 static_cast<utf8proc_ssize_t>(text.size()), &code);
  return size > 0 ? Character{static_cast<char32_t>(code), static_cast<std::size_t>(size)} : Character{};
}

/// The first byte from `at` on that is not ASCII, or the size.
inline std::size_t skip_ascii(std::string_view text, std::size_t at) {
  std::array<std::uint64_t, 4> words{};
  for (; at + sizeof words <= text.size(); at += sizeof words) {
    std::memcpy(words.data(), text.data() + at, sizeof words);
    if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080U) != 0) break;
  }
  while (at < text.size() && static_cast<unsigned char>(text[at]) < 0x80) ++at;
  return at;
}

inline void append(std::string& text, char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const utf8proc_ssize_t size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
  text.append(reinterpret_cast<const char*>(bytes.data()), static_cast<std::size_t>(size));
}

}  // namespace plnc::utf8
