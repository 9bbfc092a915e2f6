#include "driver/messages.h"

#include <unistd.h>

#include <new>
#include <string_view>
#include <utility>

#include "driver/failure.h"
#include "driver/process.h"
#include "driver/render.h"

namespace plnc::driver {

Messages::Messages(const Streams& streams, Format format, Colour colour)
    : streams_(streams), format_(format), colour_(colour) {}

bool Messages::wants_colour() const {
  if (colour_ != Colour::Auto) return colour_ == Colour::Always;
  return environment("NO_COLOR").empty() && environment("TERM") != "dumb" && isatty(streams_.err) == 1;
}

void Messages::report(const std::vector<Diagnostic>& diagnostics) const {
  if (diagnostics.empty()) return;
  const bool colour = wants_colour();
  // One write each keeps a message whole when a parallel build shares the stream.
  for (const Diagnostic& diagnostic : diagnostics) {
    streams_.complain(format_ == Format::Json ? render_json(diagnostic) : render_text(diagnostic, colour));
  }
}

void Messages::report(Severity severity, std::string message, std::string help, std::string_view code) const {
  std::vector<Diagnostic> one(1);
  one[0].severity = severity;
  one[0].code = code;
  one[0].message = std::move(message);
  one[0].help = std::move(help);
  report(one);
}

void Messages::report(const std::exception_ptr& thrown) const {
  try {
    std::rethrow_exception(thrown);
  } catch (const Failure& failure) {
    report(Severity::Error, failure.what(), failure.help(), failure.code());
  } catch (const std::bad_alloc&) {
    report(Severity::Error, "out of memory");
  } catch (const std::system_error& error) {
    report(Severity::Error, error.what());
  } catch (const std::exception& error) {
    report(Severity::Error, std::string("internal error: ") + error.what(), "this is a bug in plnc");
  }
}

}  // namespace plnc::driver
