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
  References(Context& context, const Symbols& symbols) : context_(context), symbols_(symbols) {}

  /// The structure's path. A view that a signature cut from it has a language of its own, and a number.
  Atom of(const Structure& structure) {
    const auto [place, is_new] = references_.try_emplace(&structure);
    if (!is_new) return place->second;
    structures_.push_back(&structure);
    // No path starts with a slash, so nothing can be mistaken for the top level.
    std::string text = structure.names == &symbols_.top ? "/" : symbols_.text_of(structure.identity->path);
    if (structure.whole != nullptr) text += ":" + std::to_string(++views_[text]);
    return place->second = context_.atoms.intern(text);
  }
  /// Those that have been given one, in order.
  [[nodiscard]] const std::vector<const Structure*>& structures() const { return structures_; }

 private:
  Context& context_;
  const Symbols& symbols_;
  std::unordered_map<const Structure*, Atom> references_;
  std::vector<const Structure*> structures_;
  std::map<std::string, std::uint32_t> views_;
};

}  // namespace plnc
