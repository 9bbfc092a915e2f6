// The facts through which the run-time support knows what the compiler knows about a program.
#pragma once

#include <initializer_list>
#include <set>
#include <string_view>
#include <vector>

#include "emit/translator.h"

namespace plnc {

class Tables {
 public:
  static constexpr std::string_view kFunctions = "plnc.function";
  static constexpr std::string_view kModes = "plnc.modes";

  /// Unless `whole`, rows about built-ins are limited to the names that the program mentions.
  Tables(Program& program, const Demands& demands, bool whole)
      : program_(program), context_(program.context), demands_(demands), whole_(whole) {}

  static bool is_table(std::string_view name);
  bool has_private_functions();
  void write(const std::set<Atom>& reached, Translator& translator, Page& page);

 private:
  struct Table {
    std::string_view name;
    std::uint32_t arity;
    std::string_view comment;
    void (Tables::*add_rows)();
  };
  static std::span<const Table> all();

  // tables.cpp
  void functions();
  void inherit_functions();
  void constructors();
  void operations();
  void finisher();
  void lazy_positions();
  void choice();
  void walkers();
  void modes();
  void add_modes(Atom name, std::uint32_t arity, std::string_view modes, std::uint16_t walked);

  // tables_structures.cpp
  const std::vector<const Structure*>& structures();
  void references();
  void substructures();
  void constants();
  void pervasives();
  void anarchic_names();

  void row(std::initializer_list<TermId> cells) { rows_.push_back(terms_.make(table_, cells)); }
  TermId atom(Atom name) { return terms_.make_atom(name); }
  TermId atom(std::string_view text) { return terms_.make_atom(context_.atoms.intern(text)); }
  TermId number(std::uint32_t value) { return terms_.make_integer(value); }
  bool is_mentioned(std::string_view name, std::uint32_t most_arguments = UINT32_MAX) {
    return whole_ || demands_.mentioned.has(context_.atoms.intern(name), most_arguments);
  }

  Program& program_;
  Context& context_;
  const Demands& demands_;
  bool whole_;
  Terms terms_;
  Atom table_{};
  std::vector<TermId> rows_;
  std::vector<const Structure*> structures_;
};

}  // namespace plnc
