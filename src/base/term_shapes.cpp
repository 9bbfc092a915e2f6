#include "base/term_shapes.h"

namespace plnc {
namespace {

/// Far above any engine's largest arity, and low enough to add to.
constexpr std::int64_t kLargestArity = 1 << 30;

/// `Module:Goal`, and `pln`'s `?Goal` and `?(Goal, ...)`.
bool passes_cut(const Terms& terms, TermId goal) {
  return terms.is(goal, atoms::kColon, 2) ||
         (terms.is_compound(goal) && terms.name(goal) == atoms::kQuestion);
}

}  // namespace

bool has_open_cut(const Terms& terms, TermId goal) {
  std::vector<TermId> pending;
  for (;;) {
    if (terms.is(goal, atoms::kCut, 0)) return true;
    if (is_control(terms, goal) && terms.arity(goal) == 2) {
      const TermId left = terms.arg(goal, 0);
      if (!is_if_then(terms.name(goal))) {
        if (terms.is(left, atoms::kCut, 0)) return true;
        if (is_control(terms, left) || passes_cut(terms, left)) pending.push_back(left);
      }
      goal = terms.arg(goal, 1);
    } else if (passes_cut(terms, goal)) {
      const std::span<const TermId> inner = terms.args(goal);
      pending.insert(pending.end(), inner.begin(), inner.end() - 1);
      goal = inner.back();
    } else if (pending.empty()) {
      return false;
    } else {
      goal = pending.back();
      pending.pop_back();
    }
  }
}

std::vector<TermId> items_of(const Terms& terms, TermId nest) {
  std::vector<TermId> items;
  for (std::vector<TermId> pending{nest}; !pending.empty();) {
    const TermId next = pending.back();
    pending.pop_back();
    if (terms.is(next, atoms::kComma, 2) || terms.is(next, atoms::kCons, 2)) {
      pending.push_back(terms.arg(next, 1));
      pending.push_back(terms.arg(next, 0));
    } else if (!terms.is(next, atoms::kNil, 0)) {
      items.push_back(next);
    }
  }
  return items;
}

std::optional<Indicator> as_indicator(const Terms& terms, TermId term) {
  const bool double_slash = terms.is(term, atoms::kDoubleSlash, 2);
  if (!double_slash && !terms.is(term, atoms::kSlash, 2)) return std::nullopt;
  const TermId name = terms.arg(term, 0);
  const std::optional<std::int64_t> arity = terms.small_integer(terms.arg(term, 1));
  const bool named = terms.is_atom(terms.kind(name) == TermKind::Qualified ? terms.arg(name, 0) : name);
  if (!named || !arity || *arity < 0 || *arity > kLargestArity) return std::nullopt;
  return Indicator{name, static_cast<std::uint32_t>(*arity), double_slash};
}

ClauseParts parts_of(const Terms& terms, TermId clause) {
  ClauseParts parts{.head = clause};
  const auto split = [&](Atom name, std::optional<TermId>& right) {
    if (!terms.is(parts.head, name, 2)) return false;
    right = terms.arg(parts.head, 1);
    parts.head = terms.arg(parts.head, 0);
    return true;
  };
  const auto unqualify = [&](std::optional<TermId>& module) {
    if (!terms.is(parts.head, atoms::kColon, 2)) return;
    module = terms.arg(parts.head, 0);
    parts.head = terms.arg(parts.head, 1);
  };
  if (terms.is(clause, atoms::kColon, 2) && terms.written(terms.arg(clause, 1)).as_operator) {
    unqualify(parts.clause_module);
  }
  if (split(atoms::kGrammarArrow, parts.body)) {
    parts.kind = ClauseKind::GrammarRule;
    split(atoms::kComma, parts.extra);
  } else if (split(atoms::kSingleSided, parts.body)) {
    parts.kind = ClauseKind::SingleSided;
    split(atoms::kComma, parts.extra);
  } else {
    split(atoms::kNeck, parts.body);
    if (split(atoms::kEquals, parts.extra)) parts.kind = ClauseKind::Function;
  }
  unqualify(parts.module);
  parts.has_empty_brackets =
      parts.kind == ClauseKind::Function && terms.kind(parts.head) == TermKind::EmptyCompound;
  if (parts.has_empty_brackets) parts.head = terms.arg(parts.head, 0);
  return parts;
}

}  // namespace plnc
