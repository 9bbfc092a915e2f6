#include "write/writer.h"

#include <algorithm>
#include <vector>

#include "write/clause_writer.h"
#include "write/quoting.h"
#include "write/term_writer.h"

namespace plnc {
namespace {

/// Under SWI-Prolog's flag `var_prefix`, a name without a leading `_` would be an atom.
std::vector<std::string> with_variable_prefix(VariableNames names) {
  std::string prefix = "_v";
  while (std::ranges::any_of(names, [&](std::string_view name) { return name.starts_with(prefix); }))
    prefix += 'v';
  std::vector<std::string> prefixed;
  for (const std::string_view name : names)
    prefixed.push_back((name.empty() || name.starts_with('_') ? "" : prefix) + std::string(name));
  return prefixed;
}

}  // namespace

struct Writer::Parts {
  Parts(const AtomTable& atoms, const Syntax& in_force)
      : syntax(in_force), terms(atoms, syntax), clauses(syntax, terms) {}

  const Syntax& syntax;
  TermWriter terms;
  ClauseWriter clauses;
};

Writer::Writer(const AtomTable& atoms, const Syntax& syntax)
    : parts_(std::make_unique<Parts>(atoms, syntax)) {}

Writer::~Writer() = default;

void Writer::write_clause(const Terms& terms, TermId clause, VariableNames names, Layout layout,
                          std::string& out) {
  if (parts_->syntax.flags().var_prefix) {
    const std::vector<std::string> prefixed = with_variable_prefix(names);
    parts_->clauses.write(terms, clause, std::vector<std::string_view>(prefixed.begin(), prefixed.end()),
                          layout);
  } else {
    parts_->clauses.write(terms, clause, names, layout);
  }
  out += parts_->terms.out().view();
}

std::string quote_atom(std::string_view text) {
  if (form_of_name(text) != NameForm::Quoted) return std::string(text);
  TextBuffer quoted;
  put_quoted(text, '\'', quoted);
  return std::string(quoted.view());
}

}  // namespace plnc
