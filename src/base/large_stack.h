// Brackets and nested structures recurse, so a compilation needs more stack than its caller may have.
#pragma once

#include <functional>

namespace plnc {

/// Runs the work on a thread whose stack holds the deepest nesting within the limits, and waits for it.
/// Throws what the work threw, or std::system_error if there is no room for the thread.
void run_on_large_stack(const std::function<void()>& work);

}  // namespace plnc
