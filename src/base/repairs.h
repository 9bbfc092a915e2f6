// The edits that messages propose.
#pragma once

#include <string>
#include <vector>

#include "base/sources.h"

namespace plnc {

struct RawRepair {
  Span span;
  std::string text;
};

/// Each is a whole cure by itself, the likeliest first.
using Repairs = std::vector<RawRepair>;

inline RawRepair insertion(Offset at, std::string text) { return {{at, at}, std::move(text)}; }

/// How far a mark reaches.
enum class Precedence : std::uint8_t { Tight, Loose };

/// Puts a marked term in the place of `span`, so that it neither joins the sign before it nor takes in what
/// follows.
inline RawRepair marking(const Sources& sources, Span span, const std::string& marked,
                         Precedence precedence) {
  const SourceFile& file = sources.file_at(span.begin);
  const std::string_view before = file.slice({file.base, span.begin});
  const std::string_view after = file.slice({span.end, file.end()});
  const std::size_t next = after.find_first_not_of(" \t\n");
  const bool goes_on = next != std::string_view::npos && after.substr(next, 2) != ":-" &&
                       std::string_view(",.;|)]}%").find(after[next]) == std::string_view::npos;
  const bool touches =
      !before.empty() && std::string_view("+-*/\\^<>=~:.?@#&$").find(before.back()) != std::string_view::npos;
  if (precedence == Precedence::Loose && goes_on && marked[1] != '(')
    return {span, (touches ? " (" : "(") + marked + ")"};
  return {span, touches ? " " + marked : marked};
}

/// Puts `right` for the last `wrong` that stands in `place` before any bracket. None if there is no such
/// word.
inline Repairs respelling(const Sources& sources, Span place, std::string_view wrong,
                          std::string_view right) {
  const std::string_view text = sources.slice(place);
  const std::size_t at = text.substr(0, text.find('(')).rfind(wrong);
  if (at == std::string_view::npos) return {};
  const Offset begin = place.begin + static_cast<Offset>(at);
  return {{{begin, begin + static_cast<Offset>(wrong.size())}, std::string(right)}};
}

}  // namespace plnc
