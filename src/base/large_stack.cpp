#include "base/large_stack.h"

#include <pthread.h>

#include <exception>
#include <system_error>

namespace plnc {
namespace {

/// Only the pages that are used cost anything. Sanitized builds need most of it.
constexpr std::size_t kStackBytes = std::size_t{256} << 20U;

struct StackedWork {
  const std::function<void()>& work;
  std::exception_ptr thrown{};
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

}  // namespace

void run_on_large_stack(const std::function<void()>& work) {
  StackedWork stacked{work};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackBytes);
  pthread_t thread{};
  const int failure = pthread_create(&thread, &attributes, run_stacked, &stacked);
  pthread_attr_destroy(&attributes);
  if (failure != 0) throw std::system_error(failure, std::generic_category(), "cannot start a thread");
  pthread_join(thread, nullptr);
  if (stacked.thrown) std::rethrow_exception(stacked.thrown);
}

}  // namespace plnc
