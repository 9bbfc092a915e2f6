// Sets of terms, described to a bounded depth.
#pragma once

#include <deque>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/atoms.h"

namespace plnc {

/// Equal descriptions have one id. A term that has a shape keeps it when its variables are bound, so an
/// unbound variable has only `Any`.
enum class Shape : std::uint32_t {
  Nothing,
  Any,
  Number,
  /// What arithmetic takes.
  Evaluable,
  AnyAtom,
  Atomic,
  Compound,
};

class Shapes {
 public:
  /// Whole classes of terms, as bits.
  static constexpr unsigned kNumbers = 1, kAtoms = 2, kCompounds = 4, kStrings = 8, kFormulas = 16;

  /// One principal functor, or one integer.
  struct Alternative {
    Atom name;
    bool is_integer = false;
    /// For a list cell, the first item and then all the later ones: `Nothing` if there are none, and `Any` if
    /// the tail may be anything.
    std::vector<Shape> parts{};

    [[nodiscard]] bool is_cell() const { return name == atoms::kCons && parts.size() == 2; }
  };

  struct Description {
    unsigned classes = 0;
    /// Sorted, and without those that a class covers.
    std::vector<Alternative> alternatives{};
    std::uint32_t depth = 0;
    /// The classes that any of its terms are in.
    unsigned touched = 0;
  };

  explicit Shapes(const AtomTable& atoms);

  Shape integer(Atom spelling);
  /// An atom if there are no arguments.
  Shape term(Atom name, std::span<const Shape> arguments = {});
  Shape list_of(Shape item);
  Shape nonempty_list_of(Shape item);
  Shape truth() { return join(term(atoms::kTrue), term(atoms::kFalse)); }

  /// These two may give more terms than they should, but never fewer.
  Shape meet(Shape left, Shape right);
  Shape join(Shape left, Shape right);
  /// Forgets what lies deep inside.
  Shape bounded(Shape shape) { return cut(shape, kDeepest); }

  /// Of those of its terms that have the functor, what one argument can be.
  Shape argument(Shape whole, Atom name, std::uint32_t arity, std::uint32_t at);
  /// Of those that are lists, what an item can be.
  Shape items(Shape list);

  [[nodiscard]] const Description& operator[](Shape shape) const {
    return descriptions_[static_cast<std::size_t>(shape)];
  }
  /// Null unless the shape lists that functor by name.
  [[nodiscard]] const Alternative* find(Shape shape, Atom name, std::uint32_t arity) const;

 private:
  static constexpr std::uint32_t kDeepest = 3;
  using Memo = std::unordered_map<std::uint64_t, Shape>;

  Shape make(Description description);
  Shape single(Atom name, bool is_integer, std::span<const Shape> parts);
  Shape cut(Shape shape, std::uint32_t depth);
  Shape compute_meet(const Description& left, const Description& right);
  Shape compute_join(const Description& left, const Description& right);
  void add_if_in_classes(Alternative alternative, unsigned classes, Description& into);
  void add_if_inhabited(Alternative alternative, Description& into);

  const AtomTable& atoms_;
  std::deque<Description> descriptions_;
  std::unordered_map<std::u32string, Shape> ids_;
  std::u32string key_;
  Memo meets_;
  Memo joins_;
  Memo cuts_;
};

}  // namespace plnc
