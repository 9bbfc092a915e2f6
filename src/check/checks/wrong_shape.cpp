// A term that cannot be what its place needs:   area(rect(1, 2)),   keysort([Key - Value])
#include <fmt/format.h>

#include "analysis/shape_text.h"
#include "check/checker.h"
#include "check/subtractions.h"

namespace plnc {
namespace {

std::string name_of_site(const Context& context, const Node& site) {
  if (site.symbol == nullptr || site.is_unification())
    return site.op == Op::Generator ? "`<-`" : "arithmetic";
  return site.symbol->function && site.op == Op::Call ? context.function_text(site.name, site.count)
                                                      : context.predicate_text(site.name, site.symbol->arity);
}

RawDiagnostic state(Checker& checker, const Clause& clause, const Mismatch& mismatch) {
  Context& context = checker.context;
  const Node& site = clause.core[mismatch.site];
  const Node& culprit = clause.core[mismatch.culprit];
  const Span span = culprit.span.end > 0 ? culprit.span : site.span;
  const std::string text = context.excerpt(span);
  const std::string found = describe(checker.typings().shapes, context.atoms, mismatch.found);
  const std::string wanted = describe(checker.typings().shapes, context.atoms, mismatch.wanted);
  const std::string callee = name_of_site(context, site);
  const std::string subject =
      culprit.is_constant() || culprit.op == Op::Construct ? text : text + ", which is " + found;
  switch (mismatch.kind) {
    case Mismatch::Kind::Pattern:
      return {Code::NoMatch, span, fmt::format("{} can never match {}", wanted, subject)};
    case Mismatch::Kind::Function:
      return {Code::NoMatch, span,
              fmt::format("{} gives {} to {}, which cannot take that", callee, found, text),
              "it takes " + wanted};
    case Mismatch::Kind::Result:
      return {Code::NoMatch, span,
              fmt::format("this function gives {}, but {} needs {}", found, callee, wanted)};
    case Mismatch::Kind::Argument:
      break;
  }
  if (!site.comes_from(Origin::Program))
    return {Code::NoMatch, span, fmt::format("{} cannot take {}", callee, subject), "it needs " + wanted};
  const std::string none = fmt::format("no {} of {}", site.symbol->function ? "equation" : "clause", callee);
  RawDiagnostic warning{Code::NoMatch, span, none + " can take these arguments together"};
  if (mismatch.culprit != mismatch.site)
    warning = {Code::NoMatch, span, none + " can take " + subject, "it needs " + wanted + " there"};
  if (site.symbol->declared.end > site.symbol->declared.begin)
    warning.notes.emplace_back(site.symbol->declared, callee + " is defined here");
  return warning;
}

void propose(RawDiagnostic& warning, const std::string& help, RawRepair repair) {
  warning.help += (warning.help.empty() ? "" : "; ") + help;
  warning.repairs.push_back(std::move(repair));
}

/// A term that lacks the mark which would make it a call.
void propose_call(Checker& checker, const Clause& clause, const Node& data, RawDiagnostic& warning) {
  if (!data.is_named_data() || data.stance == Stance::Kept || data.stance == Stance::Quoted ||
      data.name == atoms::kCons || data.name == atoms::kComma || data.span.end == 0)
    return;
  Vocabulary& vocabulary = checker.context.vocabulary;
  const Lookup lookup = checker.lookup(clause);
  const Reference name = reference_of(data);
  const bool is_callable =
      data.written.qualified
          ? data.symbol != nullptr && data.symbol->arity == data.count + 1
          : lookup.own(name, Sort::Predicate, data.count + 1) != nullptr ||
                lookup.function(name, data.count) != nullptr ||
                (data.count > 0 && (vocabulary.arithmetic(data.name, data.count) != Arithmetic::No ||
                                    vocabulary.predicate(data.name, data.count + 1) != nullptr));
  if (!is_callable) return;
  const RawRepair repair = calling(checker.context, data);
  propose(warning, "to call it, write " + clipped(repair.text), repair);
}

}  // namespace

void checks::wrong_shape(Checker& checker, const Clause& clause) {
  if (clause.is_query() || clause.scope().purpose != Purpose::Output) return;
  Context& context = checker.context;
  const Core& core = clause.core;
  for (const Mismatch& mismatch : checker.typings().mismatches_in(clause)) {
    if (clause.usage == Usage::Plain && !checker.concerns_functions(clause) &&
        (core[mismatch.site].symbol == nullptr || !core[mismatch.site].symbol->function))
      continue;
    RawDiagnostic warning = state(checker, clause, mismatch);
    if (const std::optional<Subtraction> slip = subtraction_behind(checker.typings(), clause, mismatch)) {
      const Advice advice = checker.advice(*slip->clause);
      const Node& minus = *slip->node;
      warning.code = Code::PairSubtracted;
      if (!warning.span.contains(minus.span)) warning.notes.emplace_back(minus.span, "this is a subtraction");
      propose(warning, "for a pair, write " + advice.how_to_keep(minus.span, minus.written),
              advice.keeping(minus.span, minus.written));
    } else if (mismatch.swap) {
      const Span first = core[mismatch.swap->first].span;
      const Span second = core[mismatch.swap->second].span;
      const Sources& sources = context.sources;
      const std::string_view between =
          first.end <= second.begin ? sources.slice({first.end, second.begin}) : "(";
      // A mark or a bracket would stay behind.
      if (between.find_first_not_of(", \n\t") == std::string_view::npos &&
          sources.slice({first.begin - 1, first.begin}).find_first_of("(, \n\t") == 0)
        propose(warning, "are two arguments swapped?",
                {{first.begin, second.end},
                 fmt::format("{}{}{}", sources.slice(second), between, sources.slice(first))});
    } else {
      propose_call(checker, clause, core[mismatch.culprit], warning);
    }
    context.report(std::move(warning));
  }
}

}  // namespace plnc
