#include "analysis/schemes.h"

#include <algorithm>

namespace plnc {
namespace {

struct Scheme {
  std::string_view name;
  std::string_view words;
};

constexpr auto kPreludeSchemes = std::to_array<Scheme>({
    {"id", "a >a"},
    {"const", "a ? >a"},
    {"not", "t >t"},
    {"and", "t a >|ta"},
    {"or", "t a >|ta"},
    {"ifThen", "t a >a"},
    {"ifThenElse", "t a a >a"},
    {"fst", ",a? >a"},
    {"snd", ",?a >a"},
    {"head", "+a >a"},
    {"tail", "+a >[a"},
    {"last", "+a >a"},
    {"length", "[? >n"},
    {"nth", "e +a >a"},
    {"app", "[a [a >[a"},
    {"concat", "[[a >[a"},
    {"reverse", "[a >[a"},
    {"take", "e [a >[a"},
    {"drop", "e [a >[a"},
    {"takeWhile", "<at [a >[a"},
    {"dropWhile", "<at [a >[a"},
    {"map", "<ab [A >[b"},
    {"filter", "<at [A >[a"},
    {"foldl", "<?ab b [A >b"},
    {"foldr", "<a?b b [A >b"},
    {"zip", "[a [b >[,ab"},
    {"zipWith", "<abc [a [b >[c"},
    {"sum", "[e >n"},
    {"product", "[e >n"},
    {"range", "e e >[n"},
    {"from", "e >+n"},
    {"iterate", "<?a a >+a"},
    {"sortOn", "<ab [A >[a"},
    {"groupBy", "<ab [A >[,b+a"},
    {"all", "<at [a >t"},
    {"any", "<at [a >t"},
    {"partition", "<at [A >,[a[a"},
    {"concatMap", "<a[b [A >[b"},
    {"maximum", "+a >a"},
    {"minimum", "+a >a"},
    {"maximumOn", "<ab +A >a"},
    {"minimumOn", "<ab +A >a"},
    {"scanl", "<?ab b [A >+b"},
    {"unzip", "[,ab >,[a[b"},
    {"replicate", "e a >[a"},
    {"enumerate", "[a >[,na"},
});

constexpr auto kEngineSchemes = std::to_array<Scheme>({
    {"member", ">a [a"},
    {"memberchk", ">a [a"},
    {"nth0", "n [a >a"},
    {"nth1", "n [a >a"},
    {"last", "[a >a"},
    {"sort", "[a >[a"},
    {"msort", "[a >[a"},
    {"reverse", "[a >[a"},
    {"keysort", "[-ab >[-ab"},
    {"pairs_keys", "[-a? >[a"},
    {"pairs_values", "[-?a >[a"},
});

char take_letter(std::string_view& word) {
  const char letter = word.front();
  word.remove_prefix(1);
  return letter == 'A' ? 'a' : letter;
}

Atom functor_of_pair(char letter) { return letter == ',' ? atoms::kComma : atoms::kMinus; }

}  // namespace

std::vector<std::string_view> scheme_of(const Symbol& predicate, std::string_view name) {
  const std::span<const Scheme> table =
      predicate.origin == Origin::Prelude ? std::span<const Scheme>(kPreludeSchemes) : kEngineSchemes;
  const auto found = std::ranges::find(table, name, &Scheme::name);
  std::vector<std::string_view> words;
  for (std::string_view rest = found != table.end() ? found->words : ""; !rest.empty();) {
    words.push_back(rest.substr(0, rest.find(' ')));
    rest.remove_prefix(std::min(rest.size(), words.back().size() + 1));
  }
  if (words.size() != predicate.arity) words.clear();
  return words;
}

Shape SchemeLetters::build(std::string_view& word, const Letters& letters) {
  switch (const char letter = take_letter(word)) {
    case '?':
      return Shape::Any;
    case 'n':
      return Shape::Number;
    case 'e':
      return Shape::Evaluable;
    case 't':
      return shapes_.truth();
    case '[':
      return shapes_.list_of(build(word, letters));
    case '+':
      return shapes_.nonempty_list_of(build(word, letters));
    case ',':
    case '-':
    case '|': {
      const std::array sides{build(word, letters), build(word, letters)};
      return letter == '|' ? shapes_.join(sides[0], sides[1]) : shapes_.term(functor_of_pair(letter), sides);
    }
    default:
      return letters[static_cast<std::size_t>(letter - 'a')];
  }
}

void SchemeLetters::bind(std::string_view& word, Shape given) {
  const char letter = take_letter(word);
  if (letter == '[' || letter == '+') {
    bind(word, shapes_.items(given));
  } else if (letter == ',' || letter == '-') {
    for (std::uint32_t at = 0; at < 2; ++at)
      bind(word, shapes_.argument(given, functor_of_pair(letter), 2, at));
  } else if (letter >= 'a' && letter <= 'c') {
    Shape& known = letters_[static_cast<std::size_t>(letter - 'a')];
    known = shapes_.join(known, given);
  }
}

}  // namespace plnc
