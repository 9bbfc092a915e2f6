#include "driver/dialogue.h"

#include <termios.h>
#include <unistd.h>

#include <utility>

#include "base/sources.h"
#include "driver/process.h"
#include "driver/signals.h"
#include "read/skim.h"

namespace plnc::driver {
namespace {

constexpr std::string_view kBlanks = " \t\r\n";

/// Makes a terminal hand over each key at once, and unseen.
class SingleKeys {
 public:
  explicit SingleKeys(int terminal) : terminal_(terminal) {
    tcgetattr(terminal_, &before_);
    termios keys = before_;
    keys.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    keys.c_cc[VMIN] = 1;
    keys.c_cc[VTIME] = 0;
    tcsetattr(terminal_, TCSANOW, &keys);
  }
  SingleKeys(const SingleKeys&) = delete;
  SingleKeys& operator=(const SingleKeys&) = delete;
  ~SingleKeys() { tcsetattr(terminal_, TCSANOW, &before_); }

 private:
  int terminal_;
  termios before_{};
};

bool is_blank(std::string_view text) { return text.find_first_not_of(kBlanks) == std::string_view::npos; }

}  // namespace

Dialogue::Dialogue(const Streams& streams, Target target)
    : streams_(streams), target_(target), at_terminal_(isatty(streams.in) == 1) {
  if (at_terminal_ && isatty(streams.out) == 1 && !environment("TERM").empty() &&
      environment("TERM") != "dumb")
    editor_.emplace(streams);
}

std::optional<std::string> Dialogue::read_prompted_line() {
  const char* prompt = pending_.empty() ? "?- " : "|  ";
  if (editor_) return editor_->read_line(prompt);
  if (at_terminal_) streams_.print(prompt);
  return read_line();
}

std::optional<std::string> Dialogue::read_line() const {
  std::string line;
  while (const std::optional<char> byte = read_byte(streams_.in)) {
    if (*byte == '\n') return line + '\n';
    if (*byte != '\r') line += *byte;
  }
  return line.empty() ? std::nullopt : std::optional(line + '\n');
}

std::optional<std::string> Dialogue::take_query(bool even_unfinished) {
  // A clause that runs into the extra word has no full stop yet.
  const SourceFile file{{}, pending_ + " more"};
  const Offset start = skip_layout(file, 0, target_);
  if (start >= pending_.size()) {
    pending_.clear();
    return std::nullopt;
  }
  const Offset end = skim_clause(file, start, target_).end;
  if (end > pending_.size() && !even_unfinished) return std::nullopt;
  std::string query = pending_.substr(start, end - start);
  pending_.erase(0, end);
  query.erase(query.find_last_not_of(kBlanks) + 1);
  return query;
}

std::optional<std::string> Dialogue::next_query() {
  bool even_unfinished = false;
  while (true) {
    // A script cannot know whether the engine had a choice left, so its `;` must work either way.
    while (take_semicolon()) give_none();
    if (std::optional<std::string> query = take_query(even_unfinished)) {
      if (editor_) editor_->remember(*query);
      return query;
    }
    const std::optional<std::string> line = read_prompted_line();
    if (!line) {
      if (at_terminal_) streams_.print("\n");
      return take_query(true);
    }
    pending_ += *line;
    even_unfinished = is_blank(*line);
  }
}

bool Dialogue::take_semicolon() {
  const std::size_t first = pending_.find_first_not_of(kBlanks);
  if (first == std::string::npos || pending_[first] != ';') return false;
  pending_.erase(0, first + 1);
  return true;
}

bool Dialogue::key_asks_for_more(std::string_view answer) const {
  const SingleKeys keys(streams_.in);
  streams_.print(std::string(answer) + ' ');
  const char key = read_byte(streams_.in).value_or('.');
  const bool more = std::string_view("; n\t").find(key) != std::string_view::npos;
  streams_.print(more ? ";\n" : ".\n");
  return more;
}

bool Dialogue::offer(std::string_view answer) {
  if (at_terminal_) return key_asks_for_more(answer);
  streams_.print(std::string(answer) + '\n');
  if (is_blank(pending_)) pending_ = read_line().value_or("");
  return take_semicolon();
}

void Dialogue::give_last(std::string_view answer) {
  streams_.print(std::string(answer) + (at_terminal_ ? ".\n" : "\n"));
}

void Dialogue::give_none() { streams_.print(at_terminal_ ? "false.\n" : "false\n"); }

void Dialogue::abandon() {
  pending_.clear();
  streams_.print("\n");
}

}  // namespace plnc::driver
