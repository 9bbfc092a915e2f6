#include "resolve/form.h"

#include "resolve/resolver.h"

namespace plnc {

FormTable::FormTable(AtomTable& atoms) {
  const auto add = [&](const Form& form) { forms_.add(atoms.intern(form.name), 0, form); };
#define PLNC_FORM(name) add(forms::name());
#include "resolve/forms.def"
#undef PLNC_FORM
}

const Form* find_form(Resolver& resolver, const Name& name) {
  if (name.structure != nullptr || name.arity == 0) return nullptr;
  const Form* form = resolver.bench.forms.find(name.atom);
  if (form == nullptr || (form->arity != Form::kAnyArity && form->arity != name.arity)) return nullptr;
  if (form->matches != nullptr) return form->matches(resolver.terms, name.term) ? form : nullptr;
  const bool is_defined = resolver.names.function(name, name.arity) != nullptr ||
                          resolver.names.own(name, Sort::Constructor, name.arity) != nullptr;
  return is_defined ? nullptr : form;
}

}  // namespace plnc
