// A function of the prelude that never returns unless lists are lazy:   from(1)
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {

void checks::endless_list(Checker& checker, const Clause& clause) {
  if (checker.program.modules->prelude == nullptr) return;
  Context& context = checker.context;
  for (const Node& call : clause.core.nodes()) {
    if (call.op != Op::Call || !call.comes_from(Origin::Prelude)) continue;
    const std::string_view name = context.text(call.name);
    const Symbol* cell = checker.program.modules->find_lazy(atoms::kCons, 2);
    if ((name != "from" && name != "iterate") || (cell != nullptr && cell->is_lazy_at(1))) continue;
    context.report({Code::EndlessList,
                    checker.name_span(call),
                    fmt::format("{} makes an endless list, and lists are not lazy here",
                                context.function_text(call.name, call.count)),
                    "declare `:- lazy([_|on]).`",
                    {},
                    {insertion(place_for_directive(clause), ":- lazy([_|on]).\n")}});
  }
}

}  // namespace plnc
