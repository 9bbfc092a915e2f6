#include "driver/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdio>
#include <string>
#include <system_error>

#include "base/disk.h"
#include "driver/signals.h"
#include "driver/streams.h"

namespace plnc::driver {
namespace {

namespace fs = std::filesystem;

constexpr mode_t kNewFileMode = 0666;
constexpr mode_t kPermissionBits = 0777;

std::optional<FileId> identify(int stat_result, const struct stat& status) {
  if (stat_result != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return FileId{status.st_dev, status.st_ino};
}

/// Puts off Ctrl-C and the like while a temporary file exists.
class SignalsHeld {
 public:
  SignalsHeld() {
    sigset_t held;
    sigemptyset(&held);
    for (const int number : kEndingSignals) sigaddset(&held, number);
    pthread_sigmask(SIG_BLOCK, &held, &before_);
  }
  SignalsHeld(const SignalsHeld&) = delete;
  SignalsHeld& operator=(const SignalsHeld&) = delete;
  ~SignalsHeld() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

/// The number in a name such as /dev/fd/1, to which /dev/stdout leads.
std::optional<int> descriptor_named(const fs::path& path) {
  if (path.parent_path() != "/dev/fd" && path.parent_path() != "/proc/self/fd") return std::nullopt;
  const std::string name = path.filename();
  int number = 0;
  if (std::from_chars(name.data(), name.data() + name.size(), number).ec != std::errc()) return std::nullopt;
  return number;
}

/// The end of a chain of links, which need not exist. The caller has ruled out a cycle.
fs::path follow_links(fs::path path) {
  while (!descriptor_named(path) && fs::is_symlink(path)) path = path.parent_path() / fs::read_symlink(path);
  return path;
}

/// Some file systems only tell of a full disk on closing.
void write_and_close(Descriptor file, std::string_view bytes) {
  write_all(file.get(), bytes);
  if (::close(file.release()) != 0) throw_errno();
}

void replace(const fs::path& path, std::string_view bytes, const struct stat* old) {
  if (old != nullptr && ::access(path.c_str(), W_OK) != 0) throw_errno();
  const SignalsHeld held;
  fs::path temporary;
  Descriptor file;
  for (unsigned serial = 0; !file.is_open(); ++serial) {
    temporary = path.parent_path() / (".plnc-" + std::to_string(getpid()) + '-' + std::to_string(serial));
    file = Descriptor(::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                             old != nullptr ? old->st_mode & kPermissionBits : kNewFileMode));
    if (!file.is_open() && errno != EEXIST) throw_errno();
  }
  try {
    if (old != nullptr) {
      // Only root may give a file away, and some file systems have no modes; neither is worth failing for.
      [[maybe_unused]] const int owner_kept = ::fchown(file.get(), old->st_uid, old->st_gid);
      ::fchmod(file.get(), old->st_mode & kPermissionBits);
    }
    write_and_close(std::move(file), bytes);
    if (std::rename(temporary.c_str(), path.c_str()) != 0) throw_errno();
  } catch (...) {
    ::unlink(temporary.c_str());
    throw;
  }
}

}  // namespace

std::optional<FileId> FileId::of(const fs::path& path) {
  struct stat status {};
  return identify(::stat(path.c_str(), &status), status);
}

std::optional<FileId> FileId::of(int descriptor) {
  struct stat status {};
  return identify(::fstat(descriptor, &status), status);
}

void write_file(const fs::path& path, std::string_view bytes) {
  struct stat status {};
  const bool exists = ::stat(path.c_str(), &status) == 0;
  if (!exists && errno != ENOENT) throw_errno();
  const fs::path target = follow_links(path);
  if (const std::optional<int> descriptor = descriptor_named(target)) {
    write_all(*descriptor, bytes);
  } else if (!exists || S_ISREG(status.st_mode)) {
    replace(target, bytes, exists ? &status : nullptr);
  } else {
    Descriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY));
    if (!file.is_open()) throw_errno();
    write_and_close(std::move(file), bytes);
  }
}

}  // namespace plnc::driver
