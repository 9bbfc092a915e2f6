// Structures and signatures as values, and the operations of the module language on them.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/name_map.h"
#include "context/suggestions.h"
#include "modules/symbols.h"
#include "outline/outline.h"

namespace plnc {

struct Functor;

/// Two structures share when they have the same identity object.
struct Identity {
  Span made_at;
  const OutputPath* path;
  /// The functor during whose check it was made. Each application of that functor makes it anew.
  const Functor* owner;
};

struct Signature {
  struct Substructure {
    const Signature* signature;
    Span declared;
  };

  NameMap<Span> predicates{};
  NameMap<Span> constructors{};
  NameMap<Substructure> structures{};
  /// Each equation's paths start at a substructure of this signature.
  std::vector<std::vector<Path>> sharing{};
  /// How many structures and constants it stands for, at every depth.
  std::uint64_t size = 1;
  /// An error in it has been reported, so it fits anything and has everything.
  bool broken = false;

  [[nodiscard]] const NameMap<Span>& of(Sort sort) const {
    return sort == Sort::Predicate ? predicates : constructors;
  }
};

struct Substitution;

struct Structure {
  const Identity* identity;
  const Namespace* names;
  /// What a signature cut it from, and where; null if none did.
  const Structure* whole = nullptr;
  Span sealed_at{};
  /// An error in it has been reported, so it has every name.
  bool broken = false;

  /// Ask `Structures::inside`: while `pattern` is set, they are still to be made from its substructures.
  mutable NameMap<const Structure*> substructures{};
  mutable const Structure* pattern = nullptr;
  Substitution* substitution = nullptr;
};

/// Turns the result that a functor had when it was checked into the result of one application.
struct Substitution {
  const Functor* functor;
  /// What a new identity is like.
  Identity fresh;
  std::unordered_map<const Identity*, const Identity*> identities{};
};

class Structures {
 public:
  Structures(Context& context, Symbols& symbols) : context_(context), symbols_(symbols) {}

  Structure& make(Identity identity, const Namespace& names);
  const Structure& broken();
  const NameMap<const Structure*>& inside(const Structure& structure);

  /// The structure with only the signature's names; every identity stays. If it does not fit, that is
  /// reported at `use`, where the structure is called `label`, and the result is broken.
  Structure& fit(const Structure& structure, const Signature& signature, Span use, const std::string& label);
  /// Reports each equation of `signature` that the substructures of `structure` do not meet.
  bool check_sharing(const Structure& structure, const Signature& signature, Span use);
  const Identity* make_identity(Identity identity) { return &identities_.emplace_back(identity); }
  /// The structure with the identities of `model`, which has the same signature.
  const Structure& disguise(const Structure& structure, const Structure& model);

  /// What an application would give, without making it: `pattern` is the functor's result on `formals`.
  const Structure& substitute(const Structure& pattern, const Structure& formals, const Structure& actuals,
                              const Functor& functor, Identity fresh);

 private:
  struct Mismatch;

  Structure& restrict(const Structure& structure, const Signature& signature, Mismatch& mismatch);
  const Structure* follow(const Structure& structure, const Path& path);
  void map_identities(const Structure& formal, const Structure& actual, Substitution& substitution);
  const Structure& substitute(const Structure& pattern, Substitution& substitution);

  Context& context_;
  Symbols& symbols_;
  std::deque<Structure> structures_;
  std::deque<Identity> identities_;
  std::deque<Substitution> substitutions_;
};

/// `A/B/C`, of the first `steps` names.
std::string path_text(const Context& context, const Path& path, std::size_t steps = SIZE_MAX);
std::string_view sort_name(Sort sort);

}  // namespace plnc
