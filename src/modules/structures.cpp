#include "modules/structures.h"

#include <fmt/format.h>
#include "modules/missing_names.h"

namespace plnc {

std::string path_text(const Context& context, const Path& path, std::size_t steps) {
  std::string text;
  for (std::size_t at = 0; at < path.size() && at < steps; ++at) {
    text += at > 0 ? "/" : "";
    text += context.text(path[at].name);
  }
  return text;
}

std::string_view sort_name(Sort sort) { return sort == Sort::Predicate ? "predicate" : "function constant"; }

Structure& Structures::make(Identity identity, const Namespace& names) {
  return structures_.emplace_back(Structure{make_identity(identity), &names});
}

const Structure& Structures::broken() {
  Structure& made = make({}, symbols_.make_namespace(nullptr));
  made.broken = true;
  return made;
}

const NameMap<const Structure*>& Structures::inside(const Structure& structure) {
  if (const Structure* pattern = std::exchange(structure.pattern, nullptr)) {
    for (const auto& entry : inside(*pattern).entries()) {
      structure.substructures.add(entry.name, 0, &substitute(*entry.value, *structure.substitution));
    }
  }
  return structure.substructures;
}

/// Gathers everything that one structure lacks into one message.
struct Structures::Mismatch {
  static constexpr std::size_t kShown = 5;

  Span use;
  /// The path from the structure that is being fitted to the substructure in hand.
  std::string prefix{};
  std::vector<std::string> lacking{};
  std::vector<std::pair<Span, std::string>> notes{};
  std::string help{};
  bool unshared = false;

