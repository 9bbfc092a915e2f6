#include "link/link_stage.h"

#include <fmt/format.h>

#include "base/override.h"
#include "link/borrowed.h"
#include "link/compiled_arithmetic.h"
#include "link/helper_queue.h"
#include "link/preamble.h"
#include "link/unit_support.h"
#include "modules/load_effects.h"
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

constexpr std::int64_t kModeMarkPriority = 200;

/// What must be known before the place where it shows. Linking starts again when it learns more of this.
struct Foresight {
  /// Helpers must not wait across a conditional directive, as something inside a conditional needs them.
  bool keeps_helpers_in_branches = false;
  /// The predicates that have helpers or the support between their clauses.
  std::set<const Symbol*> interrupted{};

  bool operator==(const Foresight&) const = default;
};

class Linker {
 public:
  Linker(Program& program, const Foresight& known)
      : program_(program), options_(program.context.options), known_(known), learnt_(known) {
    pieces_.reserve(program.clauses.size() + program.outline().unit.items.size() / 8);
  }

  const Foresight& add_source() {
    Body body{*program_.modules->top};
    add_items(body, 0, item_count(body));
    if (!end_of_file_) {
      add_waiting_declarations(body);
      release_all_helpers(piece::Setting::Flush, program_.outline().final_syntax);
      add(piece::EndOfSource{});
    }
    // Where the support goes may interrupt a predicate, but only if there is some.
    if (support_at_ && support_at_->unfinished != nullptr && needs_.any() &&
        (needs_.has_notation || program_.modules->has_extensions() || program_.modules->is_lazy()))
      learnt_.interrupted.insert(support_at_->unfinished);
    return learnt_;
  }

  Document finish(SupportExtent extent) && {
    const bool has_runtime = options_.dump_after.value_or(Pass::Runtime) == Pass::Runtime;
    // These may need the prelude, but they go after it.
    const std::size_t first_fallback = insertions_.size();
    insert_fallbacks();
    const std::size_t first_support = insertions_.size();
    if (has_runtime) insert_support(extent);
    std::rotate(insertions_.begin() + static_cast<std::ptrdiff_t>(first_fallback),
                insertions_.begin() + static_cast<std::ptrdiff_t>(first_support), insertions_.end());
    insert_early_meta_predicates();
    // Of two at one point, the earlier ends up first.
    std::ranges::stable_sort(insertions_, {}, &Insertion::piece);
    for (; !insertions_.empty(); insertions_.pop_back()) {
      Insertion& last = insertions_.back();
      pieces_.insert(pieces_.begin() + static_cast<std::ptrdiff_t>(last.piece), std::move(last.added));
    }
    if (options_.target == Target::Swi && !program_.optimised.empty())
      switch_compiled_arithmetic(program_, pieces_);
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
    /// The predicate that has clauses on both sides of it.
    const Symbol* unfinished = nullptr;
  };

  struct Insertion {
    std::size_t piece;
    piece::Added added;
  };

  struct TestUnit {
    /// Before its first item, and inside its module.
    std::optional<Mark> start{};
    UnitSupport support{};
  };

  /// How things stood after the latest clauses of a predicate that goes on.
  struct Pause {
    std::uint64_t interruptions;
    std::uint64_t conditionals;
  };

  static std::uint32_t item_count(const Body& body) {
    return static_cast<std::uint32_t>(body.scope.unit->items.size());
  }

  [[nodiscard]] Syntax::Version syntax_at(const Item& item) const {
    return applied_at_.value_or(item.syntax);
  }

  void add(Piece piece) { pieces_.push_back(std::move(piece)); }
  void add_change(Piece piece) {
    add(std::move(piece));
    ++changes_;
  }
  /// Passes on what stands before the item, and marks that point.
  Mark reach(const Item& item) {
    add(piece::Reach{item.span.begin});
    return {pieces_.size(), syntax_at(item), unfinished_};
  }

  void add_items(Body& body, std::uint32_t begin, std::uint32_t end) {
    const std::span<const Passage> passages = program_.passages_of(body.scope);
    for (std::uint32_t position = begin; position < end; ++position) {
      const Passage& passage = passages[position];
      const Item& item = *passage.item;
      if (branches_.unit() > 0) note_in_unit(passage);
      if (is_for_plnc(item.kind)) {
        add_declaration(body, item, position);
      } else if (item.kind == ItemKind::Clauses || item.kind == ItemKind::Nameless) {
        add_clauses(body, passage, position);
      } else if (item.kind == ItemKind::Include) {
        add_inclusion(body, passage, position);
        position = body.scope.unit->inclusions[item.detail].end_item - 1;
      } else {
        add_directive(body, passage, position);
      }
    }
  }

