#pragma once

namespace plnc::driver {

/// Has the C library serve a large compilation from huge pages, where the system has them. Mapping small
/// pages one by one can take a third of the time, on a virtual machine above all.
void prefer_huge_pages();

}  // namespace plnc::driver
