#include <csignal>

#include "driver/driver.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

int main(int argc, char** argv) {
  // A closed pipe or a limit on file size is then a failed write like any other.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
#ifdef __GLIBC__
  // By default, a thread's heap grows a page at a time, with a system call for each.
  mallopt(M_TOP_PAD, 64 << 20);
#endif
  const std::vector<std::string> words(argv + 1, argv + argc);

  return plnc::driver::run(words);
}
