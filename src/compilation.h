// One source on its way through the compiler.
#pragma once

#include <utility>

#include "emit/support.h"
#include "emit/translator.h"
#include "modules/program.h"

namespace plnc {

class Compilation {
 public:
  Compilation(Source source, const Options& options, const FileReader& files)
      : program(std::move(source), options, files) {}

  /// Translates every clause. It can be called once.
  Result run(SupportExtent extent);

  Program program;
  Translator translator{program};
};

}  // namespace plnc
