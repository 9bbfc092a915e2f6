#include "driver/prompt.h"

#include <cstring>
#include <optional>
#include <utility>

#include "driver/dialogue.h"
#include "driver/engine.h"
#include "driver/failure.h"
#include "driver/input.h"
#include "driver/signals.h"
#include "driver/workspace.h"
#include "session/session.h"

namespace plnc::driver {
namespace {

class Prompt {
 public:
  Prompt(Session& session, InstalledEngine installed, const Workspace& workspace, const Streams& streams,
         const Messages& messages)
      : session_(session),
        installed_(std::move(installed)),
        workspace_(workspace),
        streams_(streams),
        messages_(messages) {}

  int run(std::string_view goal) {
    const Query query = session_.compile_query(goal);
    messages_.report(query.diagnostics);
    if (!query.ok || !start()) return kSourceError;
    bool answered = false;
    Reply reply = engine_->ask(session_.host_module(), query.clauses);
    while (reply.kind == Reply::Kind::Answer || reply.kind == Reply::Kind::LastAnswer) {
      answered = true;
      streams_.print(reply.text + '\n');
      reply = reply.kind == Reply::Kind::Answer ? engine_->next() : Reply{};
    }
    const bool has_thrown = reply.kind == Reply::Kind::Error;
    std::vector<Note> calls = has_thrown || !answered ? explanation(has_thrown) : std::vector<Note>{};
    engine_->finish();
    if (has_thrown) {
      report_fault("uncaught exception: " + reply.text, std::move(calls));
    } else if (!answered) {
      report_fault("the goal has no answer", std::move(calls));
    }
    return answered && !has_thrown ? kSuccess : kSourceError;
  }

  int converse(Dialogue dialogue) {
    if (!start()) return kSourceError;
    while (true) {
      bool running = false;
      try {
        const std::optional<std::string> text = dialogue.next_query();
        if (!text) break;
        running = true;
        answer(*text, dialogue);
        continue;
      } catch (const Interrupted& interrupted) {
        if (interrupted.signal != SIGINT || !dialogue.at_terminal()) throw;
        dialogue.abandon();
        if (!running) continue;
        messages_.report(Severity::Warning, "interrupted; the program is loaded afresh");
      } catch (const EngineEnded& ended) {
        if (!is_crash(ended.ending)) throw;
        messages_.report(Severity::Error, describe(ended.ending) + "; the program is loaded afresh");
      }
      if (!start()) return kSourceError;
    }
    engine_->finish();
    return kSuccess;
  }

  /// The status of `halt/1` becomes plnc's own.
  [[nodiscard]] int status_after(Ending ending) const {
    if (ending.signal != 0) throw Failure(describe(ending));
    return ending.status;
  }

 private:
  bool start() {
    if (!engine_.emplace(installed_, workspace_, streams_).load()) return false;
    for (const std::string& each : definitions_) engine_->define(session_.host_module(), each);
    return true;
  }

  void define(const Query& equation, Dialogue& dialogue) {
    messages_.report(equation.diagnostics);
    if (!equation.ok) return;
    const Reply reply = engine_->define(session_.host_module(), equation.clauses);
    if (reply.kind == Reply::Kind::Error) {
      session_.end_definition();
      return messages_.report(Severity::Error, "the engine refuses this equation: " + reply.text);
    }
    definitions_.push_back(equation.clauses);
    dialogue.give_last(equation.defined + " is defined");
  }

  void answer(std::string_view text, Dialogue& dialogue) {
    if (const std::optional<Query> equation = session_.define(text)) return define(*equation, dialogue);
    const Query query = session_.compile_query(text);
    messages_.report(query.diagnostics);
    if (!query.ok) return;
    Reply reply = engine_->ask(session_.host_module(), query.clauses);
    const bool has_answer = reply.kind != Reply::Kind::Done;
    for (; reply.kind == Reply::Kind::Answer; reply = engine_->next()) {
      if (!dialogue.offer(reply.text)) return engine_->stop();
    }
    if (reply.kind == Reply::Kind::LastAnswer) {
      dialogue.give_last(reply.text);
    } else if (reply.kind == Reply::Kind::Done) {
      dialogue.give_none();
      if (std::vector<Note> calls = has_answer ? std::vector<Note>{} : explanation(false); !calls.empty())
        report_fault("the goal has no answer", std::move(calls));
    } else {
      report_fault("uncaught exception: " + reply.text, explanation(true));
    }
  }

  /// What a program that is compiled with `--debug` has recorded about the latest query.
  std::vector<Note> explanation(bool has_thrown) {
    std::vector<Note> calls;
    if (!session_.options().debug) return calls;
    for (std::string& line : engine_->explain(session_.host_module(), has_thrown))
      calls.push_back({std::move(line), {}});
    return calls;
  }

  void report_fault(std::string message, std::vector<Note> calls) const {
    const bool may_learn_more = !session_.options().debug;
    messages_.report(Diagnostic{Severity::Error,
                                {},
                                std::move(message),
                                {},
                                std::move(calls),
                                may_learn_more ? "with --debug, plnc names the call and its place" : ""});
  }

  /// GNU Prolog exits with 1 when a stack overflows, which a prompt should survive.
  [[nodiscard]] bool is_crash(Ending ending) const {
    return ending.signal != 0 || (installed_.kind == EngineKind::Gprolog && ending.status == 1);
  }

  [[nodiscard]] std::string describe(Ending ending) const {
    const std::string name = installed_.program.filename();
    return ending.signal != 0 ? name + " was ended by a signal (" + strsignal(ending.signal) + ")"
                              : name + " stopped with status " + std::to_string(ending.status);
  }

  Session& session_;
  InstalledEngine installed_;
  const Workspace& workspace_;
  Streams streams_;
  const Messages& messages_;
  std::optional<Engine> engine_;
  /// The functions that were typed, for an engine that has to start afresh.
  std::vector<std::string> definitions_;
};

}  // namespace

int run_program(const Arguments& arguments, const Streams& streams, const Messages& messages) {
  InstalledEngine installed = find_engine(arguments.engine);
  Options options = arguments.options;
  // So that the engine's messages point at the source, and it has no included file to look for.
  options.keep_lines = true;
  options.inline_includes = true;
  // Any function may be replaced at the prompt, so none can be inlined.
  if (arguments.repl) options.optimise = false;

  Source source =
      arguments.sources.empty() ? Source{"<empty>", ""} : read_source(arguments.sources.front(), streams);
  const std::filesystem::path path = source.path;
  Session session(std::move(source), options);
  messages.report(session.program().diagnostics);
  if (!session.program().ok) return kSourceError;

  const SignalTrap trap;
  Workspace workspace(options);
  if (!workspace.add(path, session.program(), messages)) return kSourceError;
  Prompt prompt(session, std::move(installed), workspace, streams, messages);
  try {
    return arguments.goal ? prompt.run(*arguments.goal) : prompt.converse(Dialogue(streams, options.target));
  } catch (const EngineEnded& ended) {
    return prompt.status_after(ended.ending);
  }
}

}  // namespace plnc::driver
