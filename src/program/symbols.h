// The predicates and constructors that are in sight, and what they are called in the output.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/name_map.h"
#include "outline/outline.h"
#include "program/context.h"

namespace plnc {

/// The `Up/O` of `'Up/O/before'`. Its text is only made when a name needs it.
struct OutputPath {
  const OutputPath* parent;
  Atom name;
  /// How many other paths have a better right to the same text.
  std::uint32_t rank : 31 = 0;
  /// It belongs to a functor's check, which makes no output and so needs no names.
  bool only_checked : 1 = false;
  /// The children that were named after a parameter. Only they can clash.
  ThinVector<OutputPath*> borrowers{};
};

struct Namespace;

struct Symbol {
  Atom name;
  std::uint32_t arity;
  Span declared;
  const Namespace* home;
  /// For a predicate, as `KnownPredicate::arguments`. For a constructor, `l` at each lazy position.
  const std::string* modes = nullptr;
  /// The last of the items that hold its clauses, if it `has_clauses`.
  ItemId last_clauses{};
  /// Nil until it is asked for.
  mutable Atom output = atoms::kNil;

  bool has_clauses : 1 = false;
  bool function : 1 = false;
  bool nonterminal : 1 = false;
  bool dynamic : 1 = false;
  bool multifile : 1 = false;
  bool discontiguous : 1 = false;
  /// Visible in every structure.
  bool pervasive : 1 = false;
  /// Some engine has it built in, so it needs a private name.
  bool reserved : 1 = false;
  /// Declared by `lazy_function`.
  bool delayed : 1 = false;
  /// Declared by `pred`, so it is plnc that must declare it dynamic.
  bool bare : 1 = false;
  /// Its clauses come from more than one structure.
  bool extended : 1 = false;

  [[nodiscard]] bool is_lazy_at(std::uint32_t position) const {
    return modes != nullptr && (*modes)[position] == 'l';
  }
};

struct Binding {
  Symbol* symbol;
  /// A signature does not say whether a predicate is a function, so it counts as one.
  bool through_signature = false;
  /// It comes from a file that this one loads.
  bool imported = false;

  [[nodiscard]] bool is_function() const {
    return symbol->function || (through_signature && symbol->arity > 0);
  }
};

/// `fun _:0` or `pred _:_`.
struct Wildcard {
  Sort sort;
  std::optional<Atom> name;
  std::optional<std::uint32_t> arity;
};
bool any_matches(const ThinVector<Wildcard>& wildcards, Sort sort, Atom name, std::uint32_t arity);

struct Namespace {
  /// Null where names stay as they are.
  OutputPath* path = nullptr;
  NameMap<Binding> predicates{};
  NameMap<Binding> constructors{};
  ThinVector<Wildcard> wildcards{};

  [[nodiscard]] bool is_only_checked() const { return path != nullptr && path->only_checked; }
  [[nodiscard]] const NameMap<Binding>& of(Sort sort) const {
    return sort == Sort::Predicate ? predicates : constructors;
  }
  NameMap<Binding>& of(Sort sort) { return sort == Sort::Predicate ? predicates : constructors; }
};

enum class Choice : std::uint8_t { CallTime, RunTime };

class Symbols {
 public:
  explicit Symbols(Context& context) : context_(context) {}

  Namespace& make_namespace(OutputPath* path) { return namespaces_.add(Namespace{path}); }
  /// The path of a structure that is declared with this name, or else `borrowed` from a parameter.
  OutputPath& make_path(OutputPath* parent, Atom name, bool borrowed);
  /// Makes a symbol that `names` does not have yet.
  Symbol& add(Namespace& names, Sort sort, Atom name, std::uint32_t arity, Span declared);
  Symbol& find_or_add(Namespace& names, Sort sort, Atom name, std::uint32_t arity, Span declared);
  const std::string* keep_modes(std::string modes) { return &*modes_.insert(std::move(modes)).first; }

  /// Only to be asked once every structure has been made, as a later one can displace a borrowed path. The
  /// name of a structure's symbol may be lent, and so last only until `forget_lent_names`.
  Atom output_name(const Symbol& symbol) const {
    if (symbol.home->path == nullptr ? !symbol.reserved : symbol.home->path->only_checked) return symbol.name;
    return symbol.output != atoms::kNil ? symbol.output : lend_output_name(symbol);
  }
  /// The same as an atom that lasts.
  Atom lasting_output_name(const Symbol& symbol) const {
    const Atom name = output_name(symbol);
    return is_lent(name) ? symbol.output = context_.atoms.intern(context_.text(name)) : name;
  }
  void forget_lent_names();
  /// Makes the names of the prelude and of reserved functions now, so that two threads may ask for them.
  void name_private_predicates() const;
  [[nodiscard]] std::string text_of(const OutputPath* path) const;

  /// What a host module's clauses and files define. The module that the source is in is `top`.
  Namespace& host_module(Atom module);
  [[nodiscard]] const Namespace* find_host_module(Atom module) const;
  void set_host_module(Atom module, Namespace& names) { host_modules_.emplace(module, &names); }

  /// The top level of the source, with what it imports.
  Namespace top;
  /// Everything that the prelude defines, and what it offers to a program; both empty unless it is imported.
  Namespace prelude;
  NameMap<Binding> prelude_exports;
  /// From `pervasive` declarations.
  ThinVector<Wildcard> pervasive_wildcards;
  /// The declared constructors that have a lazy position, and all the declared constructors.
  std::vector<const Symbol*> lazy_constructors;
  std::vector<const Symbol*> constructors;
  Choice choice = Choice::CallTime;
  /// Some function in sight has a private name.
  bool has_reserved = false;

 private:
  [[nodiscard]] std::string output_text(const Symbol& symbol) const;
  Atom lend_output_name(const Symbol& symbol) const;

  Context& context_;
  Pool<Symbol> symbols_{context_.pools};
  Pool<Namespace> namespaces_{context_.pools};
  Pool<OutputPath> paths_{context_.pools};
  std::set<std::string> modes_;
  std::map<Atom, Namespace*> host_modules_;
  mutable std::vector<const Symbol*> with_lent_names_;
};

}  // namespace plnc
