// A compilation as the command needs it, which never holds a long output in memory.
#pragma once

#include "base/reporter.h"
#include "base/spool.h"
#include "plnc/compiler.h"

namespace plnc {

struct SpooledResult {
  /// Its own `output` and `diagnostics` stay empty.
  Result result;
  Findings findings{};
  /// It means nothing unless the result is `ok`.
  Spool output{Spool::Room::Memory};

  /// The result with the output and the diagnostics in it.
  Result joined() &&;
};

SpooledResult compile_spooled(Source source, const Options& options, Spool::Room room,
                              const FileReader& files = disk());

}  // namespace plnc
