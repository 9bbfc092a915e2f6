// The output of a compilation. None of it may be given out before the last clause has been found sound, and
// it can be several times as long as the source, so a long one waits in a temporary file.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/disk.h"

namespace plnc {

class Spool {
 public:
  enum class Room : std::uint8_t {
    Memory,
    /// The file has no name, so nothing is left behind. What it cannot take stays in memory.
    MemoryOrFile,
  };

  explicit Spool(Room room = Room::Memory) : room_(room) {}
  explicit Spool(std::string text) { insert(0, std::move(text)); }

  [[nodiscard]] Room room() const { return room_; }
  [[nodiscard]] std::size_t size() const { return size_; }

  /// For as long as an empty spool is given just what `original` has, it refers to that and stores nothing.
  void follow(std::string_view original, std::shared_ptr<const void> owner);
  void append(std::string_view text);
  void append(Spool other);
  void insert(std::size_t offset, std::string text);

  // These throw std::system_error if the file cannot be read.

  /// Shorter than `size` if the text ends first.
  [[nodiscard]] std::string read(std::size_t offset, std::size_t size) const;
  [[nodiscard]] std::string read_all() const { return read(0, size_); }
  /// Has the system copy what it can from the file to `descriptor`. The rest goes to `write`, a part at a
  /// time, which must write it there too; so it is `write` that meets any trouble with the descriptor.
  void send(int descriptor, const std::function<void(std::string_view)>& write) const;

 private:
  struct Piece {
    std::size_t size = 0;
    /// Where it starts in the file, or else in the text.
    std::size_t start = 0;
    std::shared_ptr<Descriptor> file{};
    std::string_view text{};
    std::shared_ptr<const void> text_owner{};

    static Piece of(std::string text);
    void append_to(std::string& out, std::size_t from, std::size_t count) const;
    /// Gives how much of it the system has copied.
    [[nodiscard]] std::size_t send(int descriptor) const;
  };

  bool extend_original(std::string_view text);
  bool append_to_file(std::string_view text);

  Room room_ = Room::Memory;
  std::vector<Piece> pieces_;
  std::size_t size_ = 0;
  bool follows_original_ = false;
  std::shared_ptr<Descriptor> file_;
  std::size_t file_size_ = 0;
};

}  // namespace plnc
