// The first stage: from bytes to the items of the source, and of each file that it needs.
#pragma once

#include "context/context.h"
#include "outline/outline.h"
#include "plnc/compiler.h"

namespace plnc {

Outlines outline_files(Context& context, Source source);

}  // namespace plnc
