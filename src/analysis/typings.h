// What each predicate in sight can take and give: its success typing, as in Lindahl and Sagonas, "Practical
// Type Inference Based on Success Typings". A call that does not fit cannot succeed. One that does may yet
// fail.
#pragma once

#include <optional>
#include <unordered_map>

#include "analysis/definitions.h"
#include "analysis/shapes.h"
#include "modules/symbol_map.h"

namespace plnc {

/// One way for a call to go.
struct Case {
  /// A function's result is the last.
  std::vector<Shape> arguments;
  /// Otherwise it throws, fails on purpose or goes on for ever.
  bool returns = true;

  bool operator==(const Case&) const = default;
};

struct Typing {
  /// None if any call may succeed, or if it has a scheme.
  std::optional<std::vector<Case>> cases{};
  std::vector<std::string_view> scheme{};
  /// It is a type test, which is there to fail.
  bool is_test = false;
};

/// A term that cannot be what its place needs.
struct Mismatch {
  enum class Kind : std::uint8_t {
    /// Of a call, a goal or arithmetic. If each argument fits but not all together, the culprit is the site.
    Argument,
    /// One side of a unification or a pattern of a comprehension, or where a predicate puts its result.
    Pattern,
    /// A function value, which is given the items of a list.
    Function,
    /// What a function value gives.
    Result,
  };

  Kind kind;
  NodeId site;
  NodeId culprit;
  Shape found;
  Shape wanted;
  /// The call would fit if these two arguments changed places.
  std::optional<std::pair<NodeId, NodeId>> swap{};
};

class Typings {
 public:
  explicit Typings(Program& whole);

  const Typing& of(const Symbol& predicate);
  std::vector<Mismatch> mismatches_in(const Clause& clause);

  Program& program;
  Shapes shapes;
  Definitions definitions;
  /// The program changes terms in place, so what is inside one is not known for long.
  const bool has_assignment;

 private:
  struct Entry {
    Typing typing;
    bool is_open = false;
  };

  void describe_built_in(const Symbol& predicate, Typing& typing);
  void infer(std::span<Clause* const> clauses, Typing& typing);
  Shape shape_of_letter(char letter);

  SymbolMap<Entry> typings_;
  /// Those whose clauses are being looked at, outermost first.
  std::vector<const Symbol*> open_;

  std::unordered_map<const Symbol*, Typing> stand_ins_;
  std::unordered_map<const Clause*, std::vector<Mismatch>> mismatches_;
};

}  // namespace plnc
