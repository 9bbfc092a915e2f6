#include "base/encoding.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "base/encoding_directive.h"
#include "base/encoding_utf8.h"
#include "base/limits.h"

namespace plnc {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kByteOrderMark = 0xFEFF;
constexpr char32_t kHighSurrogates = 0xD800;
constexpr char32_t kLowSurrogates = 0xDC00;
constexpr char32_t kSurrogateCount = 0x400;
constexpr char32_t kBeyondBasicPlane = 0x10000;
constexpr const char* kSaveAsUtf8 = "save the file as UTF-8";

/// Bytes 0x80 to 0x9F of Windows-1252; the others are as in Latin-1.
constexpr std::array<char16_t, 32> kWindows1252 = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};

/// SWI-Prolog's names and the standard ones, in lower case and without `_` and `-`.
constexpr std::array<std::pair<std::string_view, Encoding>, 12> kNames = {{
    {"utf8", Encoding::Utf8},
    {"text", Encoding::Utf8},
    {"ascii", Encoding::Ascii},
    {"usascii", Encoding::Ascii},
    {"isolatin1", Encoding::Latin1},
    {"iso88591", Encoding::Latin1},
    {"latin1", Encoding::Latin1},
    {"octet", Encoding::Latin1},
    {"utf16le", Encoding::Utf16Le},
    {"unicodele", Encoding::Utf16Le},
    {"utf16be", Encoding::Utf16Be},
    {"unicodebe", Encoding::Utf16Be},
}};

std::optional<Encoding> encoding_named(std::string_view name) {
  std::string key;
  for (const char byte : name) {
    if (byte != '_' && byte != '-') key += static_cast<char>(std::tolower(static_cast<unsigned char>(byte)));
  }
  for (const auto& [known, encoding] : kNames) {
    if (known == key) return encoding;
  }
  return std::nullopt;
}

bool is_utf16(Encoding encoding) { return encoding == Encoding::Utf16Le || encoding == Encoding::Utf16Be; }

/// The first byte from `at` on that is not UTF-8, or the size.
std::size_t skip_utf8(std::string_view text, std::size_t at) {
  while ((at = utf8::skip_ascii(text, at)) < text.size()) {
    const std::size_t size = utf8::first(text.substr(at)).size;
    if (size == 0) break;
    at += size;
  }
  return at;
}

void normalise_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t at = kept; at < text.size(); ++at) {
    if (text[at] != '\r') {
      text[kept++] = text[at];
    } else if (text[at + 1] != '\n') {
      text[kept++] = '\n';
    }
  }
  text.resize(kept);
}

std::string from_latin1(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size() + bytes.size() / 8);
  for (const char byte : bytes) utf8::append(text, static_cast<unsigned char>(byte));
  return text;
}

/// Keeps what is UTF-8 and reads every other byte as Windows-1252.
std::string from_windows1252(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size() + bytes.size() / 8);
  while (true) {
    const std::size_t valid = skip_utf8(bytes, 0);
    text += bytes.substr(0, valid);
    if (valid == bytes.size()) return text;
    const auto byte = static_cast<unsigned char>(bytes[valid]);
    utf8::append(text, byte < 0xA0 ? kWindows1252[byte - 0x80] : byte);
    bytes.remove_prefix(valid + 1);
  }
}

std::optional<std::string> from_utf16(std::string_view bytes, Encoding order) {
  if (bytes.size() % 2 != 0) return std::nullopt;
  const std::size_t high_byte = order == Encoding::Utf16Be ? 0 : 1;
  const auto unit = [&](std::size_t at) {
    return char32_t{static_cast<unsigned char>(bytes[at + high_byte])} << 8U |
           static_cast<unsigned char>(bytes[at + 1 - high_byte]);
  };
  std::string text;
  text.reserve(bytes.size() / 2);
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    char32_t code = unit(at);
    if (code - kLowSurrogates < kSurrogateCount) return std::nullopt;
    if (code - kHighSurrogates < kSurrogateCount) {
      at += 2;
      if (at == bytes.size() || unit(at) - kLowSurrogates >= kSurrogateCount) return std::nullopt;
      code = kBeyondBasicPlane + (code - kHighSurrogates) * kSurrogateCount + (unit(at) - kLowSurrogates);
    }
    utf8::append(text, code);
  }
  return text;
}

void append_utf16(std::string& bytes, char32_t code, Encoding order) {
  const auto append_unit = [&](char32_t unit) {
    const auto high = static_cast<char>(unit >> 8U);
    const auto low = static_cast<char>(unit & 0xFFU);
    bytes += order == Encoding::Utf16Be ? high : low;
    bytes += order == Encoding::Utf16Be ? low : high;
  };
  if (code < kBeyondBasicPlane) return append_unit(code);
  append_unit(kHighSurrogates + (code - kBeyondBasicPlane) / kSurrogateCount);
  append_unit(kLowSurrogates + (code - kBeyondBasicPlane) % kSurrogateCount);
}

/// Decodes one source, step by step. Until the text is added, the spans of errors count from its start.
class Decoder {
 public:
  explicit Decoder(std::string bytes) : text_(std::move(bytes)) {}

  DecodedSource add(std::filesystem::path path, Sources& sources, Reporter& reporter) && {
    bool is_ascii = false;
    if (fits(sources)) {
      take_mark();
      normalise_line_ends(text_);
      const std::size_t non_ascii = utf8::skip_ascii(text_, 0);
      is_ascii = non_ascii == text_.size();
      take_directives(is_ascii);
      if (non_ascii < text_.size()) convert(non_ascii);
      fits(sources);
    }
    SourceFile& file = sources.add(std::move(path), std::move(text_), is_ascii);
    file.states_encoding = marked_ || directive_.end != 0;
    const auto in_file = [&](Span span) { return Span{file.base + span.begin, file.base + span.end}; };
    for (RawDiagnostic& error : faults_) {
      error.span = in_file(error.span);
      reporter.report(std::move(error));
    }
    return {&file, encoding_, in_file(directive_)};
  }

