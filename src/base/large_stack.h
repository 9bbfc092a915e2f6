#pragma once

#include <functional>

namespace plnc {

/// Runs `work` on a stack that holds the deepest nesting within the limits, whatever stack the caller has.
/// What it throws is thrown here.
void run_on_large_stack(const std::function<void()>& work);

}  // namespace plnc
