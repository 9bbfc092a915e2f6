// What an editor asks of one source. It takes the source as far as the checker, whatever errors it has.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "plnc/compiler.h"
#include "program/program.h"

namespace plnc::editor {

/// Like everything that reads a program, it needs the large stack.
std::unique_ptr<Program> analyse(Source source, const Options& options, const FileReader& files);

/// While the last clause of a structure is being typed, it runs into the `end`, and the structure is lost.
/// This gives the source with a full stop for each such clause, or nothing if none needs one.
std::optional<std::string> with_clauses_ended(const Program& program);

/// The same, but lowered, after leaving out the clauses that have errors. Null if errors remain even then.
/// What is left stands where it stood.
std::unique_ptr<Program> lowered_without_errors(Source source, const Options& options,
                                                const FileReader& files);

/// Null if the program has not read that file.
const SourceFile* file_named(const Program& program, const std::filesystem::path& path);
/// The innermost scope whose text holds the offset.
const Scope& scope_at(const Program& program, Offset offset);

}  // namespace plnc::editor
