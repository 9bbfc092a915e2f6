#include "driver/engine.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "base/encoding_utf8.h"
#include "driver/failure.h"
#include "runtime/embedded.h"
#include "write/quoting.h"
#include "write/writer.h"

namespace plnc::driver {
namespace {

namespace fs = std::filesystem;

/// GNU Prolog cannot grow its stacks (in KiB) or its atom table, and collects no garbage. Memory that a
/// program does not touch costs nothing.
constexpr std::array<std::pair<const char*, const char*>, 5> kGnuDefaults = {{
    {"GLOBALSZ", "524288"},
    {"LOCALSZ", "131072"},
    {"TRAILSZ", "131072"},
    {"MAX_ATOM", "262144"},
    {"LINEDIT", "no"},
}};

/// `name('argument', ...)`.
std::string term(std::string_view name, std::initializer_list<std::string> arguments) {
  TextBuffer text;
  text.put(name);
  char separator = '(';
  for (const std::string& argument : arguments) {
    text.put(std::exchange(separator, ','));
    put_quoted(argument, '\'', text);
  }
  text.put(')');
  return std::string(text.view());
}

std::string prompt_text(std::string_view engine_part) {
  return std::string(engine_part).append(embedded::kPrompt).append(embedded::kPromptAnswer);
}

/// In the C locale SWI-Prolog can neither open a file with an accent in its name nor print one.
std::map<std::string, std::string> unicode_locale() {
  for (const char* name : {"LC_ALL", "LC_CTYPE", "LANG"}) {
    const std::string_view locale = environment(name);
    if (locale == "C" || locale == "POSIX") return {{name, "C.UTF-8"}};
    if (!locale.empty()) return {};
  }
  return {{"LC_CTYPE", "C.UTF-8"}};
}

std::map<std::string, std::string> gnu_defaults() {
  std::map<std::string, std::string> variables;
  for (const auto& [name, value] : kGnuDefaults) {
    if (environment(name).empty()) variables.emplace(name, value);
  }
  return variables;
}

/// pl2wam says that it ignores these directives, but plnc loads their files for it.
bool is_about_loading(std::string_view message) {
  if (message.find("warning:") == std::string_view::npos) return false;
  for (const std::string_view directive : {"ensure_loaded", "directive use_module/", "directive consult/"}) {
    if (message.find(directive) != std::string_view::npos) return true;
  }
  return false;
}

/// GNU Prolog knows only bytes, and quotes `é` as '\xc3\\xa9\'. Escapes that spell a character become it.
std::string with_readable_letters(std::string_view text) {
  constexpr std::size_t kEscapeSize = 5;
  constexpr std::size_t kMostBytes = 4;
  std::string readable;
  while (!text.empty()) {
    std::string bytes;
    for (std::string_view rest = text; bytes.size() < kMostBytes && rest.size() >= kEscapeSize &&
                                       rest.starts_with("\\x") && rest[kEscapeSize - 1] == '\\';
         rest.remove_prefix(kEscapeSize)) {
      unsigned char byte = 0;
      std::from_chars(&rest[2], &rest[4], byte, 16);
      bytes += static_cast<char>(byte);
    }
    const std::size_t letter = utf8::first(bytes).size;
    // An escape is passed whole, so that its last backslash is not taken for the start of another.
    const std::size_t passed = letter > 1                 ? letter * kEscapeSize
                               : text.starts_with("\\x")  ? std::min(text.find('\\', 2), text.size() - 1) + 1
                               : text.starts_with("\\\\") ? 2
                                                          : 1;
    readable += letter > 1 ? std::string_view(bytes).substr(0, letter) : text.substr(0, passed);
    text.remove_prefix(passed);
  }
  return readable;
}

}  // namespace

InstalledEngine find_engine(std::optional<EngineKind> wanted) {
  if (wanted != EngineKind::Gprolog) {
    if (auto program = find_program("swipl")) return {EngineKind::Swipl, *program};
  }
  if (wanted != EngineKind::Swipl) {
    if (auto program = find_program("gprolog")) return {EngineKind::Gprolog, *program};
  }
  const std::string swi = "SWI-Prolog (the Debian package swi-prolog-nox)";
  const std::string gnu = "GNU Prolog (the Debian package gprolog)";
  if (wanted == EngineKind::Swipl) throw Failure("swipl is not on PATH", "install " + swi);
  if (wanted == EngineKind::Gprolog) throw Failure("gprolog is not on PATH", "install " + gnu);
  throw Failure("no Prolog engine was found: neither swipl nor gprolog is on PATH",
                "install " + swi + " or " + gnu);
}

Engine::Engine(InstalledEngine installed, const Workspace& workspace, const Streams& streams)
    : installed_(std::move(installed)), workspace_(workspace), streams_(streams) {
  Command command = installed_.kind == EngineKind::Swipl ? start_swipl() : start_gprolog();
  Pipe commands;
  Pipe replies;
  command.descriptors = {streams.in, streams.out, streams.err, commands.read_end.get(),
                         replies.write_end.get()};
  process_.emplace(std::move(command));
  commands_ = std::move(commands.write_end);
  replies_.emplace(std::move(replies.read_end));
}

Command Engine::start_swipl() {
  const fs::path prompt = workspace_.write("prompt.pl", prompt_text(embedded::kPromptSwi));
  const std::string goal = term("use_module", {prompt}) + ", plnc_prompt:plnc_serve";
  return {
      {installed_.program, "-q", "-f", "none", "--no-tty", "-g", goal, "-t", "halt"}, {}, unicode_locale()};
}

Command Engine::start_gprolog() {
  const fs::path prompt = workspace_.write("prompt.pl", prompt_text(embedded::kPromptGnu));
  const fs::path byte_code = workspace_.path_of("prompt.wbc");
  if (!assemble(prompt, prompt, byte_code, std::nullopt))
    throw Failure("GNU Prolog cannot compile plnc's prompt");
  return {
      {installed_.program, "--init-goal", term("load", {byte_code}) + ", plnc_serve"}, {}, gnu_defaults()};
}

bool Engine::load() { return installed_.kind == EngineKind::Swipl ? load_swipl() : load_gprolog(); }

bool Engine::load_swipl() {
  for (const fs::path& folder : workspace_.include_dirs()) order(term("search", {fs::absolute(folder)}));
  for (const Workspace::Unit& unit : workspace_.units())
    order(term("substitute", {fs::absolute(unit.source), unit.compiled}));
  for (const Workspace::Unit* unit : workspace_.roots())
    order(term("load", {fs::absolute(unit->source).lexically_normal(), unit->compiled}));
  return true;
}

bool Engine::load_gprolog() {
  const fs::path syntax = workspace_.path_of("syntax");
  for (const Workspace::Unit& unit : workspace_.units()) {
    const fs::path byte_code = fs::path(unit.compiled).replace_extension("wbc");
    order(term("save_syntax", {syntax}));
    if (!assemble(unit.compiled, unit.source, byte_code, syntax)) return false;
    order(term("load", {byte_code}));
  }
  return true;
}

bool Engine::assemble(const fs::path& file, const std::string& name, const fs::path& byte_code,
                      const std::optional<fs::path>& syntax) {
  const fs::path beside = installed_.program.parent_path() / "pl2wam";
  const fs::path compiler = fs::exists(beside) ? beside : find_program("pl2wam").value_or(beside);
  Pipe output;
  Command command{{compiler, "-w", "-o", byte_code, file},
                  {streams_.in, output.write_end.get(), streams_.err},
                  gnu_defaults()};
  if (syntax) command.words.insert(command.words.end(), {"--pl-state", *syntax});
  Process process(std::move(command));
  output.write_end = Descriptor();
  LineReader messages(std::move(output.read_end));
  while (std::optional<std::string> message = messages.next()) {
    if (is_about_loading(*message)) continue;
    if (message->starts_with(file.native())) message->replace(0, file.native().size(), name);
    streams_.complain(*message + '\n');
  }
  const Ending ending = process.wait();
  return ending.signal == 0 && ending.status == 0;
}

Reply Engine::send_clauses(std::string_view command, std::string_view module, std::string_view clauses) {
  return send(
      term(command, {std::string(module.empty() ? "user" : module), workspace_.write("query.pl", clauses)}));
}

std::vector<std::string> Engine::explain(std::string_view module, bool has_thrown) {
  std::vector<std::string> lines;
  const std::string command =
      "explain(" + quote_atom(module.empty() ? "user" : module) + (has_thrown ? ", thrown(_))" : ", failed)");
  for (Reply reply = send(command); reply.kind == Reply::Kind::Answer; reply = next())
    lines.push_back(std::move(reply.text));
  return lines;
}

Reply Engine::send(const std::string& command) {
  try {
    write_all(commands_.get(), command + ".\n");
  } catch (const std::system_error&) {
    throw EngineEnded{process_->wait()};
  }
  const std::optional<std::string> line = replies_->next();
  if (!line) throw EngineEnded{process_->wait()};
  const std::size_t blank = line->find(' ');
  const std::string word = line->substr(0, blank);
  const Reply::Kind kind = word == "done"     ? Reply::Kind::Done
                           : word == "answer" ? Reply::Kind::Answer
                           : word == "last"   ? Reply::Kind::LastAnswer
                                              : Reply::Kind::Error;
  const std::string text = line->substr(blank + 1);
  return {kind, installed_.kind == EngineKind::Gprolog ? with_readable_letters(text) : text};
}

void Engine::order(const std::string& command) {
  const Reply reply = send(command);
  if (reply.kind != Reply::Kind::Done) {
    throw Failure(installed_.program.filename().string() + " cannot load the program: " + reply.text);
  }
}

void Engine::finish() {
  commands_ = Descriptor();
  process_->wait();
}

}  // namespace plnc::driver
