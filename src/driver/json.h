// JSON, for diagnostics and for the language server.
#pragma once

#include <nlohmann/json.hpp>
#include <string>

namespace plnc::driver {

/// Members stay in the order in which they were added.
using Json = nlohmann::ordered_json;

/// On one line. A path need not be UTF-8, but JSON must be.
inline std::string text_of(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace plnc::driver
