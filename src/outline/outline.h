// A source as a list of items, made by skimming it. Clauses stay text until it is known what their names
// mean.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <variant>
#include <vector>

#include "base/atoms.h"
#include "base/encoding.h"
#include "base/name_map.h"
#include "base/sources.h"
#include "base/span.h"
#include "base/term_shapes.h"
#include "engines/builtins.h"
#include "outline/import_list.h"
#include "read/syntax.h"

namespace plnc {

enum class ItemKind : std::uint8_t {
  /// Consecutive clauses with one name and arity.
  Clauses,
  /// Clauses that define nothing that plnc can name, such as those with a syntax error.
  Nameless,

  /// A directive that runs a goal while the file loads.
  Goal,
  /// `initialization/1,2`, whose goal runs afterwards.
  Initialization,
  /// `dynamic`, `discontiguous`, `multifile` and `table`.
  Property,
  MetaPredicate,
  /// `module/2`, and a load with a list of imports.
  Interface,
  /// `if`, `elif`, `else` and `endif`.
  Conditional,
  /// Any other directive that is never evaluated.
  Declaration,
  /// `lazy`, `lazy_function` and `choice`, which only plnc reads.
  Laziness,
  /// A directive that the outline has dealt with in full, such as `notation/1`.
  Consumed,
  /// `include/1` with a file that was found. The file's items follow it.
  Include,
  /// A declaration of the module language.
  Module,
  /// The clause `end_of_file`, and whatever follows it.
  End,
};

/// Whether only plnc reads such an item, so that it never reaches the output.
constexpr bool is_for_plnc(ItemKind kind) {
  return kind == ItemKind::Module || kind == ItemKind::Laziness || kind == ItemKind::Consumed;
}

struct Item {
  Span span;
  Syntax::Version syntax{};
  ItemKind kind = ItemKind::Nameless;
  /// It is a directive that names one of the outline's `moved_files`.
  bool names_moved_file = false;

  // For Clauses.
  ClauseKind clause_kind = ClauseKind::Predicate;
  bool quoted = false;
  /// The head stands in the host module `Atom{detail}`.
  bool in_module = false;
  Atom name{};
  /// That of the predicate, so with a function's result and a non-terminal's two lists.
  std::uint32_t arity = 0;

  /// For Include and Module, a position in the unit's `inclusions` or `declarations`. For Conditional, how
  /// many are open after it.
  std::uint32_t detail = 0;
};

/// Names an item. The offset alone would not do, as a unit can include a file twice.
struct ItemId {
  Offset begin;
  /// In its unit.
  std::uint32_t position;

  bool operator==(const ItemId&) const = default;
};

struct Inclusion {
  const SourceFile* file;
  /// The position of the first item after those of the file.
  std::uint32_t end_item;
};

// The module language, with its derived forms expanded.

struct Identifier {
  Atom name{};
  Span span;
};

/// `A/B/C`. Never empty.
using Path = std::vector<Identifier>;
inline Span span_of(const Path& path) { return {path.front().span.begin, path.back().span.end}; }

enum class Sort : std::uint8_t { Predicate, Constructor };

/// `name:arity`, where an absent part was `_`; or `name:arity = path`, where the arity may be left out.
struct ConstantSpec {
  Span span;
  std::optional<Atom> name{};
  std::optional<std::uint32_t> arity{};
  bool quoted = false;
  Path original{};
};

struct Constants {
  Sort sort;
  bool pervasive;
  std::vector<ConstantSpec> specs;
};

struct StructureSpecs;

struct SignatureExpression {
  Span span;
  /// Absent for `sig ... end`, which has the other members.
  std::optional<Identifier> name{};
  std::vector<Constants> constants{};
  std::vector<StructureSpecs> structures;
};

struct SignatureBinding {
  Identifier name;
  SignatureExpression signature;
};

/// `A : S and B : T sharing A/X = B/Y`; also a functor's parameters.
struct StructureSpecs {
  std::vector<SignatureBinding> bindings;
  /// In each, all the paths must be one structure.
  std::vector<std::vector<Path>> sharing;
};

struct Unit;

struct StructureExpression {
  enum class Kind : std::uint8_t { Named, Body, Application, Virtual };

