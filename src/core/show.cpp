#include "core/show.h"

#include <vector>

#include "core/leaves.h"

namespace plnc {
namespace {

std::string_view wrapper_of(Op op) {
  switch (op) {
    case Op::Suspend:
      return "$suspend";
    case Op::Solutions:
    case Op::Bag:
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
    case Op::DictLookup:
      return "$lookup";
    case Op::Throw:
      return "$throw";
    case Op::Force:
      return "$force";
    case Op::Held:
      return "$held";
    case Op::Comprehension:
      return "$comprehension";
    case Op::Generator:
      return "$generator";
    default:
      return "$call";
  }
}

TermId show_parts(const Core& core, const Node& rule, std::span<const TermId> parts, Terms& terms) {
  const auto has = [&](std::uint32_t part) { return core.part(rule, part).op != Op::Nothing; };
  const TermId body = parts[rule_part::kBody];
  if (!has(rule_part::kHead)) return terms.make(atoms::kNeck, {body});
  TermId head = parts[rule_part::kHead];
  if (has(rule_part::kGuard)) head = terms.make(atoms::kComma, {head, parts[rule_part::kGuard]});
  if (has(rule_part::kResult))
    head = terms.make(rule.op == Op::GrammarRule ? atoms::kComma : atoms::kEquals,
                      {head, parts[rule_part::kResult]});
  const bool is_fact = neck_of(rule) == atoms::kNeck && terms.is(body, atoms::kTrue, 0);
  return is_fact ? head : terms.make(neck_of(rule), {head, body});
}

TermId show_node(const Node& node, std::span<const TermId> parts, AtomTable& atoms, Terms& terms) {
  if (node.is_leaf()) return term_of_leaf(node, atoms, terms);
  if (node.is_block() || node.op == Op::Run || node.op == Op::Parse) return parts.front();
  if (node.is_unification()) return terms.make(atoms::kEquals, parts);
  switch (node.op) {
    case Op::Nothing:
      return terms.make_atom(atoms::kTrue);
    case Op::Construct:
    case Op::Formula:
    case Op::Goal:
    case Op::NonTerminal:
    case Op::Control:
      return terms.make(node.output_name(), parts);
    case Op::Dict:
    case Op::DictAccess:
    case Op::EmptyCompound:
    case Op::QuasiQuotation:
      return terms.make_form(kind_of_swi_form(node.op), parts);
    case Op::Group:
    case Op::Arguments:
      return terms.make_list(parts);
    case Op::HostGoal:
    case Op::HostCall:
      return terms.make(atoms::kColon, parts);
    case Op::And:
      return terms.make_chain(atoms::kComma, parts, atoms::kTrue);
    case Op::Arithmetic:
    case Op::Test:
    case Op::Call:
      return terms.make(atoms.intern(wrapper_of(node.op)), {terms.make(node.output_name(), parts)});
    default:
      return terms.make(atoms.intern(wrapper_of(node.op)), parts);
  }
}

}  // namespace

TermId show_rule(const Core& core, NodeId rule, AtomTable& atoms, Terms& terms) {
  start_terms(core, atoms, terms);
  std::vector<TermId> shown;
  core.walk(
      rule, [](NodeId) { return true; },
      [&](NodeId id) {
        const Node& node = core[id];
        const std::span<const TermId> parts = std::span(shown).last(node.count);
        const TermId term = id == rule || node.op == Op::Lambda ? show_parts(core, node, parts, terms)
                                                                : show_node(node, parts, atoms, terms);
        shown.resize(shown.size() - node.count);
        shown.push_back(term);
      });
  return shown.back();
}

}  // namespace plnc
