// The code that module declarations make.
#include <fmt/format.h>

#include "emit/emitter.h"
#include "emit/preamble.h"

namespace plnc {
namespace {

/// A quoted name may hold a line end, which would end a comment.
std::string first_line(std::string_view name) {
  return std::string(name.substr(0, name.find_first_of("\r\n")));
}

}  // namespace

void Emitter::emit_waiting(Body& body, Flow& flow) {
  const ThinVector<Scope::Child>& children = body.scope.children;
  for (const std::uint32_t position : body.waiting) {
    const Item& item = body.unit.items[position];
    if (!body.scope.only_checked) declare_bare_predicates(body, item);
    for (; body.next_child < children.size() && children[body.next_child].position <= position;
         ++body.next_child) {
      if (emit_structure(*children[body.next_child].scope)) flow.separate();
    }
  }
  body.waiting.clear();
}

/// A comment above a signature or a functor would otherwise be left with nothing under it.
void Emitter::name_what_has_no_code(const Body& body, const Item& item) {
  const std::string_view text = page_.text();
  if (body.scope.only_checked || text.size() < 2 || text.back() != '\n') return;
  const std::size_t line = text.rfind('\n', text.size() - 2) + 1;
  if (text[line] != '%' && !text.ends_with("*/\n")) return;
  const Tree<ModuleDeclaration> declaration = program_.analysis->outliner.declaration_of(body.unit, item);
  const auto name_all = [&](const auto* bindings, std::string_view kind, std::string_view remark) {
    if (bindings == nullptr) return;
    for (const auto& each : *bindings) {
      page_.comment(fmt::format("% ({} {}{})", kind, first_line(context_.text(each.name.name)), remark));
    }
  };
  name_all(std::get_if<ThinVector<SignatureBinding>>(declaration.get()), "signature", "");
  name_all(std::get_if<ThinVector<FunctorBinding>>(declaration.get()), "functor",
           "; its code stands where it is applied");
}

void Emitter::declare_bare_predicates(const Body& body, const Item& item) {
  if (item.detail == Item::kNotKept) return;
  const auto* constants = std::get_if<Constants>(&body.unit.declarations[item.detail]);
  if (constants == nullptr || constants->sort != Sort::Predicate) return;
  for (const ConstantSpec& spec : constants->specs) {
    const Namespace& names = spec.quoted ? program_.symbols.top : *body.scope.names;
    const Binding* found = spec.name && spec.arity ? names.predicates.find(*spec.name, *spec.arity) : nullptr;
    if (found != nullptr && found->symbol->bare && introduces(*found->symbol)) {
      write_preamble(program_, translator_, *found->symbol, page_);
    }
  }
}

/// Gives whether it wrote a heading.
bool Emitter::emit_structure(const Scope& scope) {
  const Tree<Unit> tree = program_.analysis->elaborator.unit_of(scope);
  const Unit& unit = *tree;
  const bool has_comments = page_.layout() == Layout::Indented && !scope.only_checked;
  const bool has_heading = has_comments && unit.clause_count > 0;
  const std::string shown = has_heading ? first_line(program_.symbols.text_of(scope.names->path)) : "";
  if (has_heading) {
    if (!page_.text().ends_with('\n') || page_.text().ends_with(".\n")) page_.start_paragraph();
    page_.comment("% structure " + shown);
  }
  const bool keeps_lines = page_.layout() == Layout::OneLine && !scope.only_checked &&
                           &context_.sources.file_at(unit.span.begin) == program_.source.file;
  Body body{scope, unit};
  Flow flow(page_, context_.sources, unit.span, has_comments ? Flow::Manner::Unindented : Flow::Manner::Bare,
            keeps_lines);
  emit_items(body, flow, 0, static_cast<std::uint32_t>(unit.items.size()));
  emit_waiting(body, flow);
  if (has_comments) flow.finish();
  if (has_heading) page_.comment("% end of " + shown);
  return has_heading;
}

}  // namespace plnc
