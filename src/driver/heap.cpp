#include "driver/heap.h"

#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace plnc::driver {
namespace {

constexpr int kMebibyte = 1 << 20;

/// Only a guess, as a word may be no source.
[[maybe_unused]] bool names_large_file(const std::vector<std::string>& words) {
  return std::ranges::any_of(words, [](const std::string& word) {
    struct stat status {};
    return ::stat(word.c_str(), &status) == 0 && status.st_size > kMebibyte / 8;
  });
}

}  // namespace

void prefer_huge_pages([[maybe_unused]] const std::vector<std::string>& words) {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__)
  constexpr int kHeap = 256 * kMebibyte;
  constexpr int kLargestInHeap = 32 * kMebibyte;
  constexpr std::size_t kHugePage = std::size_t{2} * kMebibyte;

  // One heap for all threads and nearly all sizes, which grows once, now, and never shrinks.
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_MMAP_THRESHOLD, kLargestInHeap);
  mallopt(M_TRIM_THRESHOLD, 2 * kHeap);
  mallopt(M_TOP_PAD, kHeap);
  char* const before = static_cast<char*>(sbrk(0));
  void* volatile const grows = std::malloc(kMebibyte);
  std::free(grows);
  mallopt(M_TOP_PAD, kMebibyte);
  if (static_cast<char*>(sbrk(0)) - before < kHeap) return;

  // A small file needs less than a mebibyte, and must not pay for clearing a huge page. A large one must not
  // pay for the small pages, so they are taken and never touched.
  const std::size_t small_pages =
      kMebibyte + (kHugePage - (reinterpret_cast<std::uintptr_t>(before) + kMebibyte) % kHugePage);
  madvise(before + small_pages, kHeap - small_pages, MADV_HUGEPAGE);
  if (!names_large_file(words)) return;
  [[maybe_unused]] static void* volatile const skipped = std::malloc(small_pages);
#endif
}

}  // namespace plnc::driver
