#include "passes/lambdas.h"

#include <utility>

namespace plnc {
namespace {

/// Some engines allow 255 arguments. More variables than this travel in a list.
constexpr std::size_t kMostCaptured = 200;

}  // namespace

const std::vector<NodeId>& Lambdas::run(NodeId rule, HelperNames& names) {
  helpers_.clear();
  extents_.assign(terms_.variables().size(), {});
  captured_for_.assign(terms_.variables().size(), 0);
  occurrences_ = 0;
  core_.walk(rule, [&](NodeId id) {
    if (core_[id].op != Op::Variable) return true;
    Extent& extent = extents_[index_of(terms_.variable(core_[id].source))];
    extent.last = ++occurrences_;
    if (extent.first == 0) extent.first = extent.last;
    return false;
  });

  occurrences_ = 0;
  core_.walk(
      rule,
      [&](NodeId id) {
        const Node& node = core_[id];
        if (node.op == Op::Variable) ++occurrences_;
        if (node.is_leaf()) return false;
        if (node.op == Op::Lambda || (node.op == Op::Suspend && !is_its_own_closure(node))) open(id, names);
        return true;
      },
      [&](NodeId id) {
        const Node node = core_[id];
        if (node.op == Op::Suspend && is_its_own_closure(node)) {
          Node closure = core_[node.children];
          closure.op = Op::Construct;
          closure = qualified(closure, names);
          core_[node.children] = closure;
        } else if (node.op == Op::Lambda || node.op == Op::Suspend) {
          close(id, names);
        }
      });
  return helpers_;
}

/// A call on variables and constants needs no helper. But if it is evaluated again, its variables must not
/// stay bound from the last time.
bool Lambdas::is_its_own_closure(const Node& suspend) {
  const Node& call = core_[suspend.children];
  bool simple = call.op == Op::Call && !evaluates_again_;
  for (std::uint32_t at = 0; simple && at < call.count; ++at) simple = core_[call.children + at].is_leaf();
  return simple && !is_support(call.name);
}

void Lambdas::open(NodeId id, HelperNames& names) {
  const bool is_lambda = core_[id].op == Op::Lambda;
  const std::uint32_t number = ++(is_lambda ? names.lambdas : names.suspensions);
  const std::string name = names.parent + (is_lambda ? ".fun" : ".lazy") + std::to_string(number);
  // Only a shared helper must be known again, to be written once.
  open_.push_back({occurrences_, helpers_.size(), names.shared ? atoms_.intern(name) : atoms_.lend(name)});
  helpers_.emplace_back();
}

std::vector<Node> Lambdas::captured_by(NodeId id, std::uint32_t start) {
  std::vector<Node> captured;
  const std::size_t mark = open_.back().helper + 1;
  core_.walk(id, [&](NodeId inner) {
    const Node& node = core_[inner];
    if (node.op != Op::Variable) return true;
    const std::uint32_t variable = index_of(terms_.variable(node.source));
    const Extent extent = extents_[variable];
    if ((extent.first <= start || extent.last > occurrences_) &&
        std::exchange(captured_for_[variable], mark) != mark) {
      captured.push_back(variable_node(node.source));
    }
    return false;
  });
  if (captured.size() <= kMostCaptured) return captured;
  return {make_list(core_, terms_, std::move(captured))};
}

Node Lambdas::qualified(const Node& closure, const HelperNames& names) {
  if (!names.module) return closure;
  return core_.make(Op::Construct, atoms::kColon, {constant_node(terms_.make_atom(*names.module)), closure});
}

void Lambdas::close(NodeId id, const HelperNames& names) {
  const Node node = core_[id];
  const Open open = open_.back();
  std::vector<Node> arguments = captured_by(id, open.start);
  open_.pop_back();
  const Node closure = qualified(core_.make(Op::Construct, open.name, arguments, node.source), names);

  Node body;
  Node result = core_[node.children];
  if (node.op == Op::Lambda) {
    const Node parameters = core_[node.children + rule_part::kHead];
    for (std::uint32_t at = 0; at < parameters.count; ++at)
      arguments.push_back(core_[parameters.children + at]);
    body = core_[node.children + rule_part::kBody];
    result = core_[node.children + rule_part::kResult];
  }
  if (names.shared)
    body = core_.make(Op::And, atoms::kComma, {core_.make(Op::Goal, atoms::kCut, {}, node.source), body});
  const Node head = core_.make(Op::Construct, open.name, arguments, node.source);
  const Node rule = core_.make(Op::Rule, atoms::kNeck, {head, Node{}, body, result});
  helpers_[open.helper] = core_.allocate(1);
  core_[helpers_[open.helper]] = rule;
  core_[node.op == Op::Lambda ? id : node.children] = closure;
}

}  // namespace plnc
