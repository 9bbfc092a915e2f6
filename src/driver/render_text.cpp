#include <algorithm>
#include <string_view>
#include <utility>

#include "base/encoding_utf8.h"
#include "driver/render.h"

namespace plnc::driver {
namespace {

constexpr std::string_view kBold = "\x1b[1m";
constexpr std::string_view kRed = "\x1b[1;31m";
constexpr std::string_view kGreen = "\x1b[1;32m";
constexpr std::string_view kMagenta = "\x1b[1;35m";
constexpr std::string_view kCyan = "\x1b[1;36m";
constexpr std::string_view kReset = "\x1b[0m";

constexpr std::size_t kTabStop = 8;
constexpr std::size_t kGutter = 5;
constexpr char32_t kReplacement = 0xFFFD;

/// Control characters, and those that turn the direction of text, would garble the terminal.
bool is_safe(char32_t code) {
  const utf8proc_property_t* property = utf8proc_get_property(static_cast<utf8proc_int32_t>(code));
  return property->category != UTF8PROC_CATEGORY_CC && !(code >= 0x202A && code <= 0x202E) &&
         !(code >= 0x2066 && code <= 0x2069);
}

/// Text as a terminal shows it, and how many cells it takes there.
struct Shown {
  std::string text;
  std::size_t width = 0;

  Shown& add(std::string_view source) {
    while (!source.empty()) {
      const utf8::Character next = utf8::first(source);
      source.remove_prefix(std::max<std::size_t>(next.size, 1));
      if (next.code == '\t') {
        const std::size_t blanks = kTabStop - width % kTabStop;
        text.append(blanks, ' ');
        width += blanks;
      } else {
        const char32_t code = is_safe(next.code) ? next.code : kReplacement;
        utf8::append(text, code);
        width += static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(code)));
      }
    }
    return *this;
  }
};

class Page {
 public:
  explicit Page(bool colour) : colour_(colour) {}

  void add_headline(const Location& place, std::string_view label, std::string_view style,
                    std::string_view message) {
    paint(kBold, place.file.empty() ? "plnc:"
                                    : Shown().add(place.file).text + ':' + std::to_string(place.line) + ':' +
                                          std::to_string(place.column) + ':');
    text_ += ' ';
    add_labelled(label, style, message);
    add_excerpt(place, style);
  }

  void add_labelled(std::string_view label, std::string_view style, std::string_view message) {
    paint(style, label);
    text_ += ' ';
    for (std::size_t end = 0; end != std::string_view::npos;
         message.remove_prefix(std::min(end + 1, message.size()))) {
      end = message.find('\n');
      text_ += Shown().add(message.substr(0, end)).text + '\n';
    }
  }

  std::string take() { return std::move(text_); }

 private:
  void paint(std::string_view style, std::string_view text) {
    if (colour_) text_ += style;
    text_ += text;
    if (colour_) text_ += kReset;
  }

  void add_excerpt(const Location& place, std::string_view style) {
    if (place.excerpt.empty()) return;
    const std::string_view excerpt = place.excerpt;
    Shown line;
    const std::size_t begin = line.add(excerpt.substr(0, place.underline_begin)).width;
    const std::size_t end =
        line.add(excerpt.substr(place.underline_begin, place.underline_end - place.underline_begin)).width;
    line.add(excerpt.substr(place.underline_end));

    const std::string number = std::to_string(place.line);
    const std::size_t gutter = std::max(kGutter, number.size());
    text_ += std::string(gutter - number.size(), ' ') + number + " | " + line.text + '\n';
    text_ += std::string(gutter, ' ') + " | " + std::string(begin, ' ');
    paint(style, '^' + std::string(std::max(end, begin + 1) - begin - 1, '~'));
    text_ += '\n';
  }

  bool colour_;
  std::string text_;
};

}  // namespace

std::string render_text(const Diagnostic& diagnostic, bool colour) {
  const bool error = diagnostic.severity == Severity::Error;
  std::string message = diagnostic.message;
  if (!diagnostic.code.empty()) message.append(" [").append(diagnostic.code).append("]");
  Page page(colour);
  page.add_headline(diagnostic.location, error ? "error:" : "warning:", error ? kRed : kMagenta, message);
  for (const Note& note : diagnostic.notes) page.add_headline(note.location, "note:", kCyan, note.message);
  if (!diagnostic.help.empty()) page.add_labelled("help:", kGreen, diagnostic.help);
  return page.take();
}

}  // namespace plnc::driver
