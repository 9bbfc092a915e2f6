#include "analysis/shapes.h"

#include <algorithm>
#include <array>
#include <tuple>

#include "engines/builtins.h"

namespace plnc {
namespace {

using Alternative = Shapes::Alternative;

/// More alternatives of one class than this stand for the whole class.
constexpr std::size_t kMostAlternatives = 32;

unsigned class_of(const Alternative& each) {
  return each.is_integer ? Shapes::kNumbers : each.parts.empty() ? Shapes::kAtoms : Shapes::kCompounds;
}

auto functor_key(const Alternative& each) {
  return std::tuple(each.is_integer, each.name, each.parts.size());
}

const Alternative* same_functor(const Shapes::Description& among, const Alternative& wanted) {
  const auto found = std::ranges::lower_bound(among.alternatives, functor_key(wanted), {}, functor_key);
  return found != among.alternatives.end() && functor_key(*found) == functor_key(wanted) ? &*found : nullptr;
}

const Evaluable* find_evaluable(std::string_view name, std::size_t arity) {
  const std::span<const Evaluable> named = evaluables(name);
  const auto found = std::ranges::find(named, arity, &Evaluable::arity);
  return found != named.end() ? &*found : nullptr;
}

/// Whether its classes alone show that `wide` has all the terms of `narrow`.
bool covers(const Shapes::Description& wide, const Shapes::Description& narrow) {
  return (narrow.touched & ~wide.classes) == 0;
}

void add_to_key(std::u32string& key, Atom name, bool is_integer, std::span<const Shape> parts) {
  key += static_cast<char32_t>(name);
  key += static_cast<char32_t>(is_integer ? UINT32_MAX : parts.size());
  for (const Shape part : parts) key += static_cast<char32_t>(part);
}

template <typename Compute>
Shape remembered(std::unordered_map<std::uint64_t, Shape>& memo, Shape first, std::uint32_t second,
                 Compute compute) {
  const std::uint64_t key = std::uint64_t{static_cast<std::uint32_t>(first)} << 32U | second;
  if (const auto found = memo.find(key); found != memo.end()) return found->second;
  const Shape computed = compute();
  memo.emplace(key, computed);
  return computed;
}

}  // namespace

Shapes::Shapes(const AtomTable& atoms) : atoms_(atoms) {
  // In the order of the enumeration.
  for (const unsigned classes :
       {0U, kNumbers | kAtoms | kCompounds | kStrings, kNumbers, kNumbers | kStrings | kFormulas, kAtoms,
        kNumbers | kAtoms | kStrings, kCompounds})
    make({classes});
}

Shape Shapes::make(Description description) {
  std::vector<Alternative>& alternatives = description.alternatives;
  for (const unsigned each : {kNumbers, kAtoms, kCompounds}) {
    if (static_cast<std::size_t>(std::ranges::count(alternatives, each, class_of)) > kMostAlternatives)
      description.classes |= each;
  }
  std::erase_if(alternatives,
                [&](const Alternative& each) { return (description.classes & class_of(each)) != 0; });
  if ((description.classes & kAtoms) != 0 && (description.classes & kCompounds) != 0)
    description.classes &= ~kFormulas;
  std::ranges::sort(alternatives, {}, functor_key);
  key_.assign(1, description.classes);
  description.depth = 0;
  description.touched = description.classes;
  for (const Alternative& each : alternatives) {
    add_to_key(key_, each.name, each.is_integer, each.parts);
    description.depth = std::max(description.depth, 1U);
    description.touched |= class_of(each);
    for (const Shape part : each.parts)
      description.depth = std::max(description.depth, (*this)[part].depth + 1);
  }
  const auto [place, is_new] = ids_.try_emplace(key_, static_cast<Shape>(descriptions_.size()));
  if (is_new) descriptions_.push_back(std::move(description));
  return place->second;
}

Shape Shapes::single(Atom name, bool is_integer, std::span<const Shape> parts) {
  key_.assign(1, 0);
  add_to_key(key_, name, is_integer, parts);
  const auto found = ids_.find(key_);
  return found != ids_.end() ? found->second : make({0, {{name, is_integer, {parts.begin(), parts.end()}}}});
}

Shape Shapes::integer(Atom spelling) { return single(spelling, true, {}); }

Shape Shapes::term(Atom name, std::span<const Shape> arguments) {
  if (std::ranges::find(arguments, Shape::Nothing) != arguments.end()) return Shape::Nothing;
  if (name != atoms::kCons || arguments.size() != 2) return bounded(single(name, false, arguments));
  const Description& tail = (*this)[arguments[1]];
  const bool is_list =
      tail.classes == 0 && std::ranges::all_of(tail.alternatives, [](const Alternative& each) {
        return each.is_cell() || (each.name == atoms::kNil && each.parts.empty());
      });
  return bounded(single(name, false, std::array{arguments[0], is_list ? items(arguments[1]) : Shape::Any}));
}

Shape Shapes::nonempty_list_of(Shape item) {
  return item == Shape::Nothing ? item : bounded(single(atoms::kCons, false, std::array{item, item}));
}

Shape Shapes::list_of(Shape item) { return join(term(atoms::kNil), nonempty_list_of(item)); }

const Alternative* Shapes::find(Shape shape, Atom name, std::uint32_t arity) const {
  const std::vector<Alternative>& all = (*this)[shape].alternatives;
  const auto found = std::ranges::find(all, std::tuple(false, name, std::size_t{arity}), functor_key);
  return found != all.end() ? &*found : nullptr;
}

Shape Shapes::argument(Shape whole, Atom name, std::uint32_t arity, std::uint32_t at) {
  const unsigned classes = (*this)[whole].classes;
  if ((classes & kCompounds) != 0) return Shape::Any;
  Shape part = Shape::Nothing;
  if (const Alternative* listed = find(whole, name, arity)) {
    part = listed->parts[at];
    if (listed->is_cell() && at == 1 && part != Shape::Any) part = list_of(part);
  }
  if ((classes & kFormulas) == 0) return part;
  // Engines evaluate a list of one character.
  if (name == atoms::kCons) return Shape::Any;
  const Evaluable* evaluable = find_evaluable(atoms_.text(name), arity);
  return evaluable == nullptr ? part : evaluable->iso ? join(part, Shape::Evaluable) : Shape::Any;
}

Shape Shapes::items(Shape list) {
  if (((*this)[list].classes & (kCompounds | kFormulas)) != 0) return Shape::Any;
  const Alternative* cell = find(list, atoms::kCons, 2);
  return cell != nullptr ? join(cell->parts[0], cell->parts[1]) : Shape::Nothing;
}

Shape Shapes::cut(Shape shape, std::uint32_t depth) {
  if ((*this)[shape].depth <= depth) return shape;
  if (depth == 0) return Shape::Any;
  return remembered(cuts_, shape, depth, [&] {
    Description shorter = (*this)[shape];
    for (Alternative& each : shorter.alternatives) {
      for (Shape& part : each.parts) part = cut(part, depth - 1);
    }
    return make(std::move(shorter));
  });
}

Shape Shapes::meet(Shape left, Shape right) {
  if (left > right) std::swap(left, right);
  if (left == right || left == Shape::Nothing) return left;
  if (left == Shape::Any || covers((*this)[left], (*this)[right])) return right;
  return remembered(meets_, left, static_cast<std::uint32_t>(right),
                    [&] { return compute_meet((*this)[left], (*this)[right]); });
}

Shape Shapes::join(Shape left, Shape right) {
  if (left > right) std::swap(left, right);
  if (left == right || left == Shape::Any || covers((*this)[left], (*this)[right])) return left;
  if (left == Shape::Nothing) return right;
  return remembered(joins_, left, static_cast<std::uint32_t>(right),
                    [&] { return compute_join((*this)[left], (*this)[right]); });
}

void Shapes::add_if_inhabited(Alternative alternative, Description& into) {
  const auto needed =
      std::span(alternative.parts).first(alternative.is_cell() ? 1 : alternative.parts.size());
  if (std::ranges::find(needed, Shape::Nothing) == needed.end())
    into.alternatives.push_back(std::move(alternative));
}

void Shapes::add_if_in_classes(Alternative alternative, unsigned classes, Description& into) {
  if ((classes & class_of(alternative)) == 0) {
    if ((classes & kFormulas) == 0 || alternative.is_integer) return;
    const Evaluable* evaluable = find_evaluable(atoms_.text(alternative.name), alternative.parts.size());
    if (evaluable == nullptr && !alternative.is_cell()) return;
    for (Shape& part : alternative.parts) {
      if (evaluable != nullptr && evaluable->iso) part = meet(part, Shape::Evaluable);
    }
  }
  add_if_inhabited(std::move(alternative), into);
}

Shape Shapes::compute_meet(const Description& left, const Description& right) {
  Description both{left.classes & right.classes};
  for (const auto& [own, other] : {std::pair(&left, &right), std::pair(&right, &left)}) {
    if ((own->classes & kFormulas) != 0) both.classes |= other->classes & (kAtoms | kCompounds);
    for (Alternative each : own->alternatives) {
      const Alternative* same = same_functor(*other, each);
      if (same == nullptr) {
        add_if_in_classes(std::move(each), other->classes, both);
      } else if (own == &left) {
        // Formulas may have that functor with other parts than the listed ones.
        const bool is_exact = ((left.classes | right.classes) & kFormulas) == 0;
        for (std::size_t at = 0; at < each.parts.size(); ++at)
          each.parts[at] = is_exact ? meet(each.parts[at], same->parts[at]) : Shape::Any;
        add_if_inhabited(std::move(each), both);
      }
    }
  }
  return make(std::move(both));
}

Shape Shapes::compute_join(const Description& left, const Description& right) {
  Description either{left.classes | right.classes};
  for (Alternative each : left.alternatives) {
    const Alternative* same = same_functor(right, each);
    for (std::size_t at = 0; same != nullptr && at < each.parts.size(); ++at)
      each.parts[at] = join(each.parts[at], same->parts[at]);
    either.alternatives.push_back(std::move(each));
  }
  for (const Alternative& each : right.alternatives) {
    if (same_functor(left, each) == nullptr) either.alternatives.push_back(each);
  }
  return make(std::move(either));
}

}  // namespace plnc