  void add(std::string_view sort, const std::string& name, Span specified, const RawDiagnostic& reason) {
    lacking.push_back(fmt::format("{} {}{}", sort, prefix, name));
    if (lacking.size() > kShown) return;
    notes.emplace_back(specified, fmt::format("the signature asks for {} here", name));
    if (reason.code == Code::Undeclared && reason.help.empty()) return;
    if (help.empty()) help = reason.help;
    notes.insert(notes.end(), reason.notes.begin(), reason.notes.end());
  }
};

Structure& Structures::restrict(const Structure& structure, const Signature& signature, Mismatch& mismatch) {
  Namespace& names = symbols_.make_namespace(structure.names->path);
  Structure& made = structures_.emplace_back(Structure{structure.identity, &names, &structure, mismatch.use});
  made.broken = structure.broken || signature.broken;
  if (made.broken) return made;
  for (const Sort sort : {Sort::Predicate, Sort::Constructor}) {
    for (const auto& [name, arity, specified] : signature.of(sort).entries()) {
      if (const Binding* found = structure.names->of(sort).find(name, arity)) {
        names.of(sort).add(name, arity, {.symbol = found->symbol, .through_signature = true});
      } else {
        mismatch.add(sort_name(sort), context_.constant_text(name, arity), specified,
                     missing_constant(context_, structure, "it", sort, name, arity, mismatch.use));
      }
    }
  }
  for (const auto& entry : signature.structures.entries()) {
    const std::string_view text = context_.text(entry.name);
    const Structure* const* found = inside(structure).find(entry.name);
    if (found == nullptr) {
      mismatch.add("substructure", std::string(text), entry.value.declared,
                   missing_substructure(context_, *this, structure, "it", {entry.name, mismatch.use}));
      continue;
    }
    const std::size_t outer = mismatch.prefix.size();
    mismatch.prefix.append(text).append("/");
    made.substructures.add(entry.name, 0, & restrict(**found, *entry.value.signature, mismatch));
    mismatch.prefix.resize(outer);
  }
  if (!check_sharing(made, signature, mismatch.use)) mismatch.unshared = true;
  return made;
}

Structure& Structures::fit(const Structure& structure, const Signature& signature, Span use,
                           const std::string& label) {
  Mismatch mismatch{use};
  Structure& made = restrict(structure, signature, mismatch);
  if (const std::size_t count = mismatch.lacking.size(); count > 0) {
    mismatch.lacking.resize(std::min(count, Mismatch::kShown));
    if (count > Mismatch::kShown)
      mismatch.lacking.push_back(fmt::format("{} more", count - Mismatch::kShown));
    context_.report(
        {Code::SignatureMismatch, use,
         fmt::format("{} does not meet its signature: it lacks {}", label, fmt::join(mismatch.lacking, ", ")),
         std::move(mismatch.help), std::move(mismatch.notes)});
  }
  made.broken = made.broken || mismatch.unshared || !mismatch.lacking.empty();
  return made;
}

const Structure* Structures::follow(const Structure& structure, const Path& path) {
  const Structure* reached = &structure;
  for (const Identifier& step : path) {
    const Structure* const* next = inside(*reached).find(step.name);
    if (next == nullptr || (*next)->broken) return nullptr;
    reached = *next;
  }
  return reached;
}

bool Structures::check_sharing(const Structure& structure, const Signature& signature, Span use) {
  for (const std::vector<Path>& equation : signature.sharing) {
    const Structure* first = follow(structure, equation.front());
    for (const Path& path : equation) {
      const Structure* other = follow(structure, path);
      if (first == nullptr || other == nullptr || first->identity == other->identity) continue;
      const std::string left = path_text(context_, equation.front());
      const std::string right = path_text(context_, path);
      const auto origin = [&](const std::string& label, const Identity& identity) {
        return std::pair(identity.made_at,
                         fmt::format("{} is {}, made here", label, symbols_.text_of(identity.path)));
      };
      context_.report(
          {Code::Sharing,
           use,
           fmt::format("sharing {} = {} is not met: they are different structures", left, right),
           "every `struct`, functor application and signature ascription makes a new structure; make it "
           "once, name "
           "it, and use that name for both",
           {{{span_of(equation.front()).begin, span_of(path).end}, "the sharing is asked for here"},
            origin(left, *first->identity),
            origin(right, *other->identity)}});
      return false;
    }
  }
  return true;
}

const Structure& Structures::disguise(const Structure& structure, const Structure& model) {
  if (structure.broken) return structure;
  Structure& made = structures_.emplace_back(
      Structure{model.identity, structure.names, structure.whole, structure.sealed_at});
  for (const auto& entry : inside(structure).entries()) {
    made.substructures.add(entry.name, 0, &disguise(*entry.value, **inside(model).find(entry.name)));
  }
  return made;
}

void Structures::map_identities(const Structure& formal, const Structure& actual,
                                Substitution& substitution) {
  if (!substitution.identities.emplace(formal.identity, actual.identity).second) return;
  for (const auto& entry : inside(formal).entries()) {
    if (const Structure* const* found = inside(actual).find(entry.name)) {
      map_identities(*entry.value, **found, substitution);
    }
  }
}

const Structure& Structures::substitute(const Structure& pattern, const Structure& formals,
                                        const Structure& actuals, const Functor& functor, Identity fresh) {
  Substitution& substitution = substitutions_.emplace_back(Substitution{&functor, fresh});
  map_identities(formals, actuals, substitution);
  return substitute(pattern, substitution);
}

// Only one level is made at a time, since a few lines of functors can describe billions of substructures.
const Structure& Structures::substitute(const Structure& pattern, Substitution& substitution) {
  const Identity* identity = pattern.identity;
  if (identity->owner == substitution.functor) {
    const Identity*& image = substitution.identities[identity];
    if (image == nullptr) image = make_identity(substitution.fresh);
    identity = image;
  }
  return structures_.emplace_back(Structure{identity,
                                            pattern.names,
                                            pattern.whole,
                                            pattern.sealed_at,
                                            pattern.broken,
                                            {},
                                            &pattern,
                                            &substitution});
}

}  // namespace plnc
