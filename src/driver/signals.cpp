#include "driver/signals.h"

#include <fcntl.h>
#include <sys/select.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "base/disk.h"
#include "driver/process.h"

namespace plnc::driver {
namespace {

/// The handler writes each signal's number to this pipe, where `select` cannot miss it.
std::array<int, 2> noted = {-1, -1};

void note(int signal) {
  const int saved = errno;
  const auto byte = static_cast<unsigned char>(signal);
  [[maybe_unused]] const ssize_t written = ::write(noted[1], &byte, 1);
  errno = saved;
}

}  // namespace

SignalTrap::SignalTrap() {
  Pipe pipe;
  noted = {pipe.read_end.release(), pipe.write_end.release()};
  for (const int end : noted) ::fcntl(end, F_SETFL, O_NONBLOCK);
  struct sigaction action {};
  action.sa_handler = note;
  for (std::size_t index = 0; index < kEndingSignals.size(); ++index) {
    sigaction(kEndingSignals[index], nullptr, &before_[index]);
    // What `nohup` or a shell has switched off stays off.
    if (before_[index].sa_handler != SIG_IGN) sigaction(kEndingSignals[index], &action, nullptr);
  }
}

SignalTrap::~SignalTrap() {
  for (std::size_t index = 0; index < kEndingSignals.size(); ++index) {
    sigaction(kEndingSignals[index], &before_[index], nullptr);
  }
  for (int& end : noted) ::close(std::exchange(end, -1));
}

void throw_if_interrupted() {
  unsigned char signal = 0;
  if (noted[0] >= 0 && ::read(noted[0], &signal, 1) == 1) throw Interrupted{signal};
}

void await_input(int descriptor) {
  // On macOS, poll does not work on a terminal.
  fd_set watched;
  do {
    FD_ZERO(&watched);
    for (const int each : {noted[0], descriptor}) {
      if (each >= FD_SETSIZE) throw std::system_error(std::make_error_code(std::errc::too_many_files_open));
      if (each >= 0) FD_SET(each, &watched);
    }
  } while (::select(std::max(noted[0], descriptor) + 1, &watched, nullptr, nullptr, nullptr) < 0 &&
           errno == EINTR);
  throw_if_interrupted();
}

std::optional<char> read_byte(int descriptor) {
  await_input(descriptor);
  char byte = 0;
  return ::read(descriptor, &byte, 1) == 1 ? std::optional(byte) : std::nullopt;
}

}  // namespace plnc::driver
