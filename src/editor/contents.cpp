#include "editor/contents.h"

#include <fmt/format.h>

#include "editor/tokens.h"
#include "read/words.h"

namespace plnc::editor {
namespace {

/// Editors read the tree by recursion.
constexpr std::uint32_t kDeepestEntry = 32;

class Lister {
 public:
  Lister(const Context& context, const SourceFile& file) : context_(context), file_(file) {}

  [[nodiscard]] std::vector<Entry> entries_of(const Unit& unit, std::uint32_t depth) const {
    std::vector<Entry> entries;
    for (const Item& item : unit.items) {
      if (item.span.begin < file_.base || item.span.begin >= file_.end() || depth == kDeepestEntry) continue;
      if (item.kind == ItemKind::Clauses) add_clauses(item, entries);
      if (item.kind == ItemKind::Module)
        add_modules(unit.declarations[item.detail], item.span, depth, entries);
    }
    return entries;
  }

 private:
  void add_clauses(const Item& item, std::vector<Entry>& entries) const {
    const std::uint32_t added = added_arguments(item.clause_kind);
    std::string name = fmt::format("{}{}{}", spelling_of(context_.text(item.name)), added > 0 ? "//" : "/",
                                   item.arity - added);
    if (!entries.empty() && entries.back().name == name) {
      entries.back().whole.end = item.span.end;
    } else {
      entries.push_back({std::move(name),
                         item.clause_kind == ClauseKind::Function ? NameKind::Function : NameKind::Predicate,
                         item.span, read_word(file_, item.span.begin, context_.options.target).span});
    }
  }

  void add_modules(const ModuleDeclaration& declaration, Span whole, std::uint32_t depth,
                   std::vector<Entry>& entries) const {
    const auto add = [&](const Identifier& name, NameKind kind, const Unit* body) {
      entries.push_back({std::string(context_.text(name.name)), kind, whole, name.span,
                         body != nullptr ? entries_of(*body, depth + 1) : std::vector<Entry>()});
    };
    if (const auto* structures = std::get_if<std::vector<StructureBinding>>(&declaration)) {
      for (const StructureBinding& each : *structures)
        add(each.name, NameKind::Structure, each.value.body.get());
    } else if (const auto* signatures = std::get_if<std::vector<SignatureBinding>>(&declaration)) {
      for (const SignatureBinding& each : *signatures) add(each.name, NameKind::Signature, nullptr);
    } else if (const auto* functors = std::get_if<std::vector<FunctorBinding>>(&declaration)) {
      for (const FunctorBinding& each : *functors) add(each.name, NameKind::Functor, each.body.body.get());
    }
  }

  const Context& context_;
  const SourceFile& file_;
};

}  // namespace

std::vector<Entry> contents_of(const Program& program, const SourceFile& file) {
  return Lister(program.context, file).entries_of(program.outline().unit, 0);
}

}  // namespace plnc::editor
