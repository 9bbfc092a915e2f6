// Texts of many megabytes, whose cost is mostly the system's work to map their pages.
#pragma once

#include <cstddef>
#include <string>

namespace plnc {

/// As `text.reserve(size)`, in huge pages where the system has them.
void reserve_large(std::string& text, std::size_t size);

/// Appends `from` to `to` and empties it, without ever holding all of it twice.
void move_to_end(std::string& from, std::string& to);

}  // namespace plnc
