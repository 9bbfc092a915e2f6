// `-O`: plain clauses to faster plain clauses with the same answers, in the same order, in every mode.
//
// It works on what lowering gives, so lambdas are helpers by now, and laziness is explicit. It leaves alone
// whatever an engine or another file may change or see: predicates that are dynamic, multifile, tabled or
// conditional, test units, and all of a program that has an expansion hook.
#pragma once

#include "program/program.h"

namespace plnc::optimiser {

bool is_wanted(const Options& options);
/// Gives each clause that it takes its `optimised`.
void run(Program& program);

}  // namespace plnc::optimiser
