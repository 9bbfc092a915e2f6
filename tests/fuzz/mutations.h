// Mutations that keep brackets balanced, so that more inputs get past the reader and into the later passes.
#pragma once

#include <array>
#include <random>
#include <string>
#include <string_view>

namespace plnc::test {

/// Each `$` stands for the term that is replaced.
inline constexpr auto kTermShapes = std::to_array<std::string_view>({"X",
                                                                     "_",
                                                                     "1",
                                                                     "-1",
                                                                     "1.5",
                                                                     "a",
                                                                     "[]",
                                                                     "{}",
                                                                     "\"s\"",
                                                                     "!",
                                                                     "(+)",
                                                                     "(-)",
                                                                     "(?)",
                                                                     "(:-)",
                                                                     "'.'",
                                                                     "f",
                                                                     "f(X)",
                                                                     "S/f",
                                                                     "S/f($)",
                                                                     "m:$",
                                                                     "($:f)",
                                                                     "f//1",
                                                                     "($//1)",
                                                                     "($/2)",
                                                                     "[$]",
                                                                     "[X|$]",
                                                                     "[$|$]",
                                                                     "{$}",
                                                                     "($, $)",
                                                                     "($ ; $)",
                                                                     "($ -> $ ; $)",
                                                                     "($ *-> $)",
                                                                     "{$ -> $ ; $}",
                                                                     "{$ -> $}",
                                                                     "(\\+ $)",
                                                                     "($ :- $)",
                                                                     "($ --> $)",
                                                                     "($ => $)",
                                                                     "($ = $)",
                                                                     "(X = $)",
                                                                     "(X is $)",
                                                                     "($ < $)",
                                                                     "($ + 1)",
                                                                     "(- $)",
                                                                     "(? $)",
                                                                     "(^ $)",
                                                                     "(^^ $)",
                                                                     "(* $)",
                                                                     "(** $)",
                                                                     "(X^$)",
                                                                     "($ @ X)",
                                                                     "($ := $)",
                                                                     "fun(X, $)",
                                                                     "fun($, X)",
                                                                     "fun($)",
                                                                     "apply($, X)",
                                                                     "apply($)",
                                                                     "proj($, $)",
                                                                     "nf($)",
                                                                     "findall($)",
                                                                     "findall($, $, L)",
                                                                     "bagof(X, $, L)",
                                                                     "throw($)",
                                                                     "call($, X)",
                                                                     "catch($, _, $)",
                                                                     "assertz($)",
                                                                     "assertf($)",
                                                                     "retract($)",
                                                                     "phrase($, L)",
                                                                     "maplist($, L)",
                                                                     "map($, $)",
                                                                     "write($)",
                                                                     "within(R, $)",
                                                                     "_{k: $}",
                                                                     "$.k",
                                                                     "f()"});

class Mutator {
 public:
  explicit Mutator(unsigned seed) : chance_(seed) {}

  std::size_t below(std::size_t limit) { return chance_() % limit; }

  /// Puts a term of `donor` in the place of one of `text`, or one of its lines before one of `text`.
  void graft(std::string& text, std::string_view donor) {
    if (below(3) == 0) {
      const Part line = any_line(donor);
      text.insert(any_line(text).begin, donor.substr(line.begin, line.size));
    } else {
      const Part from = any_term(donor);
      const Part to = any_term(text);
      text.replace(to.begin, to.size, donor.substr(from.begin, from.size));
    }
  }

  void reshape_term(std::string& text) {
    const Part term = any_term(text);
    std::string shaped;
    for (const char each : kTermShapes.at(below(kTermShapes.size()))) {
      shaped += each == '$' ? text.substr(term.begin, term.size) : std::string(1, each);
    }
    text.replace(term.begin, term.size, shaped);
  }

  void drop_line(std::string& text) {
    const Part line = any_line(text);
    text.erase(line.begin, line.size);
  }

 private:
  struct Part {
    std::size_t begin;
    std::size_t size;
  };

  /// Just after the last of `marks` before a random place.
  std::size_t after_any(std::string_view marks, std::string_view text) {
    return text.find_last_of(marks, below(text.size() + 1)) + 1;
  }

  Part any_line(std::string_view text) {
    const std::size_t begin = after_any("\n", text);
    const std::size_t end = text.find('\n', begin);
    return {begin, (end == std::string_view::npos ? text.size() : end + 1) - begin};
  }

  /// A guess that takes no notice of quotes: up to the next separator outside brackets.
  Part any_term(std::string_view text) {
    const std::size_t begin = after_any("([{,|=\n", text);
    const std::string_view separators = below(2) == 0 ? ",|;." : ",|;.=:";
    std::size_t end = begin;
    for (int depth = 0; end < text.size(); ++end) {
      const auto is_in = [&](std::string_view set) { return set.find(text[end]) != std::string_view::npos; };
      if (is_in("([{")) ++depth;
      if (is_in(")]}")) --depth;
      if (depth < 0 || (depth == 0 && is_in(separators))) break;
    }
    return {begin, end - begin};
  }

  std::minstd_rand chance_;
};

}  // namespace plnc::test
