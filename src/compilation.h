// One source on its way through the compiler.
#pragma once

#include <utility>

#include "emit/support.h"
#include "emit/translator.h"
#include "modules/program.h"
#include "spooled.h"

namespace plnc {

class Compilation {
 public:
  Compilation(Source source, const Options& options, const FileReader& files)
      : program(std::move(source), options, files) {}

  /// Translates every clause. It can be called once.
  SpooledResult run(SupportExtent extent, Spool::Room room);

  Program program;
  Translator translator{program};

 private:
  /// The output with plain spaces, and in the encoding that the source declares.
  Spool fit_to_save(Spool output);
};

}  // namespace plnc
