#include "engines/operators.h"

#include <algorithm>
#include <array>

#include "engines/name_filter.h"

namespace plnc {
namespace {

using enum OperatorType;

template <std::size_t kCount>
constexpr std::array<OperatorGroup, kCount> groups(
    const OperatorGroup (&items)[kCount]) {  // NOLINT(*-c-arrays)
  return std::to_array(items);
}

constexpr auto kStandardOperators = groups({
    {1200, Xfx, ":- -->"},
    {1200, Fx, ":- ?-"},
    {1100, Xfy, ";"},
    {1050, Xfy, "->"},
    {1000, Xfy, ","},
    {900, Fy, R"(\+)"},
    {700, Xfx, R"(= \= == \== @< @=< @> @>= =.. is =:= =\= < =< > >=)"},
    {600, Xfy, ":"},
    {500, Yfx, R"(+ - /\ \/)"},
    {400, Yfx, "* / // rem mod div << >>"},
    {200, Xfx, "**"},
    {200, Xfy, "^"},
    {200, Fy, R"(- + \)"},
});

constexpr auto kSwiOperators = groups({
    {1200, Xfx, "=>"},
    {1150, Fx, "dynamic discontiguous initialization meta_predicate module_transparent multifile public"},
    {1150, Fx, "table thread_initialization thread_local volatile"},
    {1105, Xfy, "|"},
    {1050, Xfy, "*->"},
    {800, Xfx, ":="},
    {700, Xfx, R"(=@= \=@= as >:< :<)"},
    {400, Yfx, "xor rdiv"},
    {100, Yfx, "."},
    {1, Fx, "$"},
});

constexpr auto kGnuOperators = groups({
    {1105, Xfy, "|"},
    {1050, Xfy, "*->"},
    {750, Xfy, R"(#<=> #\<=>)"},
    {740, Xfy, R"(#==> #\==>)"},
    {730, Xfy, "##"},
    {730, Yfx, R"(#\/ #\\/)"},
    {720, Yfx, R"(#/\ #\/\)"},
    {710, Fy, R"(#\)"},
    {700, Xfx, R"(#= #\= #< #=< #> #>= #=# #\=# #<# #=<# #># #>=#)"},
});

/// Scryer, Trealla and later releases of SWI-Prolog. plnc never reads by these, so only the names matter.
constexpr auto kOtherEngines = groups({
    {0, Fx, "? @ ++ -- attribute ensure_loaded use_module non_counted_backtracking ==> ?=> tnot divmod tdiv"},
});

constexpr auto kClpfd = groups({
    {760, Yfx, "#<==>"},
    {750, Xfy, "#==>"},
    {750, Yfx, "#<=="},
    {740, Yfx, R"(#\/)"},
    {730, Yfx, R"(#\)"},
    {720, Yfx, R"(#/\)"},
    {710, Fy, R"(#\)"},
    {700, Xfx, R"(#> #< #>= #=< #= #\= in ins in_set)"},
    {450, Xfx, ".."},
});

constexpr auto kClpz = groups({
    {760, Yfx, "#<==>"},
    {750, Xfy, "#==>"},
    {750, Yfx, "#<=="},
    {740, Yfx, R"(#\/)"},
    {730, Yfx, R"(#\)"},
    {720, Yfx, R"(#/\)"},
    {710, Fy, R"(#\)"},
    {700, Xfx, R"(#> #< #>= #=< #= #\= in ins)"},
    {450, Xfx, ".."},
    {150, Fx, "#"},
});

constexpr auto kBounds = groups({
    {760, Yfx, "#<=>"},
    {750, Xfy, "#=>"},
    {750, Yfx, "#<="},
    {740, Yfx, R"(#\/)"},
    {730, Yfx, R"(#\)"},
    {720, Yfx, R"(#/\)"},
    {710, Fy, R"(#\)"},
    {700, Xfx, R"(#> #< #>= #=< #= #\= in)"},
    {550, Xfx, ".."},
});

constexpr auto kChr = groups({
    {1200, Xfx, "@"},
    {1190, Xfx, "pragma"},
    {1180, Xfx, "==> <=>"},
    {1150, Fx, "constraints chr_constraint chr_preprocessor chr_type chr_declaration handler rules ?"},
    {1130, Xfx, "--->"},
    {1100, Xfx, R"(\)"},
    {500, Yfx, "#"},
});

constexpr auto kAtts = groups({{1199, Fx, "attribute"}});
constexpr auto kClpb = groups({{500, Yfx, "#"}, {300, Fy, "~"}});
constexpr auto kCoinduction = groups({{1150, Fx, "coinductive"}});
constexpr auto kDcgs = groups({{1105, Xfy, "|"}});
constexpr auto kHtmlWrite = groups({{1150, Fx, "html_meta"}});
constexpr auto kJsonConvert = groups({{1150, Fx, "json_object"}});
constexpr auto kLambda = groups({{201, Xfx, R"(+\)"}});
constexpr auto kPersistency = groups({{1150, Fx, "persistent"}});
constexpr auto kRdf = groups({{1150, Fx, "rdf_meta"}});
constexpr auto kRdf11 = groups({{1150, Fx, "rdf_meta"}, {650, Xfx, "^^"}, {110, Xfx, "@"}});
constexpr auto kRecord = groups({{1150, Fx, "record"}});
constexpr auto kRewriteTerm = groups({{1200, Xfx, "::="}});
constexpr auto kTabling = groups({{1150, Fx, "table"}});
constexpr auto kWellFounded = groups({{900, Fy, "tnot"}});
constexpr auto kXpath = groups({{400, Fx, "/ //"}, {200, Fy, "@"}});

constexpr auto kLibraries = std::to_array<LibraryOperators>({
    {"atts", kAtts},
    {"bounds", kBounds},
    {"chr", kChr},
    {"clp/bounds", kBounds},
    {"clp/clpb", kClpb},
    {"clp/clpfd", kClpfd},
    {"clpb", kClpb},
    {"clpfd", kClpfd},
    {"clpz", kClpz},
    {"coinduction", kCoinduction},
    {"dcgs", kDcgs},
    {"http/html_write", kHtmlWrite},
    {"http/http_server", kHtmlWrite},
    {"http/json_convert", kJsonConvert},
    {"lambda", kLambda},
    {"persistency", kPersistency},
    {"record", kRecord},
    {"rewrite_term", kRewriteTerm},
    {"semweb/rdf11", kRdf11},
    {"semweb/rdf_db", kRdf},
    {"semweb/rdf_prefixes", kRdf},
    {"tables", kWellFounded},
    {"tabling", kTabling},
    {"wfs", kWellFounded},
    {"xpath", kXpath},
});

template <typename Visit>
constexpr void for_each_known_operator(Visit visit) {
  for (const OperatorTable table :
       std::array<OperatorTable, 4>{kStandardOperators, kSwiOperators, kGnuOperators, kOtherEngines}) {
    for_each_operator(table, visit);
  }
  for (const LibraryOperators& library : kLibraries) for_each_operator(library.table, visit);
}

constexpr std::size_t kNameCount = [] {
  std::size_t count = 0;
  for_each_known_operator([&](std::string_view, const OperatorGroup&) { ++count; });
  return count;
}();

constexpr auto kSortedNames = [] {
  std::array<std::string_view, kNameCount> names{};
  std::size_t count = 0;
  for_each_known_operator([&](std::string_view name, const OperatorGroup&) { names.at(count++) = name; });
  std::sort(names.begin(), names.end());
  return names;
}();

constexpr NameFilter<2048> kOperatorNames(kSortedNames, [](std::string_view name) { return name; });

}  // namespace

OperatorTable standard_operators() { return kStandardOperators; }
OperatorTable swi_operators() { return kSwiOperators; }
OperatorTable gnu_operators() { return kGnuOperators; }
std::span<const LibraryOperators> operator_libraries() { return kLibraries; }

bool is_operator_somewhere(std::string_view name) {
  return kOperatorNames.may_have(name) && std::binary_search(kSortedNames.begin(), kSortedNames.end(), name);
}

}  // namespace plnc