  void note_in_unit(const Passage& passage) {
    TestUnit& unit = units_[branches_.unit() - 1];
    if (!unit.start) unit.start = reach(*passage.item);
    unit.support.add(program_, passage);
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
    const bool is_borrowed = scope.file != program_.modules->top->file && !scope.unit->items.empty();
    const Override applied(applied_at_, is_borrowed
                                            ? std::optional(program_.passages_of(scope).front().output_syntax)
                                            : std::nullopt);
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
    const bool goes_on = predicate != nullptr && predicate->last_clauses != body.scope.unit->id_of(position);
    const bool is_hook =
        is_expansion_hook(program_.context, item) && predicate != nullptr && predicate->home->path == nullptr;
    if (is_hook || (has_hook_ && predicate != unfinished_)) settle_helpers(item);
    if (is_hook) {
      has_hook_ = true;
      place_support(reach(item));
      add_own_helpers(passage);
    }
    if (!paused_.empty()) resume(predicate);

    Lines preamble;
    borrowed_.add(passage, preamble);
    if (predicate != nullptr) preambles_.add(*predicate, goes_on, syntax_at(item), preamble);
    if (!preamble.empty()) {
      reach(item);
      add_change(piece::Added{std::move(preamble), piece::Setting::BeforeClause});
    }
    add_passage(passage);
    for (const Clause& clause : program_.clauses_of(passage)) {
      if (!is_hook) helpers_.keep(clause);
    }
    if (predicate != nullptr && predicate->reserved && !goes_on) finished_functions_.push_back(predicate);

    unfinished_ = goes_on && !predicate->discontiguous && !item.in_module ? predicate : nullptr;
    if (unfinished_ != nullptr) paused_[predicate] = {interruptions_, conditionals_};
    previous_ = predicate;
    body.open = goes_on && !predicate->discontiguous ? predicate : nullptr;
    if (!goes_on && !helpers_crossed_conditional_) {
      if (Lines lines = helpers_.take(predicate, syntax_at(item)); !lines.empty()) {
        add(piece::RestOfLine{});
        add_change(piece::Added{std::move(lines), piece::Setting::BeforeGap});
      }
    }
    if (body.open == nullptr && !body.waiting.empty()) {
      add(piece::RestOfLine{});
      add_waiting_declarations(body);
    }
  }

  /// Notes whether plnc has parted clauses that an engine might have met together in the source.
  void resume(const Symbol* predicate) {
    const auto pause = paused_.extract(predicate);
    if (pause && pause.mapped().interruptions != interruptions_ &&
        (predicate == previous_ || pause.mapped().conditionals != conditionals_))
      learnt_.interrupted.insert(predicate);
  }

  void add_passage(const Passage& passage) {
    needs_.add(passage);
    Span rest = passage.item->span;
    for (const Clause& clause : program_.clauses_of(passage)) {
      if (clause.treatment == Treatment::Copy && !passage.item->names_moved_file) continue;
      if (skip_layout(program_.context.sources.file_at(rest.begin), rest.begin, options_.target) <
          clause.span.begin)
        add(piece::Text{{rest.begin, clause.span.begin}, passage.item->syntax});
      const bool is_absorbed = clause.optimised != nullptr && clause.optimised->clauses.empty();
      is_absorbed ? add(piece::Omitted{clause.span}) : add(piece::Rewritten{&clause});
      // A new name for a file is no reason to inline the file that names it.
      if (clause.treatment != Treatment::Copy) ++changes_;
      rest.begin = clause.span.end;
    }
    if (rest.begin < rest.end) add(piece::Text{rest, passage.item->syntax});
  }

