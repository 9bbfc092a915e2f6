#include "driver/arguments.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "base/notation_names.h"
#include "base/reporter.h"
#include "base/spelling.h"
#include "driver/failure.h"

namespace plnc::driver {
namespace {

using Names = std::span<const std::string_view>;

// Each in the order of its enumeration.
constexpr std::array<std::string_view, 4> kTargets = {"portable", "iso", "swi", "gnu"};
constexpr std::array<std::string_view, 8> kPasses = {"read",    "modules", "lower",   "laziness",
                                                     "lambdas", "flatten", "runtime", "optimise"};
constexpr std::array<std::string_view, 2> kEngines = {"swipl", "gprolog"};
constexpr std::array<std::string_view, 2> kFormats = {"text", "json"};
constexpr std::array<std::string_view, 3> kColours = {"auto", "always", "never"};

constexpr const char* kSeeHelp = "plnc --help lists the options";
constexpr int kHelpColumn = 23;

/// "a, b or c".
std::string one_of(Names names) {
  std::string text;
  for (const std::string_view& name : names) {
    if (!text.empty()) text += &name == &names.back() ? " or " : ", ";
    text += name;
  }
  return text;
}

bool contains(Names names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

/// Help that names the near miss among `names`, or else is `otherwise`.
std::string suggest(std::string_view word, Names names, std::string_view prefix, std::string_view otherwise) {
  const std::vector<std::string_view> near = SpellingIndex({names.begin(), names.end()}).near(word);
  if (near.empty() && !contains(names, word)) return std::string(otherwise);
  return did_you_mean(std::string(prefix).append(contains(names, word) ? word : near.front()));
}

void add_fatal_warning(std::string_view code, Options& options) {
  const std::vector<std::string_view> warnings = codes_of(Severity::Warning);
  if (code != "all" && !contains(warnings, code)) {
    throw Failure("unknown option -Werror=" + std::string(code),
                  suggest(code, warnings, "-Werror=", "give `all`, or the code of a warning"));
  }
  options.fatal_warnings.emplace_back(code);
}

void apply_warning_option(std::string_view value, Options& options) {
  if (value == "error" || value == "no-error") {
    options.warnings_as_errors = value == "error";
    if (value == "no-error") options.fatal_warnings.clear();
    return;
  }
  if (value.starts_with("error=")) return add_fatal_warning(value.substr(value.find('=') + 1), options);
  const bool disable = value.starts_with("no-");
  const std::string code(value.substr(disable ? 3 : 0));
  const std::vector<std::string_view> warnings = codes_of(Severity::Warning);
  if (disable && contains(codes_of(Severity::Error), code)) {
    throw Failure(code + " is an error, and only warnings can be turned off");
  }
  if (!contains(warnings, code)) {
    throw Failure("unknown option -W" + std::string(value),
                  suggest(code, warnings, disable ? "-Wno-" : "-W",
                          "use -Werror, or -Wno-CODE with " + one_of(warnings)));
  }
  std::erase(options.disabled_warnings, code);
  if (disable) options.disabled_warnings.push_back(code);
}

/// Plain callbacks stand in for CLI11's validators and conversions, which are slow to set up and to compile.
class Parser {
 public:
  Parser() {
    app_.set_help_flag("-h,--help", "Print this help");
    app_.add_flag_callback(
        "--version", [] { throw CLI::CallForVersion(); }, "Print the version");
    app_.allow_extras();
    app_.footer(
        "Exit status: 0 for success; 1 for an error in a source, a failed --check or a goal\n"
        "with no answer; 2 for wrong usage or a file that cannot be read or written.");
    add_language_options();
    add_output_options();
    add_engine_options();
    add_message_options();
  }

  Arguments parse(std::vector<std::string> words) && {
    // CLI11 takes the words from the back.
    std::reverse(words.begin(), words.end());
    try {
      app_.parse(words);
      take_sources();
      check_outputs();
      check_engine();
    } catch (const CLI::CallForHelp&) {
      arguments_.reply = help();
    } catch (const CLI::CallForVersion&) {
      arguments_.reply = "plnc " PLNC_VERSION "\n";
    } catch (const CLI::ArgumentMismatch& error) {
      // Its text starts with the option's name and a colon.
      const std::string text = error.what();
      throw Failure(text.substr(0, text.find(':')) + " needs a value", kSeeHelp);
    } catch (const CLI::ParseError& error) {
      throw Failure(error.what(), kSeeHelp);
    }
    return std::move(arguments_);
  }

 private:
  using Setter = std::function<void(const std::string&)>;

  /// `set` sees every occurrence in order, so the last one wins.
  void add_value(const char* name, const char* placeholder, std::string description, Setter set) {
    const auto each = [name, set = std::move(set)](const CLI::results_t& values) {
      for (const std::string& value : values) {
        if (value.empty()) throw Failure(std::string(name) + " was given an empty value");
        set(value);
      }
      return true;
    };
    app_.add_option(name, CLI::callback_t(each), std::move(description))
        ->option_text(placeholder)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
        ->group(group_);
  }

  void add_path(const char* name, const char* placeholder, const char* description, std::string& path) {
    add_value(name, placeholder, description, [&path](const std::string& value) { path = value; });
  }

  template <typename Enum, typename Slot>
  void add_choice(const char* name, const char* placeholder, const char* description, Names names,
                  Slot& slot) {
    add_value(name, placeholder, description + one_of(names), [=, &slot](const std::string& value) {
      const auto found = std::find(names.begin(), names.end(), value);
      if (found == names.end()) {
        throw Failure(std::string(name) + " takes " + one_of(names) + ", not " + value,
                      suggest(value, names, "", ""));
      }
      slot = static_cast<Enum>(found - names.begin());
    });
  }

  void add_flag(const char* name, const char* description, bool& flag) {
    app_.add_flag_callback(
            name, [&flag] { flag = true; }, description)
        ->group(group_);
  }

  void add_language_options() {
    group_ = "Language";
    Options& options = arguments_.options;
    add_choice<Notation>("--notation", "NAME", "Start in ", kNotationNames, options.notation);
    add_choice<Target>("--target", "NAME", "Read and write for ", kTargets, options.target);
    add_value("-I", "DIR", "Look in DIR for included, loaded and library(X) files",
              [&options](const std::string& value) { options.include_dirs.emplace_back(value); });
    add_value("--preload", "FILE", "Compile as if FILE had been loaded first",
              [&options](const std::string& value) { options.preload.emplace_back(value); });
    add_flag("--continue", "Start in the notation, and with the prelude, of the last one",
             options.continues_preload);
  }

  void add_output_options() {
    group_ = "Output";
    Options& options = arguments_.options;
    add_path("-o", "FILE", "Write to FILE instead of standard output", arguments_.output);
    add_path("--out-dir", "DIR", "Compile each source, in parallel, to its name in DIR", arguments_.out_dir);
    add_path("--out-ext", "EXT", "Give the outputs in DIR this extension, such as .pl",
             arguments_.out_extension);
    add_flag("--check", "Write nothing; show a diff if an output is out of date", arguments_.check);
    add_path("--depfile", "FILE", "Write a Make rule that names every file read", arguments_.depfile);
    add_flag("--keep-lines", "Start each clause on its source line", options.keep_lines);
    add_flag("--canonical", "Write one clause a line, with no operators or comments", options.canonical);
    add_flag("--inline-includes", "Copy in every included file, also a plain one", options.inline_includes);
    add_flag("-O,--optimise", "Optimise the whole program", options.optimise);
    add_flag("--debug", "Have the program explain its failures and exceptions", options.debug);
    add_choice<Pass>("--dump-after", "PASS", "Write the program as it stands after\n", kPasses,
                     options.dump_after);
  }

  void add_engine_options() {
    group_ = "Running";
    add_value("--run", "GOAL", "Load the program and print every answer to GOAL",
              [this](const std::string& value) { arguments_.goal = value; });
    add_flag("--repl", "Load the program and answer queries at a prompt", arguments_.repl);
    add_flag("--lsp", "Be a language server on standard input and output", arguments_.lsp);
    add_choice<EngineKind>("--engine", "NAME", "Run on ", kEngines, arguments_.engine);
  }

  void add_message_options() {
    group_ = "Messages";
    add_value("-W", "OPTION",
              "-Werror, -Werror=CODE and -Werror=all make errors of\nwarnings; -Wno-CODE turns one off",
              [this](const std::string& value) { apply_warning_option(value, arguments_.options); });
    add_choice<Format>("--diagnostics", "FORM", "Write messages as ", kFormats, arguments_.format);
    add_choice<Colour>("--color", "WHEN", "Colour messages: ", kColours, arguments_.colour);
  }

  std::string help() {
    app_.get_formatter()->column_width(kHelpColumn);
    app_.add_option("FILE", CLI::callback_t(), "A source; - is standard input")
        ->expected(1, -1)
        ->option_text("...");
    return app_.help();
  }

  void take_sources() {
    bool options_ended = false;
    for (std::string& word : app_.remaining()) {
      if (!options_ended && word == "--") {
        options_ended = true;
      } else if (!options_ended && word.size() > 1 && word.front() == '-') {
        refuse_option(word.substr(0, word.find('=')));
      } else {
        arguments_.sources.push_back(std::move(word));
      }
    }
    if (arguments_.lsp && !arguments_.sources.empty())
      throw Failure("--lsp takes no source, as the editor sends them");
    if (arguments_.sources.empty() && !arguments_.repl && !arguments_.goal && !arguments_.lsp) {
      throw Failure("no source was given", std::string("try plnc in.pl -o out.pl; ") + kSeeHelp);
    }
  }

  [[noreturn]] void refuse_option(const std::string& word) const {
    std::vector<std::string_view> names;
    for (const CLI::Option* option : app_.get_options()) {
      names.insert(names.end(), option->get_lnames().begin(), option->get_lnames().end());
    }
    const std::string name = word.substr(std::min(word.find_first_not_of('-'), word.size()));
    throw Failure("unknown option " + word, suggest(name, names, "--", kSeeHelp));
  }

  [[nodiscard]] bool given(const char* name) const { return app_.count(name) > 0; }

  void exclude(const char* name, std::initializer_list<const char*> others) const {
    if (!given(name)) return;
    for (const char* other : others) {
      if (given(other)) throw Failure(std::string(name) + " and " + other + " cannot be used together");
    }
  }

  [[nodiscard]] bool reads_standard_input() const {
    const auto& sources = arguments_.sources;
    return std::find(sources.begin(), sources.end(), kStandardStream) != sources.end();
  }

  void check_outputs() const {
    exclude("-o", {"--out-dir"});
    if (given("--continue") && !given("--preload")) throw Failure("--continue needs --preload FILE");
    exclude("--lsp", {"-o", "--out-dir", "--run", "--repl", "--dump-after"});
    if (given("--out-ext") && arguments_.out_dir.empty()) throw Failure("--out-ext needs --out-dir DIR");
    if (arguments_.out_extension.find('/') != std::string::npos)
      throw Failure("--out-ext takes an extension, such as .pl");
    if (!arguments_.out_dir.empty()) {
      if (reads_standard_input())
        throw Failure("standard input has no name to use in --out-dir", "use -o FILE");
      return;
    }
    if (arguments_.sources.size() > 1) {
      throw Failure(arguments_.repl || arguments_.goal
                        ? "--run and --repl take one source, which may load others"
                        : "several sources need --out-dir DIR");
    }
    for (const char* name : {"--check", "--depfile"}) {
      if (arguments_.output == kStandardStream && given(name)) {
        throw Failure(std::string(name) + " needs -o FILE or --out-dir DIR");
      }
    }
  }

  void check_engine() const {
    exclude("--run", {"--repl"});
    for (const char* name : {"--run", "--repl"}) {
      exclude(name, {"-o", "--out-dir", "--canonical", "--dump-after"});
    }
    if (arguments_.engine && !arguments_.repl && !arguments_.goal)
      throw Failure("--engine needs --run or --repl");
    if (arguments_.repl && reads_standard_input()) {
      throw Failure("--repl reads queries from standard input, so the source must be a file");
    }
  }

  CLI::App app_{"Compiles Prolog with functions, lambdas, lazy data and modules to plain Prolog.", "plnc"};
  Arguments arguments_;
  /// The heading in the help under which options are being added.
  const char* group_ = "";
};

}  // namespace

Arguments parse_arguments(std::vector<std::string> words) { return Parser().parse(std::move(words)); }

}  // namespace plnc::driver
