#include "analysis/definitions.h"

#include "modules/load_effects.h"
#include "resolve/resolve_stage.h"

namespace plnc {
namespace {

/// Plain clauses beyond this are a table of data, which is not worth reading twice.
constexpr Offset kMostPlainBytes = 16 * 1024;

}  // namespace

void Definitions::list_passages() {
  is_listed_ = true;

  for (const Scope& scope : program_.modules->scopes) {
    const auto passages = program_.passages.find(&scope);
    if (passages == program_.passages.end()) continue;
    for (const Passage& passage : passages->second) {
      if (passage.predicate == nullptr) continue;
      definitions_.find_or_add(*passage.predicate).first.passages.push_back(&passage);
      has_expansion_ = has_expansion_ || is_expansion_hook(program_.context, *passage.item);
    }
  }
}

bool Definitions::is_fixed(const Symbol& predicate, const Definition& definition) {
  if (predicate.origin == Origin::Prelude) return true;
  return !has_expansion_ && !predicate.dynamic && !predicate.multifile && !predicate.delayed &&
         !predicate.extended && !loading().is_wrapped(predicate) &&
         std::ranges::all_of(definition.passages, [&](const Passage* passage) {
           return !passage->item->in_module && !passage->has_lost_clause &&
                  loading().region_of(*passage) == LoadingFacts::Region{};
         });
}

bool Definitions::add_clauses(const Passage& passage, std::vector<Clause*>& clauses) {
  if (!has_plain_clauses(passage)) {
    for (std::uint32_t at = passage.clauses.begin; at < passage.clauses.end; ++at)
      clauses.push_back(&program_.clauses[at]);
  } else if (passage.item->span.end - passage.item->span.begin <= kMostPlainBytes) {
    for (Clause& each : resolve_again(program_, passage))
      clauses.push_back(&plain_clauses_.emplace_back(std::move(each)));
  } else {
    return false;
  }
  return true;
}

std::span<Clause* const> Definitions::of(const Symbol* predicate) {
  if (predicate == nullptr || !predicate->is_in_sight()) return {};
  if (predicate->origin == Origin::Derived) return predicate->derived->clauses;
  if (!is_listed_) list_passages();
  Definition* found = definitions_.find(*predicate);
  if (found == nullptr) return {};
  Definition& definition = *found;
  if (!definition.clauses) {
    std::vector<Clause*>& clauses = definition.clauses.emplace();
    const bool is_whole =
        is_fixed(*predicate, definition) &&
        std::ranges::all_of(definition.passages,
                            [&](const Passage* each) { return add_clauses(*each, clauses); }) &&
        std::ranges::all_of(clauses, [&](const Clause* each) {
          return each->has_core() && each->head().symbol == predicate;
        });
    if (!is_whole) clauses.clear();
  }
  return *definition.clauses;
}

}  // namespace plnc
