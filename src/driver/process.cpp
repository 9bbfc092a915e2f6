#include "driver/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>

#include "driver/failure.h"
#include "driver/signals.h"

// POSIX has it, but no header need declare it.
extern char** environ;  // NOLINT(readability-redundant-declaration)

namespace plnc::driver {
namespace {

constexpr std::size_t kReadSize = 16384;

std::vector<char*> pointers_to(std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (std::string& string : strings) pointers.push_back(string.data());
  pointers.push_back(nullptr);
  return pointers;
}

std::vector<std::string> environment_with(const std::map<std::string, std::string>& variables) {
  std::vector<std::string> entries;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string text = *entry;
    if (!variables.contains(text.substr(0, text.find('=')))) entries.push_back(text);
  }
  for (const auto& [name, value] : variables) entries.push_back(std::string(name).append("=").append(value));
  return entries;
}

}  // namespace

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

std::optional<std::filesystem::path> find_program(std::string_view name) {
  for (std::string_view folders = environment("PATH"); !folders.empty();) {
    const std::string_view folder = folders.substr(0, folders.find(':'));
    folders.remove_prefix(std::min(folder.size() + 1, folders.size()));
    const std::filesystem::path path = std::filesystem::path(folder.empty() ? "." : folder) / name;
    std::error_code unreachable;
    if (is_regular_file(path, unreachable) && ::access(path.c_str(), X_OK) == 0) return path;
  }
  return std::nullopt;
}

Pipe::Pipe() {
  std::array<int, 2> ends{};
  if (::pipe(ends.data()) != 0) throw_errno();
  for (const int end : ends) ::fcntl(end, F_SETFD, FD_CLOEXEC);
  read_end = Descriptor(ends[0]);
  write_end = Descriptor(ends[1]);
}

std::optional<std::string> LineReader::next() {
  std::size_t end = pending_.find('\n');
  while (end == std::string::npos) {
    await_input(pipe_.get());
    std::array<char, kReadSize> buffer;
    const ssize_t count = ::read(pipe_.get(), buffer.data(), buffer.size());
    if (count <= 0) return std::nullopt;
    const std::size_t searched = pending_.size();
    pending_.append(buffer.data(), static_cast<std::size_t>(count));
    end = pending_.find('\n', searched);
  }
  std::string line = pending_.substr(0, end);
  pending_.erase(0, end + 1);
  return line;
}

Process::Process(Command command) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  // By way of copies with higher numbers, so that setting one descriptor cannot overwrite the source of
  // another.
  const auto count = static_cast<int>(command.descriptors.size());
  std::vector<Descriptor> copies;
  for (int number = 0; number < count; ++number) {
    copies.emplace_back(::fcntl(command.descriptors[number], F_DUPFD_CLOEXEC, count));
    if (copies.back().is_open()) posix_spawn_file_actions_adddup2(&actions, copies.back().get(), number);
  }

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGINT);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigemptyset(&signals);
  sigaddset(&signals, SIGPIPE);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);

  std::vector<std::string> variables = environment_with(command.variables);
  const int error = posix_spawn(&id_, command.words.front().c_str(), &actions, &attributes,
                                pointers_to(command.words).data(), pointers_to(variables).data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0)
    throw Failure("cannot run " + command.words.front() + ": " + std::generic_category().message(error));
}

Process::~Process() {
  if (id_ == 0) return;
  ::kill(id_, SIGKILL);
  wait();
}

Ending Process::wait() {
  int status = 0;
  while (::waitpid(id_, &status, 0) < 0 && errno == EINTR) {
    // A signal to plnc while the program is slow to end.
    ::kill(id_, SIGKILL);
  }
  id_ = 0;
  return WIFSIGNALED(status) ? Ending{WTERMSIG(status), 0} : Ending{0, WEXITSTATUS(status)};
}

}  // namespace plnc::driver
