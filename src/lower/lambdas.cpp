#include "lower/lambdas.h"

#include <algorithm>

#include "base/vectors.h"

namespace plnc {
namespace {

/// Some engines allow 255 arguments. More variables than this travel in a list.
constexpr std::size_t kMostCaptured = 200;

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
    std::uint32_t start;
    std::size_t helper;
    Atom name;
  };

  bool enter(NodeId id) {
    const Node& node = core_[id];
    if (node.op == Op::Variable) ++occurrences_;
    if (node.op == Op::Lambda || (node.op == Op::Suspend && !is_its_own_closure(node))) {
      const bool is_lambda = node.op == Op::Lambda;
      const std::uint32_t number = ++(is_lambda ? names_.lambdas : names_.suspensions);
      open_.push_back({occurrences_, helpers_.size(),
                       program_.context.atoms.intern(names_.parent + (is_lambda ? ".fun" : ".lazy") +
                                                     std::to_string(number))});
      helpers_.emplace_back();
    }
    return !node.is_leaf();
  }

  void leave(NodeId id) {
    const Node node = core_[id];
    if (node.op == Op::Suspend && is_its_own_closure(node)) {
      Node closure = core_.part(node, 0);
      closure.op = Op::PartialCall;
      core_[node.child(0)] = qualified(closure);
    } else if (node.op == Op::Lambda || node.op == Op::Suspend) {
      lift(id);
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

  void lift(NodeId id) {
    const Node node = core_[id];
    const Open open = take_last(open_);
    std::vector<Node> arguments = captured_by(id, open);
    const Node named{.op = Op::Construct, .name = open.name, .span = node.span};
    const Node closure = qualified(core_.make(named, arguments));

    const bool is_lambda = node.op == Op::Lambda;
    if (is_lambda)
      std::ranges::copy(core_.children(core_.part(node, rule_part::kHead)), std::back_inserter(arguments));
    Node body = is_lambda ? core_.part(node, rule_part::kBody) : Node{};
    const Node result = core_.part(node, is_lambda ? rule_part::kResult : 0);
    if (names_.shared) body = core_.make({.op = Op::And}, {Node{.op = Op::Goal, .name = atoms::kCut}, body});
    const Node rule = core_.make({.op = Op::Equation}, {core_.make(named, arguments), Node{}, body, result});

    helpers_[open.helper] = {core_.allocate(1), names_.shared};
    core_[helpers_[open.helper].rule] = rule;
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

void lift_lambdas(Program& program, Clause& clause, HelperNames& names) {
  Lifter(program, clause, names).run();
}

}  // namespace plnc
