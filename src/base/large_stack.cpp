#include "base/large_stack.h"

#include <system_error>
#include <utility>

namespace plnc {
namespace {

/// Only the pages that are used cost anything. Sanitized builds need most of it.
constexpr std::size_t kStackBytes = std::size_t{256} << 20U;

}  // namespace

LargeStackThread::LargeStackThread(std::function<void()> work) : work_(std::move(work)) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackBytes);
  const int failure = pthread_create(&thread_, &attributes, run, this);
  pthread_attr_destroy(&attributes);
  if (failure != 0) throw std::system_error(failure, std::generic_category(), "cannot start a thread");
}

LargeStackThread::~LargeStackThread() {
  if (!joined_) pthread_join(thread_, nullptr);
}

void LargeStackThread::join() {
  pthread_join(thread_, nullptr);
  joined_ = true;
  if (thrown_) std::rethrow_exception(thrown_);
}

void* LargeStackThread::run(void* self) {
  auto& thread = *static_cast<LargeStackThread*>(self);
  try {
    thread.work_();
  } catch (...) {
    thread.thrown_ = std::current_exception();
  }
  return nullptr;
}

}  // namespace plnc
