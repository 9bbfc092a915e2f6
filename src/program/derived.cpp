#include "program/derived.h"

#include <fmt/format.h>

#include "base/fingerprint.h"
#include "core/copy.h"

namespace plnc {
namespace {

Atom find_signature(Program& program) {
  Context& context = program.context;
  for (const Passage& passage : program.passages_of(*program.modules->top)) {
    if (passage.item->kind == ItemKind::Conditional) break;
    const Symbol* own = passage.predicate;
    if (own != nullptr && !own->multifile && !own->dynamic && !passage.item->in_module &&
        context.text(own->name) != "test")
      return context.atoms.intern(fmt::format("{}/{}", context.text(own->output), own->arity));
  }
  const SourceFile& file = *program.outline().file;
  return context.atoms.intern(fmt::format("{:x}", fingerprint(file.slice({file.base, file.end()}))));
}

std::string parent_name(Program& program, const Clause& host) {
  const Context& context = program.context;
  const Symbol* predicate = host.passage->predicate;
  if (host.is_query()) return fmt::format("plnc.query{}", program.queries.size());
  if (owns_helpers(*host.passage))
    return fmt::format("{}/{}", context.text(predicate->output), predicate->arity);
  constexpr unsigned kDroppedBits = 32;
  const std::string identity =
      fmt::format("{} {}", context.text(signature_of_output(program)), context.sources.slice(host.span));
  return fmt::format("{}.{:08x}", predicate != nullptr ? context.text(predicate->output) : "goal",
                     fingerprint(identity) >> kDroppedBits);
}

}  // namespace

Atom signature_of_output(Program& program) {
  if (!program.signature) program.signature = find_signature(program);
  return *program.signature;
}

DerivedFunction& derive_function(Program& program, Clause& from, std::string_view kind,
                                 std::uint32_t arguments) {
  Context& context = program.context;
  Clause& host = from.passage->derived != nullptr ? *from.passage->derived->host : from;
  const std::string stem = fmt::format("{}.{}", parent_name(program, host), kind);
  DerivedFunction& made = program.derived.emplace_back(DerivedFunction{
      .symbol = {context.atoms.intern(kind), arguments + 1, {}, host.scope().names, Origin::Derived},
      .passage = {.scope = host.passage->scope,
                  .item = host.passage->item,
                  .notation = host.passage->notation},
      .host = &host});
  made.symbol.output = context.atoms.intern(stem + std::to_string(++program.derived_counts[stem]));
  made.symbol.function = made.symbol.has_clauses = true;
  made.passage.predicate = &made.symbol;
  made.symbol.derived = made.passage.derived = &made;
  return made;
}

Clause& add_equation(Program& program, DerivedFunction& function, const Core& scratch, const Node& rule) {
  Clause& added = program.clauses.emplace_back(Clause{function.host->span, &function.passage, Usage::Explicit,
                                                      Treatment::Translate, core_of_rule(scratch, rule)});
  function.clauses.push_back(&added);
  return added;
}

}  // namespace plnc
