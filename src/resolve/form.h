// An expression form is a predefined function, such as the conditional, that is rewritten to smaller core.
// Each is one file, forms/NAME.cpp, that defines `Form forms::NAME()`. The build finds the files.
#pragma once

#include <string_view>

#include "base/name_map.h"
#include "base/term.h"
#include "resolve/names.h"
#include "resolve/place.h"

namespace plnc {

class Resolver;

struct Form {
  /// The arity of a form that takes one argument or more.
  static constexpr std::uint32_t kAnyArity = 0;

  std::string_view name;
  std::uint32_t arity;
  /// Makes the node for `task.term`, and pushes its parts.
  void (*resolve)(Resolver& resolver, const Task& task);
  /// Whether a term of that name and arity is the form. If null, it is unless the program defines that name.
  bool (*matches)(const Terms& terms, TermId term) = nullptr;
};

namespace forms {
#define PLNC_FORM(name) Form name();
#include "resolve/forms.def"
#undef PLNC_FORM
}  // namespace forms

class FormTable {
 public:
  explicit FormTable(AtomTable& atoms);

  [[nodiscard]] const Form* find(Atom name) const { return forms_.find(name); }

 private:
  NameMap<Form> forms_;
};

/// The form that the name starts in this clause; else null.
const Form* find_form(Resolver& resolver, const Name& name);

}  // namespace plnc
