// The predicates and constructors that are in sight, and what they are called in the output.
#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/name_map.h"
#include "context/context.h"
#include "engines/builtins.h"
#include "outline/outline.h"

namespace plnc {

/// Why a scope is elaborated.
enum class Purpose : std::uint8_t {
  /// Its clauses go into the output.
  Output,
  /// It is a functor's body over stand-ins for the parameters. Its diagnostics count, but it makes no output.
  Check,
  /// It is a loaded file, of which only the declarations matter.
  Import,
};

/// The `Up/O` of `'Up/O/before'`.
struct OutputPath {
  const OutputPath* parent;
  Atom name;
  Purpose purpose = Purpose::Output;
  /// How many other paths have a better right to the same text.
  std::uint32_t rank = 0;
  /// The children that were named after a parameter. Only they can clash.
  std::vector<OutputPath*> borrowers{};
};

struct DerivedFunction;
struct Namespace;

/// Who supplies a predicate.
enum class Origin : std::uint8_t {
  /// The source, or a file that it loads.
  Program,
  Prelude,
  /// The compiler, out of a clause of the program.
  Derived,
  /// An engine, or one of its libraries.
  Engine,
  /// plnc's run-time support.
  Support,
};

/// A predicate or a constructor.
struct Symbol {
  Atom name;
  std::uint32_t arity;
  Span declared;
  const Namespace* home;
  Origin origin = Origin::Program;
  Atom output = name;
  /// What is declared of its arguments, or empty. For a predicate, as `KnownPredicate::arguments`. For a
  /// constructor, `l` at each lazy position.
  std::string_view modes{};
  /// What the engines' tables say of it, if they describe this very predicate.
  const KnownPredicate* known = nullptr;
  const DerivedFunction* derived = nullptr;
  /// The last of the items that hold its clauses, if it `has_clauses`.
  ItemId last_clauses{};

  bool has_clauses = false;
  bool function = false;
  bool nonterminal = false;
  bool dynamic = false;
  bool multifile = false;
  bool discontiguous = false;
  /// Visible in every structure.
  bool pervasive = false;
  /// Some engine has it built in, so it needs a private name.
  bool reserved = false;
  /// Declared by `lazy_function`.
  bool delayed = false;
  /// Declared by `pred`, so it is plnc that must declare it dynamic.
  bool bare = false;
  /// Its first argument is a test: a function to `true` or `false`, or else a predicate.
  bool takes_test = false;
  /// Its clauses come from more than one structure.
  bool extended = false;

  [[nodiscard]] bool is_lazy_at(std::uint32_t position) const {
    return !modes.empty() && modes[position] == 'l';
  }
  [[nodiscard]] std::string_view argument_modes() const {
    return known != nullptr ? known->arguments : modes;
  }
  /// Whether plnc sees its clauses or its declaration.
  [[nodiscard]] bool is_in_sight() const { return origin != Origin::Engine && origin != Origin::Support; }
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

bool any_matches(const std::vector<Wildcard>& wildcards, Sort sort, Atom name, std::uint32_t arity);

struct Namespace {
  /// Null where names stay as they are.
  OutputPath* path = nullptr;
  NameMap<Binding> predicates{};
  NameMap<Binding> constructors{};
  std::vector<Wildcard> wildcards{};
  /// For a loaded file and its structures: the module that an engine has them in, unless that is the
  /// source's.
  std::optional<Atom> host_module{};

  /// Whether it belongs to a functor's check rather than to the real program.
  [[nodiscard]] bool is_stand_in() const { return path != nullptr && path->purpose == Purpose::Check; }
  [[nodiscard]] const NameMap<Binding>& of(Sort sort) const {
    return sort == Sort::Predicate ? predicates : constructors;
  }
  NameMap<Binding>& of(Sort sort) { return sort == Sort::Predicate ? predicates : constructors; }
};

enum class Choice : std::uint8_t { CallTime, RunTime };

class Symbols {
 public:
  explicit Symbols(Context& context) : context_(context) {}

  Namespace& make_namespace(OutputPath* path) { return namespaces_.emplace_back(Namespace{path}); }
  /// The path of a structure that is declared with this name, or else `borrowed` from a parameter.
  OutputPath& make_path(OutputPath* parent, Atom name, bool borrowed);

  /// Makes a symbol that `names` does not have yet.
  Symbol& add(Namespace& names, Sort sort, Atom name, std::uint32_t arity, Span declared);
  Symbol& find_or_add(Namespace& names, Sort sort, Atom name, std::uint32_t arity, Span declared);
  std::string_view keep_modes(std::string modes) { return *modes_.insert(std::move(modes)).first; }

  /// Comes once every structure has been made, as a later one can displace a borrowed path.
  void assign_output_names();
  [[nodiscard]] std::string text_of(const OutputPath* path) const;

  /// What a host module's clauses and files define. The module that the source is in is `top`.
  Namespace& host_module(Atom module);
  [[nodiscard]] const Namespace* find_host_module(Atom module) const;
  void set_host_module(Atom module, Namespace& names) { host_modules_.emplace(module, &names); }

  /// The top level of the source, with what it imports.
  Namespace top;
  /// Everything that the prelude defines, and what it offers to the files whose clauses are compiled; both
  /// empty unless one imports it.
  Namespace prelude;
  NameMap<Binding> prelude_exports;
  /// The declared constructors that have a lazy position, and all the declared constructors.
  std::vector<const Symbol*> lazy_constructors;
  std::vector<const Symbol*> constructors;
  Choice choice = Choice::CallTime;
  /// Some function in sight has a private name.
  bool has_reserved = false;

 private:
  Context& context_;
  std::deque<Symbol> symbols_;
  std::deque<Namespace> namespaces_;
  std::deque<OutputPath> paths_;
  std::set<std::string> modes_;
  std::map<Atom, Namespace*> host_modules_;
};

}  // namespace plnc
