// Every clause of the installed SWI-Prolog library is written in each layout, and read back unchanged.
//
// With PLNC_KEEP_SAMPLES set to a folder, the portable samples are copied there for tests/npm.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <set>

#include "base/encoding.h"
#include "process.h"
#include "read/skim.h"
#include "write/workbench.h"

namespace plnc::test {
namespace {

namespace fs = std::filesystem;

/// They need the operators of packages that are not installed.
const std::set<std::string> kIncomplete{"dialect/sicstus4/clpfd.pl", "latex2html/sty_xpce.pl",
                                        "rdf_diagram.pl"};

struct Library {
  Library() {
    root =
        run({"swipl", "-q", "-f", "none", "-g", "current_prolog_flag(home, H), write(H)", "-t", "halt"}).out;
    root /= "library";
    for (const auto& entry : fs::recursive_directory_iterator(root)) {
      const fs::path name = entry.path().lexically_relative(root);
      if (name.extension() != ".pl" || kIncomplete.contains(name)) continue;
      Reporter ignored;
      files[name] = decode({name, read_file(entry.path())}, sources, ignored).file;
      by_stem.emplace(name.stem(), files[name]);
    }
  }

  fs::path root;
  Sources sources;
  std::map<std::string, const SourceFile*> files;
  std::multimap<std::string, const SourceFile*> by_stem;
};

/// Reads one file with the operators that it declares and loads, and makes the samples that library.pl
/// checks.
class FileSamples {
 public:
  FileSamples(const Library& library, const SourceFile& file) : library_(library), loaded_{&file} {
    read(file, Use::Checked);
  }

  std::string for_swi;
  std::string for_gnu;
  std::size_t clauses = 0;
  std::size_t gnu_clauses = 0;

 private:
  enum class Use : std::uint8_t { Checked, Included, Imported };

  void read(const SourceFile& file, Use use) {
    for (Offset at = skip_layout(file, file.base, Target::Swi); at < file.end();) {
      bench_.terms.clear();
      const ReadClause clause = bench_.reader.read(file, at, bench_.terms);
      at = skip_layout(file, clause.span.end, Target::Swi);
      if (clause.error) {
        EXPECT_NE(use, Use::Checked) << place_of(file, clause) << ": " << clause.error->message;
        continue;
      }
      if (bench_.terms.is(clause.term, atoms::kEndOfFile, 0)) return;
      if (use == Use::Checked) add(clause.term, file.slice(clause.span), place_of(file, clause));
      if (bench_.terms.is(clause.term, atoms::kNeck, 1)) {
        obey(bench_.terms.arg(clause.term, 0), use);
      } else if (use == Use::Imported) {
        return;
      }
    }
  }

  [[nodiscard]] std::string place_of(const SourceFile& file, const ReadClause& clause) const {
    return file.path.string() + ":" + std::to_string(library_.sources.locate(clause.span).line);
  }

  void add(TermId clause, std::string_view source, const std::string& place) {
    std::string texts;
    // Canonical text comes first: GNU Prolog cannot read most sources, so the others are compared with that.
    for (const Layout layout : {Layout::Canonical, Layout::OneLine, Layout::Indented}) {
      const std::string text = bench_.write(clause, layout);
      EXPECT_TRUE(bench_.reads_back(text, clause)) << place << "\n" << text;
      texts += text + "\n";
    }
    ++clauses;
    for_swi += "same(4, " + quote_atom(place) + ").\n" + std::string(source) + "\n" + texts;
    if (!suits_gnu()) return;
    ++gnu_clauses;
    for_gnu += "same(3, " + quote_atom(place) + ").\n" + texts;
  }

  /// Whether the clause in hand has only what GNU Prolog can represent.
  [[nodiscard]] bool suits_gnu() const {
    const Terms& terms = bench_.terms;
    for (TermId term{}; index_of(term) < terms.size(); ++term) {
      const TermKind kind = terms.kind(term);
      if (kind == TermKind::Rational || kind >= TermKind::Verbatim || terms.arity(term) > 255) return false;
      if (kind == TermKind::Compound && terms.name(term) == atoms::kNil) return false;
      if (kind == TermKind::Integer && std::abs(terms.small_integer(term).value_or(INT64_MAX)) >> 60 != 0)
        return false;
      if (kind == TermKind::Variable) continue;
      const std::string_view text =
          terms.is_callable(term) ? bench_.atoms.text(terms.name(term)) : terms.text(term);
      if (text.find('\0') != std::string_view::npos) return false;
      if (kind == TermKind::Float && (text.ends_with("Inf") || text.ends_with("NaN"))) return false;
    }
    return true;
  }