  void add_directive(Body& body, const Passage& passage, std::uint32_t position) {
    using enum LoadEffect::Kind;
    const Item& item = *passage.item;
    if (item.kind != ItemKind::Conditional || !body.waiting.empty()) body.open = nullptr;
    add_waiting_declarations(body);
    if (item.kind == ItemKind::End) return add_end(item);

    const LoadEffect::Kind effect = load_effect_of(program_.context, item).kind;
    const bool is_conditional = item.kind == ItemKind::Conditional;
    const bool runs = item.kind == ItemKind::Goal || effect == LoadsFile ||
                      (is_conditional && passage.clauses.begin < passage.clauses.end &&
                       program_.clauses[passage.clauses.begin].has_core());
    if (runs || has_hook_ || (is_conditional ? known_.keeps_helpers_in_branches : effect != None))
      settle_helpers(item);
    const Mark before = reach(item);
    if (is_outermost()) outermost_ = before;
    if (item.kind == ItemKind::Initialization && !first_initialization_) first_initialization_ = outermost_;
    if (item.kind == ItemKind::MetaPredicate && first_initialization_ && is_outermost())
      late_meta_predicates_.push_back(&passage);
    if (runs) note_fallbacks_due(before);
    Lines imports;
    borrowed_.add(passage, imports);
    if (!imports.empty()) add_change(piece::Added{std::move(imports), piece::Setting::BeforeClause});

    if (effect == If) open_conditionals_.push_back(before);
    effect == Elif ? insert_helpers_of_elif(passage) : add_own_helpers(passage);
    add_passage(passage);

    if ((runs && needs_.any()) || effect == ChangesTokens) place_support(before);
    if (effect == BeginTests || effect == EndTests) pass_unit_edge(effect == BeginTests);
    if (item.kind == ItemKind::Declaration && is_copied_with_mode_marks(passage) &&
        !std::exchange(lends_mode_mark_, true))
      insert_directive(outermost_, mode_mark_operator(kModeMarkPriority));
    if (is_conditional) pass_conditional(body, effect, position);
    if (is_outermost() && std::exchange(lends_mode_mark_, false)) {
      add(piece::RestOfLine{});
      insert_directive({pieces_.size(), syntax_at(item)}, mode_mark_operator(0));
    }
  }

  /// gplc has the `?` of `foreign(f(?integer))` as an operator. consult/1 has not, and reads skipped branches
  /// too.
  [[nodiscard]] bool is_copied_with_mode_marks(const Passage& declaration) const {
    return options_.target == Target::Gnu && !declaration.item->names_moved_file &&
           branches_.in_conditional() && declaration.clauses.begin < declaration.clauses.end &&
           program_.clauses[declaration.clauses.begin].treatment == Treatment::Copy;
  }

  TermId mode_mark_operator(std::int64_t priority) {
    Terms& terms = program_.terms;
    const TermId type = terms.make_atom(program_.context.atoms.intern("fy"));
    return terms.make(
        atoms::kNeck,
        {terms.make(atoms::kOp, {terms.make_integer(priority), type, terms.make_atom(atoms::kQuestion)})});
  }

  [[nodiscard]] bool is_outermost() const { return !branches_.in_conditional() && branches_.unit() == 0; }

  /// The support is loaded by the time an engine gets `here`, whichever branches it takes.
  void place_support(Mark here) {
    if (!support_at_) support_at_ = is_outermost() ? here : outermost_;
  }

  /// Defines the helpers that wait, as the item may run them or change what their text means.
  void settle_helpers(const Item& item) {
    if (helpers_crossed_conditional_) learnt_.keeps_helpers_in_branches = true;
    release_all_helpers(piece::Setting::Flush, syntax_at(item));
  }

  /// Those of a passage that runs as soon as it is loaded, so they come before it.
  void add_own_helpers(const Passage& passage) {
    Lines lines;
    for (const Clause& clause : program_.clauses_of(passage))
      helpers_.add_lines(clause, passage.output_syntax, lines);
    if (lines.empty()) return;
    lines.emplace_back().what = line::Paragraph{};
    add(piece::Added{std::move(lines), piece::Setting::Flush});
    ++interruptions_;
  }

  /// The branch before an `elif` is skipped whenever its condition runs, so they go before the `if`.
  void insert_helpers_of_elif(const Passage& passage) {
    if (open_conditionals_.empty()) return add_own_helpers(passage);
    const Mark start = open_conditionals_.back();
    Lines lines;
    LineMaker maker(program_.terms, lines, start.syntax);
    for (const Clause& clause : program_.clauses_of(passage)) {
      for (const Helper helper : clause.helpers) maker.helper(clause, helper);
    }
    if (!lines.empty() && start.unfinished != nullptr) learnt_.interrupted.insert(start.unfinished);
    insert(start.piece, std::move(lines), piece::Setting::InsertedSection);
  }

