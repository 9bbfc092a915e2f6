// A structure of a loaded module file is not among that module's exports, so its predicates are imported one
// by one.
#pragma once

#include <map>

#include "link/branches.h"
#include "link/document.h"

namespace plnc {

class BorrowedPredicates {
 public:
  BorrowedPredicates(Program& program, const Branches& branches) : program_(program), branches_(branches) {}

  /// The imports that the passage needs, and that an engine has not met by now.
  void add(const Passage& passage, Lines& lines);

 private:
  Program& program_;
  const Branches& branches_;
  /// By test unit and predicate.
  std::map<std::pair<std::size_t, const Symbol*>, Branches::Places> imported_;
};

}  // namespace plnc
