// For `--debug`: has each call go through the support, which records it if it fails or throws.
//
//   price(Item)   ==>   'plnc.traced'(price, [Item], site(function, price, 'shop.pl:5', needed))
//
// Lambdas and suspensions are wrapped where they are made, as it is the support that calls them.
#pragma once

#include "analysis/loading.h"
#include "modules/test_units.h"
#include "program/program.h"

namespace plnc {

class Tracer {
 public:
  /// `module` is the host module that closures must name.
  Tracer(Program& program, std::optional<Atom> module) : program_(program), module_(module) {}

  /// Comes after the clause is made strict, and before its lambdas are lifted.
  void trace(Clause& clause);

 private:
  Program& program_;
  std::optional<Atom> module_;
  const TestUnits units_{program_.context, *program_.modules->top};
  const LoadingFacts loading_{program_};
};

}  // namespace plnc
