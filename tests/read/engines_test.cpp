// The operator tables, and the reader itself, against the installed engines.
#include <array>
#include <random>
#include <set>
#include <sstream>

#include "engines/operators.h"
#include "read/expectations.h"
#include "support/process.h"

namespace plnc::test {
namespace {

using Lines = std::vector<std::string>;

Lines sorted(Lines lines) {
  std::sort(lines.begin(), lines.end());
  return lines;
}

/// The lines that `main` in `program` writes after a `>`, without that.
Lines ask(Target engine, const std::string& program, std::string_view input = {}) {
  const TempDir folder;
  const std::string path = folder.write("program.pl", program).string();
  const Finished finished =
      engine == Target::Swi
          ? run({"swipl", "-q", "-f", "none", "-g", "prompt(_, ''), main", "-t", "halt", path}, input)
          : run({"gprolog", "--init-goal", "consult('" + path + "'), main, halt"}, input);
  Lines lines;
  std::istringstream out(finished.out);
  for (std::string line; std::getline(out, line);) {
    if (line.starts_with('>')) lines.push_back(line.substr(1));
  }
  return lines;
}

std::string program_listing(const std::string& goal) {
  return "main :- forall((" + goal + "), format('>~w ~w ~w~n', [P, T, N])).\n";
}

Lines listing(std::initializer_list<OperatorTable> tables) {
  constexpr std::array kTypes{" xfx ", " xfy ", " yfx ", " fy ", " fx ", " xf ", " yf "};
  Lines lines;
  for (const OperatorTable table : tables) {
    for_each_operator(table, [&](std::string_view name, const OperatorGroup& group) {
      lines.push_back(std::to_string(group.priority) + kTypes.at(static_cast<std::size_t>(group.type)) +
                      std::string(name));
    });
  }
  return sorted(lines);
}

/// The tables join two releases of SWI-Prolog. Any other may have moved or added a few operators.
void expect_mostly_among(const Lines& installed, const Lines& table) {
  static const bool kIsMeasured =
      ask(Target::Swi, "main :- current_prolog_flag(version, V), format('>~w~n', [V]).\n") == Lines{"90004"};
  Lines missing;
  std::ranges::set_difference(installed, table, std::back_inserter(missing));
  EXPECT_LE(missing.size(), kIsMeasured ? 0 : 2 + installed.size() / 10) << testing::PrintToString(missing);
  EXPECT_TRUE(!kIsMeasured || !installed.empty());
}

TEST(OperatorTables, AreThoseOfTheEngines) {
  const std::string program = program_listing("current_op(P, T, N)");
  expect_mostly_among(sorted(ask(Target::Swi, program)), listing({standard_operators(), swi_operators()}));
  EXPECT_EQ(sorted(ask(Target::Gnu, program)), listing({standard_operators(), gnu_operators()}));
}

TEST(OperatorTables, AreThoseThatSwiPrologsLibrariesExport) {
  const std::set<std::string_view> of_other_engines{"atts", "clpz", "dcgs", "lambda", "tabling"};
  for (const LibraryOperators& library : operator_libraries()) {
    if (of_other_engines.contains(library.name)) continue;
    const std::string program = program_listing("absolute_file_name(library(" + std::string(library.name) +
                                                "), File, [file_type(prolog), access(read)]),"
                                                "open(File, read, In), once((between(1, 5, _), read(In, (:- "
                                                "module(_, Exports))))), member(op(P, T, N), Exports)");
    SCOPED_TRACE(library.name);
    expect_mostly_among(sorted(ask(Target::Swi, program)), listing({library.table}));
  }
}

TEST(OperatorTables, NameTheOperatorsOfAnyEngine) {
  for (const char* name : {"+", ",", "|", "table", "#=#", "++", "ins", "record", "tdiv"})
    EXPECT_TRUE(is_operator_somewhere(name)) << name;
  for (const char* name : {"", " ", "append", "[]", "!", "tabl"})
    EXPECT_FALSE(is_operator_somewhere(name)) << name;
}

/// Writes the term on each line of its input as `Reading::show` does, or `error`.
constexpr std::string_view kShowProgram = R"(
main :- line(Codes), !, write(>), ( catch(parse(Codes, T), _, fail) -> show(T) ; write(error) ), nl, main.
main.
line(Codes) :- get_code(C), C >= 0, ( C =:= 10 -> Codes = [] ; Codes = [C|Rest], line(Rest) ).
show(T) :- atomic(T), !, write(T).
show([H|T]) :- !, write('['), show(H), tail(T), write(']').
show(T) :- T =.. [Name, A|As], write(Name), write('('), show(A), tail(As), write(')').
tail([]) :- !.
tail([H|T]) :- !, write(' '), show(H), tail(T).
tail(T) :- write('|'), show(T).
)";

std::string random_tokens(std::mt19937& random, int depth) {
  constexpr std::array kTokens{"a", "a", "b", "1 ", "-", "-", "+",   "*",   "^",       "\\+", "=",
                               ",", "|", ";", ":-", "?", "@", "mod", "xor", "dynamic", "'-'"};
  constexpr std::array<std::pair<const char*, const char*>, 5> kBrackets{
      {{"( ", ")"}, {"f( ", ")"}, {"-( ", ")"}, {"[ ", "]"}, {"{ ", "}"}}};
  std::string text;
  for (std::size_t count = 1 + random() % 4; count > 0; --count) {
    if (depth > 0 && random() % 6 == 0) {
      const auto& [open, close] = kBrackets.at(random() % kBrackets.size());
      text.append(open).append(random_tokens(random, depth - 1)).append(close);
    } else {
      text += kTokens.at(random() % kTokens.size());
    }
    text += ' ';
  }
  return text;
}

/// Whatever the engine reads, plnc must read alike, with the notation's operators in force.
void compare_on_random_tokens(Target engine, const std::string& parse) {
  std::mt19937 random(4);
  Lines texts(10'000);
  std::string input;
  for (std::string& text : texts) {
    text = random_tokens(random, 2);
    input.append(text).append(".\n");
  }
  const Lines terms = ask(engine, std::string(kShowProgram) + parse, input);
  ASSERT_EQ(terms.size(), texts.size());
  int compared = 0;
  for (std::size_t at = 0; at < texts.size(); ++at) {
    if (terms[at] != "error") {
      ++compared;
      ASSERT_EQ(read_as(engine, texts[at], Notation::FnProlog), terms[at]) << texts[at];
      EXPECT_FALSE(read_as(Target::Portable, texts[at], Notation::FnProlog).starts_with("error "))
          << texts[at];
    } else if (engine == Target::Gnu) {
      ASSERT_TRUE(read_as(engine, texts[at], Notation::Prolog).starts_with("error ")) << texts[at];
    }
  }
  EXPECT_GT(compared, 2'000);
}

TEST(RandomTokens, ReadAsInGnuProlog) {
  compare_on_random_tokens(Target::Gnu, "parse(Codes, T) :- read_from_codes(Codes, T).\n");
}

TEST(RandomTokens, ReadAsInSwiProlog) {
  compare_on_random_tokens(Target::Swi, "parse(Codes, T) :- term_string(T, Codes).\n");
}

}  // namespace
}  // namespace plnc::test
