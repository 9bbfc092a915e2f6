// The Language Server Protocol's base layer: a header that gives a length, and then so many bytes.
#pragma once

#include <optional>
#include <string>

#include "driver/json.h"
#include "driver/streams.h"

namespace plnc::driver::lsp {

class Channel {
 public:
  explicit Channel(const Streams& streams) : streams_(streams) {}

  /// The next body, or nothing at the end of the input. It is empty if the header gives no length.
  std::optional<std::string> receive();
  void send(Json message) const;

 private:
  /// False at the end of the input.
  bool read_more();
  std::optional<std::string> read_line();

  Streams streams_;
  std::string pending_;
};

}  // namespace plnc::driver::lsp
