// The user's side of --repl: queries in, answers out.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "driver/line_editor.h"
#include "driver/streams.h"
#include "plnc/options.h"

namespace plnc::driver {

/// At a terminal there are prompts, and a key asks for the next answer. From a pipe there are none, answers
/// are printed as `--run` prints them, and a line with just `;` asks for the next.
class Dialogue {
 public:
  Dialogue(const Streams& streams, Target target);

  [[nodiscard]] bool at_terminal() const { return at_terminal_; }

  /// Reads up to a full stop, an empty line or the end of the input. Nothing when no query is left.
  std::optional<std::string> next_query();

  /// Prints an answer, and tells whether the user wants another.
  bool offer(std::string_view answer);
  void give_last(std::string_view answer);
  void give_none();

  /// After Ctrl-C: forgets what was typed.
  void abandon();

 private:
  [[nodiscard]] std::optional<std::string> read_line() const;
  std::optional<std::string> read_prompted_line();
  std::optional<std::string> take_query(bool even_unfinished);
  bool take_semicolon();
  [[nodiscard]] bool key_asks_for_more(std::string_view answer) const;

  Streams streams_;
  Target target_;
  bool at_terminal_;
  /// Absent unless it can draw on the terminal too.
  std::optional<LineEditor> editor_;
  /// Read, and not yet part of a query.
  std::string pending_;
};

}  // namespace plnc::driver
