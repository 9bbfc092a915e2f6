#pragma once

#include <string>
#include <vector>

namespace plnc::driver {

/// Has the C library serve a large compilation from huge pages, where the system has them. Mapping small
/// pages one by one can take a third of the time, on a virtual machine above all. `words` is the command
/// line.
void prefer_huge_pages(const std::vector<std::string>& words);

}  // namespace plnc::driver
