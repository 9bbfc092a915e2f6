#include "check/branches.h"

#include "base/vectors.h"

namespace plnc {
namespace {

struct OpenBranch {
  Notation notation;
  Switches switches;
  /// The latest directive in it that may have changed those.
  const Item* change = nullptr;
};

void warn_of_declaration(Context& context, const Item& declaration, std::string help) {
  context.report({Code::DeclarationInBranch, declaration.span,
                  "plnc obeys this declaration even if the engine skips its branch", std::move(help)});
}

}  // namespace

void check_branches(Program& program) {
  Context& context = program.context;
  std::vector<OpenBranch> open;
  for (const Passage& passage : program.passages_of(*program.modules->top)) {
    const Item& item = *passage.item;
    if (item.kind == ItemKind::Conditional) {
      const OpenBranch here{passage.notation, context.syntax.switches_at(item.syntax)};
      if (item.detail <= open.size() && !open.empty()) {
        const OpenBranch ended = take_last(open);
        if (ended.change != nullptr && (ended.notation != here.notation || ended.switches != here.switches))
          warn_of_declaration(context, *ended.change,
                              "move it before the `:- if`, or undo it before the branch ends");
      }
      open.resize(item.detail, here);
    } else if (!open.empty() && item.kind == ItemKind::Laziness) {
      warn_of_declaration(context, item, "move it before the `:- if`");
    } else if (!open.empty() && item.kind == ItemKind::Consumed &&
               context.sources.slice(item.span).find("library") == std::string_view::npos) {
      open.back().change = &item;
    }
  }
}

}  // namespace plnc
