#include "driver/streams.h"

#include <poll.h>
#include <unistd.h>

#include <cerrno>

#include "base/disk.h"
#include "driver/failure.h"
#include "driver/signals.h"

namespace plnc::driver {

void write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    // A reader that has stalled must not keep Ctrl-C from working.
    throw_if_interrupted();
    const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(count));
    } else if (errno == EAGAIN) {
      // Some build tools hand out pipes that do not block.
      pollfd writable{descriptor, POLLOUT, 0};
      ::poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      throw_errno();
    }
  }
}

void Streams::print(std::string_view text) const {
  attempt("write", "standard output", [&] { write_all(out, text); });
}

void Streams::complain(std::string_view text) const {
  try {
    write_all(err, text);
  } catch (const std::system_error&) {
    return;
  }
}

}  // namespace plnc::driver
