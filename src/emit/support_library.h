// The predicates of src/runtime/support_*.pl. A file is read only when a predicate is not in those before it.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

#include "emit/translator.h"

namespace plnc {

class SupportLibrary {
 public:
  explicit SupportLibrary(Context& context) : context_(context) {}

  /// Adds the name to `reached`, with every predicate and table of the support that it leads to.
  void reach(Atom name, std::set<Atom>& reached);
  void write(const std::set<Atom>& reached, Translator& translator, Page& page);

 private:
  struct Clause {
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
  /// The support is written for the standard operators, whatever the program declares.
  std::optional<Syntax> syntax_;
  std::size_t files_read_ = 0;
  Terms terms_;
  std::vector<Clause> clauses_;
  /// Where the clauses of each name start. They are all together, whatever their arities.
  std::map<Atom, std::size_t> starts_;
};

}  // namespace plnc
