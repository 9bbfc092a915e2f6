// What the parts of the syntax stage share while they work.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "context/context.h"
#include "outline/conditionals.h"
#include "outline/file_finder.h"
#include "outline/outline.h"

namespace plnc {

/// An included file that declares modules, and so must not be read into that unit again.
struct IncludedOnce {
  const Unit* unit;
  /// No structure inside the unit may declare these again either.
  bool has_signatures_or_functors;
};

/// Where the work stands in the file that is being outlined.
struct FilePlace {
  Outline* outline = nullptr;
  bool notation_stated = false;
  bool in_structure = false;
  Conditionals conditionals{};
  /// The syntax at the start of each.
  std::vector<Syntax::Version> open_test_units{};
  /// From `expects_dialect/1`.
  std::string dialect{};
  /// The folder of the included file in hand, as the including source would name it.
  std::filesystem::path folder{};
  /// The file, and those that it is including, innermost last.
  std::vector<const SourceFile*> open_files{};
  std::map<const SourceFile*, IncludedOnce> included_once{};
};

struct Outlining {
  [[nodiscard]] bool is_copied_unread() const {
    return context.syntax.notation() == Notation::Prolog && !place.in_structure;
  }

  Context& context;
  Outlines& outlines;
  FileFinder finder{context};
  FilePlace place{};
  /// The source of the compilation.
  const SourceFile* source = nullptr;
  /// For the clause in hand.
  Terms scratch{};

  // These are counted against the limits.
  std::size_t nesting = 0;
  std::size_t open_loads = 0;
  std::size_t inclusions = 0;
  std::size_t included_bytes = 0;
};

}  // namespace plnc
