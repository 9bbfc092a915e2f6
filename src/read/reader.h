// Text to terms, one clause at a time.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "base/atoms.h"
#include "base/reporter.h"
#include "base/sources.h"
#include "base/term.h"
#include "read/syntax.h"

namespace plnc {

/// Tells the reader which names are structures, and so where `S/name` is a qualified name.
class StructureNames {
 public:
  virtual ~StructureNames() = default;

  /// `member` is the name after the slash.
  [[nodiscard]] virtual std::optional<StructureId> find(std::string_view name, std::string_view member) = 0;
  [[nodiscard]] virtual std::optional<StructureId> find_inside(StructureId outer, std::string_view name) = 0;
};

struct ReadClause {
  /// From the first token to just after the full stop.
  Span span;
  /// Meaningless if there is an error.
  TermId term{};
  std::optional<RawDiagnostic> error;
  /// The text needs an operator that only plnc's reader has, so no engine could read it as it stands.
  bool relies_on_notation = false;
};

class Reader {
 public:
  Reader(AtomTable& atoms, const Syntax& syntax);
  Reader(Reader&& other) noexcept;
  Reader& operator=(Reader&& other) noexcept;
  ~Reader();

  /// Reads the clause whose first token is at `start` and adds it to `terms`. After an error, the span ends
  /// where `skim_clause` ends it. The names of variables are interned too.
  ReadClause read(const SourceFile& file, Offset start, Terms& terms, StructureNames* structures = nullptr);

 private:
  struct Stages;
  std::unique_ptr<Stages> stages_;
};

}  // namespace plnc
