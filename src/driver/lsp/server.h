// `plnc --lsp`: a language server on standard input and output.
#pragma once

#include "driver/streams.h"
#include "plnc/options.h"

namespace plnc::driver::lsp {

/// Gives the exit status, which is 0 only if the editor asked it to shut down.
int serve(const Options& options, const Streams& streams);

}  // namespace plnc::driver::lsp
