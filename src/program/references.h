// The atoms that stand for structures at run time.
#pragma once

#include <map>
#include <string>
#include <unordered_map>
#include <vector>

#include "modules/structures.h"

namespace plnc {

class References {
 public:
  explicit References(Context& context) : context_(context) {}

  /// The structure's path. A view that a signature cut from it has a language of its own, and a number.
  Atom of(const Symbols& symbols, const Structure& structure) {
    const auto [place, is_new] = references_.try_emplace(&structure);
    if (!is_new) return place->second;
    structures_.push_back(&structure);
    // No path starts with a slash, so nothing can be mistaken for the top level.
    std::string text = structure.names == &symbols.top ? "/" : symbols.text_of(structure.identity->path);
    if (structure.whole != nullptr) text += ":" + std::to_string(++views_[text]);
    return place->second = context_.atoms.intern(text);
  }
  /// Those that have been given one, in order.
  [[nodiscard]] const std::vector<const Structure*>& structures() const { return structures_; }

 private:
  Context& context_;

  std::unordered_map<const Structure*, Atom> references_;
  std::vector<const Structure*> structures_;
  std::map<std::string, std::uint32_t> views_;
};

}  // namespace plnc
