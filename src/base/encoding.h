// Between files as people save them and the UTF-8 with LF line ends that the compiler works on.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/reporter.h"
#include "base/sources.h"
#include "plnc/compiler.h"

namespace plnc {

/// What the output is written in: UTF-8, unless an `encoding/1` directive says otherwise.
enum class Encoding : std::uint8_t { Utf8, Ascii, Latin1, Utf16Le, Utf16Be };

struct DecodedSource {
  const SourceFile* file;
  Encoding encoding;
  /// The `encoding/1` directive, from `:-` to just after the full stop; empty if there is none.
  Span directive{};
};

inline constexpr std::size_t kSniffedBytes = 4;
/// Whether a file that starts so, and has no byte-order mark, is refused as binary or UTF-16.
inline bool looks_binary(std::string_view bytes) {
  return bytes.substr(0, kSniffedBytes).find('\0') != std::string_view::npos;
}

/// Decodes `source` and adds it to `sources`. A source that cannot be decoded is reported, and added empty.
DecodedSource decode(Source source, Sources& sources, Reporter& reporter);

/// Turns UTF-8 output into the encoding that `source` declares.
std::string encode(std::string text, const DecodedSource& source, Reporter& reporter);

}  // namespace plnc
