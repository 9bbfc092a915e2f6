// What the functions that fill a run-time table share.
#pragma once

#include <vector>

#include "link/support.h"

namespace plnc {

struct TableSource {
  Program& program;
  const Needs& needs;
  /// Unless it is whole, rows about built-ins are limited to the names that the program mentions.
  SupportExtent extent;
};

struct Rows : TableSource {
  void add(std::initializer_list<TermId> cells) { made.push_back(terms.make(table, cells)); }

  [[nodiscard]] TermId atom(Atom name) const { return terms.make_atom(name); }
  [[nodiscard]] TermId atom(std::string_view text) const {
    return terms.make_atom(context.atoms.intern(text));
  }
  [[nodiscard]] TermId number(std::uint32_t value) const { return terms.make_integer(value); }

  [[nodiscard]] bool is_mentioned(std::string_view name, std::uint32_t most_arguments = UINT32_MAX) const {
    return extent == SupportExtent::Whole || needs.mentions(context.atoms.intern(name), most_arguments);
  }

  Atom table;
  Context& context = program.context;
  Modules& modules = *program.modules;
  Terms& terms = program.terms;
  std::vector<TermId> made{};
};

}  // namespace plnc
