// What a text means to the reader at one point of a program: the operators and the flags in force.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/atoms.h"
#include "base/reporter.h"
#include "base/term.h"
#include "plnc/options.h"

namespace plnc {

enum class OperatorType : std::uint8_t { Xfx, Xfy, Yfx, Fy, Fx, Xf, Yf };

enum class OperatorOrigin : std::uint8_t {
  /// Every engine has it with this priority and type: ISO's, and `:`.
  Standard,
  /// Only some engine has it.
  Engine,
  /// It exists only in plnc's reader.
  Notation,
  /// The program declared it, or loads what does, so the output has it too.
  Program,
};

struct Operator {
  /// Zero when there is none.
  std::uint16_t priority = 0;
  OperatorType type = OperatorType::Xfx;
  OperatorOrigin origin = OperatorOrigin::Standard;
};

struct OperatorsOfName {
  Operator prefix;
  Operator infix;
  Operator postfix;
};

/// Every change is logged, so a later pass can go back to any point and read a clause as it stood there.
class Syntax {
 public:
  enum class Version : std::uint32_t {};

  Syntax(AtomTable& atoms, Target target, Notation notation);

  [[nodiscard]] Target target() const;
  [[nodiscard]] Notation notation() const;
  [[nodiscard]] const OperatorsOfName& operators(Atom name) const;

  /// Swaps the notation's operators for those of another, except where the program declared its own.
  void set_notation(Notation notation);
  /// Obeys the goal `op(Priority, Type, Names)`. Gives the fault, and changes nothing, if ISO would refuse it.
  std::optional<Fault> declare_operators(const Terms& terms, TermId goal);
  /// Obeys the goal `set_prolog_flag(Flag, Value)` if the flag changes how text is read.
  void set_flag(const Terms& terms, TermId goal);
  /// Declares the operators of `library(name)`, such as "clpfd" or "clp/clpfd". False if it is not built in.
  bool import_library(std::string_view name);

  [[nodiscard]] Version version() const;
  /// Makes the syntax what it was at `version`, in time that follows the distance. A change after that starts
  /// from there and gets a new version; every older version stays valid.
  void seek(Version version);
};

}  // namespace plnc
