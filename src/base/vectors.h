// What std::vector lacks as a stack.
#pragma once

#include <utility>
#include <vector>

namespace plnc {

template <typename Item>
Item take_last(std::vector<Item>& items) {
  Item last = std::move(items.back());
  items.pop_back();
  return last;
}

}  // namespace plnc
