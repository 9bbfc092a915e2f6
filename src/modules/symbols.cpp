#include "modules/symbols.h"

#include <algorithm>

namespace plnc {

bool any_matches(const std::vector<Wildcard>& wildcards, Sort sort, Atom name, std::uint32_t arity) {
  return std::ranges::any_of(wildcards, [&](const Wildcard& each) {
    return each.sort == sort && each.name.value_or(name) == name && each.arity.value_or(arity) == arity;
  });
}

OutputPath& Symbols::make_path(OutputPath* parent, Atom name, bool borrowed) {
  OutputPath& made = paths_.emplace_back(OutputPath{parent, name});
  if (parent == nullptr) return made;
  made.purpose = parent->purpose;
  for (OutputPath* rival : parent->borrowers) {
    if (rival->name == name) ++(borrowed ? made : *rival).rank;
  }
  if (borrowed) parent->borrowers.push_back(&made);
  return made;
}

Symbol& Symbols::add(Namespace& names, Sort sort, Atom name, std::uint32_t arity, Span declared) {
  Symbol& made = symbols_.emplace_back(Symbol{name, arity, declared, &names});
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

void Symbols::assign_output_names() {
  for (Symbol& symbol : symbols_) {
    if (symbol.home->path == nullptr ? !symbol.reserved : symbol.home->is_stand_in()) continue;
    std::string text = symbol.reserved ? "user" : text_of(symbol.home->path);
    text += symbol.reserved || symbol.origin == Origin::Prelude ? '.' : '/';
    text += context_.text(symbol.name);
    // Outputs share the prelude by name, and in the first release a test could not be a predicate.
    if (symbol.takes_test) text += ".test";
    symbol.output = context_.atoms.intern(text);
  }
}

Namespace& Symbols::host_module(Atom module) {
  Namespace*& names = host_modules_[module];
  if (names != nullptr) return *names;

  return *(names = &make_namespace(nullptr));
}

const Namespace* Symbols::find_host_module(Atom module) const {
  const auto found = host_modules_.find(module);
  return found != host_modules_.end() ? found->second : nullptr;
}

}  // namespace plnc
