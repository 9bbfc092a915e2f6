#include "optimise/optimise_stage.h"

#include "base/override.h"
#include "optimise/decisions.h"
#include "optimise/delivery.h"
#include "optimise/fusion.h"
#include "optimise/tidy.h"

namespace plnc::optimiser {
namespace {

/// Callees are optimised before their callers, to this depth of calls.
constexpr std::uint32_t kDeepestCallee = 48;

/// A cut that starts the last clause has nothing to cut.
void drop_idle_cut(Terms& terms, PlainClause& last) {
  const Goals goals = conjuncts(terms, last.body);
  if (!goals.empty() && terms.is(goals.front(), atoms::kCut, 0))
    last.body = conjunction(terms, std::span(goals).subspan(1));
}

class Optimiser {
 public:
  explicit Optimiser(Program& program) : procedures_(program) {}

  void run() { deliver(workshop_); }

 private:
  void finish(Procedure& procedure) {
    if (procedure.stage != Procedure::Stage::Waiting || procedure.kind == Procedure::Kind::Shared ||
        depth_ == kDeepestCallee)
      return;
    const Override deeper(depth_, depth_ + 1);
    procedure.stage = Procedure::Stage::Busy;
    procedure.clauses = procedure.original;
    if (procedure.is_regroupable) drop_idle_cut(procedures_.terms, procedure.clauses.back());
    improve(procedure);
    const std::vector<Procedure*> family = decide(procedures_, procedure);
    procedure.stage = Procedure::Stage::Finished;
    // Their calls of each other can now skip the decisions that have been made.
    for (Procedure* each : family) each->stage = Procedure::Stage::Finished;
    for (Procedure* each : family) improve(*each);
  }

  void improve(Procedure& procedure) {
    const bool is_gate = procedure.inlining == Procedure::Inlining::IfTestHolds;
    std::vector<PlainClause> clauses = procedure.clauses;
    for (PlainClause& each : clauses)
      each = tidied(procedures_, fusion_.fused(simplified(workshop_, procedure, each)), is_gate);
    procedure.clauses = std::move(clauses);
  }

  Procedures procedures_;
  Specialiser specialiser_{procedures_};
  Workshop workshop_{procedures_, specialiser_, [this](Procedure& procedure) { finish(procedure); }};
  Fusion fusion_{workshop_};
  std::uint32_t depth_ = 0;
};

}  // namespace

void run(Program& program) { Optimiser(program).run(); }

bool is_wanted(const Options& options) {
  const Pass last = options.dump_after.value_or(Pass::Runtime);
  // A program that explains itself must make the calls that its source makes.
  return !options.debug && (last == Pass::Optimise || (options.optimise && last == Pass::Runtime));
}

}  // namespace plnc::optimiser
