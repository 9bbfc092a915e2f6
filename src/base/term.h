// Prolog terms in a flat arena.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/atoms.h"
#include "base/span.h"
#include "base/text_pool.h"

namespace plnc {

enum class TermId : std::uint32_t {};
enum class VarId : std::uint32_t {};
/// A structure that a qualified name starts from. Only the module pass knows what it stands for.
enum class StructureId : std::uint32_t {};

constexpr std::uint32_t index_of(TermId term) { return static_cast<std::uint32_t>(term); }
constexpr TermId& operator++(TermId& term) { return term = TermId{index_of(term) + 1}; }
constexpr std::uint32_t index_of(VarId variable) { return static_cast<std::uint32_t>(variable); }

enum class TermKind : std::uint8_t {
  Variable,
  Atom,
  /// At least one argument. A list cell is '.'/2, and `{X}` is '{}'/1.
  Compound,

  // Literals have a text. A number's is the spelling to write out, sign included: one that every engine
  // reads alike wherever the value has one. A string's is what stands between the quotes, escapes resolved.
  Integer,
  Float,
  /// SWI-Prolog's `1r3`.
  Rational,
  String,
  BackQuoted,
  /// Text to write exactly as it is: the inside of a quasi-quotation.
  Verbatim,

  /// `S/T/name(...)`: a structure, and one argument, the atom or compound named in it.
  Qualified,

  // SWI-Prolog's own forms, which have arguments but no name.
  /// `Tag{K1:V1, ...}` has the arguments Tag, K1, V1, ...
  Dict,
  /// `Dict.key` and `Dict.put(...)` have two.
  DictAccess,
  /// `name()` has one, the atom.
  EmptyCompound,
  /// `{|Syntax||Text|}` has two, the second Verbatim.
  QuasiQuotation,

  // plnc's own forms, which have none either.

  /// `~Call` has one.
  CallMark,
  /// `[Item || Qualifier, ...]` has the item and the qualifiers.
  Comprehension,
  /// The qualifier `Pattern <- List` has two.
  Generator,
};

/// Whether such a term is an expression wherever it stands.
constexpr bool is_always_evaluated(TermKind kind) {
  return kind == TermKind::CallMark || kind == TermKind::Comprehension;
}

constexpr bool is_number(TermKind kind) {
  return kind == TermKind::Integer || kind == TermKind::Float || kind == TermKind::Rational;
}
constexpr bool is_literal(TermKind kind) {
  return is_number(kind) || kind == TermKind::String || kind == TermKind::BackQuoted ||
         kind == TermKind::Verbatim;
}

/// How a term was written, where that matters after reading.
struct Written {
  /// Its name stood in single quotes.
  bool quoted : 1 = false;
  /// It stood in round brackets of its own.
  bool bracketed : 1 = false;
  /// Its name stood as an operator.
  bool as_operator : 1 = false;
  /// Its name stood after a structure or a host module. Only core tells this.
  bool qualified : 1 = false;
  /// It stood after a call mark. Only core tells this.
  bool marked : 1 = false;
};

struct Variable {
  /// Empty for `_`. For a temporary, the stem to name it after.
  std::string_view name;
  /// Made by the compiler rather than read.
  bool temporary = false;
};

class Terms {
 public:
  void clear() {
    nodes_.clear();
    args_.clear();
    texts_.clear();
    variables_.clear();
    pool_.clear();
  }

  /// Growing copies the arena, while room that is never used costs no memory.
  void reserve(std::size_t more_terms) {
    nodes_.reserve(nodes_.size() + more_terms);
    args_.reserve(args_.size() + 2 * more_terms);
    variables_.reserve(variables_.size() + more_terms / 4);
  }

  VarId add_variable(Variable variable) {
    variables_.push_back(variable);
    return VarId{static_cast<std::uint32_t>(variables_.size() - 1)};
  }
  /// A copy of `text` that lives until `clear`, for a name or literal that is no slice of a source.
  std::string_view keep(std::string_view text) { return pool_.keep(text); }

