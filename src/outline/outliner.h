// Makes the outline of a source and of the files that it loads. On the way it obeys the directives that
// change how text is read.
#pragma once

#include <filesystem>
#include <map>
#include <vector>

#include "base/encoding.h"
#include "base/term.h"
#include "outline/file_finder.h"
#include "outline/outline.h"
#include "outline/skimmed_ahead.h"
#include "program/context.h"

namespace plnc {

class Outliner {
 public:
  explicit Outliner(Context& context) : context_(context), finder_(context) {}

  /// The outline lives as long as this object.
  const Outline& outline(const DecodedSource& source);

  /// Outlines what follows a `struct`. The unit's span ends before the matching `end`, or with the file.
  Unit outline_structure(const SourceFile& file, Offset start);

  // outliner_again.cpp. These may leave the syntax as it was where the tree stands.
  Tree<ModuleDeclaration> declaration_of(const Unit& unit, const Item& item);
  /// One of the functors of a declaration that is not kept.
  Tree<FunctorBinding> functor_at(TextPoint name);
  /// A unit, from its `inert_from`.
  Tree<Unit> body_at(TextPoint start);

  [[nodiscard]] const std::vector<std::filesystem::path>& files_read() const { return finder_.files_read(); }

 private:
  /// Where the outliner stands in the file that it is outlining.
  struct Place {
    Outline* outline = nullptr;
    /// Null while reading again.
    SkimmedAhead* skimmed = nullptr;
    bool notation_stated = false;
    bool in_structure = false;
    std::uint32_t open_conditionals = 0;
    /// The file, and those that it is including, innermost last.
    std::vector<const SourceFile*> open_files{};
  };

  enum class Until : std::uint8_t { EndOfFile, EndKeyword };

  [[nodiscard]] bool is_copied_unread() const {
    return context_.syntax.notation() == Notation::Prolog && !place_.in_structure;
  }

  // outliner.cpp
  Offset add_items(const DecodedSource& source, Offset start, Until until, Unit& unit);
  Offset add_declaration(const SourceFile& file, Offset start, Unit& unit);
  Offset add_clause(const DecodedSource& source, Offset start, Unit& unit);
  Offset add_read_clause(const DecodedSource& source, Offset start, Unit& unit);
  Offset add_raw_clause(Span span, Unit& unit) const;
  void add_head(const Terms& terms, TermId clause, Item item, Unit& unit);
  static void extend_or_add(const Item& item, Unit& unit);

  // outliner_again.cpp
  static bool is_inert(const Item& item);
  template <typename Read>
  auto read_again(TextPoint start, Read read);

  // outliner_directives.cpp
  void add_directive(const SourceFile& file, const Terms& terms, TermId goal, Item item, Unit& unit);
  bool choose_notation(const Terms& terms, TermId goal);
  bool import_built_in(const Terms& terms, TermId goal);
  bool include(const SourceFile& from, const Terms& terms, TermId goal, Item item, Unit& unit);
  bool may_include(const SourceFile& file, Span directive);
  void obey(const SourceFile& file, const Terms& terms, TermId goal);
  void declare_operators(const Terms& terms, TermId goal, bool exported);
  void declare_module(const Terms& terms, TermId goal);
  void load(const SourceFile& from, const Terms& terms, TermId goal, TermId spec);
  const Outline* outline_loaded(const FileSpec& spec, const SourceFile& from);
  void import_operators(const ExportedOperators& operators, bool exported);

  Context& context_;
  FileFinder finder_;
  std::map<const SourceFile*, Outline> outlines_;
  Place place_;
  /// Scratch space for the clause in hand.
  Terms terms_;
  std::size_t nesting_ = 0;
  /// How many bodies of structures have been outlined, and how many of them were inert.
  std::size_t bodies_ = 0;
  std::size_t inert_bodies_ = 0;
  std::size_t open_loads_ = 0;
  std::size_t inclusions_ = 0;
  std::size_t included_bytes_ = 0;
};

}  // namespace plnc
