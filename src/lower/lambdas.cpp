#include "lower/lambdas.h"

#include <algorithm>

#include "base/vectors.h"

namespace plnc {
namespace {

/// Some engines allow 255 arguments. More variables than this travel in a list.
constexpr std::size_t kMostCaptured = 200;

bool shows_temporaries(const Core& core, NodeId id) {
  if (core[id].op != Op::ExposedBlock) return false;
  bool found = false;
  core.walk(id, [&](NodeId inner) {
    const Node& node = core[inner];
    found = found || node.is_computed() || node.op == Op::Suspend;
    // These keep theirs to themselves.
    return !found && node.op != Op::Lambda && (inner == id || node.op != Op::ExposedBlock);
  });
  return found;
}

class Lifter {
 public:
  Lifter(Program& program, Clause& clause, HelperNames& names)
      : program_(program),
        core_(clause.core),
        helpers_(clause.helpers),
        names_(names),
        extents_(core_.variable_count()),
        captured_for_(core_.variable_count()) {}

  void run() {
    core_.walk(kRule, [&](NodeId id) {
      if (core_[id].op != Op::Variable) return true;
      Extent& extent = extents_[index_of(core_[id].variable())];
      extent.last = ++occurrences_;
      if (extent.first == 0) extent.first = extent.last;
      return false;
    });
    occurrences_ = 0;
    core_.walk(
        kRule, [&](NodeId id) { return enter(id); }, [&](NodeId id) { leave(id); });
  }

 private:
  /// Occurrences of variables are numbered in the order of the text.
  struct Extent {
    std::uint32_t first = 0;
    std::uint32_t last = 0;
  };
  struct Open {
    NodeId node;
    std::uint32_t start;
    std::size_t helper;
    Atom name;
  };

  bool enter(NodeId id) {
    const Node& node = core_[id];
    if (node.op == Op::Variable) ++occurrences_;
    if (node.op == Op::Lambda) open(id, ".fun", names_.lambdas);
    if (node.op == Op::Suspend && !is_its_own_closure(node)) open(id, ".lazy", names_.suspensions);
    if (shows_temporaries(core_, id)) open(id, ".goal", names_.goals);
    return !node.is_leaf();
  }

  void open(NodeId id, const char* kind, std::uint32_t& count) {
    const Atom name = program_.context.atoms.intern(names_.parent + kind + std::to_string(++count));
    // SWI-Prolog negates only tabled goals, and the declaration must come first.
    if (core_[id].op == Op::ExposedBlock && is_negated_by_table(core_[id])) helpers_.emplace_back();
    open_.push_back({id, occurrences_, helpers_.size(), name});
    helpers_.emplace_back();
  }

  [[nodiscard]] bool is_negated_by_table(const Node& block) const {
    return program_.context.text(block.name) == "tnot";
  }

  void leave(NodeId id) {
    const Node node = core_[id];
    if (node.op == Op::Suspend && is_its_own_closure(node)) {
      Node closure = core_.part(node, 0);
      closure.op = Op::PartialCall;
      core_[node.child(0)] = qualified(closure);
    } else if (!open_.empty() && open_.back().node == id) {
      node.op == Op::ExposedBlock ? lift_goal(id) : lift(id);
    }
  }

  /// A call on variables and constants needs no helper. But if it is evaluated again, its variables must not
  /// stay bound from the last time.
  [[nodiscard]] bool is_its_own_closure(const Node& suspend) const {
    const Node& call = core_.part(suspend, 0);
    return call.op == Op::Call && program_.symbols().choice == Choice::CallTime &&
           !is_among(call.name, atoms::kFunctionSupport) &&
           std::ranges::all_of(core_.children(call), &Node::is_leaf);
  }

  std::vector<Node> captured_by(NodeId id, const Open& open) {
    std::vector<Node> captured;
    core_.walk(id, [&](NodeId inner) {
      const Node& node = core_[inner];
      if (node.op != Op::Variable) return true;
      const std::uint32_t variable = index_of(node.variable());
      const Extent extent = extents_[variable];
      const bool occurs_outside = extent.first <= open.start || extent.last > occurrences_;
      if (occurs_outside && std::exchange(captured_for_[variable], open.helper + 1) != open.helper + 1)
        captured.push_back(another(node));
      return false;
    });
    if (captured.size() <= kMostCaptured) return captured;
    return {core_.make_list(std::move(captured))};
  }

