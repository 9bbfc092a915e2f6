// Compiles the files that it is given and keeps nothing, so that the build can profile the compiler.
#include <string>
#include <vector>

#include "base/disk.h"
#include "plnc/compiler.h"

int main(int argc, char** argv) {
  for (const std::string& path : std::vector<std::string>(argv + 1, argv + argc))
    plnc::compile({path, plnc::read_file(path)});
}
