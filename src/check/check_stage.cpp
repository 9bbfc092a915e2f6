#include "check/check_stage.h"

#include "check/branches.h"
#include "check/checker.h"
#include "check/heads.h"

namespace plnc {
namespace {

void run_checks(Checker& checker, const Clause& clause) {
#define PLNC_CHECK(name) checks::name(checker, clause);
#include "check/checks.def"
#undef PLNC_CHECK
}

}  // namespace

void check(Program& program) {
  // These two show the clauses without their notation.
  const std::optional<Pass> dump = program.context.options.dump_after;
  if (dump == Pass::Read || dump == Pass::Modules) return;
  check_branches(program);
  check_heads(program);
  Checker checker(program);
  for (const Clause& clause : program.clauses) {
    if (clause.has_core() && clause.scope().file == program.modules->top->file) run_checks(checker, clause);
  }
}

void check(Program& program, const Clause& clause) {
  Checker checker(program);
  run_checks(checker, clause);
}

}  // namespace plnc
