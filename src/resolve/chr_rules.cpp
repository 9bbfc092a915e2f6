#include "resolve/chr_rules.h"

namespace plnc {

bool resolve_chr_rule(Resolver& resolver, TermId clause) {
  const Terms& terms = resolver.terms;
  Context& context = resolver.context;
  if (!terms.is_compound(clause) || terms.arity(clause) != 2 || !terms.written(clause).as_operator ||
      resolver.names.in_structure())
    return false;
  const auto is_named = [&](TermId term, std::string_view name) {
    return terms.is_compound(term) && terms.arity(term) == 2 && context.text(terms.name(term)) == name;
  };

  TermId rule = is_named(clause, "@") ? terms.arg(clause, 1) : clause;
  const std::optional<TermId> pragma = is_named(rule, "pragma") ? std::optional(rule) : std::nullopt;
  if (pragma) rule = terms.arg(rule, 0);
  if ((!is_named(rule, "<=>") && !is_named(rule, "==>")) ||
      !context.syntax.operators(context.atoms.intern("chr_constraint")).prefix)
    return false;

  const NodeId part = resolver.make({rule, resolver.core.allocate(1), {Mode::Data}}, Op::ChrRule,
                                    rule_part::kCountOfChrRule, terms.name(rule));
  resolver.push(terms.arg(rule, 0), part + rule_part::kHead, {Mode::Foreign});
  if (is_named(clause, "@")) resolver.push(terms.arg(clause, 0), part + rule_part::kChrName, {Mode::Foreign});
  if (pragma) {
    resolver.push(terms.arg(*pragma, 1),
                  resolver.make({*pragma, part + rule_part::kChrPragma, {Mode::Foreign}}, Op::Group, 1,
                                terms.name(*pragma)),
                  {Mode::Foreign});
  }
  TermId body = terms.arg(rule, 1);
  if (terms.is(body, atoms::kBar, 2)) {
    resolver.push_block(Op::Block, terms.arg(body, 0), part + rule_part::kGuard, {Mode::Goal});
    body = terms.arg(body, 1);
  }
  resolver.push(body, part + rule_part::kBody, {Mode::Goal});
  resolver.run();
  return true;
}

}  // namespace plnc
