// The tables of docs/syntax.md whose first column is "Text". Each other column is a target or a notation.
#include <fstream>
#include <map>
#include <utility>

#include "read/expectations.h"

namespace plnc::test {
namespace {

using Row = std::vector<std::string>;
using Setting = std::pair<Target, Notation>;

Row cells_of(const std::string& line) {
  Row cells;
  for (std::size_t begin = 2, end = 0; (end = line.find(" |", begin)) != std::string::npos; begin = end + 3) {
    cells.push_back(line.substr(begin, end - begin));
  }
  return cells;
}

/// The outcome of the text in a cell, or the error that the cell names.
std::string meaning(const std::string& cell, Setting setting) {
  if (!cell.starts_with('`')) return "error " + cell;
  Structures structures;
  Reading reading(cell.substr(1, cell.size() - 2) + " .", setting.first, setting.second);
  reading.structures = &structures;
  const ReadClause clause = reading.next();
  return clause.error ? "error " + std::string(code_text(clause.error->code)) : reading.show(clause.term);
}

TEST(Manual, SaysHowEachTextIsRead) {
  const std::map<std::string, Setting> settings{{"`portable`", {Target::Portable, Notation::Pln}},
                                                {"`iso`", {Target::Iso, Notation::Pln}},
                                                {"`swi`", {Target::Swi, Notation::Pln}},
                                                {"`gnu`", {Target::Gnu, Notation::Pln}},
                                                {"`pln`", {Target::Portable, Notation::Pln}},
                                                {"`fnprolog`", {Target::Portable, Notation::FnProlog}}};
  std::ifstream page(PLNC_SOURCE_DIR "/docs/syntax.md");
  Row header;
  int checked = 0;
  for (std::string line; std::getline(page, line);) {
    if (!line.starts_with('|')) header.clear();
    if (line.starts_with("| Text |")) header = cells_of(line);
    if (header.empty() || !line.starts_with("| `")) continue;
    const Row row = cells_of(line);
    ASSERT_EQ(row.size(), header.size()) << line;
    for (std::size_t column = 1; column < row.size(); ++column, ++checked) {
      EXPECT_EQ(meaning(row[0], settings.at(header[column])),
                meaning(row[column], {Target::Iso, Notation::Prolog}))
          << row[0] << " under " << header[column];
    }
  }
  EXPECT_GT(checked, 50);
}

}  // namespace
}  // namespace plnc::test
