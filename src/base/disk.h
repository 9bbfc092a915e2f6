// Reading real files. Failures are std::system_error; a file over the size limit is
// std::errc::file_too_large.
#pragma once

#include <filesystem>
#include <string>
#include <utility>

namespace plnc {

/// Owns a file descriptor, or -1.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(other.release()) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  [[nodiscard]] int get() const { return number_; }
  [[nodiscard]] bool is_open() const { return number_ >= 0; }
  int release() { return std::exchange(number_, -1); }

 private:
  int number_;
};

/// Throws what `errno` says.
[[noreturn]] void throw_errno();

/// Reads to the end; a regular file with one allocation.
std::string read_all(int descriptor);

/// Reads anything that can be opened, pipes and devices too.
std::string read_file(const std::filesystem::path& path);

}  // namespace plnc
