#include "read/reader.h"

#include "read/fault.h"
#include "read/parser.h"
#include "read/skim.h"
#include "read/tokenizer.h"

namespace plnc {

struct Reader::Stages {
  Stages(AtomTable& atoms, const Syntax& in_force)
      : syntax(in_force), names(atoms), tokenizer(names, syntax), parser(atoms, syntax) {}

  const Syntax& syntax;
  read::RecentNames names;
  read::Tokenizer tokenizer;
  read::Parser parser;
};

Reader::Reader(AtomTable& atoms, const Syntax& syntax) : stages_(std::make_unique<Stages>(atoms, syntax)) {}
Reader::Reader(Reader&& other) noexcept = default;
Reader& Reader::operator=(Reader&& other) noexcept = default;
Reader::~Reader() = default;

ReadClause Reader::read(const SourceFile& file, Offset start, Terms& terms, StructureNames* structures) {
  ReadClause clause;
  try {
    const std::span<const read::Token> tokens = stages_->tokenizer.tokenize(file, start);
    clause.term = stages_->parser.parse_clause(file, tokens, terms, structures);
    clause.span = {start, tokens.back().span.end};
    clause.relies_on_notation = stages_->parser.relied_on_notation();
  } catch (read::SyntaxError& error) {
    clause.fault = std::move(error.fault);
    clause.span = {start, skim_clause(file, start, stages_->syntax.target()).end};
  }
  return clause;
}

std::optional<Offset> Reader::glance(const SourceFile& file, Offset start, Stack<read::SeenName>& seen) {
  return read::glance(file, start, stages_->syntax, stages_->names, seen);
}

void Reader::expect(Atom name) { stages_->names.expect(name); }

const std::vector<Span>& Reader::comments() const { return stages_->tokenizer.comments(); }

}  // namespace plnc