  Node qualified(const Node& closure) {
    return names_.module ? core_.make({.op = Op::Construct, .name = atoms::kColon},
                                      {atom_node(*names_.module), closure})
                         : closure;
  }

  std::vector<Node> variables_of_goal(const Open& open) {
    std::vector<Node> variables;
    core_.walk(open.node, [&](NodeId id) {
      const Node& node = core_[id];
      if (node.op == Op::Variable &&
          std::exchange(captured_for_[index_of(node.variable())], open.helper + 1) != open.helper + 1)
        variables.push_back(another(node));
      return true;
    });
    return variables.size() <= kMostCaptured ? variables : std::vector{core_.make_list(std::move(variables))};
  }

  void set_helper(std::size_t helper, const Node& rule, bool shared) {
    helpers_[helper] = {core_.allocate(1), shared};
    core_[helpers_[helper].rule] = rule;
  }

  Node after_cut_if_shared(const Node& body) {
    return names_.shared ? core_.make({.op = Op::And}, {Node{.op = Op::Goal, .name = atoms::kCut}, body})
                         : body;
  }

  void lift_goal(NodeId id) {
    const Node block = core_[id];
    const Open open = take_last(open_);
    const std::vector<Node> variables = variables_of_goal(open);
    const Node named{.op = Op::Construct, .name = open.name, .span = block.span};
    const Op op = block.name == atoms::kGrammarArrow ? Op::GrammarRule : Op::Rule;
    const Node body = after_cut_if_shared(Node(core_.part(block, 0)));
    set_helper(open.helper, core_.make({.op = op}, {core_.make(named, variables), Node{}, body, Node{}}),
               names_.shared);
    if (is_negated_by_table(block)) {
      const Node arity{.op = Op::Literal,
                       .name = program_.context.atoms.intern(std::to_string(variables.size())),
                       .link = static_cast<std::uint32_t>(TermKind::Integer)};
      const Node indicator =
          core_.make({.op = Op::Construct, .name = atoms::kSlash}, {atom_node(open.name), arity});
      set_helper(open.helper - 1,
                 core_.make({.op = Op::Rule},
                            {Node{}, Node{}, core_.make({.op = Op::Goal, .name = atoms::kTable}, {indicator}),
                             Node{}}),
                 false);
    }
    const Node goal = qualified(core_.make(named, variables));
    core_[id] = goal;
  }

  void lift(NodeId id) {
    const Node node = core_[id];
    const Open open = take_last(open_);
    std::vector<Node> arguments = captured_by(id, open);
    const Node named{.op = Op::Construct, .name = open.name, .span = node.span};
    const Node closure = qualified(core_.make(named, arguments));

    const bool is_lambda = node.op == Op::Lambda;
    if (is_lambda)
      std::ranges::copy(core_.children(core_.part(node, rule_part::kHead)), std::back_inserter(arguments));
    const Node body = after_cut_if_shared(is_lambda ? core_.part(node, rule_part::kBody) : Node{});
    const Node result = core_.part(node, is_lambda ? rule_part::kResult : 0);
    const Node rule = core_.make({.op = Op::Equation}, {core_.make(named, arguments), Node{}, body, result});

    set_helper(open.helper, rule, names_.shared);
    core_[is_lambda ? id : node.child(0)] = closure;
  }

  Program& program_;
  Core& core_;
  std::vector<Helper>& helpers_;
  HelperNames& names_;
  /// By variable.
  std::vector<Extent> extents_;
  std::vector<std::size_t> captured_for_;
  std::uint32_t occurrences_ = 0;
  std::vector<Open> open_;
};

}  // namespace

bool has_closures(const Clause& clause) {
  const Core& core = clause.core;
  for (NodeId id = kRule; id != core.end() && clause.treatment == Treatment::Translate; id = id + 1) {
    if (core[id].op == Op::Lambda || core[id].op == Op::Suspend || shows_temporaries(core, id)) return true;
  }
  return false;
}

void lift_lambdas(Program& program, Clause& clause, HelperNames& names) {
  Lifter(program, clause, names).run();
}

}  // namespace plnc
