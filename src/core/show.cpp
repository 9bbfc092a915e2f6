#include "core/show.h"

#include <vector>

namespace plnc {
namespace {

class Shower {
 public:
  Shower(AtomTable& atoms, Terms& terms) : atoms_(atoms), terms_(terms) {}

  TermId show(const Node& node, std::span<const TermId> parts) {
    switch (node.op) {
      case Op::Nothing:
        return terms_.make_atom(atoms::kTrue);
      case Op::Variable:
      case Op::Constant:
        return node.source;
      case Op::Construct:
      case Op::Goal:
        return terms_.make(node.name, parts);
      case Op::Form:
        return terms_.make_form(terms_.kind(node.source), parts);
      case Op::Block:
      case Op::Run:
        return parts.front();
      case Op::Unify:
        return terms_.make(atoms::kEquals, parts);
      case Op::And:
        return terms_.make_chain(atoms::kComma, parts, atoms::kTrue);
      case Op::Arithmetic:
      case Op::Test:
      case Op::Call: {
        const TermId applied = terms_.make(node.name, parts);
        return node.fused ? applied : terms_.make(atoms_.intern(wrapper(node.op)), {applied});
      }
      default:
        return terms_.make(atoms_.intern(wrapper(node.op)), parts);
    }
  }

  TermId show_rule(const Core& core, const Node& rule, std::span<const TermId> parts) {
    const auto has = [&](std::uint32_t part) { return core[rule.children + part].op != Op::Nothing; };
    const TermId body = parts[rule_part::kBody];
    if (!has(rule_part::kHead)) return terms_.make(atoms::kNeck, {body});
    TermId head = parts[rule_part::kHead];
    if (has(rule_part::kGuard)) head = terms_.make(atoms::kComma, {head, parts[rule_part::kGuard]});
    if (has(rule_part::kResult)) {
      const Atom link = rule.name == atoms::kGrammarArrow ? atoms::kComma : atoms::kEquals;
      head = terms_.make(link, {head, parts[rule_part::kResult]});
    }
    const bool is_fact = rule.name == atoms::kNeck && terms_.is(body, atoms::kTrue, 0);
    return is_fact ? head : terms_.make(rule.name, {head, body});
  }

 private:
  static std::string_view wrapper(Op op) {
    switch (op) {
      case Op::Suspend:
        return "$suspend";
      case Op::Solutions:
        return "$solutions";
      case Op::Arithmetic:
        return "$arithmetic";
      case Op::Test:
        return "$test";
      case Op::Invoke:
        return "$invoke";
      case Op::Conditional:
        return "$conditional";
      case Op::Project:
        return "$project";
      case Op::Throw:
        return "$throw";
      case Op::Force:
        return "$force";
      default:
        return "$call";
    }
  }

  AtomTable& atoms_;
  Terms& terms_;
};

}  // namespace

TermId show_rule(Core& core, NodeId rule, AtomTable& atoms, Terms& terms) {
  Shower shower(atoms, terms);
  std::vector<TermId> shown;
  core.walk(
      rule, [](NodeId) { return true; },
      [&](NodeId id) {
        const Node& node = core[id];
        const std::span<const TermId> parts = std::span(shown).last(node.count);
        const bool is_rule = node.op == Op::Rule || node.op == Op::Lambda;
        const TermId term = is_rule ? shower.show_rule(core, node, parts) : shower.show(node, parts);
        shown.resize(shown.size() - node.count);
        shown.push_back(term);
      });
  return shown.back();
}

}  // namespace plnc
