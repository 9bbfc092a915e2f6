// Has `apply` and `@` remember which function values call/N can take as they are.
//
//   'plnc.at'(F, X, R)   ==>   'plnc.learn'(F, [X], 'plnc.at', R)
//
// Flattening puts a look at what has been learnt before that call.
#pragma once

#include "program/program.h"

namespace plnc {

void quicken_applications(Program& program);

}  // namespace plnc
