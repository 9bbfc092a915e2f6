// What a text means to the reader at one point of a program: the operators and the flags in force.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "base/atoms.h"
#include "base/reporter.h"
#include "base/term.h"
#include "engines/operators.h"
#include "plnc/options.h"

namespace plnc {

enum class OperatorOrigin : std::uint8_t {
  /// Every engine has it with this priority and type: ISO's, and `:`.
  Standard,
  /// Only some engine has it.
  Engine,
  /// It exists only in plnc's reader.
  Notation,
  /// The program declared it, or loads what does, so the output has it too.
  Program,
  /// It is read as the program's own, but the engine may lack it, so the output must not need it.
  Possible,
};

struct Operator {
  /// Zero when there is none.
  std::uint16_t priority = 0;
  OperatorType type = OperatorType::Xfx;
  OperatorOrigin origin = OperatorOrigin::Standard;

  explicit operator bool() const { return priority != 0; }
  bool operator==(const Operator&) const = default;
  [[nodiscard]] bool is_declared() const { return origin >= OperatorOrigin::Program; }
  [[nodiscard]] bool is_certain() const {
    return origin == OperatorOrigin::Standard || origin == OperatorOrigin::Program;
  }
  [[nodiscard]] bool reads_as(Operator other) const {
    return priority == other.priority && (priority == 0 || type == other.type);
  }
};

enum class Fixity : std::uint8_t { Prefix, Infix, Postfix };

constexpr Fixity fixity_of(OperatorType type) {
  if (is_prefix(type)) return Fixity::Prefix;
  return type == OperatorType::Xf || type == OperatorType::Yf ? Fixity::Postfix : Fixity::Infix;
}

/// From `xfx` and its like.
std::optional<OperatorType> operator_type_named(std::string_view name);

struct OperatorsOfName {
  Operator prefix;
  Operator infix;
  Operator postfix;

  [[nodiscard]] bool any() const { return (prefix.priority | infix.priority | postfix.priority) != 0; }
  [[nodiscard]] Operator of(Fixity fixity) const {
    return fixity == Fixity::Prefix ? prefix : fixity == Fixity::Infix ? infix : postfix;
  }
};

/// One name of an `op/3` goal.
struct DeclaredOperator {
  Atom name;
  Operator definition;
  /// The host module that qualifies the name.
  std::optional<Atom> module{};
};

/// The operators that `notation` adds while reading.
OperatorTable operators_of(Notation notation);

/// SWI-Prolog's flags of the same names.
struct ReadFlags {
  bool var_prefix = false;
  bool allow_variable_name_as_functor = false;
  bool character_escapes = true;
  /// `rational_syntax` is `natural`, so `1/3` without spaces is a number.
  bool natural_rationals = false;

  bool operator==(const ReadFlags&) const = default;
};

/// What `equations/1` and `arithmetic/1` choose.
struct Switches {
  /// The first equation that applies is the only one.
  bool ordered = false;
  /// Arithmetic functors are constructors.
  bool symbolic = false;

  bool operator==(const Switches&) const = default;
};

/// What holds to the end of the file or structure that chooses it.
struct Language {
  Notation notation;
  Switches switches{};
};

/// Every change is logged, so a later pass can go back to any point and read a clause as it stood there.
class Syntax {
 public:
  enum class Version : std::uint32_t {};

  Syntax(AtomTable& atoms, Target target, Notation notation);

  [[nodiscard]] Target target() const { return target_; }
  [[nodiscard]] Notation notation() const { return settings_.notation; }
  [[nodiscard]] Switches switches() const { return settings_.switches; }
  [[nodiscard]] Switches switches_at(Version version) const { return change_of(version).settings.switches; }
  [[nodiscard]] Language language() const { return {notation(), switches()}; }
  [[nodiscard]] ReadFlags flags() const { return settings_.flags; }
  [[nodiscard]] const OperatorsOfName& operators(Atom name) const {
    return index_of(name) < table_.size() ? table_[index_of(name)] : kNoOperators;
  }

  /// Whether the program has declared an operator that can take `A = B` as its left operand.
  [[nodiscard]] bool has_loose_operators() const { return settings_.has_loose_operators; }

  /// Swaps the notation's operators for those of another, except where the program declared its own.
  void set_notation(Notation notation);
  void set_language(Language language);
  /// Obeys the goal `op(Priority, Type, Names)`. Gives the error, and changes nothing, if the target would
  /// refuse it.
  std::optional<RawDiagnostic> declare_operators(const Terms& terms, TermId goal);
  /// The same, but it only lists what the goal declares.
  std::optional<RawDiagnostic> list_operators(const Terms& terms, TermId goal,
                                              std::vector<DeclaredOperator>& listed) const;
  void define(Atom name, Operator definition);
  /// Obeys the goal `set_prolog_flag(Flag, Value)` if the flag changes how text is read.
  void set_flag(const Terms& terms, TermId goal);
  void set_flags(ReadFlags flags);

  [[nodiscard]] Version version() const { return version_; }
  /// Makes the syntax what it was at `version`, in time that follows the distance. A change after that starts
  /// from there and gets a new version; every older version stays valid.
  void seek(Version version) {
    if (version != version_) travel_to(version);
  }

  /// The names whose operators have changed on the way from `ancestor` to the present version.
  [[nodiscard]] std::vector<Atom> changed_since(Version ancestor) const;

 private:
  struct Settings {
    Notation notation;
    ReadFlags flags;
    bool has_loose_operators = false;
    Switches switches{};
  };

  /// Versions form a tree, in which a parent is older than its children. Each changes one name's operators.
  struct Change {
    Version parent;
    Atom name;
    OperatorsOfName before;
    OperatorsOfName after;
    Settings settings;
  };

  static constexpr OperatorsOfName kNoOperators{};

  [[nodiscard]] std::optional<RawDiagnostic> check_name(const Terms& terms, TermId name,
                                                        Operator declared) const;
  void travel_to(Version version);
  void swap_notation_operators(Notation from, Notation to);
  void log_change(Atom name, const OperatorsOfName& after);
  [[nodiscard]] const Change& change_of(Version version) const {
    return log_[static_cast<std::size_t>(version)];
  }

  AtomTable* atoms_;
  Target target_;
  Settings settings_;
  /// By `index_of(Atom)`.
  std::vector<OperatorsOfName> table_;
  /// By version. Empty while the constructor fills the table.
  std::vector<Change> log_;
  Version version_{};
};

}  // namespace plnc
