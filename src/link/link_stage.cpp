#include "link/link_stage.h"

#include <fmt/format.h>

#include "link/helper_queue.h"
#include "link/preamble.h"
#include "read/skim.h"

namespace plnc {
namespace {

std::vector<std::string> captions_of(const Context& context, const ModuleDeclaration& declaration) {
  std::vector<std::string> captions;
  const auto add_all = [&](const auto* bindings, std::string_view kind, std::string_view remark) {
    if (bindings == nullptr) return;
    for (const auto& each : *bindings)
      captions.push_back(fmt::format("% ({} {}{})", kind, first_line(context.text(each.name.name)), remark));
  };
  add_all(std::get_if<std::vector<SignatureBinding>>(&declaration), "signature", "");
  add_all(std::get_if<std::vector<FunctorBinding>>(&declaration), "functor",
          "; its code stands where it is applied");
  return captions;
}

class Linker {
 public:
  explicit Linker(Program& program) : program_(program), options_(program.context.options) {
    pieces_.reserve(program.clauses.size() + program.outline().unit.items.size() / 8);
  }

  Document run(SupportExtent extent) && {
    Body body{*program_.modules->top};
    add_items(body, 0, item_count(body));
    if (!end_of_file_) {
      add_waiting_declarations(body);
      release_all_helpers(piece::Setting::Flush);
      add(piece::EndOfSource{});
    }
    if (options_.dump_after.value_or(Pass::Runtime) == Pass::Runtime) insert_support(extent);
    return {std::move(pieces_), changes_ > 0};
  }

 private:
  /// A scope whose items are being added.
  struct Body {
    const Scope& scope;
    /// The predicate whose clauses go on after the last item.
    const Symbol* open = nullptr;
    /// The declarations that wait for that predicate to end, by position.
    std::vector<std::uint32_t> waiting{};
    std::size_t next_child = 0;
  };

  /// A point between two pieces, at which another may be inserted later.
  struct Mark {
    std::size_t piece;
    Syntax::Version syntax;
  };

  static std::uint32_t item_count(const Body& body) {
    return static_cast<std::uint32_t>(body.scope.unit->items.size());
  }

  void add(Piece piece) { pieces_.push_back(std::move(piece)); }
  void add_change(Piece piece) {
    add(std::move(piece));
    ++changes_;
  }
  /// Passes on what stands before the item, and marks that point.
  Mark reach(const Item& item) {
    add(piece::Reach{item.span.begin});
    return {pieces_.size(), item.syntax};
  }

  void add_items(Body& body, std::uint32_t begin, std::uint32_t end) {
    const std::span<const Passage> passages = program_.passages_of(body.scope);
    for (std::uint32_t position = begin; position < end; ++position) {
      const Passage& passage = passages[position];
      const Item& item = *passage.item;
      if (is_for_plnc(item.kind)) {
        add_declaration(body, item, position);
      } else if (item.kind == ItemKind::Clauses || item.kind == ItemKind::Nameless) {
        add_clauses(body, passage, position);
      } else if (item.kind == ItemKind::Include) {
        add_inclusion(body, passage, position);
        position = body.scope.unit->inclusions[item.detail].end_item - 1;
      } else {
        add_directive(body, passage);
      }
    }
  }

  void add_declaration(Body& body, const Item& item, std::uint32_t position) {
    if (options_.dump_after == Pass::Read) return add(piece::Inert{item.span});
    reach(item);
    if (item.kind == ItemKind::Module) {
      std::vector<std::string> captions =
          captions_of(program_.context, body.scope.unit->declarations[item.detail]);
      if (!captions.empty()) add(piece::Caption{std::move(captions)});
      body.waiting.push_back(position);
    }
    if (body.open == nullptr) add_waiting_declarations(body);
    add_change(piece::Omitted{item.span});
  }

  void add_waiting_declarations(Body& body) {
    const std::vector<Scope::Child>& children = body.scope.children;
    for (const std::uint32_t position : std::exchange(body.waiting, {})) {
      const Item& item = body.scope.unit->items[position];
      Lines lines;
      preambles_.add_bare_predicates(body.scope, item, lines);
      if (!lines.empty()) add(piece::Added{std::move(lines), piece::Setting::Flush});
      for (; body.next_child < children.size() && children[body.next_child].position <= position;
           ++body.next_child)
        add_structure(*children[body.next_child].scope);
    }
  }

  void add_structure(const Scope& scope) {
    add(piece::BeginStructure{&scope});
    Body body{scope};
    add_items(body, 0, item_count(body));
    add_waiting_declarations(body);
    add(piece::EndStructure{&scope});
  }

  void add_clauses(Body& body, const Passage& passage, std::uint32_t position) {
    const Item& item = *passage.item;
    const Symbol* predicate = passage.predicate;
    if (predicate != body.open) add_waiting_declarations(body);
    if (predicate != nullptr && item.name == atoms::kConstructor && item.arity == 2 &&
        predicate->home == &program_.symbols().top && !constructor_rules_at_) {
      constructor_rules_at_ = reach(item);
    }
    Lines preamble;
    if (predicate != nullptr) preambles_.add(*predicate, item.syntax, preamble);
    if (!preamble.empty()) {
      reach(item);
      add_change(piece::Added{std::move(preamble), piece::Setting::BeforeClause});
    }
    add_passage(passage);
    for (const Clause& clause : program_.clauses_of(passage)) helpers_.keep(clause);

    const bool goes_on = predicate != nullptr && predicate->last_clauses != body.scope.unit->id_of(position);
    body.open = goes_on && !predicate->discontiguous ? predicate : nullptr;
    if (!goes_on && !helpers_crossed_conditional_) {
      if (Lines lines = helpers_.take(predicate); !lines.empty()) {
        add(piece::RestOfLine{});
        add_change(piece::Added{std::move(lines), piece::Setting::BeforeGap});
      }
    }
    if (body.open == nullptr && !body.waiting.empty()) {
      add(piece::RestOfLine{});
      add_waiting_declarations(body);
    }
  }

