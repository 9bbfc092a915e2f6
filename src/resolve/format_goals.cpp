#include "resolve/format_goals.h"

#include "resolve/data.h"

namespace plnc {
namespace {

/// The letter of the directive that takes each argument in turn.
std::string takers_in(std::string_view format) {
  std::string takers;
  for (std::size_t at = format.find('~'); at < format.size(); at = format.find('~', at + 1)) {
    ++at;
    if (format.substr(at).starts_with('`')) at += 2;
    at = format.find_first_not_of("0123456789:", at);
    if (at < format.size() && format[at] == '*') takers += format[at++];
    if (at >= format.size()) break;
    if (std::string_view("~nNt|+").find(format[at]) == std::string_view::npos)
      takers.append(format[at] == 'W' ? 2 : 1, format[at]);
  }
  return takers;
}

}  // namespace

bool push_format_goals(Resolver& resolver, const Name& call, NodeId into, Place place) {
  const Terms& terms = resolver.terms;
  if (call.atom != atoms::kFormat || call.arity < 2) return false;
  const TermId format = terms.arg(call.term, call.arity - 2);
  TermId rest = terms.arg(call.term, call.arity - 1);
  const std::string takers = takers_in(terms.is_atom(format) ? resolver.context.text(terms.name(format))
                                       : is_literal(terms.kind(format)) ? terms.text(format)
                                                                        : "");
  const std::size_t last_goal = takers.rfind('@');
  if (last_goal == std::string::npos || !holds_evaluation(resolver, rest, place)) return false;
  for (std::size_t at = 0; at <= last_goal && terms.is(rest, atoms::kCons, 2); ++at) {
    const NodeId cell = resolver.make({rest, into, place}, Op::Construct, 2, atoms::kCons);
    takers[at] == '@'
        ? resolver.push_block(Op::DeferredBlock, terms.arg(rest, 0), cell, {Mode::Goal, place.marking})
        : resolver.push(terms.arg(rest, 0), cell, place);
    into = cell + 1;
    rest = terms.arg(rest, 1);
  }
  resolver.push(rest, into, place);
  return true;
}

}  // namespace plnc
