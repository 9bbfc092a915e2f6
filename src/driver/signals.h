// Turns Ctrl-C and the like into an exception, so that destructors stop the engine and remove its files.
#pragma once

#include <array>
#include <csignal>
#include <optional>

namespace plnc::driver {

inline constexpr std::array kEndingSignals = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};

/// Not a std::exception: it is no error to report.
struct Interrupted {
  int signal = 0;
};

/// While one exists, the ending signals are noted and not obeyed. There may be only one at a time.
class SignalTrap {
 public:
  SignalTrap();
  SignalTrap(const SignalTrap&) = delete;
  SignalTrap& operator=(const SignalTrap&) = delete;
  ~SignalTrap();

 private:
  std::array<struct sigaction, kEndingSignals.size()> before_{};
};

/// Throws Interrupted if a SignalTrap has noted a signal since the last one was thrown.
void throw_if_interrupted();

/// Waits until `descriptor` can be read. Throws Interrupted if a SignalTrap notes a signal first.
void await_input(int descriptor);

/// One byte, with none read ahead; nothing at the end of the input. Throws as `await_input` does.
std::optional<char> read_byte(int descriptor);

}  // namespace plnc::driver
