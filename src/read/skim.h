// Finds where clauses start and end, and what they define, much faster than reading them.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/sources.h"
#include "base/span.h"
#include "plnc/options.h"

namespace plnc {

/// The first offset from `from` on that is not layout, a comment or the file's `#!` line. A block comment
/// that never ends counts as a clause, so that reading it reports it.
Offset skip_layout(const SourceFile& file, Offset from, Target target);

/// The comments inside a clause, in order; a line comment without its line end.
std::vector<Span> comments_in(const SourceFile& file, Span clause, Target target);

enum class ClauseShape : std::uint8_t {
  /// `name.`, `name(...).`, `name :- ...` or `name(...) :- ...`
  Predicate,
  /// `name = ...` or `name(...) = ...`
  Function,
  /// `name --> ...` or `name(...) --> ...`
  GrammarRule,
  /// Anything else, directives included: only reading it tells.
  Other,
};

struct SkimmedClause {
  /// Just after the full stop, or where reading resumes after an error. Always past the start.
  Offset end = 0;
  ClauseShape shape = ClauseShape::Other;
  /// The head as written, unless the shape is Other.
  std::string_view name;
  std::uint32_t arity = 0;
  /// The name stands in quotes, which `name` leaves out.
  bool quoted = false;
};

/// Skims the clause whose first token is at `start`. It knows no operators and reports nothing.
SkimmedClause skim_clause(const SourceFile& file, Offset start, Target target);

}  // namespace plnc
