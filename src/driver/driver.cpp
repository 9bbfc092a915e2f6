#include "driver/driver.h"

#include <utility>

#include "driver/arguments.h"
#include "driver/build.h"
#include "driver/failure.h"
#include "driver/lsp/server.h"
#include "driver/messages.h"
#include "driver/prompt.h"
#include "driver/signals.h"

namespace plnc::driver {

int run(std::vector<std::string> words, const Streams& streams) {
  Messages messages(streams, Format::Text, Colour::Auto);
  try {
    const Arguments arguments = parse_arguments(std::move(words));
    messages = Messages(streams, arguments.format, arguments.colour);
    if (!arguments.reply.empty()) {
      streams.print(arguments.reply);
      return kSuccess;
    }
    if (arguments.lsp) return lsp::serve(arguments.options, streams);
    if (arguments.goal || arguments.repl) return run_program(arguments, streams, messages);
    return build(arguments, streams, messages);
  } catch (const Interrupted& interrupted) {
    // Everything is cleaned up, and a shell must see the signal itself to stop its script.
    std::raise(interrupted.signal);
    return kTrouble;
  } catch (const std::exception&) {
    messages.report(std::current_exception());
    return kTrouble;
  }
}

}  // namespace plnc::driver
