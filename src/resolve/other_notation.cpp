#include "resolve/other_notation.h"

#include <fmt/format.h>

#include "base/notation_names.h"
#include "base/term_shapes.h"

namespace plnc {
namespace {

/// Whether a `?` stands right inside a term that is no goal, where only fnProlog has one.
bool marks_an_expression(const Terms& terms) {
  for (TermId term{}; index_of(term) < terms.size(); ++term) {
    if (!terms.is_compound(term) || joins_goals(terms, term) || is_directive(terms, term) ||
        terms.name(term) == atoms::kCurly || terms.name(term) == atoms::kGrammarArrow) {
      continue;
    }
    for (const TermId arg : terms.args(term)) {
      if (!terms.is(arg, atoms::kQuestion, 1)) continue;
      const TermId marked = terms.arg(arg, 0);
      const bool is_goal = terms.is(marked, atoms::kEquals, 2) || terms.is(marked, atoms::kIs, 2);
      if (!is_goal) return true;
    }
  }
  return false;
}

}  // namespace

std::string how_to_choose(Notation notation) {
  return fmt::format("choose {0} with `:- notation({0}).` or `--notation {0}`", notation_name(notation));
}

void suggest_notation(Context& context, const SourceFile& file, Offset start, RawDiagnostic& error) {
  const Syntax::Version version = context.syntax.version();
  const Notation current = context.syntax.notation();
  std::optional<Notation> found;
  Terms terms;
  for (const Notation other : {Notation::Pln, Notation::FnProlog}) {
    if (other == current) continue;
    context.syntax.set_notation(other);
    terms.clear();
    if (!context.reader.read(file, start, terms).error) {
      found = other;
      if (!marks_an_expression(terms)) break;
    }
  }
  context.syntax.seek(version);
  if (!found) return;
  // The reader's own advice on a mark is about the same thing.
  if (error.help.find("notation") != std::string::npos) error.help.clear();
  error.help = fmt::format("{}if this is written in {}, {}", error.help.empty() ? "" : error.help + "; or ",
                           notation_name(*found), how_to_choose(*found));
}

}  // namespace plnc
