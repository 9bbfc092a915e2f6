// A file's definitions, as a tree.
#pragma once

#include <string>
#include <vector>

#include "editor/completion.h"

namespace plnc::editor {

struct Entry {
  std::string name;
  NameKind kind;
  Span whole;
  Span name_span;
  std::vector<Entry> children{};
};

/// `file` is the source, or one that it includes.
std::vector<Entry> contents_of(const Program& program, const SourceFile& file);

}  // namespace plnc::editor
