// What messages say about a name that is not what it was taken for.
#pragma once

#include <string>

#include "program/lookup.h"
#include "program/program.h"
#include "resolve/notation.h"

namespace plnc {

using PredicateEntry = NameMap<Binding>::Entry;

class Advice {
 public:
  Advice(Context& context, const Lookup& lookup, const NotationRules& notation)
      : context_(context), lookup_(lookup), notation_(notation) {}

  /// `f//1` or `p/2`.
  [[nodiscard]] std::string describe(const PredicateEntry& entry) const;
  /// The term at `span`, spelt as data.
  [[nodiscard]] std::string how_to_keep(Span span, Written written) const;
  /// What to do about a call, at `span`, of a function that is not in sight.
  [[nodiscard]] std::string on_unknown_call(const Reference& name, Span span, Written written) const;

  [[nodiscard]] Repairs repairs_of_unknown_call(const Reference& name, Span span, Written written,
                                                Offset before) const;
  /// The edit that `how_to_keep` shows.
  [[nodiscard]] RawRepair keeping(Span span, Written written) const;
  /// The built-in library that offers the function, if the file may lack it; else empty.
  [[nodiscard]] std::string_view library_with(const Reference& name) const;

  // Each of these is null if there is none.

  [[nodiscard]] const PredicateEntry* function_of_other_arity(const Reference& name) const;
  /// Those that take as many arguments and a result, and whose name is a typo away.
  [[nodiscard]] const PredicateEntry* near_function(const Reference& name) const { return near(name, true); }
  [[nodiscard]] const PredicateEntry* near_predicate(const Reference& name) const {
    return near(name, false);
  }

 private:
  [[nodiscard]] std::string kept(std::string_view text, Written written) const;
  [[nodiscard]] const PredicateEntry* near(const Reference& name, bool functions_only) const;

  Context& context_;
  Lookup lookup_;
  const NotationRules& notation_;
};

/// Of the term at `span`, the part before its arguments.
Span name_span(const Sources& sources, Span span, Written written, std::uint32_t arity);

}  // namespace plnc
