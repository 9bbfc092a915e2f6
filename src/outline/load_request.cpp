#include "outline/load_request.h"

#include "base/term_shapes.h"
#include "outline/directives.h"

namespace plnc {
namespace {

bool is_named(const Context& context, const Terms& terms, TermId term, std::string_view name) {
  return terms.is_compound(term) && terms.arity(term) == 1 && context.text(terms.name(term)) == name;
}

/// `list` is a list, `except(List)` or `all`.
void read_import_list(const Context& context, const Terms& terms, TermId list, LoadRequest& request) {
  const bool excepts = is_named(context, terms, list, "except");
  if (excepts) list = terms.arg(list, 0);
  if (!terms.is(list, atoms::kCons, 2) && !terms.is(list, atoms::kNil, 0)) return;
  request.imports.takes_the_rest = excepts;
  for (TermId item : items_of(terms, list)) {
    std::optional<Atom> alias;
    if (terms.is(item, atoms::kAs, 2) && terms.is_atom(terms.arg(item, 1))) {
      alias = terms.name(terms.arg(item, 1));
      item = terms.arg(item, 0);
    }
    if (terms.is(item, atoms::kOp, 3)) request.operators.push_back(item);
    if (const std::optional<Indicator> indicator = as_indicator(terms, item)) {
      request.imports.entries.emplace(terms.name(indicator->name),
                                      ImportList::Entry{indicator->arity, indicator->double_slash, alias});
    }
  }
}

void read_load_options(const Context& context, const Terms& terms, TermId options, LoadRequest& request) {
  for (const TermId option : items_of(terms, options)) {
    if (is_named(context, terms, option, "imports")) {
      read_import_list(context, terms, terms.arg(option, 0), request);
    } else if (is_named(context, terms, option, "reexport")) {
      request.reexported = terms.is(terms.arg(option, 0), atoms::kTrue, 0);
    } else if (is_named(context, terms, option, "stream")) {
      request.files.clear();
    }
  }
}

}  // namespace

TermId without_modules(const Terms& terms, TermId term, std::optional<Atom>& module) {
  for (; terms.is(term, atoms::kColon, 2); term = terms.arg(term, 1)) {
    if (terms.is_atom(terms.arg(term, 0))) module = terms.name(terms.arg(term, 0));
  }
  return term;
}

std::optional<LoadRequest> as_load_request(const Context& context, const Terms& terms, TermId goal) {
  LoadRequest request{.terms = &terms};
  goal = without_modules(terms, goal, request.into);
  if (terms.is(goal, atoms::kCons, 2)) {
    request.files = items_of(terms, goal);
    return request;
  }
  if (!is_load(context, terms, goal)) return std::nullopt;
  const std::string_view name = context.text(terms.name(goal));
  request.files = items_of(terms, without_modules(terms, terms.arg(goal, 0), request.into));
  request.reexported = terms.name(goal) == atoms::kReexport;
  if (name == "autoload") request.timing = LoadTiming::OnDemand;
  if (terms.arity(goal) == 2)
    (name == "load_files" ? read_load_options : read_import_list)(context, terms, terms.arg(goal, 1),
                                                                  request);
  return request;
}

}  // namespace plnc
