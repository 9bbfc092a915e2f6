#include "emit/support.h"

#include <map>
#include <set>

#include "emit/support_library.h"
#include "emit/tables.h"
#include "read/skim.h"

namespace plnc {
namespace {

class Support {
 public:
  Support(Program& program, Translator& translator, SupportExtent extent, Syntax::Version syntax,
          Layout layout)
      : program_(program),
        context_(program.context),
        translator_(translator),
        demands_(translator.demands()),
        whole_(extent == SupportExtent::Whole),
        syntax_(syntax),
        layout_(layout) {}

  void write(Page& page) {
    need_public_predicates();
    if (demands_.support.empty() && demands_.prelude.empty() && !demands_.calls_outside) return;
    settle();
    // Another output's support may apply this one's functions, and must then find their private names.
    if (demands_.calls_outside && Tables(program_, demands_, whole_).has_private_functions()) {
      reached_.insert(context_.atoms.intern(Tables::kFunctions));
    }
    if (reached_.empty() && prelude_.empty()) return;

    context_.syntax.seek(syntax_);
    page.comment("% Run-time support, added by plnc");
    for (const auto& [position, text] : prelude_) page.add_paragraph(text);
    library_.write(reached_, translator_, page);
    Tables(program_, demands_, whole_).write(reached_, translator_, page);
  }

 private:
  void need_unless_defined(Atom name, std::uint32_t arity) {
    if (!program_.defines(name, arity)) demands_.need(name);
  }

  void need_public_predicates() {
    if (program_.is_lazy() &&
        (demands_.uses_notation || whole_ || program_.declarations.declares_laziness())) {
      need_unless_defined(atoms::kNf, 2);
      demands_.need(atoms::kSupportNf);
    }
    if (demands_.holds_mark && demands_.uses_notation) need_unless_defined(atoms::kQuestion, 1);
    if (!whole_) return;

    for_each_atom(atoms::kSupportForce,
                  program_.has_structures() ? atoms::kSupportWithin : atoms::kSupportClosure,
                  [&](Atom name) { demands_.need(name); });
    context_.syntax.seek(program_.outline.final_syntax);
    const Notation notation = context_.syntax.notation();
    if (notation != Notation::Functional) demands_.uses_target_arithmetic = true;
    if (notation == Notation::Pln) need_unless_defined(atoms::kQuestion, 1);
    if (notation != Notation::FnProlog) return;
    need_unless_defined(atoms::kAssign, 2);
    for_each_atom(atoms::kEq, atoms::kRetractAllF,
                  [&](Atom name) { need_unless_defined(name, fnprolog_arity(name)); });
  }

  /// The prelude needs the support, whose table of functions may need more of the prelude.
  void settle() {
    const Atom functions = context_.atoms.intern(Tables::kFunctions);
    const Atom modes = context_.atoms.intern(Tables::kModes);
    for (std::size_t known = SIZE_MAX; known != demands_.prelude.size();) {
      for (std::size_t at = prelude_.size(); at < demands_.prelude.size(); ++at)
        translate(*demands_.prelude[at]);
      known = demands_.prelude.size();
      for (const Atom name : demands_.support) library_.reach(name, reached_);
      if (!reached_.contains(functions) && !demands_.calls_outside) continue;
      for (const auto& [name, arity, binding] : program_.symbols.prelude_exports.entries()) {
        // A term with all its arguments is only ever called if it is translated at run time.
        const bool may_be_called =
            whole_ || demands_.mentioned.has(name, arity - (reached_.contains(modes) ? 1 : 2));
        if (may_be_called && !program_.defines(name, arity)) demands_.need(*binding.symbol);
      }
    }
  }

  void translate(const Symbol& predicate) {
    const Item& item = program_.prelude->unit->items[predicate.last_clauses.position];
    const SourceFile& file = context_.sources.file_at(item.span.begin);
    Page& page = prelude_.try_emplace(item.span.begin, layout_).first->second;
    Page helpers(layout_);
    context_.syntax.seek(syntax_);
    translator_.declare(atoms::kMultifile, program_.symbols.output_name(predicate), predicate.arity, page);
    for (Offset at = item.span.begin; at < item.span.end;
         at = skip_layout(file, at, context_.options.target)) {
      context_.syntax.seek(item.syntax);
      at = translator_.translate({{program_.prelude, kEndOfScope}, &item, &predicate}, file, at).span.end;
      context_.syntax.seek(syntax_);
      translator_.write_clauses(page);
      translator_.write_helpers(helpers);
    }
    page.add_paragraph(helpers);
  }

  Program& program_;
  Context& context_;
  Translator& translator_;
  Demands& demands_;
  bool whole_;
  Syntax::Version syntax_;
  Layout layout_;
  SupportLibrary library_{context_};
  std::set<Atom> reached_;
  /// By where each predicate stands in the prelude.
  std::map<Offset, Page> prelude_;
};

}  // namespace

void write_support(Program& program, Translator& translator, SupportExtent extent, Syntax::Version syntax,
                   Page& page) {
  Support(program, translator, extent, syntax, page.layout()).write(page);
}

}  // namespace plnc