  void pass_unit_edge(bool begins) {
    begins ? branches_.begin_unit() : branches_.end_unit();
    if (begins) units_.emplace_back();
    paused_.clear();
    unfinished_ = nullptr;
  }

  void pass_conditional(const Body& body, LoadEffect::Kind effect, std::uint32_t position) {
    ++conditionals_;
    if (effect == LoadEffect::Kind::If) {
      branches_.begin_conditional();
    } else if (effect == LoadEffect::Kind::EndIf) {
      branches_.end_conditional();
      if (!open_conditionals_.empty()) open_conditionals_.pop_back();
    } else {
      branches_.begin_alternative(effect == LoadEffect::Kind::Else);
    }
    helpers_crossed_conditional_ = branches_.in_conditional() && !helpers_.empty();
    if (branches_.in_conditional() || body.open != nullptr || helpers_.empty()) return;
    add(piece::RestOfLine{});
    const std::vector<Item>& items = body.scope.unit->items;
    release_all_helpers(piece::Setting::BeforeGap, position + 1 < items.size()
                                                       ? syntax_at(items[position + 1])
                                                   : body.scope.is_top() ? program_.outline().final_syntax
                                                                         : syntax_at(items[position]));
  }

  void release_all_helpers(piece::Setting setting, Syntax::Version syntax) {
    if (Lines lines = helpers_.take_all(syntax); !lines.empty()) {
      add_change(piece::Added{std::move(lines), setting});
      ++interruptions_;
    }
    helpers_crossed_conditional_ = false;
  }

  /// A goal that runs while the file loads may call any function whose clauses are behind it.
  void note_fallbacks_due(Mark goal) {
    for (const Symbol* function : finished_functions_) fallbacks_due_.emplace_back(function, goal);
    if (is_outermost()) finished_functions_.clear();
  }

  /// An engine stops reading at `end_of_file`, so whatever plnc adds must come before it.
  void add_end(const Item& item) {
    if (&program_.context.sources.file_at(item.span.begin) != program_.outline().file)
      return add(piece::Omitted{item.span});
    release_all_helpers(piece::Setting::Flush, syntax_at(item));
    end_of_file_ = reach(item);
    add(piece::Inert{item.span});
  }

  /// A file in which nothing changes is left to the engine to include.
  void add_inclusion(Body& body, const Passage& passage, std::uint32_t position) {
    const Item& item = *passage.item;
    const Inclusion& inclusion = body.scope.unit->inclusions[item.detail];
    const Mark before = reach(item);
    const std::uint64_t changes_before = changes_;
    const std::size_t insertions_before = insertions_.size();
    add(piece::BeginInclusion{inclusion.file});
    add_items(body, position + 1, inclusion.end_item);
    const bool has_insertion = insertions_.size() > insertions_before;
    // No engine looks for a `.pln` file.
    if (changes_ > changes_before || has_insertion || !body.scope.is_top() || options_.inline_includes ||
        inclusion.file->path.extension() == ".pln")
      return add_change(piece::EndInclusion{item.span});

    pieces_.resize(before.piece);
    const auto move_out = [&](Mark& mark) {
      if (mark.piece > before.piece) mark = before;
    };
    for (std::optional<Mark>* each : {&support_at_, &constructor_rules_at_, &first_initialization_}) {
      if (*each) move_out(**each);
    }
    for (TestUnit& unit : units_) {
      // A unit that the file holds whole has nothing but plain clauses.
      if (unit.start && unit.start->piece > before.piece) unit.support = {};
    }
    for (auto& [function, goal] : fallbacks_due_) move_out(goal);
    std::ranges::for_each(open_conditionals_, move_out);
    move_out(outermost_);
    add_passage(passage);
  }

  void insert(std::size_t at, Lines lines, piece::Setting setting) {
    if (!lines.empty()) insertions_.push_back({at, {std::move(lines), setting}});
  }

  void insert_directive(Mark at, TermId directive) {
    Lines lines;
    LineMaker(program_.terms, lines, at.syntax).plain(directive);
    insert(at.piece, std::move(lines), piece::Setting::InsertedLines);
  }

