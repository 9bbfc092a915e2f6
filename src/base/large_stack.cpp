#include "base/large_stack.h"

#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace plnc {
namespace {

/// Only the pages that are used cost anything. Sanitized builds need most of it.
constexpr std::size_t kStackBytes = std::size_t{256} << 20U;

/// Their stacks must leave room in 2 GB of address space.
constexpr std::size_t kMostThreads = 3;

struct StackedWork {
  const std::function<void()>& work;
  std::exception_ptr thrown{};
  pthread_t thread{};
};

void* run_stacked(void* given) {
  auto& stacked = *static_cast<StackedWork*>(given);
  try {
    stacked.work();
  } catch (...) {
    stacked.thrown = std::current_exception();
  }
  return nullptr;
}

/// Gives an error number, or zero.
int start(StackedWork& stacked) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackBytes);
  const int failure = pthread_create(&stacked.thread, &attributes, run_stacked, &stacked);
  pthread_attr_destroy(&attributes);
  return failure;
}

}  // namespace

void run_on_large_stack(const std::function<void()>& work) {
  StackedWork stacked{work};
  if (const int failure = start(stacked); failure != 0)
    throw std::system_error(failure, std::generic_category(), "cannot start a thread");
  pthread_join(stacked.thread, nullptr);
  if (stacked.thrown) std::rethrow_exception(stacked.thrown);
}

void for_each_in_parallel(std::size_t parts, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  const std::function<void()> take_parts = [&] {
    for (std::size_t part = next++; part < parts; part = next++) work(part);
  };
  const std::size_t threads =
      parts > 1 ? std::min({parts, kMostThreads, std::size_t{std::thread::hardware_concurrency()}}) : 1;
  // The first is this thread's.
  std::vector<StackedWork> workers(std::max<std::size_t>(threads, 1), StackedWork{take_parts});
  std::size_t started = 1;
  while (started < workers.size() && start(workers[started]) == 0) ++started;
  run_stacked(workers.data());
  for (std::size_t each = 1; each < started; ++each) pthread_join(workers[each].thread, nullptr);
  for (const StackedWork& each : workers) {
    if (each.thrown) std::rethrow_exception(each.thrown);
  }
}

}  // namespace plnc
