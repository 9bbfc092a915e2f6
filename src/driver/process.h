// Other programs, started without a shell.
#pragma once

#include <sys/types.h>

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/disk.h"

namespace plnc::driver {

/// The value of an environment variable; empty if it is not set.
std::string_view environment(const char* name);

/// The first executable file of that name on PATH.
std::optional<std::filesystem::path> find_program(std::string_view name);

struct Pipe {
  Pipe();

  Descriptor read_end;
  Descriptor write_end;
};

/// Reads a pipe line by line. Waiting throws Interrupted on a signal.
class LineReader {
 public:
  explicit LineReader(Descriptor pipe) : pipe_(std::move(pipe)) {}

  /// Without its line end; nothing once the pipe is closed.
  std::optional<std::string> next();

 private:
  Descriptor pipe_;
  std::string pending_;
};

struct Command {
  /// The first is the program's path.
  std::vector<std::string> words;
  /// The child's descriptors 0, 1, 2 and so on.
  std::vector<int> descriptors;
  /// Set on top of this process's environment.
  std::map<std::string, std::string> variables{};
};

struct Ending {
  /// Zero if the program exited.
  int signal = 0;
  int status = 0;
};

/// A running program, killed if it is not waited for. It does not see Ctrl-C: that is its parent's to handle.
class Process {
 public:
  explicit Process(Command command);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  Ending wait();

 private:
  pid_t id_ = 0;
};

}  // namespace plnc::driver
