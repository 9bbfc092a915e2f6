// Carries the comments and layout of one stretch of source into the output, around its clauses.
#pragma once

#include <cstdint>
#include <span>

#include "base/sources.h"
#include "print/page.h"

namespace plnc {

class Flow {
 public:
  enum class Manner : std::uint8_t {
    /// Byte for byte.
    Verbatim,
    /// A structure's body: the comments and blank lines, without the body's indentation.
    Unindented,
    /// Nothing but clauses.
    Bare,
  };

  /// With `keeps_lines`, each clause of the stretch goes on its own line of the page if it still can.
  Flow(Page& page, const Sources& sources, Span stretch, Manner manner, bool keeps_lines);

  [[nodiscard]] const SourceFile& file() const { return file_; }
  [[nodiscard]] bool is_verbatim() const { return manner_ == Manner::Verbatim; }

  /// Passes on what stands before `offset`.
  void reach(Offset offset);
  void copy(Span clause);
  /// Leaves out the text, and its line if nothing else is on it.
  void drop(Span text);
  /// These go before and after a clause's new text, and place the comments that it held.
  void begin_rewrite(std::span<const Span> comments);
  void end_rewrite(Span clause, std::span<const Span> comments);
  /// Passes on a comment that ends the current line, so that it stays with its clause.
  void finish_line();
  /// Sets what was just added apart from whatever follows.
  void separate();
  void finish();

 private:
  void go_to(Offset offset);
  void skip_emptied_lines(std::string_view& gap);
  void add_unindented(std::string_view gap);

  Page& page_;
  const Sources& sources_;
  const SourceFile& file_;
  Offset cursor_;
  Offset end_;
  Manner manner_;
  bool keeps_lines_;
  bool after_drop_;
  /// The size that the page had after `separate`.
  std::size_t separated_at_ = 0;
  std::size_t indentation_ = 0;
};

}  // namespace plnc
