// The whole compiler under libFuzzer. tests/fuzz/run builds and starts it.
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "base/large_stack.h"
#include "exercise.h"
#include "mutations.h"

// These stand in for the library's own, as a thread costs more than a compilation here. Short inputs need
// no more stack than the fuzzer has.
void plnc::run_on_large_stack(const std::function<void()>& work) { work(); }

void plnc::for_each_in_parallel(std::size_t parts, const std::function<void(std::size_t)>& work) {
  for (std::size_t part = 0; part < parts; ++part) work(part);
}

namespace {

std::string_view as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

std::size_t store(const std::string& text, std::uint8_t* data, std::size_t capacity) {
  return text.copy(reinterpret_cast<char*>(data), capacity);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (const auto complaint = plnc::test::exercise(as_text(data, size))) {
    std::fprintf(stderr, "FINDING: %s\n", complaint->c_str());
    std::abort();
  }
  return 0;
}

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t capacity);

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t capacity,
                                               unsigned seed) {
  plnc::test::Mutator mutator(seed);
  const std::size_t choice = mutator.below(10);
  if (choice < 3) return LLVMFuzzerMutate(data, size, capacity);
  std::string text(as_text(data, size));
  if (choice < 7) {
    mutator.reshape_term(text);
  } else if (choice < 9) {
    mutator.graft(text, as_text(data, size));
  } else {
    mutator.drop_line(text);
  }
  return store(text, data, capacity);
}

extern "C" std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* data, std::size_t size,
                                                 const std::uint8_t* donor, std::size_t donor_size,
                                                 std::uint8_t* child, std::size_t capacity, unsigned seed) {
  std::string text(as_text(data, size));
  plnc::test::Mutator(seed).graft(text, as_text(donor, donor_size));
  return store(text, child, capacity);
}
