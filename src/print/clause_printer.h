// One clause at a time to text.
#pragma once

#include "link/document.h"
#include "lower/flatten.h"
#include "print/naming.h"
#include "print/page.h"
#include "write/writer.h"

namespace plnc {

/// It only reads the program, unless it respells a clause or shows core. So several can write translated
/// clauses at once.
class ClausePrinter {
 public:
  explicit ClausePrinter(Program& program) : program_(program), context_(program.context) {}

  /// Each of these starts on a line of its own.
  void print(const Lines& lines, Page& page);
  void print(const Clause& clause, Page& page);
  /// Reads the clause at `start` again, and writes the same term. Gives its span.
  Span respell(Offset start, Syntax::Version syntax, Page& page);

 private:
  void print_rule(const Clause& owner, NodeId rule, Page& page);
  void print_plain(Terms& terms, TermId clause, Page& page);

  Program& program_;
  Context& context_;
  Syntax syntax_ = context_.syntax;
  Terms terms_;
  Flattener flattener_{context_.atoms, terms_, program_.symbols().choice};
  Naming naming_{context_.options.target};
  Writer writer_{context_.atoms, syntax_};
};

}  // namespace plnc
