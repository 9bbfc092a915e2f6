// Random clauses under random operator tables are read back unchanged, by plnc and by the real engines.
//
// With PLNC_KEEP_SAMPLES set to a folder, the samples are left there; tests/npm gives them to the other
// engines. PLNC_SAMPLE_SEEDS raises the number of tables for a longer search.
#include "write/random_terms.h"

#include <gtest/gtest.h>

#include <cstdlib>

#include "process.h"
#include "write/workbench.h"

namespace plnc::test {
namespace {

constexpr int kClausesPerTable = 150;

struct Samples {
  std::string table = ":- dynamic(operator/3).\n";
  std::vector<std::string> texts;
};

std::uint32_t seed_count(std::uint32_t usual) {
  const char* const asked = std::getenv("PLNC_SAMPLE_SEEDS");
  return asked == nullptr ? usual : static_cast<std::uint32_t>(std::stoul(asked));
}

/// Every third seed keeps the standard operators.
int declaration_count(std::uint32_t seed) { return static_cast<int>(seed % 3) * 5; }

Samples make_samples(std::uint32_t seed) {
  Workbench bench;
  RandomTerms random(seed, bench.atoms, bench.terms);
  Samples samples;
  samples.table += random.declare_operators(bench.syntax, declaration_count(seed));
  for (int number = 0; number < kClausesPerTable; ++number) {
    const TermId clause = random.clause();
    samples.table += "meant(" + std::to_string(number) + ", " + random.describe(clause) + ").\n";
    for (const Layout layout : kLayouts) samples.texts.push_back(bench.write(clause, layout));
  }
  return samples;
}

void save(const Samples& samples, const std::filesystem::path& folder) {
  std::filesystem::create_directories(folder);
  std::ofstream(folder / "table.pl") << samples.table;
  std::ofstream texts(folder / "texts.pl");
  for (const std::string& text : samples.texts) texts << text << "\n\n";
}

std::string first_misread(const Samples& samples, const std::string& printed) {
  const std::string mark = "misread(";
  const std::size_t at = printed.find(mark);
  if (at == std::string::npos) return printed;
  return samples.texts.at(std::stoul(printed.substr(at + mark.size()))) + "\nunder\n" +
         samples.table.substr(0, samples.table.find("meant("));
}

TEST(RandomTerms, PlncReadsThemBack) {
  for (const Target target : {Target::Portable, Target::Iso, Target::Swi, Target::Gnu}) {
    for (std::uint32_t seed = 0; seed < seed_count(90); ++seed) {
      Workbench bench(target, seed % 2 == 0 ? Notation::Prolog : Notation::FnProlog);
      RandomTerms random(seed, bench.atoms, bench.terms);
      const std::string operators = random.declare_operators(bench.syntax, declaration_count(seed));
      for (int number = 0; number < kClausesPerTable; ++number) {
        const TermId clause = random.clause();
        for (const Layout layout : kLayouts) {
          const std::string text = bench.write(clause, layout);
          ASSERT_TRUE(bench.reads_back(text, clause))
              << text << "\ntarget " << static_cast<int>(target) << ", under\n"
              << operators;
        }
      }
    }
  }
}

TEST(RandomTerms, TheEnginesReadThemBack) {
  const std::string checker = PLNC_SOURCE_DIR "/tests/write/random_terms.pl";
  const char* const kept = std::getenv("PLNC_KEEP_SAMPLES");
  const TempDir scratch;
  for (std::uint32_t seed = 0; seed < seed_count(12); ++seed) {
    const Samples samples = make_samples(seed);
    const std::filesystem::path folder = (kept == nullptr ? scratch.path() : kept) / std::to_string(seed);
    save(samples, folder);
    const std::string table = folder / "table.pl";
    const std::string goal = "check_file(" + quote_atom((folder / "texts.pl").string()) + "), halt";
    const Finished swi =
        run({"env", "LC_ALL=C.UTF-8", "swipl", "-q", "-f", "none", "-g", goal, checker, table});
    EXPECT_TRUE(swi.out == "checked\n") << "SWI-Prolog: " << first_misread(samples, swi.out + swi.err);
    const Finished gnu =
        run({"gprolog", "--consult-file", checker, "--consult-file", table, "--entry-goal", goal});
    EXPECT_TRUE(gnu.out.ends_with("checked\n") && gnu.out.find("misread") == std::string::npos)
        << "GNU Prolog: " << first_misread(samples, gnu.out + gnu.err);
  }
}

}  // namespace
}  // namespace plnc::test
