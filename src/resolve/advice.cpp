#include "resolve/advice.h"

#include <fmt/format.h>

#include "base/term_shapes.h"
#include "runtime/embedded.h"
#include "write/writer.h"

namespace plnc {
namespace {

/// Whether the library offers that function, imported or not.
bool is_offered_by(std::string_view library, std::string_view name, std::uint32_t arguments) {
  const std::string_view exports = library.substr(0, library.find(":- meta_predicate"));
  return exports.find(fmt::format(" {}//{}", name, arguments)) != std::string_view::npos;
}

}  // namespace

std::string Advice::describe(const PredicateEntry& entry) const {
  return entry.value.is_function() ? context_.function_text(entry.name, entry.arity - 1)
                                   : context_.predicate_text(entry.name, entry.arity);
}

std::string Advice::kept(std::string_view text, Written written) const {
  const bool starts_with_sign =
      std::string_view("+-*/\\<>=@").find(text.substr(0, 1)) != std::string_view::npos;
  const bool needs_brackets = written.as_operator || starts_with_sign;
  return fmt::format(fmt::runtime(needs_brackets ? "{}({})" : "{}{}"), notation_.data_mark(), text);
}

std::string Advice::how_to_keep(Span span, Written written) const {
  return kept(context_.excerpt(span), written);
}

RawRepair Advice::keeping(Span span, Written written) const {
  return marking(context_.sources, span, kept(context_.sources.slice(span), written), Precedence::Loose);
}

std::string_view Advice::library_with(const Reference& name) const {
  const std::string_view text = context_.text(name.atom);
  if (!lookup_.file().outline.imports_prelude && is_offered_by(embedded::kPrelude, text, name.arity))
    return "prelude";
  return is_offered_by(embedded::kLibraryLists, text, name.arity) ? "plnc/lists" : "";
}

std::string Advice::on_unknown_call(const Reference& name, Span span, Written written) const {
  const std::string_view text = context_.text(name.atom);
  if (name.arity == 2 && (is_disjunction(name.atom) || is_if_then(name.atom))) {
    return "a conditional expression stands in braces: `{ Condition -> Value ; Otherwise }`";
  }
  if (name.atom == atoms::kEquals || name.atom == atoms::kNotEquals || name.atom == atoms::kIs ||
      name.atom == atoms::kNot) {
    return fmt::format("`{}` makes a goal, which has no value; write `{{ Goal -> true ; false }}`", text);
  }
  if (const std::string_view library = library_with(name); !library.empty()) {
    return fmt::format("{} has it: `:- use_module(library({})).`",
                       library == "prelude" ? "the prelude" : "a library", library);
  }
  std::string keep = "if it is data, write " + how_to_keep(span, written);
  if (!notation_.asks_constructor_rules(false) || name.arity == 0) return keep;
  return lookup_.in_structure()
             ? fmt::format("{}, or declare `fun {}.`", keep, context_.constant_text(name.atom, name.arity))
             : fmt::format("{}, or declare `constructor({}, {}).`", keep, quote_atom(text), name.arity);
}

Repairs Advice::repairs_of_unknown_call(const Reference& name, Span span, Written written,
                                        Offset before) const {
  if (const std::string_view library = library_with(name); !library.empty())
    return {insertion(before, fmt::format(":- use_module(library({})).\n", library))};
  const bool is_goal = name.atom == atoms::kEquals || name.atom == atoms::kNotEquals ||
                       name.atom == atoms::kIs || name.atom == atoms::kNot;
  const std::string_view text = context_.sources.slice(span);
  if (is_goal) return {{span, fmt::format("{{ {} -> true ; false }}", text)}};
  if (name.arity == 2 && (is_disjunction(name.atom) || is_if_then(name.atom)))
    return {{span, fmt::format("{{ {} }}", text)}};
  return {keeping(span, written)};
}

const PredicateEntry* Advice::function_of_other_arity(const Reference& name) const {
  const auto is_function = [](const PredicateEntry& each) { return each.value.is_function(); };
  const PredicateEntry* found = lookup_.namespace_of(name).predicates.find_if(name.atom, is_function);
  return found != nullptr || name.structure != nullptr
             ? found
             : lookup_.file().prelude_exports.find_from(name.atom, 0);
}

const PredicateEntry* Advice::near(const Reference& name, bool functions_only) const {
  const auto fits = [&](const PredicateEntry& each) {
    return each.arity == name.arity + 1 && (!functions_only || each.value.is_function());
  };
  const PredicateEntry* found =
      context_.suggestions.near(lookup_.namespace_of(name).predicates, name.atom, fits);
  return found != nullptr ? found
                          : context_.suggestions.near(lookup_.file().prelude_exports, name.atom, fits);
}

Span name_span(const Sources& sources, Span span, Written written, std::uint32_t arity) {
  if (arity == 0 || written.as_operator || span.end == 0) return span;
  const std::size_t bracket = sources.slice(span).find('(', 1);
  return bracket == std::string_view::npos ? span
                                           : Span{span.begin, span.begin + static_cast<Offset>(bracket)};
}

}  // namespace plnc
