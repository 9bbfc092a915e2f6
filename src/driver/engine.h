// A Prolog engine with a program loaded. src/runtime/prompt.pl is the other side, and describes the protocol.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "driver/arguments.h"
#include "driver/process.h"
#include "driver/streams.h"
#include "driver/workspace.h"

namespace plnc::driver {

struct InstalledEngine {
  EngineKind kind;
  std::filesystem::path program;
};

/// The engine asked for, or else the first that is on PATH. Throws a Failure if there is none.
InstalledEngine find_engine(std::optional<EngineKind> wanted);

struct Reply {
  enum class Kind : std::uint8_t { Done, Answer, LastAnswer, Error };

  Kind kind = Kind::Done;
  std::string text;
};

/// Thrown when the engine ends in the middle of a command: the program called halt, or the engine crashed.
struct EngineEnded {
  Ending ending;
};

class Engine {
 public:
  /// The engine shares the standard streams. `workspace` must outlive it.
  Engine(InstalledEngine installed, const Workspace& workspace, const Streams& streams);

  /// False if the engine refuses the program, which it has then explained.
  bool load();

  /// After a reply of the kind Answer, `next` or `stop` must follow.
  Reply ask(std::string_view module, std::string_view clauses) {
    return send_clauses("query", module, clauses);
  }
  /// Replaces the predicates that the clauses are of.
  Reply define(std::string_view module, std::string_view clauses) {
    return send_clauses("define", module, clauses);
  }
  Reply next() { return send("next"); }
  void stop() { send("stop"); }

  /// The lines that `plnc_why` would print about the latest query.
  std::vector<std::string> explain(std::string_view module, bool has_thrown);

  /// Lets the engine halt, so that it closes the program's files.
  void finish();

 private:
  Command start_swipl();
  Command start_gprolog();
  bool load_swipl();
  bool load_gprolog();
  /// Compiles to byte code with pl2wam, whose messages then call the file `name`.
  bool assemble(const std::filesystem::path& file, const std::string& name,
                const std::filesystem::path& byte_code, const std::optional<std::filesystem::path>& syntax);

  Reply send(const std::string& command);
  Reply send_clauses(std::string_view command, std::string_view module, std::string_view clauses);
  /// For a command that only fails when something is wrong with the engine.
  void order(const std::string& command);

  InstalledEngine installed_;
  const Workspace& workspace_;
  Streams streams_;
  Descriptor commands_;
  std::optional<LineReader> replies_;
  std::optional<Process> process_;
};

}  // namespace plnc::driver
