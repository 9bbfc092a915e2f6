// What every stage of one compilation shares.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "base/atoms.h"
#include "base/pools.h"
#include "base/reporter.h"
#include "base/sources.h"
#include "plnc/compiler.h"
#include "program/vocabulary.h"
#include "read/reader.h"
#include "read/syntax.h"

namespace plnc {

/// Asks for a copy that another thread can use while the original is in use.
struct ForSecondThread {};

struct Context {
  Context(Options chosen, const FileReader& file_reader) : options(std::move(chosen)), files(file_reader) {}
  /// The copy has the same atoms so far, and may only read the sources.
  Context(const Context& original, ForSecondThread /*tag*/)
      : options(original.options),
        files(original.files),
        atoms(original.atoms.branch()),
        shared_sources(original.shared_sources),
        syntax(original.syntax, atoms) {}

  [[gnu::cold]] void report(Fault fault) {
    if (!quiet) reporter.report(std::move(fault));
  }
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
  const std::shared_ptr<Sources> shared_sources = std::make_shared<Sources>();
  Sources& sources = *shared_sources;
  Reporter reporter;
  Pools pools;
  Syntax syntax{atoms, options.target, options.notation};
  Reader reader{atoms, syntax};
  Vocabulary vocabulary{atoms, options.target};
  /// Set while reading a loaded file, whose faults are not this compilation's to report.
  bool quiet = false;
};

/// Gives a variable a value for as long as this object lives.
template <typename Value>
class Override {
 public:
  Override(Value& variable, Value value)
      : variable_(variable), old_(std::exchange(variable, std::move(value))) {}
  Override(const Override&) = delete;
  Override& operator=(const Override&) = delete;
  ~Override() { variable_ = std::move(old_); }

 private:
  Value& variable_;
  Value old_;
};

}  // namespace plnc
