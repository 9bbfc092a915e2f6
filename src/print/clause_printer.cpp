#include "print/clause_printer.h"

#include "base/term_shapes.h"
#include "core/show.h"

namespace plnc {

void ClausePrinter::print(const Lines& lines, Page& page) {
  for (const Line& each : lines) {
    if (const auto* comment = std::get_if<line::Comment>(&each.what)) {
      page.comment(comment->text);
    } else if (const auto* plain = std::get_if<line::Plain>(&each.what)) {
      syntax_.seek(each.syntax);
      print_plain(program_.terms, plain->clause, page);
    } else if (const auto* rule = std::get_if<line::Rule>(&each.what)) {
      syntax_.seek(each.syntax);
      print_rule(*rule->owner, rule->rule, page);
    } else {
      page.start_paragraph();
    }
  }
}

void ClausePrinter::print(const Clause& clause, Page& page) {
  const Passage& passage = *clause.passage;
  if (clause.treatment != Treatment::Translate && !passage.item->names_moved_file) {
    respell(clause.span.begin, passage.item->syntax, page);
    return;
  }
  syntax_.seek(passage.output_syntax);
  if (clause.optimised != nullptr) {
    for (const TermId each : clause.optimised->clauses) print_plain(program_.terms, each, page);
  } else if (clause.has_core()) {
    print_rule(clause, kRule, page);
  }
  for (const TermId directive : passage.replacement) print_plain(program_.terms, directive, page);
}

Span ClausePrinter::respell(Offset start, Syntax::Version syntax, Page& page) {
  syntax_.seek(syntax);
  context_.syntax.seek(syntax);
  terms_.clear();
  const ReadClause read = context_.reader.read(context_.sources.file_at(start), start, terms_);
  if (read.error) {
    // Any other syntax error has stopped the compilation, so this is a clause for another engine.
    page.start_line();
    page.text() += context_.sources.slice(read.span);
  } else {
    print_plain(terms_, read.term, page);
  }
  return read.span;
}

void ClausePrinter::print_rule(const Clause& owner, NodeId rule, Page& page) {
  const Options& options = context_.options;
  const bool is_flat = options.dump_after.value_or(Pass::Flatten) >= Pass::Flatten;
  // The prelude's loops are the hot ones. SWI-Prolog's own support does more when it forces.
  const InLine in_line = &owner.scope() == program_.modules->prelude && options.target != Target::Swi
                             ? InLine::ApplicationsAndForcing
                             : InLine::Applications;
  print_plain(terms_,
              is_flat ? flattener_.run(owner.core, rule, in_line)
                      : show_rule(owner.core, rule, context_.atoms, terms_),
              page);
}

void ClausePrinter::print_plain(Terms& terms, TermId clause, Page& page) {
  page.start_line();
  VariableNames names = naming_.run(terms, clause);
  std::vector<std::string_view> prefixed;
  if (syntax_.flags().var_prefix) {
    // Under this flag a capital letter starts an atom.
    prefixed.resize(names.size());
    for_each_variable(terms, clause, [&](TermId variable) {
      const std::uint32_t at = index_of(terms.variable(variable));
      prefixed[at] = names[at].empty() || names[at].front() == '_'
                         ? names[at]
                         : terms.keep("_v" + std::string(names[at]));
    });
    names = prefixed;
  }
  writer_.write_clause(terms, clause, names, page.layout(), page.text());
}

}  // namespace plnc
