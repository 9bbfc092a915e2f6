#include "editor/navigation.h"

#include <algorithm>
#include <map>

#include "analysis/definitions.h"
#include "editor/analysis.h"
#include "editor/tokens.h"
#include "resolve/resolve_stage.h"

namespace plnc::editor {
namespace {

bool is_slash(const std::vector<Word>& words, std::size_t at) {
  return at < words.size() && words[at].text == "/";
}

/// Finds what one name means at each of its places. Core tells where a clause could be read. Elsewhere, as in
/// a declaration, the name and the arity after it must do.
class NameIndex {
 public:
  NameIndex(Program& program, std::string_view text)
      : program_(program), text_(text), name_(program.context.atoms.intern(text)) {
    for (const Scope& scope : program.modules->scopes) {
      const auto passages = program.passages.find(&scope);
      if (passages == program.passages.end() || &scope == program.modules->prelude) continue;
      for (const Passage& passage : passages->second) add(passage);
    }
  }

  Use use_of(const std::vector<Word>& words, std::size_t at) {
    Use use{words[at].span, words[at].text};
    if (const auto known = meanings_.find(use.span.begin); known != meanings_.end()) {
      use.symbols = known->second;
    } else if (!add_module(words, at, use)) {
      words[at].kind == WordKind::Variable ? add_variable(use) : add_namesakes(words, at, use);
      // `pred before:2` in a signature is what a functor's calls refer to.
      if (at + 2 < words.size() && words[at + 1].text == ":" && words[at + 2].kind == WordKind::Integer)
        use.definitions.push_back(use.span);
    }
    for (const Symbol* each : use.symbols) {
      if (each->origin != Origin::Program) continue;
      const Span definition = definition_of(*each);
      if (std::ranges::count(use.definitions, definition.begin, &Span::begin) == 0)
        use.definitions.push_back(definition);
    }
    return use;
  }

 private:
  void add(const Passage& passage) {
    if (program_.context.sources.slice(passage.item->span).find(text_) == std::string_view::npos) return;
    if (passage.item->kind == ItemKind::Clauses && has_plain_clauses(passage)) {
      for (const Clause& each : resolve_again(program_, passage)) add(each);
    } else {
      for (const Clause& each : program_.clauses_of(passage)) add(each);
    }
  }

  void add(const Clause& clause) {
    for (const Node& node : clause.core.nodes()) {
      if (node.name != name_ || node.symbol == nullptr || node.op == Op::Variable ||
          !clause.span.contains(node.span))
        continue;
      std::vector<const Symbol*>& meanings = meanings_[name_in(node.span).begin];
      if (std::ranges::find(meanings, node.symbol) == meanings.end()) meanings.push_back(node.symbol);
    }
  }

  /// The name's first token there, or else all of the span.
  [[nodiscard]] Span name_in(Span span) const {
    const SourceFile& file = program_.context.sources.file_at(span.begin);
    for (Offset at = span.begin; at < span.end;) {
      const Word word = read_word(file, at, program_.context.options.target);
      if (word.text == text_) return word.span;
      at = std::max(word.span.end, at + 1);
    }
    return span;
  }

  /// Its first clause, although a declaration may have come before that.
  Span definition_of(const Symbol& symbol) {
    const auto [place, is_new] = definitions_.try_emplace(&symbol, symbol.declared);
    if (!is_new) return place->second;
    for (const Scope& scope : program_.modules->scopes) {
      if (scope.unit == nullptr || scope.names != symbol.home || !symbol.has_clauses) continue;
      const auto first = std::ranges::find_if(scope.unit->items, [&](const Item& item) {
        return item.kind == ItemKind::Clauses && item.name == symbol.name && item.arity == symbol.arity;
      });
      if (first != scope.unit->items.end()) place->second = first->span;
    }
    return place->second = name_in(place->second);
  }

  bool add_module(const std::vector<Word>& words, std::size_t at, Use& use) const {
    const Scope& scope = scope_at(program_, use.span.begin);
    const auto declares = [&](const Item& item) {
      return item.kind == ItemKind::Module && item.span.contains(use.span);
    };
    if (!is_slash(words, at + 1) && std::ranges::none_of(scope.unit->items, declares)) return false;
    const auto add_from = [&](const auto* declared) {
      if (declared != nullptr && std::ranges::count(use.definitions, declared->name.begin, &Span::begin) == 0)
        use.definitions.push_back(declared->name);
    };
    const auto add_all = [&](const auto& find) {
      add_from(find(&Scope::structures));
      add_from(find(&Scope::signatures));
      add_from(find(&Scope::functors));
      return !use.definitions.empty();
    };
    const bool is_member = at > 0 && is_slash(words, at - 1);
    if (!is_member && add_all([&](auto table) { return ScopePoint{&scope, kEndOfScope}.find(table, name_); }))
      return true;
    // A substructure, or a functor's parameter in its heading.
    for (const Scope& each : program_.modules->scopes)
      add_all([&](auto table) { return (each.*table).find(name_); });
    return !use.definitions.empty();
  }

