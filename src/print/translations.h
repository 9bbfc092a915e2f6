// The text of every translated clause. Clauses share nothing, so they are flattened and written in parallel.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "link/document.h"
#include "write/writer.h"

namespace plnc {

class Translations {
 public:
  Translations(Program& program, const Document& document, Layout layout);

  /// The text of the piece at that position, if it is a translated clause.
  [[nodiscard]] std::optional<std::string_view> of(std::size_t piece) const;

 private:
  /// The texts of some adjacent pieces, and where each starts and the last ends.
  struct Batch {
    std::string text;
    std::vector<std::size_t> bounds;
  };

  std::vector<Batch> batches_;
};

}  // namespace plnc
