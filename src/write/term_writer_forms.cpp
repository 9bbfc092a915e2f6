// Quoted text, qualified names and SWI-Prolog's own forms.
#include <string>

#include "engines/operators.h"
#include "write/quoting.h"
#include "write/term_writer.h"

namespace plnc {

[[gnu::noinline]] void TermWriter::begin_special(TermId term, Slot slot) {
  switch (terms_->kind(term)) {
    case TermKind::String:
      return names_.put_in_quotes(terms_->text(term), '"', out_);
    case TermKind::BackQuoted:
      // GNU Prolog reads it as an atom.
      if (slot.side != Side::Argument && is_operator_somewhere(terms_->text(term))) open_bracket();
      return names_.put_in_quotes(terms_->text(term), '`', out_);
    case TermKind::Qualified:
      if (is_symbol_character(out_.back())) out_.put(' ');
      out_.put('<' + std::to_string(static_cast<std::uint32_t>(terms_->structure(term))) + ">/");
      return later(terms_->arg(term, 0), {.limit = 0});
    case TermKind::Dict:
      later(Step::DictPairs, term, 1);
      if (is_symbol_character(out_.back()) && terms_->is_atom(terms_->arg(term, 0))) out_.put(' ');
      return later(terms_->arg(term, 0), {});
    case TermKind::DictAccess: {
      const TermId dict = terms_->arg(term, 0);
      later(Step::DictKey, terms_->arg(term, 1));
      if (is_number(terms_->kind(dict))) open_bracket();
      return later(dict, {0, Side::Left});
    }
    case TermKind::EmptyCompound:
      open_compound(terms_->arg(term, 0));
      return out_.put(')');
    case TermKind::QuasiQuotation:
      if (is_symbol_character(out_.back())) out_.put(' ');
      out_.put("{|");
      later(Step::QuotedText, terms_->arg(term, 1));
      return later(terms_->arg(term, 0), {.side = Side::Left});
    case TermKind::CallMark:
      if (is_symbol_character(out_.back())) out_.put(' ');
      out_.put(terms_->written(terms_->arg(term, 0)).as_operator ? "~ " : "~");
      return later(terms_->arg(term, 0), {.limit = 0, .side = Side::Right});
    case TermKind::Comprehension:
      out_.put('[');
      for (std::uint32_t at = 0; at < terms_->arity(term); ++at) {
        if (at > 0) out_.put(at == 1 ? " || " : ", ");
        write(terms_->arg(term, at), {});
      }
      return out_.put(']');
    case TermKind::Generator:
      write(terms_->arg(term, 0), {});
      out_.put(" <- ");
      return later(terms_->arg(term, 1), {});
    default:
      return out_.put(terms_->text(term));
  }
}

void TermWriter::continue_dict(TermId dict, std::uint32_t at) {
  // Below `:`, which stands between a key and its value.
  constexpr std::uint16_t kValuePriority = 599;
  if (at == 1) out_.put('{');
  if (at >= terms_->arity(dict)) return out_.put('}');
  if (at > 1) put_comma();
  const TermId key = terms_->arg(dict, at);
  if (terms_->is_atom(key) && names_.facts(terms_->name(key)).form == NameForm::Symbols) {
    names_.put_in_quotes(names_.text(terms_->name(key)), '\'', out_);
  } else {
    write(key, {});
  }
  out_.put(':');
  later(Step::DictPairs, dict, at + 2);
  later(terms_->arg(dict, at + 1), {kValuePriority, Side::Right});
}

void TermWriter::continue_dict_key(TermId key) {
  out_.put('.');
  if (!terms_->is_callable(key)) return later(key, {0, Side::Right});
  const Atom name = terms_->name(key);
  if (terms_->is(key, atoms::kCons, 2) || terms_->is(key, atoms::kCurly, 1)) return later(key, {});
  if (names_.facts(name).form == NameForm::Word) {
    out_.put(names_.text(name));
  } else {
    names_.put_in_quotes(names_.text(name), '\'', out_);
  }
  if (terms_->is_atom(key)) return;
  out_.put('(');
  continue_arguments(key, 0, Role::Data);
}

}  // namespace plnc
