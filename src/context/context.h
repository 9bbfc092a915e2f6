// What every stage of one compilation shares.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "base/atoms.h"
#include "base/override.h"
#include "base/reporter.h"
#include "base/sources.h"
#include "context/suggestions.h"
#include "context/vocabulary.h"
#include "plnc/compiler.h"
#include "read/reader.h"
#include "read/syntax.h"

namespace plnc {

struct Context {
  Context(Options chosen, const FileReader& file_reader) : options(std::move(chosen)), files(file_reader) {}

  void report(RawDiagnostic diagnostic) { reporter.report(std::move(diagnostic)); }
  [[nodiscard]] std::string_view text(Atom atom) const { return atoms.text(atom); }
  /// `name/arity`, for a message.
  [[nodiscard]] std::string predicate_text(Atom name, std::uint32_t arity) const;
  /// `name//arity`.
  [[nodiscard]] std::string function_text(Atom name, std::uint32_t arity) const;
  /// `name:arity`, as the module language has it.
  [[nodiscard]] std::string constant_text(Atom name, std::uint32_t arity) const;
  [[nodiscard]] std::string excerpt(Span span) const { return clipped(sources.slice(span)); }

  const Options options;
  const FileReader& files;
  AtomTable atoms;
  Sources sources;
  Reporter reporter;

  Syntax syntax{atoms, options.target, options.notation};
  Reader reader{atoms, syntax};
  Vocabulary vocabulary{atoms, options.target};
  Suggestions suggestions{atoms};
};

}  // namespace plnc
