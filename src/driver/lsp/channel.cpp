#include "driver/lsp/channel.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>

#include "base/limits.h"

namespace plnc::driver::lsp {
namespace {

/// It need not start the line, as the body of a message that had no length may come before it.
std::optional<std::size_t> length_in(std::string line) {
  constexpr std::string_view kField = "content-length:";
  std::ranges::transform(line, line.begin(),
                         [](unsigned char byte) { return static_cast<char>(std::tolower(byte)); });
  const std::size_t field = line.rfind(kField);
  const std::size_t digits =
      field == std::string::npos ? field : line.find_first_not_of(' ', field + kField.size());
  std::size_t length = 0;
  if (digits == std::string::npos ||
      std::from_chars(&line[digits], line.data() + line.size(), length).ec != std::errc())
    return std::nullopt;
  return length <= limits::kSourceBytes ? std::optional(length) : std::nullopt;
}

}  // namespace

bool Channel::read_more() {
  std::array<char, std::size_t{1} << 16U> buffer;
  ssize_t count = 0;
  do {
    count = ::read(streams_.in, buffer.data(), buffer.size());
  } while (count < 0 && errno == EINTR);
  if (count > 0) pending_.append(buffer.data(), static_cast<std::size_t>(count));
  return count > 0;
}

std::optional<std::string> Channel::read_line() {
  std::size_t end = 0;
  for (std::size_t searched = 0; (end = pending_.find('\n', searched)) == std::string::npos;) {
    searched = pending_.size();
    if (!read_more()) return std::nullopt;
  }
  std::string line = pending_.substr(0, end - (end > 0 && pending_[end - 1] == '\r' ? 1 : 0));
  pending_.erase(0, end + 1);
  return line;
}

std::optional<std::string> Channel::receive() {
  std::size_t length = 0;
  for (bool has_field = false;;) {
    const std::optional<std::string> line = read_line();
    if (!line) return std::nullopt;
    if (line->empty() && has_field) break;
    has_field = !line->empty();
    length = length_in(*line).value_or(length);
  }
  while (pending_.size() < length) {
    if (!read_more()) return std::nullopt;
  }
  std::string body = pending_.substr(0, length);
  pending_.erase(0, length);
  return body;
}

void Channel::send(Json message) const {
  message["jsonrpc"] = "2.0";
  const std::string body = text_of(message);
  streams_.print(fmt::format("Content-Length: {}\r\n\r\n{}", body.size(), body));
}

}  // namespace plnc::driver::lsp
