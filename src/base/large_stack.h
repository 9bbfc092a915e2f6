// Brackets and nested structures recurse, so a compilation needs more stack than its caller may have.
#pragma once

#include <functional>

namespace plnc {

/// Runs the work on a thread whose stack holds the deepest nesting within the limits, and waits for it.
/// Throws what the work threw, or std::system_error if there is no room for the thread.
void run_on_large_stack(const std::function<void()>& work);

/// Calls `work(part)` once for each part from 0 up to `parts`, on several such threads if there is room for
/// them. The parts must share nothing that changes.
void for_each_in_parallel(std::size_t parts, const std::function<void(std::size_t)>& work);

}  // namespace plnc
