#pragma once

#include <utility>

namespace plnc {

/// Gives a variable a value for as long as this object lives.
template <typename Value>
class Override {
 public:
  Override(Value& variable, Value value)
      : variable_(variable), old_(std::exchange(variable, std::move(value))) {}
  Override(const Override&) = delete;
  Override& operator=(const Override&) = delete;
  ~Override() { variable_ = std::move(old_); }

 private:
  Value& variable_;
  Value old_;
};

}  // namespace plnc
