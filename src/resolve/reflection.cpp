#include "resolve/reflection.h"

#include <algorithm>

#include "read/words.h"

namespace plnc {
namespace {

/// The predicates on references that no engine has.
bool is_reflection(Atom name, std::uint32_t arity) {
  if (name == atoms::kCurrentStructure) return arity == 1;
  if (name == atoms::kWithin) return arity == 2;
  if (name == atoms::kStructure) return arity == 2 || arity == 3;
  return (name == atoms::kPredicate || name == atoms::kFunction) && (arity == 3 || arity == 4);
}

/// Those that add a structure reference to the arguments of an ordinary built-in.
bool takes_reference(Atom name, std::uint32_t arity) {
  if (name == atoms::kClause) return arity == 3;
  return arity == 2 && (name == atoms::kCall || name == atoms::kRetract || is_among(name, atoms::kAsserts));
}

TermId reference_to(Resolver& resolver, const Structure& structure) {
  // The stand-ins of a functor's check must not get into the tables.
  return resolver.terms.make_atom(
      resolver.names.scope().purpose == Purpose::Check
          ? atoms::kNil
          : resolver.program.references.of(resolver.program.symbols(), structure));
}

bool is_structure_reference(Resolver& resolver, TermId term) {
  if (!resolver.structure_references) {
    std::vector<bool>& found = resolver.structure_references.emplace(resolver.terms.variables().size());
    const auto add = [&](TermId each) {
      if (resolver.terms.is_variable(each)) found[index_of(resolver.terms.variable(each))] = true;
    };
    for (TermId goal{}; index_of(goal) < resolver.terms_read; ++goal) {
      if (!resolver.terms.is_compound(goal) ||
          !is_reflection(resolver.terms.name(goal), resolver.terms.arity(goal)))
        continue;
      const bool is_constant =
          resolver.terms.name(goal) == atoms::kPredicate || resolver.terms.name(goal) == atoms::kFunction;
      if (!is_constant) add(resolver.terms.arg(goal, 0));
      if (resolver.terms.arity(goal) == (is_constant ? 4 : 3)) add(resolver.terms.args(goal).back());
    }
  }
  return resolver.terms.is_variable(term) &&
         index_of(resolver.terms.variable(term)) < resolver.structure_references->size() &&
         (*resolver.structure_references)[index_of(resolver.terms.variable(term))];
}

/// Whether the variable first occurs where the engine gives a clause reference, as in `assertz(Clause, Ref)`.
bool is_clause_reference(const Resolver& resolver, TermId term) {
  const Terms& terms = resolver.terms;
  if (!terms.is_variable(term)) return false;
  TermId first{};
  while (!terms.is_variable(first) || terms.variable(first) != terms.variable(term)) ++first;
  for (TermId goal = first; index_of(goal) < resolver.terms_read; ++goal) {
    if (terms.is_compound(goal) && terms.args(goal).back() == first)
      return terms.name(goal) != atoms::kRetract && takes_reference(terms.name(goal), terms.arity(goal));
  }
  return false;
}

/// The path as the support takes it. A name that looks like a variable counts as a structure's if one in
/// scope has it and the clause has no other use for the variable.
TermId written_path(Resolver& resolver, TermId path) {
  std::vector<TermId> steps;
  for (; resolver.terms.is(path, atoms::kSlash, 2); path = resolver.terms.arg(path, 0))
    steps.push_back(resolver.terms.arg(path, 1));
  const auto as_name = [&](TermId step) {
    if (resolver.terms.kind(step) == TermKind::Qualified &&
        resolver.terms.arity(resolver.terms.arg(step, 0)) == 0) {
      return path_as_data(resolver, resolver.names.name_of(step));
    }
    if (!resolver.terms.is_variable(step) || resolver.terms[resolver.terms.variable(step)].name.empty())
      return step;
    for (TermId other{}; index_of(other) < resolver.terms_read; ++other) {
      if (other != step && resolver.terms.is_variable(other) &&
          resolver.terms.variable(other) == resolver.terms.variable(step))
        return step;
    }
    return resolver.terms.make_atom(
        resolver.context.atoms.intern(resolver.terms[resolver.terms.variable(step)].name));
  };
  TermId written = as_name(path);
  for (; !steps.empty(); steps.pop_back())
    written = resolver.terms.make(atoms::kSlash, {written, as_name(steps.back())});
  return written;
}

const Structure* structure_at(Resolver& resolver, TermId path) {
  std::vector<Atom> steps;
  for (; resolver.terms.is(path, atoms::kSlash, 2) && resolver.terms.is_atom(resolver.terms.arg(path, 1));
       path = resolver.terms.arg(path, 0)) {
    steps.push_back(resolver.terms.name(resolver.terms.arg(path, 1)));
  }
  const Declared<Structure>* root = resolver.terms.is_atom(path)
                                        ? ScopePoint{&resolver.names.scope(), kEndOfScope}.find(
                                              &Scope::structures, resolver.terms.name(path))
                                        : nullptr;
  const Structure* reached = root != nullptr ? root->value : nullptr;
  for (; reached != nullptr && !steps.empty(); steps.pop_back()) {
    const Structure* const* next = resolver.program.modules->structures.inside(*reached).find(steps.back());
    reached = next != nullptr ? *next : nullptr;
  }
  return reached;
}

}  // namespace

bool resolve_reflection(Resolver& resolver, const Task& task, const Name& name) {
  const bool borrowed = takes_reference(name.atom, name.arity);
  if ((!borrowed && !is_reflection(name.atom, name.arity)) || name.structure != nullptr) return false;
  if (resolver.names.own(name, Sort::Predicate, name.arity) != nullptr) return false;
  std::vector<TermId> args = resolver.terms.copy_args(name.term);
  const bool always = resolver.names.in_structure() && name.atom != atoms::kCall &&
                      !is_clause_reference(resolver, args.back());
  if (borrowed && !always && !is_structure_reference(resolver, args.back())) return false;

  Atom called = atoms::kSupportWithin;
  if (borrowed) {
    const TermId reference = args.back();
    args.pop_back();
    const Atom plain = name.atom == atoms::kAssert ? atoms::kAssertz : name.atom;
    args = {reference, name.atom == atoms::kCall ? args.front() : resolver.terms.make(plain, args)};
  } else if (name.atom == atoms::kCurrentStructure) {
    called = atoms::kEquals;
    args.push_back(reference_to(resolver, *resolver.names.scope().structure));
  } else if (name.atom == atoms::kStructure) {
    args[1] = written_path(resolver, args[1]);
    const Structure* known = name.arity == 2 ? structure_at(resolver, args[1]) : nullptr;
    called = known != nullptr ? atoms::kEquals : atoms::kSupportStructure;
    if (known != nullptr) args[1] = reference_to(resolver, *known);
    if (known == nullptr && name.arity == 2)
      args.push_back(reference_to(resolver, *resolver.names.scope().structure));
  } else if (name.atom != atoms::kWithin) {
    called = name.atom == atoms::kPredicate ? atoms::kSupportPredicate : atoms::kSupportFunction;
    if (name.arity == 3) args.push_back(reference_to(resolver, *resolver.names.scope().structure));
  }

  resolver.note_change();
  const auto count = static_cast<std::uint32_t>(args.size());
  const NodeId first = called == atoms::kEquals ? resolver.make(task, Op::Goal, count, called)
                                                : resolver.make_support(task, Op::Goal, count, called);
  resolver.core[task.into].stance = Stance::Generated;
  const Place subject = resolver.argument_place(task.place.marking);
  resolver.push(args.front(), first,
                called == atoms::kSupportPredicate ? subject.used_as(Use::Callable) : subject);
  for (std::uint32_t at = 1; at < count; ++at)
    resolver.push(args[at], first + at, {called == atoms::kSupportWithin ? Mode::Referred : Mode::Foreign});
  return true;
}

TermId path_as_data(Resolver& resolver, const Name& name) {
  std::optional<TermId> path;
  const Span span = resolver.terms.span(name.written);
  const SourceFile& file = resolver.context.sources.file_at(span.begin);
  for (Offset at = span.begin; at < span.end;) {
    const Word word = read_word(file, at, resolver.context.options.target);
    at = std::max(word.span.end, at + 1);
    if (word.text == "/") continue;
    const TermId step = resolver.terms.make_atom(resolver.context.atoms.intern(word.text));
    path = path ? resolver.terms.make(atoms::kSlash, {*path, step}) : step;
  }
  return path.value_or(name.term);
}

}  // namespace plnc
