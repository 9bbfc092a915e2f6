// Structures at run time.
//
//   structure(R, a/b), assert(p(c), R)   ==>   R = 'a/b', 'plnc.within'(R, assertz(p(c)))
#include <algorithm>

#include "lower/lowering.h"
#include "read/words.h"

namespace plnc {
namespace {

/// The predicates of section 4 that have no other meaning.
bool is_reflection(Atom name, std::uint32_t arity) {
  if (name == atoms::kCurrentStructure) return arity == 1;
  if (name == atoms::kWithin) return arity == 2;
  if (name == atoms::kStructure) return arity == 2 || arity == 3;
  return (name == atoms::kPredicate || name == atoms::kFunction) && (arity == 3 || arity == 4);
}

/// Those that add a structure reference to the arguments of an ordinary built-in.
bool takes_reference(Atom name, std::uint32_t arity) {
  if (name == atoms::kClause) return arity == 3;
  return arity == 2 && (name == atoms::kCall || (name >= atoms::kAssert && name <= atoms::kRetract));
}

}  // namespace

TermId Lowering::reference_to(const Structure& structure) {
  // The stand-ins of a functor's check must not get into the tables.
  return terms_.make_atom(point_.scope->only_checked ? atoms::kNil : program_.references.of(structure));
}

bool Lowering::is_structure_reference(TermId term) {
  if (!references_) {
    std::vector<bool>& found = references_.emplace(terms_.variables().size());
    const auto add = [&](TermId each) {
      if (terms_.is_variable(each)) found[index_of(terms_.variable(each))] = true;
    };
    for (TermId goal{}; index_of(goal) < terms_read_; ++goal) {
      if (!terms_.is_compound(goal) || !is_reflection(terms_.name(goal), terms_.arity(goal))) continue;
      const bool is_constant =
          terms_.name(goal) == atoms::kPredicate || terms_.name(goal) == atoms::kFunction;
      if (!is_constant) add(terms_.arg(goal, 0));
      if (terms_.arity(goal) == (is_constant ? 4 : 3)) add(terms_.args(goal).back());
    }
  }
  return terms_.is_variable(term) && index_of(terms_.variable(term)) < references_->size() &&
         (*references_)[index_of(terms_.variable(term))];
}

/// `A/B/c` as a term of atoms.
TermId Lowering::path_as_data(const Name& name) {
  std::optional<TermId> path;
  const Span span = terms_.span(name.written);
  const SourceFile& file = context_.sources.file_at(span.begin);
  for (Offset at = span.begin; at < span.end;) {
    const Word word = read_word(file, at, context_.options.target);
    at = std::max(word.span.end, at + 1);
    if (word.text == "/") continue;
    const TermId step = terms_.make_atom(context_.atoms.intern(word.text));
    path = path ? terms_.make(atoms::kSlash, {*path, step}) : step;
  }
  return path.value_or(name.term);
}

/// The path as the support takes it. A name that looks like a variable counts as a structure's if one in
/// scope has it and the clause has no other use for the variable.
TermId Lowering::written_path(TermId path) {
  std::vector<TermId> steps;
  for (; terms_.is(path, atoms::kSlash, 2); path = terms_.arg(path, 0)) steps.push_back(terms_.arg(path, 1));
  const auto as_name = [&](TermId step) {
    if (terms_.kind(step) == TermKind::Qualified && terms_.arity(terms_.arg(step, 0)) == 0) {
      return path_as_data(names_.name_of(step));
    }
    if (!terms_.is_variable(step) || terms_[terms_.variable(step)].name.empty()) return step;
    for (TermId other{}; index_of(other) < terms_read_; ++other) {
      if (other != step && terms_.is_variable(other) && terms_.variable(other) == terms_.variable(step))
        return step;
    }
    return terms_.make_atom(context_.atoms.intern(terms_[terms_.variable(step)].name));
  };
  TermId written = as_name(path);
  for (; !steps.empty(); steps.pop_back())
    written = terms_.make(atoms::kSlash, {written, as_name(steps.back())});
  return written;
}

const Structure* Lowering::structure_at(TermId path) {
  std::vector<Atom> steps;
  for (; terms_.is(path, atoms::kSlash, 2) && terms_.is_atom(terms_.arg(path, 1));
       path = terms_.arg(path, 0)) {
    steps.push_back(terms_.name(terms_.arg(path, 1)));
  }
  const Declared<Structure>* root =
      terms_.is_atom(path) ? ScopePoint{point_.scope, kEndOfScope}.find(&Scope::structures, terms_.name(path))
                           : nullptr;
  const Structure* reached = root != nullptr ? root->value : nullptr;
  for (; reached != nullptr && !steps.empty(); steps.pop_back()) {
    const Structure* const* next = program_.structures.inside(*reached).find(steps.back());
    reached = next != nullptr ? *next : nullptr;
  }
  return reached;
}

bool Lowering::reflection(const Task& task, const Name& name) {
  const bool borrowed = takes_reference(name.atom, name.arity);
  if ((!borrowed && !is_reflection(name.atom, name.arity)) || name.structure != nullptr) return false;
  if (names_.own(name, Sort::Predicate, name.arity) != nullptr) return false;
  std::vector<TermId> args = terms_.copy_args(name.term);
  const bool always = names_.in_structure() && name.atom != atoms::kCall;
  if (borrowed && !always && !is_structure_reference(args.back())) return false;

  Atom called = atoms::kSupportWithin;
  if (borrowed) {
    const TermId reference = args.back();
    args.pop_back();
    const Atom plain = name.atom == atoms::kAssert ? atoms::kAssertz : name.atom;
    args = {reference, name.atom == atoms::kCall ? args.front() : terms_.make(plain, args)};
  } else if (name.atom == atoms::kCurrentStructure) {
    called = atoms::kEquals;
    args.push_back(current_reference());
  } else if (name.atom == atoms::kStructure) {
    args[1] = written_path(args[1]);
    const Structure* known = name.arity == 2 ? structure_at(args[1]) : nullptr;
    called = known != nullptr ? atoms::kEquals : atoms::kSupportStructure;
    if (known != nullptr) args[1] = reference_to(*known);
    if (known == nullptr && name.arity == 2) args.push_back(current_reference());
  } else if (name.atom != atoms::kWithin) {
    called = name.atom == atoms::kPredicate ? atoms::kSupportPredicate : atoms::kSupportFunction;
    if (name.arity == 3) args.push_back(current_reference());
  }

  lowered_.renamed = true;
  const NodeId first = make(task, Op::Goal, called, static_cast<std::uint32_t>(args.size()));
  for (std::uint32_t at = 0; at < args.size(); ++at) {
    Place place = at == 0 ? argument_place(task.place.marked) : Place{Mode::Foreign};
    if (at == 0 && called == atoms::kSupportPredicate) place.extra = 0;
    place.referred = at == 1 && called == atoms::kSupportWithin;
    push(args[at], first + at, place);
  }
  return true;
}

}  // namespace plnc
