// What the names in one structure's clauses mean. A functor's body has a scope for each application.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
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

enum class ModuleKind : std::uint8_t { Structure, Signature, Functor };

struct Scope {
  struct Child {
    std::uint32_t position;
    const Scope* scope;
  };

  /// Null for a functor's parameters, which have nothing but `structures`.
  const Unit* unit = nullptr;
  const Scope* outer = nullptr;
  /// Where this scope stands in the outer one.
  std::uint32_t outer_position = 0;
  Purpose purpose = Purpose::Output;
  Namespace* names = nullptr;
  Structure* structure = nullptr;

  NameMap<Declared<Structure>> structures{};
  NameMap<Declared<Signature>> signatures{};
  NameMap<Declared<Functor>> functors{};
  /// Every name of each kind that its unit declares; filled when a message first needs them.
  mutable std::map<ModuleKind, NameMap<Span>> all_declared{};
  /// The scopes that this one's declarations make, in order.
  std::vector<Child> children{};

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

/// What applying a functor would make. It is known beforehand, so an explosion is refused without starting.
struct Cost {
  std::uint64_t clauses = 0;
  std::uint64_t structures = 0;
  /// Applications, and the names that they copy.
  std::uint64_t steps = 0;

  void add(Cost other) {
    constexpr std::uint64_t kCeiling = std::uint64_t{1} << 60U;
    clauses = std::min(clauses + other.clauses, kCeiling);
    structures = std::min(structures + other.structures, kCeiling);
    steps = std::min(steps + other.steps, kCeiling);
  }
};

struct Functor {
  ScopePoint declared_at;
  const FunctorBinding* source;
  /// Has each parameter as a substructure.
  const Signature* parameters = nullptr;
  /// Stand-ins for the parameters, and the result on them.
  const Structure* formals = nullptr;
  const Structure* result = nullptr;
  Cost cost{};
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
