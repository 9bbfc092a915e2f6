#include <csignal>

#include "driver/driver.h"

int main(int argc, char** argv) {
  // A closed pipe or a limit on file size is then a failed write like any other.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  const std::vector<std::string> words(argv + 1, argv + argc);

  return plnc::driver::run(words);
}
