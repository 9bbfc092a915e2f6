#include "driver/build.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <map>
#include <thread>

#include "base/disk.h"
#include "driver/depfile.h"
#include "driver/diff.h"
#include "driver/failure.h"
#include "driver/input.h"
#include "driver/output_file.h"
#include "pipeline.h"
#include "plnc/compiler.h"

namespace plnc::driver {
namespace {

namespace fs = std::filesystem;

struct Job {
  std::string source;
  std::string output;
  Result compiled{};
  /// What kept the source from being compiled at all.
  std::exception_ptr thrown{};
};

std::vector<Job> plan(const Arguments& arguments) {
  if (arguments.out_dir.empty()) return {{arguments.sources.front(), arguments.output}};
  std::vector<Job> jobs;
  std::map<std::string, std::string> source_of;
  for (const std::string& source : arguments.sources) {
    fs::path name = fs::path(source).filename();
    if (!arguments.out_extension.empty()) name.replace_extension(arguments.out_extension);
    const std::string output = fs::path(arguments.out_dir) / name;
    const auto [first, is_new] = source_of.emplace(output, source);
    if (!is_new)
      throw Failure(fmt::format("{} and {} would both be written to {}", first->second, source, output));
    jobs.push_back({source, output});
  }
  return jobs;
}

void compile_all(std::vector<Job>& jobs, const Options& options, const Streams& streams) {
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t index = next++; index < jobs.size(); index = next++) {
      try {
        Source source = read_source(jobs[index].source, streams);
        jobs[index].compiled = jobs.size() == 1 ? compile_and_leave(std::move(source), options)
                                                : compile(std::move(source), options);
      } catch (const std::exception&) {
        jobs[index].thrown = std::current_exception();
      }
    }
  };
  const std::size_t workers =
      jobs.size() == 1 ? 1 : std::min<std::size_t>(jobs.size(), std::thread::hardware_concurrency());
  std::vector<std::thread> threads;
  threads.reserve(workers);
  try {
    while (threads.size() + 1 < workers) threads.emplace_back(work);
  } catch (const std::system_error&) {
    // The system allows no more threads; those that there are do all the work.
  }
  work();
  for (std::thread& each : threads) each.join();
}

/// Runs before anything is written, as one source's output could be a file that another one includes.
void refuse_overwriting(const std::vector<Job>& jobs, const Arguments& arguments, const Streams& streams) {
  std::map<FileId, std::string> inputs;
  const auto add_input = [&](std::optional<FileId> id, const std::string& name) {
    if (id) inputs.emplace(*id, name);
  };
  for (const Job& job : jobs) {
    if (job.source == kStandardStream) {
      add_input(FileId::of(streams.in), "standard input");
    } else {
      add_input(FileId::of(job.source), job.source);
    }
    for (const fs::path& file : job.compiled.files_read) add_input(FileId::of(file), file);
  }

  const auto check = [&](const std::string& output) {
    const bool piped = output == kStandardStream;
    const std::optional<FileId> id = piped ? FileId::of(streams.out) : FileId::of(output);
    if (!id || !inputs.contains(*id)) return;
    const std::string& input = inputs.at(*id);
    throw Failure("refusing to overwrite " + (piped ? input : output) + ", which is an input" +
                      (piped || input == output ? "" : " (" + input + ")"),
                  "give the output another name or folder");
  };
  for (const Job& job : jobs) check(job.output);
  if (!arguments.depfile.empty()) check(arguments.depfile);
}

void refuse_depfile_as_output(const std::vector<Job>& jobs, const std::string& depfile) {
  const auto resolved = [](const std::string& name) {
    std::error_code unreachable;
    const fs::path path = fs::weakly_canonical(fs::absolute(name), unreachable);
    return unreachable ? fs::path(name) : path;
  };
  const fs::path path = resolved(depfile);
  for (const Job& job : jobs) {
    if (resolved(job.output) == path) throw Failure(depfile + " is both an output and the depfile");
  }
}

void write(const std::string& name, std::string_view bytes, const Streams& streams) {
  if (name == kStandardStream) return streams.print(bytes);
  attempt("write", name, [&] { write_file(name, bytes); });
}

/// Sources that failed get their rule too, or Make would take their old outputs for up to date.
void write_depfile(const std::vector<Job>& jobs, const std::string& name, const Streams& streams,
                   const Messages& messages) {
  std::vector<Rule> rules;
  for (const Job& job : jobs) {
    rules.push_back({job.output, std::nullopt, job.compiled.files_read});
    if (job.source != kStandardStream) rules.back().source = job.source;
  }
  write(name, depfile_text(rules), streams);
  for (const auto& [file, character] : doubtful_names(rules)) {
    messages.report(
        Severity::Warning,
        fmt::format("Make or Ninja may misread {} in the depfile, because of the `{}`", file, character),
        "rename it, or the build may stop, repeat itself or miss an edit");
  }
}

bool is_there(const std::string& name) {
  std::error_code unreachable;
  return fs::exists(name, unreachable);
}

int check(const Job& job, const Streams& streams, const Messages& messages) {
  const std::optional<std::string> old = attempt("read", job.output, [&] {
    return fs::exists(job.output) ? std::optional(read_file(job.output)) : std::nullopt;
  });
  const std::string& compiled = job.compiled.output;
  if (old == compiled) return kSuccess;
  streams.print(file_diff(job.output, old, compiled));
  messages.report(Severity::Error, job.output + (old ? " is out of date" : " does not exist"),
                  "run plnc without --check to write it");
  return kSourceError;
}

}  // namespace

int build(const Arguments& arguments, const Streams& streams, const Messages& messages) {
  std::vector<Job> jobs = plan(arguments);
  if (!arguments.depfile.empty()) refuse_depfile_as_output(jobs, arguments.depfile);
  compile_all(jobs, arguments.options, streams);

  int status = kSuccess;
  for (const Job& job : jobs) {
    if (job.thrown) messages.report(job.thrown);
    messages.report(job.compiled.diagnostics);
    if (!job.compiled.ok) status = std::max(status, job.thrown ? kTrouble : kSourceError);
  }
  if (std::none_of(jobs.begin(), jobs.end(), [](const Job& job) { return job.compiled.ok; })) return status;

  if (arguments.check) {
    // The diff that creates an empty file must come last.
    std::stable_partition(jobs.begin(), jobs.end(), [](const Job& job) {
      return !job.compiled.output.empty() || is_there(job.output);
    });
  } else {
    refuse_overwriting(jobs, arguments, streams);
    if (!arguments.out_dir.empty()) {
      attempt("create", arguments.out_dir, [&] { fs::create_directories(arguments.out_dir); });
    }
    // First, so that no output is ever newer than the rule for it.
    if (!arguments.depfile.empty()) write_depfile(jobs, arguments.depfile, streams, messages);
  }
  for (const Job& job : jobs) {
    if (!job.compiled.ok) continue;
    try {
      if (arguments.check) {
        status = std::max(status, check(job, streams, messages));
      } else {
        write(job.output, job.compiled.output, streams);
      }
    } catch (const Failure&) {
      messages.report(std::current_exception());
      status = kTrouble;
    }
  }
  return status;
}

}  // namespace plnc::driver
