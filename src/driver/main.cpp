#include <csignal>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "driver/driver.h"

int main(int argc, char** argv) {
  // A closed pipe or a limit on file size is then a failed write like any other.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
#ifdef __GLIBC__
  // Large tables then go back to the system when they grow, and leave no holes in the heap.
  constexpr int kLargeBlock = 256 << 10;
  mallopt(M_MMAP_THRESHOLD, kLargeBlock);
#endif
  return plnc::driver::run({argv + 1, argv + argc});
}
