#include "editor/completion.h"

#include <fmt/format.h>

#include <set>

#include "editor/analysis.h"
#include "editor/description.h"
#include "editor/tokens.h"

namespace plnc::editor {
namespace {

/// Takes the word that `text` ends in off it.
std::string_view take_word(std::string_view& text) {
  std::size_t start = text.size();
  while (start > 0 && is_word_byte(text[start - 1])) --start;
  const std::string_view word = text.substr(start);
  text.remove_suffix(word.size());
  return word;
}

class Completer {
 public:
  Completer(Program& program, Offset offset)
      : program_(program), offset_(offset), scope_(scope_at(program, offset)) {}

  std::vector<Completion> run() && {
    const SourceFile& file = context_.sources.file_at(offset_);
    std::string_view before = file.slice({file.base, offset_});
    prefix_ = take_word(before);
    if (const Structure* structure = qualifier(before)) {
      add_names(*structure->names);
      for (const auto& each : program_.modules->structures.inside(*structure).entries())
        add(each.name, NameKind::Structure);
    } else {
      add_all_in_scope();
    }
    return std::move(found_);
  }

 private:
  /// The structure that `A/B/` names.
  const Structure* qualifier(std::string_view before) {
    std::vector<Atom> path;
    while (before.ends_with('/')) {
      before.remove_suffix(1);
      path.push_back(context_.atoms.intern(take_word(before)));
    }
    const Declared<Structure>* first =
        path.empty() ? nullptr : ScopePoint{&scope_, kEndOfScope}.find(&Scope::structures, take_last(path));
    const Structure* structure = first != nullptr ? first->value : nullptr;
    while (structure != nullptr && !path.empty()) {
      const Structure* const* inner = program_.modules->structures.inside(*structure).find(take_last(path));
      structure = inner != nullptr ? *inner : nullptr;
    }
    return structure;
  }

  void add_all_in_scope() {
    for (const Word& word : words_in(program_, clause_at(program_, offset_))) {
      if (word.kind == WordKind::Variable && word.span.end != offset_) add(word.text, NameKind::Variable, {});
    }
    add_names(*scope_.names);
    for (const auto& [name, arity, binding] : scope_.file->top.predicates.entries()) {
      if (binding.symbol->pervasive) add_predicate(name, *binding.symbol);
    }
    for (const auto& [name, arity, binding] : scope_.file->prelude_exports.entries())
      add_predicate(name, *binding.symbol);
    for (const Scope* each = &scope_; each != nullptr; each = each->outer) add_modules(*each);
    add_modules(scope_.file->borrowed);
    for (const KnownPredicate& known : known_predicates()) {
      if (!prefix_.empty())
        add(known.name, NameKind::Predicate, fmt::format("{}/{}", known.name, known.arity));
    }
  }

  void add_names(const Namespace& names) {
    for (const auto& [name, arity, binding] : names.predicates.entries()) {
      // What is being typed at the start of a clause looks like a predicate already.
      if (!binding.symbol->declared.contains({offset_ - 1, offset_}) || context_.text(name) != prefix_)
        add_predicate(name, *binding.symbol);
    }
    for (const auto& [name, arity, binding] : names.constructors.entries())
      add(spelling_of(context_.text(name)), NameKind::Constructor, indicator_of(context_, *binding.symbol));
  }

  void add_modules(const Scope& scope) {
    for (const auto& each : scope.structures.entries()) add(each.name, NameKind::Structure);
    for (const auto& each : scope.signatures.entries()) add(each.name, NameKind::Signature);
    for (const auto& each : scope.functors.entries()) add(each.name, NameKind::Functor);
  }

  void add_predicate(Atom name, const Symbol& symbol) {
    add(spelling_of(context_.text(name)), symbol.function ? NameKind::Function : NameKind::Predicate,
        indicator_of(context_, symbol));
  }

  void add(Atom module, NameKind kind) { add(context_.text(module), kind, {}); }

  void add(std::string_view label, NameKind kind, std::string detail) {
    if (label.starts_with(prefix_) && seen_.emplace(label, detail).second)
      found_.push_back({std::string(label), kind, std::move(detail)});
  }

  Program& program_;
  Context& context_ = program_.context;
  Offset offset_;
  const Scope& scope_;
  std::string_view prefix_;
  std::set<std::pair<std::string, std::string>> seen_;
  std::vector<Completion> found_;
};

}  // namespace

std::vector<Completion> completions_at(Program& program, Offset offset) {
  return Completer(program, offset).run();
}

}  // namespace plnc::editor