  TermId make_variable(VarId variable, Span span = {}) {
    return add(TermKind::Variable, {}, index_of(variable), {}, span);
  }
  /// A new variable that will be named after `stem`.
  TermId make_temporary(std::string_view stem) { return make_variable(add_variable({stem, true})); }
  TermId make_atom(Atom name, Span span = {}, Written written = {}) {
    return add(TermKind::Atom, written, index_of(name), {}, span);
  }
  /// `text` must live until `clear`.
  TermId make_literal(TermKind kind, std::string_view text, Span span = {}) {
    texts_.push_back(text);
    return add(kind, {}, static_cast<std::uint32_t>(texts_.size() - 1), {}, span);
  }
  TermId make_integer(std::int64_t value);
  /// An atom if there are no arguments. `args` must not be a view into this arena.
  TermId make(Atom name, std::span<const TermId> args, Span span = {}, Written written = {}) {
    return add(args.empty() ? TermKind::Atom : TermKind::Compound, written, index_of(name), args, span);
  }
  TermId make(Atom name, std::initializer_list<TermId> args) { return make(name, std::span(args)); }
  /// One of the forms that have no name.
  TermId make_form(TermKind kind, std::span<const TermId> args, Span span = {}) {
    return add(kind, {}, 0, args, span);
  }
  TermId make_qualified(StructureId structure, TermId member, Span span) {
    return add(TermKind::Qualified, {}, static_cast<std::uint32_t>(structure), {&member, 1}, span);
  }
  TermId make_list(std::span<const TermId> items);
  /// `A op (B op C)`; the atom `none` if there are no items.
  TermId make_chain(Atom op, std::span<const TermId> items, Atom none) {
    if (items.empty()) return make_atom(none);
    TermId chain = items.back();
    for (std::size_t at = items.size() - 1; at-- > 0;) chain = make(op, {items[at], chain});
    return chain;
  }
  TermId make_indicator(Atom functor, std::uint32_t count) {
    return make(atoms::kSlash, {make_atom(functor), make_integer(count)});
  }
  void set_bracketed(TermId term) { nodes_[index_of(term)].written.bracketed = true; }

  [[nodiscard]] TermKind kind(TermId term) const { return node(term).kind; }
  [[nodiscard]] Span span(TermId term) const { return node(term).span; }
  [[nodiscard]] Written written(TermId term) const { return node(term).written; }
  [[nodiscard]] Atom name(TermId term) const { return Atom{node(term).value}; }
  [[nodiscard]] VarId variable(TermId term) const { return VarId{node(term).value}; }
  [[nodiscard]] StructureId structure(TermId term) const { return StructureId{node(term).value}; }
  [[nodiscard]] std::string_view text(TermId term) const { return texts_[node(term).value]; }
  [[nodiscard]] std::uint32_t arity(TermId term) const { return node(term).arity; }
  /// Counts from zero.
  [[nodiscard]] TermId arg(TermId term, std::uint32_t at) const { return args_[node(term).first_arg + at]; }
  /// Valid until the next term is made.
  [[nodiscard]] std::span<const TermId> args(TermId term) const {
    return {args_.data() + node(term).first_arg, node(term).arity};
  }

  /// The arguments, to change and make another term of.
  [[nodiscard]] std::vector<TermId> copy_args(TermId term) const {
    return {args(term).begin(), args(term).end()};
  }

  [[nodiscard]] bool is_variable(TermId term) const { return kind(term) == TermKind::Variable; }
  [[nodiscard]] bool is_atom(TermId term) const { return kind(term) == TermKind::Atom; }
  [[nodiscard]] bool is_compound(TermId term) const { return kind(term) == TermKind::Compound; }
  [[nodiscard]] bool is_callable(TermId term) const { return is_atom(term) || is_compound(term); }
  [[nodiscard]] bool is(TermId term, Atom functor, std::uint32_t count) const {
    return node(term).value == index_of(functor) && arity(term) == count && is_callable(term);
  }
  /// The value of an integer that fits in 64 bits.
  [[nodiscard]] std::optional<std::int64_t> small_integer(TermId term) const;

  /// Ids run from zero to this, and a term's arguments have lower ids than the term.
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(nodes_.size()); }
  [[nodiscard]] std::span<const Variable> variables() const { return variables_; }
  [[nodiscard]] const Variable& operator[](VarId variable) const { return variables_[index_of(variable)]; }
  Variable& operator[](VarId variable) { return variables_[index_of(variable)]; }

 private:
  struct Node {
    Node(TermKind of_kind, Written as_written, std::uint32_t with_value, std::uint32_t args_from,
         std::uint32_t count, Span at)
        : kind(of_kind),
          written(as_written),
          value(with_value),
          first_arg(args_from),
          arity(count),
          span(at) {}

    TermKind kind;
    Written written;
    std::uint32_t value;
    std::uint32_t first_arg;
    std::uint32_t arity;
    Span span;
  };

  [[nodiscard]] const Node& node(TermId term) const { return nodes_[index_of(term)]; }
  TermId add(TermKind kind, Written written, std::uint32_t value, std::span<const TermId> args, Span span) {
    const TermId term{size()};
    nodes_.emplace_back(kind, written, value, static_cast<std::uint32_t>(args_.size()),
                        static_cast<std::uint32_t>(args.size()), span);
    for (const TermId arg : args) args_.push_back(arg);
    return term;
  }

  std::vector<Node> nodes_;
  std::vector<TermId> args_;
  std::vector<std::string_view> texts_;
  std::vector<Variable> variables_;
  TextPool pool_;
};

}  // namespace plnc