  void add_passage(const Passage& passage) {
    needs_.add(passage);
    Span rest = passage.item->span;
    for (const Clause& clause : program_.clauses_of(passage)) {
      if (clause.treatment == Treatment::Copy) continue;
      if (skip_layout(program_.context.sources.file_at(rest.begin), rest.begin, options_.target) <
          clause.span.begin)
        add(piece::Text{{rest.begin, clause.span.begin}, passage.item->syntax});
      add_change(piece::Rewritten{&clause});
      rest.begin = clause.span.end;
    }
    if (rest.begin < rest.end) add(piece::Text{rest, passage.item->syntax});
  }

  void add_directive(Body& body, const Passage& passage) {
    const Item& item = *passage.item;
    if (item.kind != ItemKind::Conditional || !body.waiting.empty()) body.open = nullptr;
    add_waiting_declarations(body);
    if (item.kind == ItemKind::End) return add_end(item);
    if (item.kind == ItemKind::Goal && !helpers_crossed_conditional_)
      release_all_helpers(piece::Setting::Flush);
    const Mark before = reach(item);
    if (open_conditionals_ == 0) outermost_conditional_ = before;

    Lines lines;
    for (const Clause& clause : program_.clauses_of(passage)) helpers_.add_lines(clause, lines);
    if (!lines.empty()) {
      lines.emplace_back().what = line::Paragraph{};
      add(piece::Added{std::move(lines), piece::Setting::Flush});
    }
    add_passage(passage);

    if (item.kind == ItemKind::Goal && !support_at_ && needs_.any()) support_at_ = outermost_conditional_;
    if (item.kind == ItemKind::Conditional) pass_conditional(body, item);
  }

  void pass_conditional(const Body& body, const Item& item) {
    open_conditionals_ = item.detail;
    helpers_crossed_conditional_ = open_conditionals_ > 0 && !helpers_.empty();
    if (open_conditionals_ > 0 || body.open != nullptr || helpers_.empty()) return;
    add(piece::RestOfLine{});
    release_all_helpers(piece::Setting::BeforeGap);
  }

  void release_all_helpers(piece::Setting setting) {
    if (!helpers_.empty()) add_change(piece::Added{helpers_.take_all(), setting});
    helpers_crossed_conditional_ = false;
  }

  /// An engine stops reading at `end_of_file`, so whatever plnc adds must come before it.
  void add_end(const Item& item) {
    if (&program_.context.sources.file_at(item.span.begin) != program_.outline().file)
      return add(piece::Omitted{item.span});
    release_all_helpers(piece::Setting::Flush);
    end_of_file_ = reach(item);
    add(piece::Inert{item.span});
  }

  /// A file in which nothing changes is left to the engine to include.
  void add_inclusion(Body& body, const Passage& passage, std::uint32_t position) {
    const Item& item = *passage.item;
    const Inclusion& inclusion = body.scope.unit->inclusions[item.detail];
    const Mark before = reach(item);
    const std::uint64_t changes_before = changes_;
    add(piece::BeginInclusion{inclusion.file});
    add_items(body, position + 1, inclusion.end_item);
    if (changes_ > changes_before || !body.scope.is_top() || options_.inline_includes)
      return add_change(piece::EndInclusion{item.span});

    pieces_.resize(before.piece);
    for (std::optional<Mark>* each : {&support_at_, &constructor_rules_at_}) {
      if (*each && (*each)->piece > before.piece) *each = before;
    }
    if (outermost_conditional_.piece > before.piece) outermost_conditional_ = before;
    add_passage(passage);
  }

  void insert(std::size_t at, Lines lines, piece::Setting setting) {
    if (!lines.empty())
      pieces_.insert(pieces_.begin() + static_cast<std::ptrdiff_t>(at),
                     piece::Added{std::move(lines), setting});
  }

  void insert_support(SupportExtent extent) {
    const std::optional<Mark> early = support_at_ ? support_at_ : end_of_file_;
    const Mark at = early.value_or(Mark{pieces_.size(), program_.outline().final_syntax});
    Lines support = support_lines(program_, needs_, extent, at.syntax);
    const bool shifts_rules =
        !support.empty() && constructor_rules_at_ && constructor_rules_at_->piece > at.piece;
    insert(at.piece, std::move(support), early ? piece::Setting::InsertedSection : piece::Setting::Appendix);
    if (constructor_rules_at_ && needs_.has_notation) {
      insert(constructor_rules_at_->piece + (shifts_rules ? 1 : 0),
             constructor_declarations(program_, constructor_rules_at_->syntax),
             piece::Setting::InsertedLines);
    }
  }

  Program& program_;
  const Options& options_;
  std::vector<Piece> pieces_;
  /// Counts whatever makes the output differ from the source.
  std::uint64_t changes_ = 0;
  Needs needs_{program_};
  Preambles preambles_{program_, needs_};
  HelperQueue helpers_{program_};
  /// They have waited across a conditional directive, so they must be defined outside every conditional.
  bool helpers_crossed_conditional_ = false;
  std::uint32_t open_conditionals_ = 0;
  Mark outermost_conditional_{};
  /// Where the support goes if that is not the end: before a goal that runs while the file loads.
  std::optional<Mark> support_at_;
  std::optional<Mark> end_of_file_;
  std::optional<Mark> constructor_rules_at_;
};

}  // namespace

Document link(Program& program, SupportExtent extent) { return Linker(program).run(extent); }

}  // namespace plnc
