#include "lower/tracing.h"

#include <fmt/format.h>
#include <set>

#include "base/term_shapes.h"
#include "core/builder.h"
#include "core/copy.h"
#include "resolve/advice.h"

namespace plnc {
namespace {

class Wrapper {
 public:
  Wrapper(Program& program, Clause& clause, std::optional<Atom> module)
      : program_(program), clause_(clause), module_(module) {}

  void run() {
    core_.walk(
        kRule, [&](NodeId id) { return enter(id); }, [&](NodeId id) { leave(id); });
  }

 private:
  bool enter(NodeId id) {
    const Node& node = core_[id];
    // Someone may look into these, or store them.
    if ((node.op == Op::ExposedBlock && !computes(node)) || node.op == Op::DeferredBlock ||
        node.op == Op::HostCall || node.op == Op::HostGoal)
      return false;
    if (node.op == Op::Conditional) {
      for (std::uint32_t at = 0; at + 1 < node.count; at += 2) tests_.insert(node.child(at));
    } else if (node.op == Op::Control && (is_if_then(node.name) || node.name == atoms::kNot)) {
      tests_.insert(node.child(0));
    } else if (node.is_solutions()) {
      tests_.insert(id);
    }
    if (tests_.contains(id)) ++open_tests_;
    return !node.is_leaf();
  }

  void leave(NodeId id) {
    const Node node = core_[id];
    if (tests_.contains(id)) --open_tests_;
    if (node.op == Op::Lambda && node.stance != Stance::Generated) wrap_lambda(id);
    if (node.op == Op::Suspend) wrap_suspension(id);
    if (node.op == Op::Goal || node.op == Op::Call || node.op == Op::NonTerminal) wrap_call(id);
  }

  [[nodiscard]] bool computes(const Node& root) const {
    bool found = false;
    for_each_node(core_, root, [&](const Node& each) { return !(found = found || each.is_computed()); });
    return found;
  }

  Atom intern(std::string_view text) { return context_.atoms.intern(text); }

  Node site(std::string_view kind, std::string_view name, Span span) {
    const Offset start = span.end > 0 ? span.begin : clause_.span.begin;
    const std::string file = context_.sources.file_at(start).path.filename();
    const std::string place =
        clause_.is_query() ? "" : fmt::format("{}:{}", file, context_.sources.position(start).line);
    return build_.term(intern("site"),
                       {atom_node(intern(kind)), atom_node(intern(name)), atom_node(intern(place)),
                        atom_node(intern(open_tests_ > 0 ? "tried" : "needed"))});
  }

  Node traced(Op op, const Node& closure, std::span<const Node> arguments, const Node& where) {
    const std::uint32_t added = op == Op::Call ? 1 : op == Op::NonTerminal ? 2 : 0;
    const Node list = core_.make({.op = Op::Arguments}, arguments);
    return core_.make({.op = op,
                       .name = atoms::kSupportTraced,
                       .symbol = program_.built_ins.of_support(atoms::kSupportTraced, 3 + added)},
                      {closure, list, where});
  }

  Node qualified(const Node& closure) {
    return module_ ? build_.term(atoms::kColon, {atom_node(*module_), closure}) : closure;
  }

  /// With its structure, if it is written so.
  std::string name_of(const Node& call) {
    const std::string_view own = context_.text(call.name);
    if (!call.written.qualified || call.span.end == 0) return std::string(own);
    return context_.excerpt(name_span(context_.sources, call.span, call.written, call.count));
  }

  void wrap_call(NodeId id) {
    const Node call = core_[id];
    if (call.symbol == nullptr || call.symbol->origin == Origin::Derived) return;
    if (call.symbol->origin != Origin::Program) wrap_closures(call);
    const bool applies = is_among(call.name, atoms::kApplications);
    if (!call.symbol->is_in_sight() && !applies) return;
    const std::string_view kind = applies ? "application" : call.op == Op::Call ? "function" : "predicate";
    Node closure{.op = Op::Construct, .name = call.name, .symbol = call.symbol};
    const Node wrapped =
        traced(call.op, qualified(closure), build_.parts_of(call), site(kind, name_of(call), call.span));
    core_[id] = wrapped;
  }

