// What the names in one structure's clauses mean. A functor's body has a scope for each application.
#pragma once

#include <cstdint>
#include <vector>

#include "base/name_map.h"
#include "modules/structures.h"
#include "outline/outline.h"
#include "read/reader.h"

namespace plnc {

template <typename Value>
struct Declared {
  const Value* value;
  Span name;
  /// The position of the declaring item. Only later items see it.
  std::uint32_t position;
};

struct Scope {
  struct Child {
    std::uint32_t position;
    const Scope* scope;
  };

  /// Null once an inert body has been elaborated; ask `Elaborator::unit_of`. Null too for a functor's
  /// parameters, which have nothing but `structures`.
  const Unit* unit = nullptr;
  const Scope* outer = nullptr;
  /// Where this scope stands in the outer one.
  std::uint32_t outer_position = 0;
  /// It is a functor's body over stand-ins for the parameters: its faults count, but it makes no output.
  bool only_checked = false;
  Namespace* names = nullptr;
  Structure* structure = nullptr;
  TextPoint inert_from{};

  NameMap<Declared<Structure>> structures{};
  NameMap<Declared<Signature>> signatures{};
  NameMap<Declared<Functor>> functors{};
  /// The scopes that this one's declarations make, in order.
  ThinVector<Child> children{};

  [[nodiscard]] bool is_top() const { return outer == nullptr; }
};

/// A point in the program, between the items of a scope.
struct ScopePoint {
  const Scope* scope;
  std::uint32_t position;

  template <typename Value>
  using Table = NameMap<Declared<Value>> Scope::*;

  template <typename Value>
  [[nodiscard]] const Declared<Value>* find(Table<Value> table, Atom name) const {
    for (ScopePoint at = *this; at.scope != nullptr; at = {at.scope->outer, at.scope->outer_position}) {
      const Declared<Value>* found = (at.scope->*table).find(name);
      if (found != nullptr && found->position < at.position) return found;
    }
    return nullptr;
  }
};

/// The position after every item.
inline constexpr std::uint32_t kEndOfScope = UINT32_MAX;

/// Tells the reader which names are structures, and remembers the ones that it was told.
class QualifiedNames final : public StructureNames {
 public:
  struct Found {
    const Structure* structure;
    /// Where it is declared, if that is only after the use.
    std::optional<Span> too_early;
  };

  QualifiedNames(Context& context, Structures& structures) : context_(context), structures_(structures) {}

  /// Reads the clause at `start`, which stands at `point`.
  ReadClause read(ScopePoint point, const SourceFile& file, Offset start, Terms& terms);
  [[nodiscard]] const Found& operator[](StructureId id) const { return found_[static_cast<std::size_t>(id)]; }

  std::optional<StructureId> find(std::string_view name, std::string_view member) override;
  std::optional<StructureId> find_inside(StructureId outer, std::string_view name) override;

 private:
  StructureId remember(Found found);

  Context& context_;
  Structures& structures_;
  ScopePoint point_{};
  std::vector<Found> found_;
};

}  // namespace plnc
