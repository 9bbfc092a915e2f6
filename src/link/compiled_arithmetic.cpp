#include "link/compiled_arithmetic.h"

#include <algorithm>

namespace plnc {
namespace {

CompiledArithmetic verdict_on(const Line& line) {
  if (const auto* plain = std::get_if<line::Plain>(&line.what)) return plain->arithmetic;
  return std::holds_alternative<line::Rule>(line.what) ? CompiledArithmetic::Harmful
                                                       : CompiledArithmetic::Needless;
}

CompiledArithmetic verdict_on(const Piece& piece) {
  using enum CompiledArithmetic;
  if (const auto* rewritten = std::get_if<piece::Rewritten>(&piece))
    return rewritten->clause->optimised != nullptr ? rewritten->clause->optimised->arithmetic : Harmful;
  if (const auto* added = std::get_if<piece::Added>(&piece)) {
    CompiledArithmetic worst = Needless;
    for (const Line& each : added->lines) worst = std::max(worst, verdict_on(each));
    return worst;
  }
  const bool ends_or_is_plain = std::holds_alternative<piece::Text>(piece) ||
                                std::holds_alternative<piece::Inert>(piece) ||
                                std::holds_alternative<piece::EndOfSource>(piece);
  return ends_or_is_plain ? Harmful : Needless;
}

/// The user may have set the flag, so its value is kept, and not assumed.
TermId switch_of(Program& program, bool turns_on) {
  Terms& terms = program.terms;
  const auto goal = [&](std::string_view name, std::string_view key, TermId value) {
    AtomTable& atoms = program.context.atoms;
    return terms.make(atoms.intern(name), {terms.make_atom(atoms.intern(key)), value});
  };
  const TermId was = terms.make_variable(terms.add_variable({"Was"}));
  const std::vector goals =
      turns_on
          ? std::vector{goal("current_prolog_flag", "optimise", was), goal("nb_setval", "plnc.optimise", was),
                        goal("set_prolog_flag", "optimise", terms.make_atom(atoms::kTrue))}
          : std::vector{goal("nb_getval", "plnc.optimise", was), goal("set_prolog_flag", "optimise", was)};
  return terms.make(atoms::kNeck, {terms.make_chain(atoms::kComma, goals, atoms::kTrue)});
}

}  // namespace

void switch_compiled_arithmetic(Program& program, std::vector<Piece>& pieces) {
  bool is_on = false;
  // Where the clauses that it is on for end, and the syntax there.
  std::size_t end = 0;
  Syntax::Version syntax{};
  for (Piece& each : std::exchange(pieces, {})) {
    const CompiledArithmetic verdict = verdict_on(each);
    if (const auto* rewritten = std::get_if<piece::Rewritten>(&each);
        rewritten != nullptr && verdict != CompiledArithmetic::Harmful)
      syntax = rewritten->clause->passage->output_syntax;
    if (verdict == (is_on ? CompiledArithmetic::Harmful : CompiledArithmetic::Helpful)) {
      is_on = !is_on;
      piece::Added added{{}, is_on ? piece::Setting::BeforeClause : piece::Setting::Flush};
      LineMaker(program.terms, added.lines, syntax).plain(switch_of(program, is_on));
      if (const auto* rewritten = std::get_if<piece::Rewritten>(&each); rewritten != nullptr && is_on)
        pieces.emplace_back(piece::Reach{rewritten->clause->span.begin});
      pieces.insert(is_on ? pieces.end() : pieces.begin() + static_cast<std::ptrdiff_t>(end),
                    std::move(added));
    }
    const bool goes_on = verdict == CompiledArithmetic::Helpful ||
                         (end == pieces.size() && std::holds_alternative<piece::RestOfLine>(each));
    pieces.push_back(std::move(each));
    if (goes_on) end = pieces.size();
  }
}

}  // namespace plnc