  [[nodiscard]] Mark end_of_source() const {
    return end_of_file_.value_or(Mark{pieces_.size(), program_.outline().final_syntax});
  }

  void insert_support(SupportExtent extent) {
    const Mark at = support_at_.value_or(end_of_source());
    insert(at.piece, support_lines(program_, needs_, extent, at.syntax),
           support_at_ || end_of_file_ ? piece::Setting::InsertedSection : piece::Setting::Appendix);
    for (const TestUnit& unit : units_) {
      if (unit.start && unit.support.is_needed()) {
        insert(unit.start->piece, support_lines(program_, needs_, extent, unit.start->syntax),
               piece::Setting::InsertedSection);
      }
    }
    if (constructor_rules_at_ && needs_.has_notation) {
      insert(constructor_rules_at_->piece, constructor_declarations(program_, constructor_rules_at_->syntax),
             piece::Setting::InsertedLines);
    }
  }

  void insert_fallbacks() {
    Terms& terms = program_.terms;
    for (const Symbol* function : preambles_.uncertain_functions()) {
      const TermId goal = fallback_goal(program_, needs_, *function);
      insert_directive(first_initialization_.value_or(end_of_source()),
                       terms.make(atoms::kNeck, {terms.make(atoms::kInitialization, {goal})}));
      for (const auto& [due, mark] : fallbacks_due_) {
        if (due == function) insert_directive(mark, terms.make(atoms::kNeck, {goal}));
      }
    }
  }

  /// A declaration that has become an initialization goal must run before the program's own.
  void insert_early_meta_predicates() {
    const Terms& terms = program_.terms;
    for (const Passage* passage : late_meta_predicates_) {
      for (const TermId directive : passage->replacement) {
        if (first_initialization_ && terms.is(terms.arg(directive, 0), atoms::kInitialization, 1))
          insert_directive(*first_initialization_, directive);
      }
    }
  }

  Program& program_;
  const Options& options_;
  const Foresight& known_;
  Foresight learnt_;
  std::vector<Piece> pieces_;
  std::vector<Insertion> insertions_;
  /// Counts whatever makes the output differ from the source.
  std::uint64_t changes_ = 0;
  Needs needs_{program_};
  Branches branches_;
  Preambles preambles_{program_, needs_, branches_, known_.interrupted};
  HelperQueue helpers_{program_, branches_};
  BorrowedPredicates borrowed_{program_, branches_};
  /// In the body of a functor from another file: the syntax where it is applied.
  std::optional<Syntax::Version> applied_at_;
  /// They have waited across a conditional directive, so they must be defined outside every conditional.
  bool helpers_crossed_conditional_ = false;
  /// From an expansion hook on, reading any term may run the program.
  bool has_hook_ = false;
  /// The conditional in hand is read with gplc's `?`.
  bool lends_mode_mark_ = false;

  /// The predicate of the latest clauses, and the same if it must go on without a break.
  const Symbol* previous_ = nullptr;
  const Symbol* unfinished_ = nullptr;
  std::map<const Symbol*, Pause> paused_;
  /// How often helpers have been put where a predicate may go on, and conditional directives have been
  /// passed.
  std::uint64_t interruptions_ = 0;
  std::uint64_t conditionals_ = 0;

  std::vector<Mark> open_conditionals_;
  std::vector<TestUnit> units_;
  /// The latest directive that is in no conditional and no test unit.
  Mark outermost_{};
  /// Where the support goes if that is not the end: before what may run it while the file loads.
  std::optional<Mark> support_at_;
  std::optional<Mark> end_of_file_;
  std::optional<Mark> constructor_rules_at_;
  std::optional<Mark> first_initialization_;
  std::vector<const Passage*> late_meta_predicates_;
  /// The functions with a private name whose clauses have all been passed, and the goals that may call them.
  std::vector<const Symbol*> finished_functions_;
  std::vector<std::pair<const Symbol*, Mark>> fallbacks_due_;
};

}  // namespace

Document link(Program& program, SupportExtent extent) {
  for (Foresight known;;) {
    Linker linker(program, known);
    const Foresight& learnt = linker.add_source();
    if (learnt == known) return std::move(linker).finish(extent);
    // Where helpers interrupt a predicate depends on how long they wait.
    known = learnt.keeps_helpers_in_branches == known.keeps_helpers_in_branches ? learnt : Foresight{true};
  }
}

}  // namespace plnc
