#include "driver/signals.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>

#include "base/disk.h"

namespace plnc::driver {
namespace {

/// The handler writes each signal's number to this pipe, where `poll` cannot miss it.
std::array<int, 2> noted = {-1, -1};

void note(int signal) {
  const int saved = errno;
  const auto byte = static_cast<unsigned char>(signal);
  [[maybe_unused]] const ssize_t written = ::write(noted[1], &byte, 1);
  errno = saved;
}

}  // namespace

SignalTrap::SignalTrap() {
  if (::pipe2(noted.data(), O_CLOEXEC | O_NONBLOCK) != 0) throw_errno();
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
  std::array<pollfd, 2> watched = {{{noted[0], POLLIN, 0}, {descriptor, POLLIN, 0}}};
  while (::poll(watched.data(), watched.size(), -1) < 0) {
    if (errno != EINTR) throw_errno();
  }
  throw_if_interrupted();
}

std::optional<char> read_byte(int descriptor) {
  await_input(descriptor);
  char byte = 0;
  return ::read(descriptor, &byte, 1) == 1 ? std::optional(byte) : std::nullopt;
}

}  // namespace plnc::driver
