#include "resolve/roles.h"

#include <algorithm>
#include <array>

namespace plnc {
namespace {

using namespace std::string_view_literals;

/// `uses` has a letter for each argument: `p` a pattern, `r` an aggregate's result, `g` a list of goals, `c`
/// a constraint, `d` a domain, `k` a list of pairs.
struct Roles {
  std::string_view name;
  std::string_view uses;
};

constexpr auto kRoles = std::to_array<Roles>({
    {"aggregate", "--r"},
    {"aggregate", "---r"},
    {"aggregate_all", "--r"},
    {"aggregate_all", "---r"},
    {"bb_inf", "-c-"},
    {"bb_inf", "-c--"},
    {"bb_inf", "-c---"},
    {"catch", "-p-"},
    {"catch_with_backtrace", "-p-"},
    {"call_cleanup", "-p-"},
    {"concurrent", "-g-"},
    {"entailed", "c"},
    {"fd_at_least_one", "c"},
    {"fd_at_most_one", "c"},
    {"fd_cardinality", "c-"},
    {"fd_cardinality", "-c-"},
    {"fd_labeling", "-c"},
    {"fd_only_one", "c"},
    {"first_solution", "-g-"},
    {"global_cardinality", "-k"},
    {"global_cardinality", "-kp"},
    {"in", "-d"},
    {"inf", "c-"},
    {"ins", "-d"},
    {"labeling", "c-"},
    {"maximize", "c"},
    {"minimize", "c"},
    {"sat", "c"},
    {"sat_count", "c-"},
    {"scalar_product", "--cc"},
    {"setup_call_catcher_cleanup", "--p-"},
    {"sum", "-cc"},
    {"sup", "c-"},
    {"taut", "c-"},
    {"{}", "c"},
});

/// These read their arguments as text, or print them, so a name there is never a closure.
constexpr std::array kReaderPrefixes{"atom_"sv,    "atomic_"sv,    "char_"sv, "exists_"sv,
                                     "file_"sv,    "format"sv,     "print"sv, "string_"sv,
                                     "sub_atom"sv, "sub_string"sv, "write"sv};
constexpr std::array kReaders{
    "downcase_atom"sv,    "name"sv,        "open"sv,         "portray_clause"sv, "put_char"sv,
    "split_string"sv,     "term_string"sv, "term_to_atom"sv, "upcase_atom"sv,    "debug"sv,
    "nodebug"sv,          "debugging"sv,   "domain_error"sv, "type_error"sv,     "existence_error"sv,
    "permission_error"sv, "must_be"sv,     "get_dict"sv,     "del_dict"sv,       "getenv"sv,
    "setenv"sv,           "shell"sv,       "text_concat"sv,  "text_to_string"sv};

/// These run a goal at most once, or backtrack into it, and never look at its variables.
constexpr std::array kBlindCallers{"call_cleanup"sv,
                                   "call_nth"sv,
                                   "call_with_depth_limit"sv,
                                   "call_with_inference_limit"sv,
                                   "call_with_time_limit"sv,
                                   "catch_with_backtrace"sv,
                                   "freeze"sv,
                                   "initialization"sv,
                                   "limit"sv,
                                   "offset"sv,
                                   "phrase"sv,
                                   "setup_call_catcher_cleanup"sv,
                                   "setup_call_cleanup"sv,
                                   "thread_create"sv,
                                   "time"sv,
                                   "when"sv,
                                   "with_mutex"sv,
                                   "with_output_to"sv};

bool reads_text(std::string_view name) {
  return std::ranges::find(kReaders, name) != kReaders.end() ||
         std::ranges::any_of(kReaderPrefixes,
                             [&](std::string_view prefix) { return name.starts_with(prefix); });
}

/// `maplist(call, Goals)` and its like.
bool runs_each(const Resolver& resolver, const Name& call) {
  if (call.arity != 2 || resolver.context.text(call.atom) != "maplist" ||
      !resolver.terms.is_atom(resolver.terms.arg(call.term, 0)))
    return false;
  const std::string_view caller =
      resolver.context.text(resolver.terms.name(resolver.terms.arg(call.term, 0)));
  return caller == "call" || caller == "once" || caller == "ignore";
}

/// `format(atom(A), ...)` and its like.
bool writes_to_text(Resolver& resolver, const Name& call) {
  const bool has_sink =
      call.atom == atoms::kFormat ? call.arity == 3 : resolver.context.text(call.atom) == "with_output_to";
  if (!has_sink || !resolver.terms.is_compound(resolver.terms.arg(call.term, 0))) return false;
  const Name sink = resolver.names.name_of(resolver.terms.arg(call.term, 0));
  const std::string_view kind = resolver.context.text(sink.atom);
  return (kind == "atom" || kind == "string" || kind == "codes" || kind == "chars") &&
         resolver.names.function(sink, sink.arity) == nullptr;
}

const Roles* roles_of(std::string_view name, std::uint32_t arity) {
  const auto* found = std::ranges::find_if(
      kRoles, [&](const Roles& each) { return each.uses.size() == arity && each.name == name; });
  return found != kRoles.end() ? found : nullptr;
}

}  // namespace

bool may_have_special_uses(Resolver& resolver, const Name& call, const Symbol* callee) {
  if (call.structure != nullptr) return false;
  const std::string_view name = resolver.context.text(call.atom);
  // Only a solver's import makes operators of these, so they are its own even if plnc cannot see it.
  if (callee == nullptr)
    return name.starts_with('#') || name == "in" || name == "ins" || call.atom == atoms::kCurly;
  return callee->origin == Origin::Engine || callee->known != nullptr ||
         (callee->origin == Origin::Program && !callee->has_clauses && !callee->dynamic &&
          callee->home->path == nullptr);
}

std::optional<Use> special_use(Resolver& resolver, const Name& call, const Symbol* callee,
                               std::uint32_t argument) {
  const std::string_view name = resolver.context.text(call.atom);
  if (name.starts_with('#')) return Use::Constraint;
  if (resolver.names.in_structure() && callee != nullptr && callee->argument_modes().empty() &&
      reads_text(name))
    return Use::Text;
  if (argument == 0 && writes_to_text(resolver, call)) return Use::Pattern;
  if (argument == 1 && runs_each(resolver, call)) return Use::Goals;
  const Roles* roles = roles_of(name, call.arity);
  switch (roles != nullptr ? roles->uses[argument] : '-') {
    case 'p':
      return Use::Pattern;
    case 'g':
      return Use::Goals;
    case 'c':
      return Use::Constraint;
    case 'd':
      return Use::Domain;
    case 'k':
      return Use::Pairs;
    case 'r': {
      // Such a result has the shape of its template. Any other is an ordinary value.
      const Terms& terms = resolver.terms;
      const TermId result = terms.arg(call.term, argument);
      const TermId model = terms.arg(call.term, 0);
      const bool mirrors =
          terms.is_compound(result) && terms.is(model, terms.name(result), terms.arity(result));
      return mirrors ? std::optional(Use::AggregateResult) : std::nullopt;
    }
    default:
      return std::nullopt;
  }
}

Op block_for_goals_of(const Symbol& callee) {
  if (callee.known == nullptr) return Op::ExposedBlock;
  const std::string_view name = callee.known->name;
  if (callee.known->iso || name == "forall" || name == "ignore" || name == "not") return Op::Block;
  return std::ranges::find(kBlindCallers, name) != kBlindCallers.end() ? Op::DeferredBlock : Op::ExposedBlock;
}

}  // namespace plnc
