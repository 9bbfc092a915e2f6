// Runs the module language: gives each structure that the program makes a scope, and checks that structures
// meet their signatures. Clauses are not read here; their heads are in the outline.
#pragma once

#include <functional>
#include <map>
#include <vector>

#include "modules/declarations.h"
#include "modules/scope.h"
#include "modules/structures.h"
#include "outline/outliner.h"

namespace plnc {

/// What applying a functor would make. It is known beforehand, so an explosion is refused without starting.
struct Cost {
  std::uint64_t clauses = 0;
  std::uint64_t structures = 0;
  /// Applications, and the names that they copy.
  std::uint64_t steps = 0;

  void add(Cost other);
  [[nodiscard]] bool is_too_high() const;
};

struct Functor {
  ScopePoint declared_at;
  Offset name_at;
  /// It has been applied in the real program.
  mutable bool applied = false;
  /// What its check made is gone, so its clauses are still to be checked.
  bool check_undone = false;
  /// Null while it is read again for each use.
  mutable Tree<FunctorBinding> source{};
  /// Has each parameter as a substructure.
  const Signature* parameters = nullptr;
  ThinVector<Atom> parameter_names{};
  /// Stand-ins for the parameters, and the result on them. Null if they are gone.
  mutable const Structure* formals = nullptr;
  mutable const Structure* result = nullptr;
  mutable Cost cost{};
};

class Elaborator {
 public:
  Elaborator(Context& context, Symbols& symbols, Structures& structures, Suggestions& suggestions,
             Declarations& declarations, Outliner& outliner)
      : context_(context),
        symbols_(symbols),
        structures_(structures),
        suggestions_(suggestions),
        declarations_(declarations),
        outliner_(outliner) {}

  /// Gives the scope of the top level.
  const Scope& elaborate(const Outline& outline);
  /// Declares the predicates of a file that has no modules and loads nothing.
  const Scope& declare_library(const Outline& outline, Namespace& names);
  /// Repeats each check of a functor that has been undone, and shows `visit` the scopes that it makes.
  void repeat_checks(const std::function<void(const Scope&)>& visit);
  /// Not for a functor's parameters.
  Tree<Unit> unit_of(const Scope& scope) {
    return scope.unit != nullptr ? borrow(*scope.unit) : outliner_.body_at(scope.inert_from);
  }
  /// For a clause that uses as a structure a name that is none.
  void report_unknown_structure(const Scope& scope, Identifier name) {
    report_unknown(Kind::Structure, {&scope, kEndOfScope}, name);
  }

 private:
  /// Where a structure expression stands.
  struct Site {
    ScopePoint names;
    /// The scope and item in whose place the output has the code that the expression makes.
    Scope* host;
    std::uint32_t host_position;
  };

  // elaborator.cpp
  void run_items(Scope& scope, Declarations::Order& order);
  void declare(Scope& scope, std::uint32_t position, const ModuleDeclaration& declaration);
  void bind_structure(Scope& scope, std::uint32_t position, const StructureBinding& binding);
  template <typename Value>
  bool bind(Scope& scope, ScopePoint::Table<Value> table, Declared<Value> declared, Atom name);
  const Structure& evaluate(const StructureExpression& expression, Site site, OutputPath& path, Span made_at);
  const Structure& evaluate_body(const Unit& unit, Site site, OutputPath& path, Span made_at);
  const Structure& find_structure(ScopePoint point, const Path& path);

  // elaborator_constants.cpp
  void declare_constants(Scope& scope, std::uint32_t position, const Constants& constants);
  void declare_pervasive(Sort sort, const ConstantSpec& spec);
  void rename_constant(Scope& scope, std::uint32_t position, const ConstantSpec& spec);
  bool is_duplicate(const Namespace& names, Sort sort, Atom name, std::uint32_t arity, Span span);
  void open(Scope& scope, std::uint32_t position, const Path& path);

  // elaborator_functors.cpp
  const Functor& declare_functor(const FunctorBinding& binding, Site site);
  void check(const Functor& functor, const FunctorBinding& source, Site site);
  ThinVector<Scope::Child> check_again(const Functor& functor);
  Tree<FunctorBinding> source_of(const Functor& functor);
  const Structure& apply(const StructureExpression& application, Site site, OutputPath& path, Span made_at);
  const Structure& evaluate_functor(const Functor& functor, const FunctorBinding& source,
                                    const Structure& arguments, Site site, OutputPath& path, Span made_at);
  bool may_expand(const Functor& functor, Span application);
  void spend(Cost cost);

  // elaborator_signatures.cpp
  const Signature& evaluate(const SignatureExpression& expression, ScopePoint point);
  void add_substructures(Signature& signature, const StructureSpecs& specs, ScopePoint point);
  const Signature* find_substructure(const Signature& signature, const Path& path);
  bool may_share(const Signature& signature, const ThinVector<Path>& equation);
  Signature& within_limit(Signature& signature, Span span);

  // elaborator_faults.cpp
  enum class Kind : std::uint8_t { Structure, Signature, Functor };
  void report_unknown(Kind kind, ScopePoint point, Identifier name);
  void report_duplicate(const std::string& what, Span again, Span first);
  const NameMap<Span>& names_declared_in(const Scope& scope, Kind kind);

  // elaborator_imports.cpp
  void import_loads(const Outline& outline, Namespace& names, std::vector<Binding>& offered);
  const std::vector<Binding>& offered_by(const Outline& outline);
  void start_file(const Outline& outline, Scope& scope, std::vector<Binding>& offered);

  Context& context_;
  Symbols& symbols_;
  Structures& structures_;
  Suggestions& suggestions_;
  Declarations& declarations_;
  Outliner& outliner_;
  Pool<Scope> scopes_{context_.pools};
  Pool<Signature> signatures_{context_.pools};
  Pool<Functor> functors_{context_.pools};
  std::map<const Outline*, std::vector<Binding>> offered_;
  std::map<std::pair<const Scope*, Kind>, NameMap<Span>> declared_names_;

  /// The functor whose body is being checked, innermost.
  const Functor* checking_ = nullptr;
  /// Set inside an application, whose whole cost has been counted and whose text has been checked.
  bool expanding_ = false;
  Cost spent_;
  std::size_t depth_ = 0;
  bool lost_declaration_ = false;
};

}  // namespace plnc
