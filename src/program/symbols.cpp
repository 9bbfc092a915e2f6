#include "program/symbols.h"

#include <algorithm>

namespace plnc {

bool any_matches(const ThinVector<Wildcard>& wildcards, Sort sort, Atom name, std::uint32_t arity) {
  return std::ranges::any_of(wildcards, [&](const Wildcard& each) {
    return each.sort == sort && each.name.value_or(name) == name && each.arity.value_or(arity) == arity;
  });
}

OutputPath& Symbols::make_path(OutputPath* parent, Atom name, bool borrowed) {
  OutputPath& made = paths_.add(OutputPath{parent, name});
  if (parent == nullptr) return made;
  made.only_checked = parent->only_checked;
  for (OutputPath* rival : parent->borrowers) {
    if (rival->name == name) ++(borrowed ? made : *rival).rank;
  }
  if (borrowed) parent->borrowers.push_back(&made);
  return made;
}

Symbol& Symbols::add(Namespace& names, Sort sort, Atom name, std::uint32_t arity, Span declared) {
  if (!names.is_only_checked()) context_.pools.pin();
  Symbol& made = symbols_.add(Symbol{name, arity, declared, &names});
  names.of(sort).add(name, arity, {&made});
  return made;
}

Symbol& Symbols::find_or_add(Namespace& names, Sort sort, Atom name, std::uint32_t arity, Span declared) {
  const Binding* found = names.of(sort).find(name, arity);
  return found != nullptr ? *found->symbol : add(names, sort, name, arity, declared);
}

std::string Symbols::text_of(const OutputPath* path) const {
  std::vector<const OutputPath*> steps;
  for (; path != nullptr; path = path->parent) steps.push_back(path);
  std::string text;
  for (; !steps.empty(); steps.pop_back()) {
    text += context_.text(steps.back()->name);
    if (steps.back()->rank > 0) text += "#" + std::to_string(steps.back()->rank + 1);
    if (steps.size() > 1) text += '/';
  }
  return text;
}

std::string Symbols::output_text(const Symbol& symbol) const {
  std::string text = symbol.reserved ? "user" : text_of(symbol.home->path);
  text += symbol.reserved || symbol.home == &prelude ? '.' : '/';
  text += context_.text(symbol.name);
  return text;
}

Atom Symbols::lend_output_name(const Symbol& symbol) const {
  const std::string text = output_text(symbol);
  // The source may have the name too, even as an operator.
  if (const std::optional<Atom> known = context_.atoms.find(text)) return symbol.output = *known;
  with_lent_names_.push_back(&symbol);
  return symbol.output = context_.atoms.lend(text);
}

void Symbols::forget_lent_names() {
  // A second thread finds none, and must write nothing.
  for (; !with_lent_names_.empty(); with_lent_names_.pop_back()) {
    const Symbol& symbol = *with_lent_names_.back();
    if (is_lent(symbol.output)) symbol.output = atoms::kNil;
  }
}

void Symbols::name_private_predicates() const {
  if (!has_reserved && prelude.predicates.empty()) return;
  for (const Symbol& symbol : symbols_.records()) {
    if (symbol.reserved || symbol.home == &prelude)
      symbol.output = context_.atoms.intern(output_text(symbol));
  }
}

Namespace& Symbols::host_module(Atom module) {
  Namespace*& names = host_modules_[module];
  if (names != nullptr) return *names;
  context_.pools.pin();
  return *(names = &make_namespace(nullptr));
}

const Namespace* Symbols::find_host_module(Atom module) const {
  const auto found = host_modules_.find(module);
  return found != host_modules_.end() ? found->second : nullptr;
}

}  // namespace plnc
