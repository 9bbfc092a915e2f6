#include "link/copy_guard.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "base/term_shapes.h"
#include "program/derived.h"

namespace plnc {
namespace {

constexpr std::string_view kCopyTable = "plnc.copy";
constexpr std::string_view kLaterCopyTest = "plnc.is_later";

struct GuardAsTerm {
  Terms& terms;

  [[nodiscard]] TermId atom(Atom name) const { return terms.make_atom(name); }
  [[nodiscard]] TermId variable(std::string_view name, Atom) const {
    return terms.make_variable(terms.add_variable({name}));
  }
  [[nodiscard]] TermId goal(Atom name, std::initializer_list<TermId> arguments) const {
    return terms.make(name, arguments);
  }
  [[nodiscard]] TermId control(Atom name, std::initializer_list<TermId> goals) const {
    return terms.make(name, goals);
  }
};

struct GuardAsCore {
  Core& core;

  [[nodiscard]] static Node atom(Atom name) { return atom_node(name); }
  [[nodiscard]] Node variable(std::string_view, Atom stem) const { return core.make_temporary(stem); }
  [[nodiscard]] Node goal(Atom name, std::initializer_list<Node> arguments) const {
    return core.make({.op = Op::Goal, .name = name}, arguments);
  }
  [[nodiscard]] Node control(Atom name, std::initializer_list<Node> goals) const {
    if (name == atoms::kComma) return core.make({.op = Op::And}, goals);
    std::vector<Node> blocks;
    for (const Node& each : goals) blocks.push_back(core.make({.op = Op::Block}, {each}));
    return core.make({.op = Op::Control, .name = name}, blocks);
  }
};

struct CommittedClause {
  TermId head;
  /// The goals before the cut, and those after it.
  std::vector<TermId> tests{};
  std::vector<TermId> goals{};
};

CommittedClause split_at_cut(const Terms& terms, TermId clause) {
  CommittedClause split{terms.arg(clause, 0)};
  bool has_cut = false;
  for (std::optional<TermId> rest = terms.arg(clause, 1); rest;) {
    const bool goes_on = terms.is(*rest, atoms::kComma, 2);
    const TermId goal = goes_on ? terms.arg(*rest, 0) : *rest;
    rest = goes_on ? std::optional(terms.arg(*rest, 1)) : std::nullopt;
    if (!has_cut && terms.is(goal, atoms::kCut, 0)) {
      has_cut = true;
    } else {
      (has_cut ? split.goals : split.tests).push_back(goal);
    }
  }
  return split;
}

bool differ_in_first_argument(const Terms& terms, const std::vector<CommittedClause>& clauses) {
  std::set<std::pair<Atom, std::uint32_t>> functors;
  return std::ranges::all_of(clauses, [&](const CommittedClause& clause) {
    if (terms.arity(clause.head) == 0) return false;
    const TermId first = terms.arg(clause.head, 0);
    return terms.is_callable(first) && functors.emplace(terms.name(first), terms.arity(first)).second;
  });
}

/// One clause with a branch for each of them.
CommittedClause as_branches(Terms& terms, const std::vector<CommittedClause>& clauses) {
  std::vector<TermId> parameters;
  while (parameters.size() < terms.arity(clauses.front().head))
    parameters.push_back(terms.make_temporary("Arg"));
  std::vector<TermId> branches;
  for (const CommittedClause& clause : clauses) {
    std::vector<TermId> tests;
    for (std::uint32_t at = 0; at < parameters.size(); ++at) {
      const TermId pattern = terms.arg(clause.head, at);
      if (!terms.is_variable(pattern) || !terms[terms.variable(pattern)].name.empty())
        tests.push_back(terms.make(atoms::kEquals, {parameters[at], pattern}));
    }
    tests.insert(tests.end(), clause.tests.begin(), clause.tests.end());
    branches.push_back(
        terms.make(atoms::kArrow, {terms.make_chain(atoms::kComma, tests, atoms::kTrue),
                                   terms.make_chain(atoms::kComma, clause.goals, atoms::kTrue)}));
  }
  return {terms.make(terms.name(clauses.front().head), parameters),
          {},
          {terms.make_chain(atoms::kSemicolon, branches, atoms::kFail)}};
}

}  // namespace

Atom CopyGuard::key_of(Atom name, std::uint32_t arity) {
  const Atom key = intern(fmt::format("{}/{}", program_.context.text(name), arity));
  if (keys_.empty() || keys_.back() != key) keys_.push_back(key);
  return key;
}

/// SWI-Prolog's [] is no atom, and it makes that test without a call, but only of a variable.
template <typename Maker>
auto CopyGuard::guard(Maker maker, Atom name, std::uint32_t arity) {
  const auto is_first = maker.control(
      atoms::kNot, {maker.goal(intern(kLaterCopyTest), {maker.atom(key_of(name, arity)),
                                                        maker.atom(signature_of_output(program_))})});
  if (program_.context.options.target == Target::Gnu) return is_first;
  const auto nil = maker.variable("Nil", intern("Nil"));
  const auto asks = maker.control(atoms::kArrow, {maker.goal(intern("atom"), {nil}), is_first});
  return maker.control(atoms::kComma,
                       {maker.goal(atoms::kEquals, {nil, maker.atom(atoms::kNil)}),
                        maker.control(atoms::kSemicolon, {asks, maker.goal(atoms::kTrue, {})})});
}

std::vector<TermId> CopyGuard::protect(std::vector<TermId> clauses) {
  if (!is_needed_) return clauses;
  Terms& terms = program_.terms;
  std::vector<CommittedClause> parts;
  for (const TermId clause : std::exchange(clauses, {})) parts.push_back(split_at_cut(terms, clause));
  if (parts.size() > 1 && !differ_in_first_argument(terms, parts)) parts = {as_branches(terms, parts)};

  for (auto& [head, body, goals] : parts) {
    body.push_back(terms.make_atom(atoms::kCut));
    TermId added = guard(GuardAsTerm{terms}, terms.name(head), terms.arity(head));
    for (; terms.is(added, atoms::kComma, 2); added = terms.arg(added, 1))
      body.push_back(terms.arg(added, 0));
    body.push_back(added);
    body.insert(body.end(), goals.begin(), goals.end());
    clauses.push_back(terms.make(atoms::kNeck, {head, terms.make_chain(atoms::kComma, body, atoms::kTrue)}));
  }
  return clauses;
}

void CopyGuard::protect(Core& core, NodeId rule, Atom name, std::uint32_t arity) {
  if (!is_needed_) return;
  // An output may have the same rule several times, in modules of their own.
  key_of(name, arity);
  bool is_guarded = false;
  core.walk(rule, [&, test = intern(kLaterCopyTest)](NodeId id) {
    is_guarded = is_guarded || core[id].is(Op::Goal, test, 2);
    return !is_guarded;
  });
  if (is_guarded) return;

  // The guard follows the cut, or else the whole condition.
  const NodeId body = core.child(rule, rule_part::kBody);
  NodeId last = body;
  core.walk(body, [&](NodeId id) {
    if (last == body && core[id].is(Op::Goal, atoms::kCut, 0)) last = id;
    return core[id].op == Op::And || core[id].op == Op::Block;
  });
  const Node added = guard(GuardAsCore{core}, name, arity);
  const Node both = core[last].op == Op::Nothing ? added : core.make({.op = Op::And}, {core[last], added});
  core[last] = both;
}

void CopyGuard::protect_helpers(Clause& clause) {
  for (const Helper helper : clause.helpers) {
    const Node head = clause.core.part(clause.core[helper.rule], rule_part::kHead);
    if (helper.shared)
      protect(clause.core, helper.rule, head.name, arity_defined_by(clause.core, helper.rule));
  }
}

void CopyGuard::add_table(LineMaker& lines) {
  if (keys_.empty()) return;
  Terms& terms = lines.terms;
  const auto variable = [&](std::string_view name) {
    return terms.make_variable(terms.add_variable({name}));
  };
  const TermId key = variable("Predicate");
  const TermId output = variable("Output");
  const TermId first = variable("First");
  const Atom table = intern(kCopyTable);
  const std::array goals{terms.make(table, {key, first}), terms.make_atom(atoms::kCut),
                         terms.make(intern("\\=="), {first, output})};

  lines.paragraph();
  lines.comment(
      "% Under gplc, no cut keeps out the copies of other outputs. SWI-Prolog, whose [] is no atom, need not "
      "ask.");
  lines.declare(atoms::kMultifile, intern(kLaterCopyTest), 2);
  lines.plain(terms.make(atoms::kNeck, {terms.make(intern(kLaterCopyTest), {key, output}),
                                        terms.make_chain(atoms::kComma, goals, atoms::kTrue)}));
  lines.paragraph();
  lines.declare(atoms::kMultifile, table, 2);
  for (const Atom each : keys_)
    lines.plain(terms.make(table, {terms.make_atom(each), terms.make_atom(signature_of_output(program_))}));
}

}  // namespace plnc
