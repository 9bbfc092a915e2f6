#include "base/spool.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <iterator>
#include <system_error>

#ifdef __linux__
#include <sys/sendfile.h>
#endif

namespace plnc {
namespace {

constexpr std::size_t kMostInMemory = std::size_t{256} << 10U;
/// Small enough to stay in the processor's cache between reading it and writing it.
constexpr std::size_t kPartSize = std::size_t{256} << 10U;

/// Not open if the system has no such files, or no room for one.
Descriptor open_nameless_file() {
#ifdef O_TMPFILE
  std::error_code missing;
  const std::filesystem::path folder = std::filesystem::temp_directory_path(missing);
  const Descriptor file(::open(folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, S_IRUSR | S_IWUSR));
  // It must not take the number of a standard stream that is closed.
  return Descriptor(::fcntl(file.get(), F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
#else
  return Descriptor();
#endif
}

}  // namespace

Spool::Piece Spool::Piece::of(std::string text) {
  const auto owner = std::make_shared<const std::string>(std::move(text));
  return {.size = owner->size(), .text = *owner, .text_owner = owner};
}

void Spool::Piece::append_to(std::string& out, std::size_t from, std::size_t count) const {
  if (file == nullptr) {
    out += text.substr(start + from, count);
    return;
  }
  out.resize(out.size() + count);
  while (count > 0) {
    const ssize_t got =
        ::pread(file->get(), &out[out.size() - count], count, static_cast<off_t>(start + from));
    if (got < 0 && errno == EINTR) continue;
    if (got <= 0) throw std::system_error(got < 0 ? errno : EIO, std::generic_category());
    from += static_cast<std::size_t>(got);
    count -= static_cast<std::size_t>(got);
  }
}

std::size_t Spool::Piece::send([[maybe_unused]] int descriptor) const {
#ifdef __linux__
  auto offset = static_cast<off_t>(start);
  const ssize_t sent = ::sendfile(descriptor, file->get(), &offset, size);
  if (sent > 0) return static_cast<std::size_t>(sent);
#endif
  return 0;
}

void Spool::follow(std::string_view original, std::shared_ptr<const void> owner) {
  pieces_.push_back({.text = original, .text_owner = std::move(owner)});
  follows_original_ = true;
}

bool Spool::extend_original(std::string_view text) {
  follows_original_ =
      follows_original_ && pieces_.size() == 1 && pieces_.front().text.substr(size_).starts_with(text);
  if (follows_original_) pieces_.front().size += text.size();
  return follows_original_;
}

bool Spool::append_to_file(std::string_view text) {
  if (room_ == Room::Memory || size_ + text.size() <= kMostInMemory) return false;
  if (file_ == nullptr) file_ = std::make_shared<Descriptor>(open_nameless_file());
  if (::write(file_->get(), text.data(), text.size()) != std::ssize(text)) {
    room_ = Room::Memory;
    return false;
  }
  const bool goes_on = !pieces_.empty() && pieces_.back().file == file_;
  if (!goes_on) pieces_.push_back({.start = file_size_, .file = file_});
  pieces_.back().size += text.size();
  file_size_ += text.size();
  return true;
}

void Spool::append(std::string_view text) {
  if (!extend_original(text) && !append_to_file(text)) pieces_.push_back(Piece::of(std::string(text)));
  size_ += text.size();
}

void Spool::append(Spool other) {
  std::ranges::move(other.pieces_, std::back_inserter(pieces_));
  size_ += other.size_;
}

void Spool::insert(std::size_t offset, std::string text) {
  auto after = pieces_.begin();
  for (; after != pieces_.end() && offset >= after->size; ++after) offset -= after->size;
  if (offset > 0 && after != pieces_.end()) {
    Piece rest = *after;
    rest.start += offset;
    rest.size -= offset;
    after->size = offset;
    after = pieces_.insert(after + 1, std::move(rest));
  }
  size_ += text.size();
  pieces_.insert(after, Piece::of(std::move(text)));
}

std::string Spool::read(std::size_t offset, std::size_t size) const {
  std::string text;
  text.reserve(std::min(size, size_));
  for (const Piece& piece : pieces_) {
    const std::size_t from = std::min(offset, piece.size);
    piece.append_to(text, from, std::min(piece.size - from, size - text.size()));
    offset -= from;
  }
  return text;
}

void Spool::send(int descriptor, const std::function<void(std::string_view)>& write) const {
  std::string part;
  for (const Piece& piece : pieces_) {
    if (piece.file == nullptr) {
      write(piece.text.substr(piece.start, piece.size));
      continue;
    }
    for (std::size_t from = piece.send(descriptor); from < piece.size; from += kPartSize) {
      part.clear();
      piece.append_to(part, from, std::min(kPartSize, piece.size - from));
      write(part);
    }
  }
}

}  // namespace plnc
