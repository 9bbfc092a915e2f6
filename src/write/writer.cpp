#include "write/writer.h"

#include "write/clause_writer.h"
#include "write/quoting.h"
#include "write/term_writer.h"

namespace plnc {

struct Writer::Parts {
  Parts(const AtomTable& atoms, const Syntax& syntax) : terms(atoms, syntax), clauses(syntax, terms) {}

  TermWriter terms;
  ClauseWriter clauses;
};

Writer::Writer(const AtomTable& atoms, const Syntax& syntax)
    : parts_(std::make_unique<Parts>(atoms, syntax)) {}

Writer::~Writer() = default;

void Writer::write_clause(const Terms& terms, TermId clause, VariableNames names, Layout layout,
                          std::string& out) {
  parts_->clauses.write(terms, clause, names, layout);
  out += parts_->terms.out().view();
}

std::string quote_atom(std::string_view text) {
  if (form_of_name(text) != NameForm::Quoted) return std::string(text);
  TextBuffer quoted;
  put_quoted(text, '\'', quoted);
  return std::string(quoted.view());
}

}  // namespace plnc