  Kind kind = Kind::Named;
  Span span;
  /// The structure, or the functor.
  Path path{};
  std::unique_ptr<Unit> body{};
  std::vector<StructureExpression> arguments{};
  /// Innermost first.
  std::vector<SignatureExpression> ascriptions{};
};

struct StructureBinding {
  Identifier name;
  StructureExpression value;
  /// The last ascription hides the identities of the substructures too.
  bool abstraction = false;
};

struct FunctorBinding {
  Identifier name;
  StructureSpecs parameters;
  StructureExpression body;
};

struct Open {
  Path path;
};

using ModuleDeclaration = std::variant<Constants, Open, std::vector<StructureBinding>,
                                       std::vector<SignatureBinding>, std::vector<FunctorBinding>>;

/// Whether it declares structures, signatures or functors, rather than their contents.
inline bool declares_modules(const ModuleDeclaration& declaration) {
  return !std::holds_alternative<Constants>(declaration) && !std::holds_alternative<Open>(declaration);
}

/// A file, or what stands between `struct` and `end`.
struct Unit {
  Span span;
  std::vector<Item> items;
  std::vector<Inclusion> inclusions;
  std::vector<ModuleDeclaration> declarations;
  std::uint32_t clause_count = 0;
  /// Where the items of the latest included file end. No item may reach across that.
  std::uint32_t last_include_end = 0;

  [[nodiscard]] ItemId id_of(std::uint32_t position) const { return {items[position].span.begin, position}; }
};

struct Outline;

/// A `use_module` of one file, or its like.
struct Load {
  /// Null if the file was not found.
  const Outline* outline = nullptr;
  ImportList imports{};
  bool reexported = false;
  /// Of the top-level item that holds the directive.
  std::uint32_t position = 0;
};

/// The operators that a file passes on to one that loads it, by name, fixity and qualifying host module.
using ExportedOperators = std::map<std::tuple<Atom, Fixity, std::optional<Atom>>, Operator>;

/// A predicate of a library that only the engines' tables describe.
struct LibraryImport {
  const KnownPredicate* known;
  bool passed_on;
};

/// How the source must name a file that an included file in another folder names.
struct MovedFile {
  Offset end;
  std::string path;
};

struct Outline {
  const SourceFile* file = nullptr;
  Unit unit;
  /// The host module that the file declares, and what it exports. `f//n` is listed in both its meanings.
  std::optional<Atom> module;
  std::vector<std::pair<Atom, std::uint32_t>> exports;
  std::vector<Load> loads;
  ExportedOperators operators;
  /// Under the names that this file gives them.
  NameMap<LibraryImport> library_imports;
  /// By where the name starts.
  std::map<Offset, MovedFile> moved_files;
  bool imports_prelude = false;
  /// One for each time that it imports library(plnc/lists).
  std::vector<ImportList> list_imports;
  /// It is the prelude or one of plnc's libraries, which no engine loads.
  bool is_built_in = false;
  bool has_functors = false;
  /// It may get predicates from a file that plnc has not found.
  bool loads_unknown_file = false;
  /// A file that loads this one gets signatures, functors or structures from it.
  bool lends_modules = false;
  /// A declaration of the module language could not be read, so a name may be missing for that reason.
  bool lost_declaration = false;
  Syntax::Version final_syntax{};
};

/// What the syntax stage gives: the outline of every file that a compilation needs.
struct Outlines {
  DecodedSource decoded{};
  const Outline* source = nullptr;
  /// These are null unless some file imports them. library(plnc/lists) is the end of the prelude's text.
  const Outline* prelude = nullptr;
  const Outline* containers = nullptr;
  Offset start_of_lists = 0;
  /// These own them, and the outlines of the files that are loaded.
  std::map<const SourceFile*, Outline> by_file;
  /// The included and loaded files, in the order of reading.
  std::vector<std::filesystem::path> files_read;
};

}  // namespace plnc
