// Walks the outline and writes the output: each clause copied or translated, in the order of the source,
// with each structure in the place of its declaration.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "emit/flow.h"
#include "emit/support.h"
#include "emit/translator.h"

namespace plnc {

class Emitter {
 public:
  Emitter(Program& program, Translator& translator, SupportExtent extent, Spool::Room room);

  /// The text means nothing if there was an error.
  Spool run();

 private:
  /// A scope whose items are being written.
  struct Body {
    const Scope& scope;
    const Unit& unit;
    /// The predicate whose clauses go on after the last item.
    const Symbol* open = nullptr;
    /// The declarations that wait for that predicate to end, by position.
    std::vector<std::uint32_t> waiting{};
    std::size_t next_child = 0;
  };

  struct Helpers {
    /// `changes_` when the first of them was made.
    std::uint64_t order;
    Page page;
  };

  /// A point of the output at which text may be inserted later.
  struct Mark {
    std::size_t offset;
    Syntax::Version syntax;
  };

  // emitter.cpp
  void emit_items(Body& body, Flow& flow, std::uint32_t begin, std::uint32_t end);
  void emit_clauses(Body& body, Flow& flow, std::uint32_t position);
  void expect_later_name(const Unit& unit, std::uint32_t position);
  void emit_each_clause(const Translator::Site& site, Flow& flow);
  void emit_directive(Body& body, Flow& flow, std::uint32_t position);
  void emit_include(Body& body, Flow& flow, std::uint32_t position);
  void emit_end(Flow& flow, const Item& item);
  void place(Flow& flow, Translator::Outcome outcome);
  bool introduces(const Symbol& predicate);
  [[nodiscard]] bool is_copied_unread(const Body& body, const Flow& flow) const;
  [[nodiscard]] Mark mark() const { return {page_.settled_size(), context_.syntax.version()}; }

  // emitter_halves.cpp
  void emit_top_level();
  void emit_to_end(Body& body, Flow& flow, std::uint32_t begin);
  [[nodiscard]] std::uint32_t middle_item() const;
  void absorb(Emitter& second);

  // emitter_structures.cpp
  void emit_waiting(Body& body, Flow& flow);
  bool emit_structure(const Scope& scope);
  void name_what_has_no_code(const Body& body, const Item& item);
  void declare_bare_predicates(const Body& body, const Item& item);

  // emitter_additions.cpp
  void keep_helpers(const Symbol* parent);
  void release_helpers(const Symbol* parent, Flow& flow);
  void release_all_helpers();
  void pass_conditional(const Body& body, const Item& item, Flow& flow);
  bool needs_support();
  void note_goal();
  void insert_additions();
  void declare_constructor_rules(Page& page);

  Program& program_;
  Context& context_;
  Translator& translator_;
  SupportExtent extent_;
  Page page_;
  /// What the page has handed over.
  Spool spool_;
  /// While there is one, the page keeps its text, as the inclusion may be taken back.
  std::uint32_t open_includes_ = 0;
  /// Counts whatever makes the output differ from the source.
  std::uint64_t changes_ = 0;
  /// Where the second half starts, if this writes that half.
  Offset starts_at_ = 0;
  std::set<const Symbol*> introduced_;

  /// The helpers that wait for their parent's last clause, by its name and arity in the output.
  std::map<std::pair<Atom, std::uint32_t>, Helpers> helpers_;
  /// They have waited across a conditional directive, so they must be defined outside every conditional.
  bool helpers_crossed_conditional_ = false;
  std::uint32_t open_conditionals_ = 0;
  Mark outermost_conditional_{};
  /// Where the support goes if that is not the end: before a goal that runs while the file loads.
  std::optional<Mark> support_at_;
  std::optional<Mark> first_goal_;
  std::optional<Mark> end_of_file_;
  std::optional<Mark> constructor_rules_at_;
};

}  // namespace plnc