  /// Finds files by their last name alone, and so may take in more operators than SWI-Prolog would. That is
  /// harmless, as it is given the same ones.
  void obey(TermId goal, Use use) {
    const Terms& terms = bench_.terms;
    const std::string_view name = terms.is_compound(goal) ? bench_.atoms.text(terms.name(goal)) : "";
    if (use == Use::Imported && name != "module" && name != "reexport") return;
    const Atom op = bench_.atoms.intern("op");
    for (TermId term{}; index_of(term) < terms.size(); ++term) {
      if (!terms.is(term, op, 3) || bench_.syntax.declare_operators(terms, term)) continue;
      const std::string order = "operator" + bench_.write(term, Layout::Canonical).substr(2) + "\n";
      for_swi += order;
      for_gnu += order;
    }
    if (name != "use_module" && name != "reexport" && name != "include" && name != "expects_dialect") return;
    TermId loaded = terms.arg(goal, 0);
    while (terms.is_compound(loaded)) loaded = terms.args(loaded).back();
    if (!terms.is_atom(loaded)) return;
    auto [next, end] = library_.by_stem.equal_range(fs::path(bench_.atoms.text(terms.name(loaded))).stem());
    for (; next != end; ++next) {
      if (loaded_.insert(next->second).second)
        read(*next->second, name == "include" ? Use::Included : Use::Imported);
    }
  }

  const Library& library_;
  Workbench bench_{Target::Swi};
  std::set<const SourceFile*> loaded_;
};

std::string checking_goal(const std::vector<std::string>& files) {
  std::string list;
  for (const std::string& file : files) list += (list.empty() ? "" : ",") + quote_atom(file);
  return "check_files([" + list + "]), halt";
}

TEST(SwiLibrary, EveryClauseIsReadBack) {
  const Library library;
  const TempDir folder;
  std::vector<std::string> swi_files;
  std::vector<std::string> gnu_files;
  std::size_t clauses = 0;
  std::size_t gnu_clauses = 0;
  for (const auto& [name, file] : library.files) {
    const FileSamples samples(library, *file);
    const std::string number = std::to_string(swi_files.size());
    swi_files.push_back(folder.write(number + ".swi", samples.for_swi));
    // GNU Prolog has no `=>` rules, but it can read them.
    gnu_files.push_back(folder.write(number + ".gnu", "operator(1200, xfx, =>).\n" + samples.for_gnu));
    clauses += samples.clauses;
    gnu_clauses += samples.gnu_clauses;
  }
  if (const char* const kept = std::getenv("PLNC_KEEP_SAMPLES")) {
    for (const std::string& file : gnu_files) fs::copy(file, kept);
  }
  EXPECT_GT(clauses, 20'000U);
  EXPECT_GT(gnu_clauses, clauses / 100 * 95);
  RecordProperty("clauses", std::to_string(clauses));

  const std::string checker = PLNC_SOURCE_DIR "/tests/write/library.pl";
  const std::string main = folder.write("swi.pl", "main :- " + checking_goal(swi_files) + ".\n");
  const Finished swi =
      run({"env", "LC_ALL=C.UTF-8", "swipl", "-q", "-f", "none", "-g", "main", checker, main});
  EXPECT_EQ(swi.out + swi.err, "checked\n");
  const Finished gnu = run(
      {"env", "MAX_ATOM=500000", "GLOBALSZ=500000", "gprolog", "--consult-file", checker, "--consult-file",
       folder.write("gnu.pl", "main :- " + checking_goal(gnu_files) + ".\nbegin :- write(begin), nl.\n"),
       "--entry-goal", "begin, main"});
  EXPECT_EQ(gnu.out.substr(gnu.out.find("begin\n")) + gnu.err, "begin\nchecked\n");
}

}  // namespace
}  // namespace plnc::test