  void add_variable(Use& use) const {
    use.is_variable = true;
    if (use.text != "_") use.definitions.push_back(name_in(clause_at(program_, use.span.begin)));
  }

  /// `f/2`, `f//1` and `f:2` say which one they mean. A name in a clause that has core means none of them.
  void add_namesakes(const std::vector<Word>& words, std::size_t at, Use& use) const {
    const bool has_arity =
        at + 2 < words.size() && words[at + 2].kind == WordKind::Integer && words[at + 2].text.size() < 4 &&
        (words[at + 1].text == "/" || words[at + 1].text == "//" || words[at + 1].text == ":");
    const auto fits = [&](const Symbol& symbol) {
      if (!has_arity) return true;
      const std::uint32_t added = words[at + 1].text != "//" ? 0 : symbol.nonterminal ? 2 : 1;
      return std::to_string(symbol.arity - added) == words[at + 2].text;
    };
    const auto add_from = [&](const NameMap<Binding>& bindings) {
      for (const auto& [name, arity, binding] : bindings.entries()) {
        if (name == name_ && fits(*binding.symbol) && std::ranges::count(use.symbols, binding.symbol) == 0)
          use.symbols.push_back(binding.symbol);
      }
    };
    const Scope& scope = scope_at(program_, use.span.begin);
    if (!has_arity && is_readable(scope, use.span)) return;
    const bool is_qualified = at > 0 && is_slash(words, at - 1);
    if (!is_qualified) {
      for (const Sort sort : {Sort::Predicate, Sort::Constructor}) add_from(scope.names->of(sort));
      if (use.symbols.empty()) add_from(scope.file->prelude_exports);
    }
    if (!use.symbols.empty()) return;
    for (const Scope& each : program_.modules->scopes) {
      if (each.names == nullptr || &each == program_.modules->prelude) continue;
      for (const Sort sort : {Sort::Predicate, Sort::Constructor}) add_from(each.names->of(sort));
    }
  }

  /// Whether it is the name of a compound in a clause that was read. A bare name may still be a closure.
  [[nodiscard]] bool is_readable(const Scope& scope, Span name) const {
    const auto passages = program_.passages.find(&scope);
    const SourceFile& file = program_.context.sources.file_at(name.begin);
    return passages != program_.passages.end() && file.text[name.end - file.base] == '(' &&
           std::ranges::any_of(passages->second, [&](const Passage& each) {
             return each.item->kind == ItemKind::Clauses && !each.has_lost_clause &&
                    each.item->span.contains(name);
           });
  }

  Program& program_;
  std::string_view text_;
  Atom name_;
  /// By where the name starts.
  std::map<Offset, std::vector<const Symbol*>> meanings_;
  std::map<const Symbol*, Span> definitions_;
};

}  // namespace

std::optional<Use> use_at(Program& program, Offset offset) {
  const std::vector<Word> words = words_in(program, clause_at(program, offset));
  const std::optional<std::size_t> at = find_word(words, offset);
  return at ? std::optional(NameIndex(program, words[*at].text).use_of(words, *at)) : std::nullopt;
}

std::vector<Use> uses_of(Program& program, std::string_view text) {
  NameIndex index(program, text);
  std::vector<Use> uses;
  for (const SourceFile* file : own_files(program)) {
    const std::vector<Word> words = words_in(program, {file->base, file->end()});
    for (std::size_t at = 0; at < words.size(); ++at) {
      if (words[at].text == text) uses.push_back(index.use_of(words, at));
    }
  }
  return uses;
}

std::vector<const SourceFile*> own_files(const Program& program) {
  std::vector<const SourceFile*> files{program.outline().file};
  for (const Scope& scope : program.modules->scopes) {
    if (scope.unit == nullptr || scope.file != program.modules->top->file) continue;
    for (const Inclusion& each : scope.unit->inclusions) {
      if (std::ranges::find(files, each.file) == files.end()) files.push_back(each.file);
    }
  }
  return files;
}

}  // namespace plnc::editor
