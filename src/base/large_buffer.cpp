#include "base/large_buffer.h"

#include <sys/mman.h>

#include <algorithm>
#include <memory>

namespace plnc {
namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20U;

/// Advises on the whole huge pages inside the range. It is only advice, so a refusal changes nothing.
[[maybe_unused]] void advise(void* begin, std::size_t size, int advice) {
  if (std::align(kHugePage, kHugePage, begin, size) != nullptr)
    ::madvise(begin, size - size % kHugePage, advice);
}

}  // namespace

void reserve_large(std::string& text, std::size_t size) {
  text.reserve(size);
#ifdef MADV_HUGEPAGE
  // In a smaller text, a page that is barely used would be too large a share.
  if (size > 4 * kHugePage) advise(text.data(), size, MADV_HUGEPAGE);
#endif
}

void move_to_end(std::string& from, std::string& to) {
  for (std::size_t moved = 0; moved < from.size();) {
    const std::size_t size = std::min(kHugePage, from.size() - moved);
    to.append(from, moved, size);
    moved += size;
#ifdef __linux__
    advise(from.data(), moved, MADV_DONTNEED);
#endif
  }
  from = std::string();
}

}  // namespace plnc
