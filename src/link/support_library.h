// The predicates of src/runtime/support_*.pl. A file is read only when a predicate is not in those before it.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

#include "link/copy_guard.h"
#include "link/document.h"

namespace plnc {

class SupportLibrary {
 public:
  /// The clauses are read into `terms`.
  SupportLibrary(Context& context, Terms& terms) : context_(context), terms_(terms) {}

  /// Adds the name to `reached`, with every predicate and table of the support that it leads to.
  void reach(Atom name, std::set<Atom>& reached);
  void add_lines(const std::set<Atom>& reached, CopyGuard& guard, LineMaker& lines);

 private:
  struct Definition {
    Atom name;
    std::uint32_t arity;
    TermId term;
    /// Its subterms have the ids from this one up to `term`.
    TermId first;
    /// The comment right before it.
    std::string_view comment;
  };

  bool read_next_file();

  Context& context_;
  Terms& terms_;
  /// The support is written for the standard operators, whatever the program declares.
  std::optional<Syntax> syntax_;
  std::size_t files_read_ = 0;

  std::vector<Definition> clauses_;
  /// Where the clauses of each name start. They are all together, whatever their arities.
  std::map<Atom, std::size_t> starts_;
};

}  // namespace plnc
