#include "session/equations.h"

#include <algorithm>

#include "base/term_shapes.h"
#include "program/lookup.h"
#include "read/skim.h"

namespace plnc {
namespace {

bool share_a_variable(const Terms& terms, TermId left, TermId right) {
  std::vector<bool> is_on_the_left(terms.variables().size());
  for_each_variable(terms, left, [&](TermId each) { is_on_the_left[index_of(terms.variable(each))] = true; });
  bool is_shared = false;
  for_each_variable(terms, right, [&](TermId each) {
    is_shared = is_shared || is_on_the_left[index_of(terms.variable(each))];
  });
  return is_shared;
}

}  // namespace

std::optional<FunctionName> function_defined_by(Program& program, const SourceFile& file,
                                                const std::optional<FunctionName>& unfinished) {
  Context& context = program.context;
  context.syntax.seek(program.outline().final_syntax);
  const Notation notation = context.syntax.notation();
  const Offset start = skip_layout(file, file.base, context.options.target);
  if (notation == Notation::Prolog || start >= file.end()) return std::nullopt;
  Terms terms;
  const ReadClause read = context.reader.read(file, start, terms);
  const ClauseParts parts = read.error ? ClauseParts{} : parts_of(terms, read.term);
  const bool starts_with_name =
      parts.has_empty_brackets ||
      skim_clause(file, start, context.options.target).shape == ClauseShape::Function;
  if (parts.kind != ClauseKind::Function || !parts.extra || !starts_with_name ||
      !terms.is_callable(parts.head))
    return std::nullopt;
  const FunctionName function{std::string(context.text(terms.name(parts.head))), terms.arity(parts.head) + 1};
  if (parts.body) return function;

  // Whatever could succeed as a query stays one.
  const TermId right = *parts.extra;
  if (parts.has_empty_brackets) return terms.is_variable(right) ? std::nullopt : std::optional(function);
  if (terms.arity(parts.head) == 0 || terms.is(right, terms.name(parts.head), terms.arity(parts.head)))
    return std::nullopt;
  if (share_a_variable(terms, parts.head, right)) return function;
  if (terms.is_variable(right)) return std::nullopt;
  const auto is_call = [&](TermId side) {
    if (!terms.is_compound(side)) return !terms.is_atom(side) && !is_literal(terms.kind(side));
    if (is_notation_word(terms.name(side)) || terms.name(side) == atoms::kCurly) return true;
    const Reference name{terms.name(side), terms.arity(side), false, nullptr};
    return notation != Notation::Pln &&
           Lookup(*program.modules, *program.modules->top).function(name, name.arity) != nullptr;
  };
  return function == unfinished || (!is_call(parts.head) && !is_call(right)) ? std::optional(function)
                                                                             : std::nullopt;
}

}  // namespace plnc
