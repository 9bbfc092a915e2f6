#include "read/reader.h"

#include "read/parser.h"
#include "read/skim.h"
#include "read/syntax_error.h"
#include "read/tokenizer.h"

namespace plnc {

struct Reader::Stages {
  Stages(AtomTable& atoms, const Syntax& in_force)
      : syntax(in_force), tokenizer(atoms, syntax), parser(atoms, syntax) {}

  const Syntax& syntax;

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
  } catch (read::SyntaxError& thrown) {
    clause.error = std::move(thrown.diagnostic);
    clause.span = {start, skim_clause(file, start, stages_->syntax.target()).end};
  }
  return clause;
}

}  // namespace plnc
