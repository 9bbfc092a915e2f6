#include "print/flow.h"

#include <utility>

namespace plnc {
namespace {

std::size_t blanks_before(std::string_view text) {
  return std::min(text.find_first_not_of(" \t"), text.size());
}

}  // namespace

Flow::Flow(Page& page, const Sources& sources, Span stretch, Manner manner, bool keeps_lines)
    : page_(page),
      sources_(sources),
      file_(sources.file_at(stretch.begin)),
      cursor_(stretch.begin),
      end_(stretch.end),
      manner_(manner),
      keeps_lines_(keeps_lines),
      after_drop_(manner == Manner::Unindented) {
  if (manner != Manner::Unindented) return;
  const std::string_view text = file_.slice(stretch);
  const std::size_t first = text.find_first_not_of(" \t\n", text.find('\n'));
  if (first != std::string_view::npos) indentation_ = first - text.rfind('\n', first) - 1;
}

void Flow::go_to(Offset offset) {
  if (keeps_lines_) page_.go_to_line(sources_.position(offset).line);
}

void Flow::reach(Offset offset) {
  if (offset <= cursor_) return;
  std::string_view gap = file_.slice({cursor_, offset});
  cursor_ = offset;
  if (manner_ == Manner::Bare) return go_to(offset);
  if (std::exchange(after_drop_, false) && !keeps_lines_) skip_emptied_lines(gap);
  if (manner_ == Manner::Unindented) return add_unindented(gap);
  page_.text() += gap;
}

void Flow::skip_emptied_lines(std::string_view& gap) {
  page_.trim();
  const std::string& text = page_.text();
  if (!text.empty() && text.back() != '\n') return;
  gap.remove_prefix(blanks_before(gap));
  if (gap.starts_with('\n')) gap.remove_prefix(1);
  while (gap.starts_with('\n') && (text.empty() || text.ends_with("\n\n"))) gap.remove_prefix(1);
}

void Flow::add_unindented(std::string_view gap) {
  for (bool starts_line = page_.text().ends_with('\n'); !gap.empty(); starts_line = true) {
    if (starts_line) gap.remove_prefix(std::min(blanks_before(gap), indentation_));
    const std::size_t size = std::min(gap.find('\n'), gap.size() - 1) + 1;
    page_.text() += gap.substr(0, size);
    gap.remove_prefix(size);
  }
}

void Flow::copy(Span clause) {
  if (after_drop_) reach(clause.begin);
  page_.text() += file_.slice({cursor_, clause.end});
  cursor_ = clause.end;
  after_drop_ = false;
}

void Flow::drop(Span text) {
  reach(text.begin);
  go_to(text.end);
  cursor_ = text.end;
  after_drop_ = true;
}

void Flow::begin_rewrite(std::span<const Span> comments) {
  for (const Span comment : comments) page_.comment(file_.slice(comment));
  page_.start_line();
}

void Flow::end_rewrite(Span clause, std::span<const Span> comments) {
  cursor_ = clause.end;
  after_drop_ = false;
  if (!keeps_lines_ || manner_ != Manner::Verbatim) return;
  for (const Span comment : comments) {
    go_to(comment.begin);
    page_.start_line();
    page_.text() += file_.slice(comment);
  }
  go_to(clause.end);
}

void Flow::separate() {
  if (page_.layout() != Layout::Indented) return;
  page_.start_paragraph();
  separated_at_ = page_.size();
  after_drop_ = true;
}

void Flow::finish() {
  reach(end_);
  if (separated_at_ > 0 && page_.size() == separated_at_) page_.text().pop_back();
}

void Flow::finish_line() {
  if (manner_ == Manner::Bare || keeps_lines_) return;
  const std::string_view rest = file_.slice({cursor_, end_});
  if (!rest.substr(blanks_before(rest)).starts_with('%')) return;
  reach(cursor_ + static_cast<Offset>(std::min(rest.find('\n'), rest.size())));
}

}  // namespace plnc
