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

struct FileScope;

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
  /// That of the file in whose text it stands.
  FileScope* file = nullptr;

  NameMap<Declared<Structure>> structures{};
  NameMap<Declared<Signature>> signatures{};
  NameMap<Declared<Functor>> functors{};
  /// Every name of each kind that its unit declares; filled when a message first needs them.
  mutable std::map<ModuleKind, NameMap<Span>> all_declared{};
  /// The scopes that this one's declarations make, in order.
  std::vector<Child> children{};

  [[nodiscard]] bool is_top() const { return outer == nullptr; }
};

/// What all the scopes in the text of one file see.
struct FileScope {
  const Outline& outline;
  /// Its top level, with what it imports.
  Namespace& top;
  std::vector<Wildcard> pervasive_wildcards{};
  /// What it has of the prelude and of library(plnc/lists).
  NameMap<Binding> prelude_exports{};
  /// The modules of the files that it loads, each at the position of its load. Its own come first.
  Scope borrowed{};
};

/// A point in the program, between the items of a scope.
struct ScopePoint {
  const Scope* scope;
  std::uint32_t position;

  template <typename Value>
  using Table = NameMap<Declared<Value>> Scope::*;

  template <typename Value>
  [[nodiscard]] const Declared<Value>* find(Table<Value> table, Atom name) const {
    const Declared<Value>* own = find_own(table, name);
    return own != nullptr ? own : find_borrowed(table, name);
  }

  template <typename Value>
  [[nodiscard]] const Declared<Value>* find_own(Table<Value> table, Atom name) const {
    for (ScopePoint at = *this; at.scope != nullptr; at = {at.scope->outer, at.scope->outer_position}) {
      const Declared<Value>* found = (at.scope->*table).find(name);
      if (found != nullptr && found->position < at.position) return found;
    }
    return nullptr;
  }

  template <typename Value>
  [[nodiscard]] const Declared<Value>* find_borrowed(Table<Value> table, Atom name) const {
    const Declared<Value>* found = (scope->file->borrowed.*table).find(name);
    if (found == nullptr) return nullptr;
    ScopePoint outermost = *this;
    while (!outermost.scope->is_top()) outermost = {outermost.scope->outer, outermost.scope->outer_position};
    return found->position <= outermost.position ? found : nullptr;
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
  bool has_member(const Structure& structure, Atom name);

  Context& context_;
  Structures& structures_;
  ScopePoint point_{};
  std::vector<Found> found_;
};

}  // namespace plnc
