// Slips in what is evaluated: a missing or stray mark, and arithmetic that cannot work.
#include <fmt/format.h>

#include "lower/other_notation.h"
#include "lower/slips.h"

namespace plnc {

std::string Slips::how_to_keep(const Name& name) const {
  const std::string text = context_.excerpt(terms_.span(name.written));
  const bool needs_brackets =
      !text.starts_with('(') &&
      (terms_.written(name.term).as_operator ||
       std::string_view("+-*/\\<>=@").find(text.substr(0, 1)) != std::string_view::npos);
  return fmt::format(fmt::runtime(needs_brackets ? "{}({})" : "{}{}"),
                     notation_ == Notation::FnProlog ? "*" : "^", text);
}

void Slips::note_stray_mark(TermId mark, bool stored) {
  if (stored) {
    const TermId inside = terms_.arg(mark, 0);
    if (terms_.arity(mark) > 1 || !names_.has_name(inside)) return;
    const Name name = names_.name_of(inside);
    const bool computes = names_.function(name, name.arity) != nullptr ||
                          context_.vocabulary.arithmetic(name.atom, name.arity) == Arithmetic::Iso;
    if (!computes || names_.own(name, Sort::Predicate, name.arity) != nullptr) return;
  }
  stray_marks_.push_back(mark);
}

void Slips::unsolvable_rule(const Name& name, Span obstacle) {
  context_.report(
      {Code::ConstructorRule,
       names_.span_of(name),
       fmt::format("plnc cannot tell whether {} is a constructor",
                   context_.predicate_text(name.atom, name.arity)),
       "a constructor/2 rule may use control constructs, unification, type tests, comparison, member/2 "
       "and between/3",
       {{obstacle, "plnc cannot solve this while compiling"}}});
}

bool Slips::may_be_number(TermId operand) {
  if (terms_.kind(operand) == TermKind::String)
    return terms_.text(operand).size() <= 4 && !terms_.text(operand).empty();
  if (!names_.has_name(operand)) return true;
  const Name name = names_.name_of(operand);
  if (name.atom == atoms::kNil) return false;
  if (name.atom == atoms::kCons && name.arity == 2) return terms_.is(terms_.arg(operand, 1), atoms::kNil, 0);
  if (notation_ == Notation::FnProlog || (notation_ == Notation::Pln && name.arity > 0)) {
    return names_.own(name, Sort::Constructor, name.arity) == nullptr;
  }
  if (context_.vocabulary.arithmetic(name.atom, name.arity) != Arithmetic::No) return true;
  const bool is_form = name.atom == atoms::kCurly || name.atom == atoms::kColon ||
                       name.atom == atoms::kCaret || is_notation_word(name.atom);
  return notation_ == Notation::Functional && (is_form || names_.function(name, name.arity) != nullptr);
}

void Slips::check_operands(const Name& arithmetic) {
  for (std::uint32_t at = 0; at < arithmetic.arity; ++at) {
    const TermId operand = terms_.arg(arithmetic.term, at);
    if (terms_.is_variable(operand) || terms_.kind(operand) == TermKind::Integer || may_be_number(operand))
      continue;
    const Span span = terms_.span(operand);
    non_numbers_.push_back(
        {Code::NotANumber, span.end > 0 ? span : terms_.span(arithmetic.written),
         fmt::format("{} is not a number, so this arithmetic will raise an error", context_.excerpt(span)),
         "to build a term, write " + how_to_keep(arithmetic)});
    return;
  }
}

void Slips::check_unevaluated(const Name& name, bool numeric) {
  if (name.arity == 0 && (!numeric || notation_ == Notation::Pln)) return;
  const Binding* found = names_.own(name, Sort::Predicate, name.arity + 1);
  const bool is_function =
      found != nullptr ? found->symbol->function : numeric && names_.function(name, name.arity) != nullptr;
  if (!is_function || notation_ == Notation::Prolog ||
      names_.own(name, Sort::Constructor, name.arity) != nullptr)
    return;
  const bool in_pln = notation_ == Notation::Pln;
  context_.report({Code::Unevaluated, terms_.span(name.written),
                   fmt::format("{} is a function, but nothing evaluates it here",
                               context_.function_text(name.atom, name.arity)),
                   in_pln
                       ? "put `?` before the goal; to need no marks, " + how_to_choose(Notation::Functional)
                       : "put `?` before the call, or `**` to keep it as data"});
}

void Slips::check_endless(const Name& from_prelude) {
  const std::string_view name = context_.text(from_prelude.atom);
  const Symbol* cell = program_.find_lazy(atoms::kCons, 2);
  if ((name != "from" && name != "iterate") || names_.in_prelude() ||
      (cell != nullptr && cell->is_lazy_at(1)))
    return;
  context_.report({Code::EndlessList, names_.span_of(from_prelude),
                   fmt::format("{} makes an endless list, and lists are not lazy here",
                               context_.function_text(from_prelude.atom, from_prelude.arity)),
                   "declare `:- lazy([_|on]).`"});
}

void Slips::check_unbound_operands(Core& core, NodeId rule) {
  core.walk(rule, [&](NodeId id) {
    const Node& node = core[id];
    for (std::uint32_t at = 0; node.op == Op::Arithmetic && !node.fused && at < node.count; ++at) {
      const Node& operand = core[node.children + at];
      if (operand.op != Op::Variable || !operand.unbound) continue;
      const Span span = terms_.span(operand.source);
      context_.report(
          {Code::NotANumber, span,
           fmt::format("{} has no value yet, so this arithmetic will raise an error", context_.excerpt(span)),
           "to build a term, write " + how_to_keep(names_.name_of(node.source))});
      break;
    }
    return node.op != Op::Suspend;
  });
}

void Slips::end_clause(bool uses_notation, std::uint32_t terms) {
  if (stray_marks_.empty() && non_numbers_.empty()) return;
  for (TermId term{}; !uses_notation && index_of(term) < terms; ++term) {
    uses_notation =
        terms_.is_compound(term) && names_.function(names_.name_of(term), terms_.arity(term)) != nullptr;
  }
  if (!uses_notation) return;
  for (Fault& fault : non_numbers_) context_.report(std::move(fault));
  for (const TermId mark : stray_marks_) {
    context_.report({Code::MarkAsData, terms_.span(mark),
                     "this `?` is not before a goal, so it stays as data",
                     "move it before the whole goal, or declare the argument with meta_predicate; to mark "
                     "expressions, " +
                         how_to_choose(Notation::FnProlog)});
  }
}

}  // namespace plnc