  /// The prelude and the engines call these, and so do not record them.
  void wrap_closures(const Node& call) {
    const std::string_view modes = call.symbol->argument_modes();
    for_each_argument(core_, call, [&](NodeId child, std::uint32_t position) {
      const Node closure = core_[child];
      if (!closure.is_named_data() || closure.symbol == nullptr || !closure.symbol->function) return;
      const bool gets_the_rest =
          position < modes.size() && modes[position] >= '2' &&
          closure.count + static_cast<std::uint32_t>(modes[position] - '0') == closure.symbol->arity;
      if (closure.stance != Stance::KnownFunction && !gets_the_rest) return;
      // What it already has is computed only once.
      if (!std::ranges::all_of(core_.children(closure), &Node::is_leaf)) return;
      std::vector<Node> arguments = build_.parts_of(closure);
      while (arguments.size() + 1 < closure.symbol->arity)
        arguments.push_back(core_.make_temporary(atoms::kOperandStem));
      const Node function{.op = Op::Construct, .name = closure.name, .symbol = closure.symbol};
      const Node result =
          traced(Op::Call, qualified(function), arguments, site("function", name_of(closure), closure.span));
      const Node lambda = build_.lambda(std::span(arguments).subspan(closure.count), result);
      core_[child] = lambda;
    });
  }

  void wrap_lambda(NodeId id) {
    const Node lambda = core_[id];
    std::vector<Node> parameters(core_.part(lambda, rule_part::kHead).count);
    for (Node& each : parameters) each = core_.make_temporary(atoms::kOperandStem);
    const Node where = site("lambda", context_.excerpt(lambda.span), lambda.span);
    const Node outer = build_.lambda(parameters, traced(Op::Call, lambda, parameters, where));
    core_[id] = outer;
  }

  void wrap_suspension(NodeId id) {
    const Node expression = core_.part(core_[id], 0);
    const Span span = core_[id].span;
    const Node where = site("suspension", span.end > 0 ? context_.excerpt(span) : "...", span);
    const Node wrapped = traced(Op::Call, build_.lambda({}, expression), {}, where);
    core_[core_.child(id, 0)] = wrapped;
  }

  Program& program_;
  Context& context_ = program_.context;
  Clause& clause_;
  Core& core_ = clause_.core;
  Builder build_{core_};
  std::optional<Atom> module_;
  /// The parts whose failure is no fault, and how many of them are around the node in hand.
  std::set<NodeId> tests_;
  std::uint32_t open_tests_ = 0;
};

}  // namespace

void Tracer::trace(Clause& clause) {
  const Symbol* predicate = clause.passage->predicate;
  const bool calls_function = std::ranges::any_of(clause.core.nodes(), [](const Node& each) {
    return each.op == Op::Goal && each.symbol != nullptr && each.symbol->function;
  });
  // A clause that the program can read back stays as it is.
  if ((predicate != nullptr && predicate->dynamic) || loading_.is_expanded(clause) ||
      clause.core[kRule].op == Op::ChrRule || &clause.scope() == program_.modules->prelude ||
      clause.passage->notation == Notation::Prolog ||
      (clause.treatment != Treatment::Translate &&
       (predicate == nullptr || (clause.usage == Usage::Plain && !calls_function))))
    return;
  const Item* item = clause.passage->item;
  const std::optional<Atom> unit = item != nullptr ? units_.module_of(clause.scope(), *item) : std::nullopt;
  const std::size_t size = clause.core.nodes().size();
  Wrapper(program_, clause, unit ? unit : module_).run();
  if (clause.core.nodes().size() > size) clause.treatment = Treatment::Translate;
}

}  // namespace plnc
