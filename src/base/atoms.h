// Interned names: equal texts have equal ids.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/hash_slots.h"
#include "base/text_pool.h"

namespace plnc {

enum class Atom : std::uint32_t {};

constexpr std::uint32_t index_of(Atom atom) { return static_cast<std::uint32_t>(atom); }
constexpr Atom& operator++(Atom& atom) { return atom = Atom{index_of(atom) + 1}; }

/// Whether `name` is in one of the groups below.
constexpr bool is_among(Atom name, std::span<const Atom> group) {
  return std::ranges::find(group, name) != group.end();
}

namespace atoms {
enum class Position : std::uint32_t {
#define PLNC_ATOM(constant, text) constant,
#include "base/known_atoms.def"
#undef PLNC_ATOM
};
#define PLNC_ATOM(constant, text) \
  inline constexpr Atom constant{static_cast<std::uint32_t>(Position::constant)};
#include "base/known_atoms.def"
#undef PLNC_ATOM
inline constexpr std::array kArithmeticComparisons{kLess,    kAtMost,    kGreater,
                                                   kAtLeast, kSameValue, kOtherValue};
inline constexpr std::array kTermComparisons{kIdentical, kNotIdentical, kBefore,
                                             kNotAfter,  kAfter,        kNotBefore};
inline constexpr std::array kAsserts{kAssert, kAsserta, kAssertz};
/// The predicates of `fnprolog` that take a clause or a head.
inline constexpr std::array kClauseStores{kAssertF, kAssertaF, kAssertzF, kRetractF, kRetractAllF};
inline constexpr std::array kMarks{kQuestion, kDoubleCaret, kDoubleStar};
inline constexpr std::array kPredefinedFunctions{kAt, kAssign, kFindall, kFun, kApply, kProj, kThrow, kNf};
/// The predicates of the run-time support that generated code calls, except those for structures.
inline constexpr std::array kFunctionSupport{
    kSupportForce,     kSupportShortcut,    kSupportNf,      kSupportUnify,  kSupportDiffer,
    kSupportTerminals, kSupportSuspensions, kSupportApply,   kSupportSupply, kSupportAt,
    kSupportEq,        kSupportClosure,     kSupportCurried, kSupportTest};
inline constexpr std::array kApplications{kSupportApply, kSupportSupply, kSupportAt};
inline constexpr std::array kStructureSupport{kSupportStructure, kSupportPredicate, kSupportFunction,
                                              kSupportWithin};

}  // namespace atoms

/// Ids are dense from zero, so a vector indexed by `index_of` serves as a map from atoms.
class AtomTable {
 public:
  AtomTable();

  Atom intern(std::string_view text);
  [[nodiscard]] std::optional<Atom> find(std::string_view text) const;

  [[nodiscard]] std::string_view text(Atom atom) const { return texts_[index_of(atom)]; }
  [[nodiscard]] std::size_t size() const { return texts_.size(); }
  /// For such a vector. Most atoms are known before it is made, so it rarely has to grow, and double.
  [[nodiscard]] std::size_t size_with_room() const { return size() + size() / 16 + 64; }

 private:
  [[nodiscard]] std::optional<Atom> find(std::string_view text, std::uint32_t hash) const;
  void rehash(std::size_t count);

  /// A short name, which can be compared without a look at `texts_`.
  struct Recent {
    std::uint64_t first = 0;
    std::uint64_t last = 0;
    std::uint32_t size = UINT32_MAX;
    Atom atom{};
  };

  Atom find_or_add(std::string_view text, std::uint32_t hash);

  /// A program uses most names again soon, and this stays in the processor's cache when the table does not.
  std::array<Recent, 1024> recent_{};
  HashSlots slots_;
  std::vector<std::string_view> texts_;
  TextPool pool_;
};

}  // namespace plnc
