#include "analysis/shape_text.h"

#include <fmt/format.h>

#include <algorithm>

#include "write/writer.h"

namespace plnc {
namespace {

constexpr std::size_t kMostNamed = 6;

enum class Count : std::uint8_t { One, Several };

std::string pattern_of(const AtomTable& atoms, const Shapes::Alternative& each) {
  const std::string_view name = atoms.text(each.name);
  if (each.is_integer || each.name == atoms::kNil) return std::string(name);
  if (each.parts.empty()) return quote_atom(name);
  if (each.name == atoms::kFun) return "fun(...)";
  if (each.parts.size() == 2 && each.name == atoms::kComma) return "(_, _)";
  if (each.parts.size() == 2 && name.size() == 1 &&
      std::string_view("+-*/:=").find(name) != std::string_view::npos)
    return fmt::format("_ {} _", name);
  return fmt::format("{}({})", quote_atom(name),
                     fmt::join(std::vector<std::string_view>(each.parts.size(), "_"), ", "));
}

std::string in_words(Shapes& shapes, const AtomTable& atoms, Shape shape, Count count) {
  if (shape == Shape::Any) return "anything";
  if (shape == Shape::Nothing) return "nothing";
  const Shapes::Description& whole = shapes[shape];
  std::vector<std::string> words;
  const auto add = [&](const char* one, const char* several) {
    return &words.emplace_back(count == Count::One ? one : several);
  };
  if ((whole.classes & Shapes::kNumbers) != 0) add("a number", "numbers");
  if ((whole.classes & Shapes::kAtoms) != 0) add("an atom", "atoms");
  if ((whole.classes & Shapes::kCompounds) != 0) add("a compound", "compounds");
  const bool has_cell = shapes.find(shape, atoms::kCons, 2) != nullptr;
  if (has_cell) {
    const bool may_be_empty =
        shapes.find(shape, atoms::kNil, 0) != nullptr || (whole.classes & Shapes::kAtoms) != 0;
    std::string* list = may_be_empty ? add("a list", "lists") : add("a non-empty list", "non-empty lists");
    if (const Shape item = shapes.items(shape); item != Shape::Any)
      *list += " of " + in_words(shapes, atoms, item, Count::Several);
  }
  for (const Shapes::Alternative& each : whole.alternatives) {
    if (!each.is_cell() && !(has_cell && each.name == atoms::kNil))
      words.push_back(fmt::format("`{}`", pattern_of(atoms, each)));
  }
  if (words.size() > kMostNamed) {
    words.resize(kMostNamed);
    words.back() = "more";
  }
  if (words.size() < 2) return words.empty() ? "a string" : words.front();
  return fmt::format("{} or {}", fmt::join(words.begin(), words.end() - 1, ", "), words.back());
}

}  // namespace

std::string describe(Shapes& shapes, const AtomTable& atoms, Shape shape) {
  return in_words(shapes, atoms, shape, Count::One);
}

}  // namespace plnc
