// A compiled program that queries can be compiled against: what `--run` and `--repl` are built on.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plnc/compiler.h"

namespace plnc {

struct Program;
class TypedFunctions;

struct Query {
  bool ok = false;
  /// Clauses to assert, in order. The last is `'plnc.query'(['X'=X, ...]) :- Goal.`, which lists the query's
  /// named variables in order of appearance; any before it are helpers, whose names no other query has.
  /// They are written for the operators and flags in force at the end of the program.
  std::string clauses;
  std::vector<Diagnostic> diagnostics;
  /// For an equation, its function: `f//1`.
  std::string defined{};
};

class Session {
 public:
  Session(Source source, const Options& options, const FileReader& files = disk());
  ~Session();

  /// The program, with all the run-time support that any query could need.
  [[nodiscard]] const Result& program() const { return result_; }

  [[nodiscard]] const Options& options() const;

  /// The host module that the program declares, in which queries must be asserted and run; else empty.
  [[nodiscard]] std::string host_module() const;

  /// Compiles one query, written in the notation in force at the end of the program. Its full stop is
  /// optional.
  Query compile_query(std::string_view text);

  /// Absent unless the text is an equation. That replaces the function, or adds to it if the last input was
  /// an
  /// equation of it too. The result has all the function's clauses, and its helpers.
  std::optional<Query> define(std::string_view text);

  /// The next equation starts its function afresh, as it does after a query.
  void end_definition();

 private:
  std::unique_ptr<TypedFunctions> typed_;
  std::unique_ptr<Program> program_;
  Result result_;
};

}  // namespace plnc
