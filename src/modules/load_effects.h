// What a directive does to the loading of the text after it.
#pragma once

#include "context/context.h"
#include "outline/outline.h"

namespace plnc {

struct LoadEffect {
  enum class Kind : std::uint8_t {
    None,
    If,
    Elif,
    Else,
    EndIf,
    /// plunit's, between which the clauses go into a module of their own.
    BeginTests,
    EndTests,
    /// It may change what a text means, as the flag `double_quotes` does.
    SetsFlag,
    /// The same, for the names of variables or for quoted atoms, of which the support is full.
    ChangesTokens,
    /// It loads a file of the program, whose directives may call the clauses before it.
    LoadsFile,
  };

  Kind kind = Kind::None;
  /// The condition if it is an atom, or the name of the test unit.
  std::optional<Atom> argument{};
};

/// Leaves the syntax as the item has it.
LoadEffect load_effect_of(Context& context, const Item& item);

/// Whether an engine runs these clauses on the terms that it reads after them.
bool is_expansion_hook(const Context& context, const Item& item);

}  // namespace plnc
