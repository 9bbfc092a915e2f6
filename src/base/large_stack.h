// Threads whose stack holds the deepest nesting within the limits, whatever stack the caller has.
#pragma once

#include <pthread.h>

#include <exception>
#include <functional>
#include <optional>
#include <system_error>

namespace plnc {

/// For a source of fewer bytes, starting a thread costs more than it saves.
inline constexpr std::size_t kShortestForTwoThreads = std::size_t{256} << 10U;

class LargeStackThread {
 public:
  explicit LargeStackThread(std::function<void()> work);
  LargeStackThread(const LargeStackThread&) = delete;
  LargeStackThread& operator=(const LargeStackThread&) = delete;
  ~LargeStackThread();

  /// Waits for the work, and throws what it threw.
  void join();

 private:
  static void* run(void* self);

  std::function<void()> work_;
  std::exception_ptr thrown_;
  pthread_t thread_{};
  bool joined_ = false;
};

/// For work that can also be done without a thread. Gives false if the system allows no more.
inline bool try_to_start(std::optional<LargeStackThread>& thread, std::function<void()> work) {
  try {
    thread.emplace(std::move(work));
    return true;
  } catch (const std::system_error&) {
    return false;
  }
}

inline void run_on_large_stack(std::function<void()> work) { LargeStackThread(std::move(work)).join(); }

}  // namespace plnc
