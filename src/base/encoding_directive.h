// Finds `:- encoding(Name).` in text that is not decoded yet, which the reader therefore cannot take.
#pragma once

#include <string_view>
#include <vector>

namespace plnc {

struct EncodingDirective {
  /// Byte offsets in the text.
  std::size_t begin = 0;
  std::size_t end = 0;
  /// Without quotes; a view of the text.
  std::string_view name;
};

/// The directives of a text with LF line ends, except those in comments and quotes.
std::vector<EncodingDirective> find_encoding_directives(std::string_view text);

}  // namespace plnc
