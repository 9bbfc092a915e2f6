#include "driver/messages.h"

#include <unistd.h>

#include <new>
#include <string_view>
#include <utility>

#include "driver/failure.h"
#include "driver/process.h"
#include "driver/render.h"

namespace plnc::driver {
namespace {

bool wants_colour(Colour colour, const Streams& streams) {
  if (colour != Colour::Auto) return colour == Colour::Always;
  return environment("NO_COLOR").empty() && environment("TERM") != "dumb" && isatty(streams.err) == 1;
}

}  // namespace

Messages::Messages(const Streams& streams, Format format, Colour colour)
    : streams_(streams), format_(format), coloured_(wants_colour(colour, streams)) {}

// One write each keeps a message whole when a parallel build shares the stream.
void Messages::report(const Diagnostic& diagnostic) const {
  streams_.complain(format_ == Format::Json ? render_json(diagnostic) : render_text(diagnostic, coloured_));
}

void Messages::report(const std::vector<Diagnostic>& diagnostics) const {
  for (const Diagnostic& diagnostic : diagnostics) report(diagnostic);
}

void Messages::report(Severity severity, std::string message, std::string help, std::string_view code) const {
  report(Diagnostic{severity, code, std::move(message), {}, {}, std::move(help)});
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
