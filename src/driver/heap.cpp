#include "driver/heap.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cstddef>
#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace plnc::driver {

void prefer_huge_pages() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__)
  constexpr int kMebibyte = 1 << 20;
  constexpr int kHeap = 256 * kMebibyte;
  constexpr int kLargestInHeap = 32 * kMebibyte;
  // A small file needs less than this, and must not pay for clearing a huge page.
  constexpr std::ptrdiff_t kSmallPages = kMebibyte;

  // One heap for all threads and nearly all sizes, which grows once, now, and never shrinks.
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_MMAP_THRESHOLD, kLargestInHeap);
  mallopt(M_TRIM_THRESHOLD, 2 * kHeap);
  mallopt(M_TOP_PAD, kHeap);
  char* const before = static_cast<char*>(sbrk(0));
  void* volatile const grows = std::malloc(kMebibyte);
  std::free(grows);
  mallopt(M_TOP_PAD, kMebibyte);

  const std::ptrdiff_t added = static_cast<char*>(sbrk(0)) - before;
  const auto misalignment =
      static_cast<std::ptrdiff_t>(reinterpret_cast<std::uintptr_t>(before) % getpagesize());
  if (added >= kHeap) madvise(before - misalignment + kSmallPages, kHeap - kSmallPages, MADV_HUGEPAGE);
#endif
}

}  // namespace plnc::driver
