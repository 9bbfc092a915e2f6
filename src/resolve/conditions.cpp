#include "resolve/conditions.h"

#include <cctype>

#include "read/skim.h"

namespace plnc {
namespace {

bool holds_goal_mark(std::string_view text) {
  for (std::size_t at = text.find('?'); at != text.npos && at + 1 < text.size();
       at = text.find('?', at + 1)) {
    const bool starts_token = at > 0 && std::string_view(" \t\n(,;").find(text[at - 1]) != text.npos;
    if (starts_token && (std::isalpha(static_cast<unsigned char>(text[at + 1])) != 0 || text[at + 1] == '('))
      return true;
  }
  return false;
}

}  // namespace

bool condition_needs_program(Resolver& resolver, TermId goal) {
  const Terms& terms = resolver.terms;
  Names& names = resolver.names;
  if (terms.arity(goal) != 1) return false;
  const bool evaluates = resolver.notation.evaluates_arguments(Marking::Unmarked);
  const auto is_loaded = [&](const Binding* found) {
    return found != nullptr && (found->imported || found->symbol->declared.begin < terms.span(goal).begin);
  };
  for (std::vector<TermId> pending{terms.arg(goal, 0)}; !pending.empty();) {
    const TermId next = take_last(pending);
    if (terms.kind(next) == TermKind::Qualified || terms.is(next, atoms::kQuestion, 1) ||
        is_always_evaluated(terms.kind(next)) || (evaluates && terms.kind(next) == TermKind::EmptyCompound))
      return true;
    if (!terms.is_callable(next)) continue;
    if (const std::optional<Indicator> indicator = as_indicator(terms, next)) {
      if (!terms.is_atom(indicator->name)) return true;
      const Name name = names.name_of(indicator->name);
      if (indicator->double_slash
              ? names.function(name, indicator->arity) != nullptr
              : names.in_structure() && names.scope().names->predicates.contains(name.atom, indicator->arity))
        return true;
      continue;
    }
    const Name name = names.name_of(next);
    if (is_loaded(names.own(name, Sort::Predicate, name.arity))) return true;
    if (names.from_prelude(name, name.arity) != nullptr && names.built_in(name, name.arity) == nullptr)
      return true;
    if (evaluates &&
        (name.arity > 0 ? names.function(name, name.arity) != nullptr
                        : resolver.notation.calls_atoms() && is_loaded(names.own(name, Sort::Predicate, 1)) &&
                              names.function(name, 0) != nullptr))
      return true;
    const bool compares = name.atom == atoms::kEquals || is_among(name.atom, atoms::kTermComparisons);
    for (const TermId argument : terms.args(next)) {
      if (evaluates && compares && terms.is_compound(argument) &&
          resolver.context.vocabulary.arithmetic(terms.name(argument), terms.arity(argument)) !=
              Arithmetic::No)
        return true;
      pending.push_back(argument);
    }
  }
  return false;
}

void resolve_condition(Resolver& resolver, TermId goal) {
  const NodeId into =
      resolver.make({goal, resolver.core.allocate(1), {Mode::Data}}, Op::Rule, rule_part::kCount) +
      rule_part::kBody;
  const NodeId condition = resolver.make({goal, into, {Mode::Goal}}, Op::Goal, 1, resolver.terms.name(goal));
  resolver.core[into].stance = Stance::Generated;
  resolver.push_block(Op::Block, resolver.terms.arg(goal, 0), condition, {Mode::Goal});
  resolver.run();
}

bool may_be_foreign(const Context& context, const ReadClause& read) {
  // After these faults there is no telling where the clause ends, and so where its branch does.
  for (const Code code : {Code::UnclosedComment, Code::UnclosedQuote, Code::MissingFullStop, Code::TooDeep,
                          Code::PastedCharacter}) {
    if (!read.error || read.error->code == code) return false;
  }
  const SourceFile& file = context.sources.file_at(read.span.begin);
  const Target target = context.options.target;
  if (!file.slice(read.span).starts_with(":-")) {
    return skim_clause(file, read.span.begin, target).shape != ClauseShape::Function &&
           !holds_goal_mark(file.slice(read.span));
  }
  const std::string_view goal =
      file.slice({std::min(skip_layout(file, read.span.begin + 2, target), read.span.end), read.span.end});
  return !goal.starts_with("if(") && !goal.starts_with("elif(") && !goal.starts_with('?');
}

}  // namespace plnc