 private:
  static Span span(std::size_t begin, std::size_t end) {
    return {static_cast<Offset>(begin), static_cast<Offset>(end)};
  }

  void refuse(Code code, std::string message, std::string help) {
    text_ = std::string();
    directive_ = {};
    faults_ = {{code, {}, std::move(message), std::move(help)}};
  }

  bool fits(const Sources& sources) {
    if (text_.size() > limits::kSourceBytes) {
      refuse(Code::SourceTooLarge, "the source is larger than the limit of 1 GiB",
             "split it into several files");
    } else if (!sources.has_room(text_.size())) {
      refuse(Code::SourceTooLarge, "the source and the files that it reads add up to 4 GiB",
             "compile them apart");
    } else {
      return true;
    }
    return false;
  }

  void take_mark() {
    const std::string_view bytes = text_;
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
      refuse(Code::Encoding, "the file is UTF-32, which plnc does not read", kSaveAsUtf8);
    } else if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
      auto text = from_utf16(bytes.substr(2), bytes[0] == '\xFE' ? Encoding::Utf16Be : Encoding::Utf16Le);
      if (!text)
        return refuse(Code::Encoding, "the file starts as UTF-16, but is damaged or cut short", kSaveAsUtf8);
      text_ = std::move(*text);
      marked_ = true;
    } else if (looks_binary(bytes)) {
      return refuse(Code::Encoding, "the file is binary, or UTF-16 without a byte-order mark", kSaveAsUtf8);
    }
    // Tools that convert a file sometimes add a mark to one that has it already.
    constexpr std::string_view kMark = "\xEF\xBB\xBF";
    std::size_t marks = 0;
    while (text_.compare(marks, kMark.size(), kMark) == 0) marks += kMark.size();
    text_.erase(0, marks);
    marked_ = marked_ || marks > 0;
  }

  /// ASCII reads the same whatever the directives say, so they are then the engine's affair.
  void take_directives(bool all_ascii) {
    bool found = false;
    for (const EncodingDirective& directive : find_encoding_directives(text_)) {
      const std::optional<Encoding> named = encoding_named(directive.name);
      if (named && !found && (marked_ || !is_utf16(*named))) {
        found = true;
        encoding_ = *named;
        directive_ = span(directive.begin, directive.end);
      } else if (!all_ascii && !(found && named == encoding_)) {
        return refuse(Code::Encoding,
                      found ? fmt::format("the file changes its encoding to {} on the way", directive.name)
                            : fmt::format("the file declares encoding({}), in which plnc cannot read it",
                                          directive.name),
                      "save the file as UTF-8, with no encoding/1 directive or only `:- encoding(utf8).`");
      }
    }
  }

  void convert(std::size_t non_ascii) {
    // A byte-order mark tells how the file was really saved, so it outranks the directive.
    if (encoding_ == Encoding::Latin1 && !marked_) return rewrite(from_latin1);
    const std::size_t invalid = skip_utf8(text_, non_ascii);
    if (invalid >= text_.size()) return;
    const auto byte = static_cast<unsigned char>(text_[invalid]);
    rewrite(from_windows1252);
    const std::size_t size = utf8::first(std::string_view(text_).substr(invalid)).size;
    faults_.push_back(
        {Code::NotUtf8, span(invalid, invalid + size),
         fmt::format("byte 0x{:02X} is not UTF-8, so it and any others like it are read as Windows-1252",
                     byte),
         kSaveAsUtf8});
  }

  void rewrite(std::string (*converted)(std::string_view)) {
    // The directive is ASCII, so it moves by as much as the text before it grows.
    const std::size_t begin = converted(std::string_view(text_).substr(0, directive_.begin)).size();
    directive_ = span(begin, begin + directive_.end - directive_.begin);
    text_ = converted(text_);
  }

  std::string text_;
  bool marked_ = false;
  Encoding encoding_ = Encoding::Utf8;
  Span directive_;
  std::vector<RawDiagnostic> faults_;
};

}  // namespace

DecodedSource decode(Source source, Sources& sources, Reporter& reporter) {
  return Decoder(std::move(source.bytes)).add(std::move(source.path), sources, reporter);
}

std::string encode(std::string text, const DecodedSource& source, Reporter& reporter) {
  if (source.encoding == Encoding::Utf8) return text;
  const char32_t largest = source.encoding == Encoding::Ascii ? 0x7F : 0xFF;
  std::string bytes;
  bytes.reserve(text.size());
  if (is_utf16(source.encoding)) append_utf16(bytes, kByteOrderMark, source.encoding);
  for (std::string_view rest = text; !rest.empty();) {
    const utf8::Character next = utf8::first(rest);
    if (is_utf16(source.encoding)) {
      append_utf16(bytes, next.code, source.encoding);
    } else if (next.code <= largest) {
      bytes += static_cast<char>(next.code);
    } else {
      reporter.report({Code::Encoding, source.directive,
                       fmt::format("the output needs {} (U+{:04X}), which this encoding does not have",
                                   rest.substr(0, next.size), static_cast<std::uint32_t>(next.code)),
                       "save the file as UTF-8 and declare `:- encoding(utf8).`"});
      return {};
    }
    rest.remove_prefix(std::max<std::size_t>(next.size, 1));
  }
  return bytes;
}

}  // namespace plnc
