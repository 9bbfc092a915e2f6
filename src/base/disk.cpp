#include "base/disk.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <vector>

#include "base/limits.h"
#include "plnc/compiler.h"

namespace plnc {
namespace {

constexpr std::size_t kFirstChunk = std::size_t{1} << 14;
constexpr std::size_t kLargestChunk = std::size_t{1} << 22;

void check_size(std::size_t size) {
  if (size > limits::kSourceBytes) throw std::system_error(std::make_error_code(std::errc::file_too_large));
}

/// Shorter than `size` only at the end of the input.
std::string read_chunk(int descriptor, std::size_t size) {
  std::string chunk(size, '\0');
  std::size_t filled = 0;
  while (filled < size) {
    const ssize_t count = ::read(descriptor, chunk.data() + filled, size - filled);
    if (count == 0) break;
    if (count > 0) {
      filled += static_cast<std::size_t>(count);
    } else if (errno != EINTR) {
      throw_errno();
    }
  }
  chunk.resize(filled);
  return chunk;
}

class Disk final : public FileReader {
 public:
  [[nodiscard]] std::optional<std::string> read(const std::filesystem::path& path) const override {
    // The system would stop at a NUL, and so read another file than the one named.
    if (path.native().find('\0') != std::string::npos) return std::nullopt;
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0) {
      if (errno == ENOENT || errno == ENOTDIR || errno == ENAMETOOLONG) return std::nullopt;
      throw_errno();
    }
    if (!S_ISREG(status.st_mode)) return std::nullopt;
    return read_file(path);
  }
};

}  // namespace

Descriptor::~Descriptor() {
  if (is_open()) ::close(number_);
}

void throw_errno() { throw std::system_error(errno, std::generic_category()); }

std::string read_all(int descriptor) {
  struct stat status {};
  if (::fstat(descriptor, &status) != 0) throw_errno();
  std::size_t wanted = kFirstChunk;
  if (S_ISREG(status.st_mode)) {
    check_size(static_cast<std::size_t>(status.st_size));
    // One byte more, to meet the end of the file.
    wanted = static_cast<std::size_t>(status.st_size) + 1;
  }

  // Chunks that are joined once hold less memory at their peak than a string that doubles.
  std::vector<std::string> chunks;
  std::size_t total = 0;
  while (true) {
    chunks.push_back(read_chunk(descriptor, wanted));
    total += chunks.back().size();
    check_size(total);
    if (chunks.back().size() < wanted) break;
    wanted = std::clamp(total, kFirstChunk, kLargestChunk);
  }
  if (chunks.size() == 1) return std::move(chunks.front());
  std::string bytes;
  bytes.reserve(total);
  for (std::string& chunk : chunks) bytes += std::exchange(chunk, {});
  return bytes;
}

std::string read_file(const std::filesystem::path& path) {
  const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file.is_open()) throw_errno();
  return read_all(file.get());
}

const FileReader& disk() {
  static const Disk instance;
  return instance;
}

}  // namespace plnc
