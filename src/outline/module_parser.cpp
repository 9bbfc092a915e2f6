#include "outline/module_parser.h"

#include <fmt/format.h>

#include <array>
#include <charconv>

#include "base/limits.h"
#include "read/skim.h"
#include "read/words.h"

namespace plnc {
namespace {

using namespace std::string_view_literals;

constexpr std::array kKeywords{"structure"sv, "signature"sv, "functor"sv, "abstraction"sv, "open"sv,
                               "inherit"sv,   "fun"sv,       "pred"sv,    "pervasive"sv};

bool is_name(const Word& word) {
  return word.kind == WordKind::Name || word.kind == WordKind::Variable || word.kind == WordKind::QuotedName;
}

class ModuleParser {
 public:
  ModuleParser(Context& context, const BodyOutliner& outline_body, std::size_t& nesting,
               const SourceFile& file, Offset start)
      : context_(context), outline_body_(outline_body), nesting_(nesting), file_(file) {
    resume(start);
  }

  ParsedDeclaration parse() {
    try {
      ModuleDeclaration made = declaration();
      if (next_.kind == WordKind::FullStop) return {std::move(made), next_.span.end};
      // After an `end`, most likely only the full stop is missing, and the next clause is sound.
      if (file_.slice(last_) != "end" || !is_name(next_)) fail("a full stop");
      context_.report({Code::ModuleSyntax, last_, "a full stop must follow this `end`"});
      return {std::move(made), last_.end};
    } catch (const Abandoned& abandoned) {
      return {std::nullopt, abandoned.rest_of_file ? file_.end() : recover()};
    }
  }

 private:
  struct Abandoned {
    bool rest_of_file;
  };

  void resume(Offset at) { next_ = read_word(file_, at, context_.options.target); }
  void advance() {
    last_ = next_.span;
    resume(next_.span.end);
  }
  [[nodiscard]] bool sees(std::string_view text) const {
    return next_.kind != WordKind::QuotedName && next_.text == text;
  }
  bool accept(std::string_view text) {
    if (!sees(text)) return false;
    advance();
    return true;
  }
  void expect(std::string_view text) {
    if (!accept(text)) fail(fmt::format("`{}`", text));
  }

  [[noreturn]] void fail(std::string_view expected, std::string help = {}) {
    const bool at_end = next_.kind == WordKind::EndOfFile;
    const std::string found = at_end ? "the end of the file"
                              : next_.kind == WordKind::FullStop
                                  ? "a full stop"
                                  : fmt::format("`{}`", context_.excerpt(next_.span));
    context_.report({Code::ModuleSyntax, at_end ? last_ : next_.span,
                     fmt::format("expected {}, but found {}", expected, found), std::move(help)});
    throw Abandoned{false};
  }

  [[nodiscard]] Override<std::size_t> nest() {
    if (nesting_ < limits::kNesting) return {nesting_, nesting_ + 1};
    context_.report({Code::TooDeep, next_.span,
                     fmt::format("modules are nested more than {} levels deep", limits::kNesting)});
    throw Abandoned{true};
  }

  /// Skips to the full stop of the declaration, over any structures and signatures inside it.
  Offset recover() {
    for (; next_.kind != WordKind::EndOfFile; advance()) {
      if (sees("struct") || sees("sig")) {
        ++open_brackets_;
      } else if (sees("end") && open_brackets_ > 0 && ends_structure(context_, file_, next_.span.begin)) {
        --open_brackets_;
      } else if (next_.kind == WordKind::FullStop && open_brackets_ == 0) {
        return next_.span.end;
      }
    }
    return file_.end();
  }

  template <typename Parse>
  auto separated(std::string_view separator, Parse parse) {
    std::vector<decltype(parse())> items;
    do {
      items.push_back(parse());
    } while (accept(separator));
    return items;
  }

  ModuleDeclaration declaration() {
    if (accept("open")) return Open{path()};
    if (accept("signature")) return separated("and", [&] { return signature_binding("="); });
    if (accept("functor")) return separated("and", [&] { return functor_binding(); });
    if (accept("structure")) return separated("and", [&] { return structure_binding(false); });
    if (accept("abstraction")) return separated("and", [&] { return structure_binding(true); });
    if (accept("inherit")) {
      Path inherited = path();
      std::vector<StructureBinding> bindings;
      bindings.push_back(
          {inherited.back(), {StructureExpression::Kind::Named, span_of(inherited), std::move(inherited)}});
      return bindings;
    }
    const bool pervasive = accept("pervasive");
    return constants(pervasive, !pervasive);
  }

  Identifier identifier(std::string_view expected) {
    if (!is_name(next_) || sees("_") || sees("struct") || sees("sig") || sees("end")) fail(expected);
    const Identifier made{context_.atoms.intern(next_.text), next_.span};
    advance();
    return made;
  }

  Path path() {
    return separated("/", [&] { return identifier("a name"); });
  }

  Constants constants(bool pervasive, bool may_rename) {
    const bool predicates = accept("pred");
    if (!predicates && !accept("fun")) fail("`pred` or `fun`");
    return {predicates ? Sort::Predicate : Sort::Constructor, pervasive,
            separated(",", [&] { return constant(may_rename && !predicates); })};
  }

  ConstantSpec constant(bool may_rename) {
    ConstantSpec spec{.span = next_.span, .quoted = next_.kind == WordKind::QuotedName};
    if (next_.kind == WordKind::Symbol && next_.text.size() > 1 && next_.text.ends_with(':')) {
      // The colon of `+:2` has run into the name.
      next_.text.pop_back();
      --next_.span.end;
    }
    if (next_.kind == WordKind::Name || next_.kind == WordKind::Symbol || spec.quoted) {
      spec.name = context_.atoms.intern(next_.text);
    } else if (!sees("_")) {
      fail("the name of a constant");
    }
    advance();
    may_rename = may_rename && spec.name;
    if (!may_rename || !sees("=")) {
      if (!accept(":"))
        fail("`:` and an arity", sees("//")  ? "the function name//1 is the predicate name:2"
                                 : sees("/") ? "write name:2 rather than name/2"
                                             : "");
      if (!accept("_")) spec.arity = arity();
      spec.span.end = last_.end;
    }
    if (may_rename && accept("=")) spec.original = path();
    return spec;
  }

  std::uint32_t arity() {
    std::uint16_t value = 0;
    const char* const end = next_.text.data() + next_.text.size();
    const auto [stop, error] = std::from_chars(next_.text.data(), end, value);
    if (next_.kind != WordKind::Integer || error != std::errc{} || stop != end) fail("an arity");
    advance();
    return value;
  }

  SignatureBinding signature_binding(std::string_view sign) {
    const Identifier name = identifier("a name");
    expect(sign);
    return {name, signature()};
  }

  StructureSpecs structure_specs(std::string_view separator) {
    StructureSpecs specs{separated(separator, [&] { return signature_binding(":"); }), {}};
    while (accept("sharing")) {
      for (auto& equation : separated("and", [&] { return separated("=", [&] { return path(); }); })) {
        specs.sharing.push_back(std::move(equation));
      }
    }
    return specs;
  }

  SignatureExpression signature() {
    SignatureExpression made;
    made.span = next_.span;
    if (!sees("sig")) {
      made.name = identifier("a signature");
      return made;
    }
    const Override nested = nest();
    advance();
    ++open_brackets_;
    while (!accept("end")) {
      if (accept("structure")) {
        made.structures.push_back(structure_specs("and"));
      } else if (sees("pred") || sees("fun")) {
        made.constants.push_back(constants(false, false));
      } else {
        fail("`pred`, `fun`, `structure` or `end`");
      }
      if (next_.kind == WordKind::FullStop) {
        advance();
      } else if (!sees("end") && !sees("pred") && !sees("fun") && !sees("structure")) {
        fail("a full stop");
      }
    }
    --open_brackets_;
    return made;
  }

  FunctorBinding functor_binding() {
    FunctorBinding made{identifier("a name"), {}, {}};
    expect("(");
    if (!sees(")")) made.parameters = structure_specs(",");
    expect(")");
    std::optional<SignatureExpression> result;
    if (accept(":")) result = signature();
    expect("=");
    made.body = structure();
    if (result) made.body.ascriptions.push_back(std::move(*result));
    return made;
  }

  StructureBinding structure_binding(bool abstraction) {
    StructureBinding made{identifier("a name"), {}, abstraction};
    std::optional<SignatureExpression> stated;
    if (abstraction && !sees(":")) fail("`:` and the signature of the abstraction");
    if (accept(":")) stated = signature();
    if (stated && (next_.kind == WordKind::FullStop || sees("and"))) {
      made.value = {StructureExpression::Kind::Virtual, made.name.span};
    } else {
      expect("=");
      made.value = structure();
    }
    if (stated) made.value.ascriptions.push_back(std::move(*stated));
    return made;
  }

  StructureExpression structure() {
    const Override nested = nest();
    StructureExpression made{.span = next_.span};
    if (sees("struct")) {
      made.kind = StructureExpression::Kind::Body;
      made.body = std::make_unique<Unit>(outline_body_(next_.span.end));
      resume(made.body->span.end);
      if (!accept("end")) {
        // Each enclosing structure is cut short too, and one message is enough.
        if (nesting_ == 1)
          context_.report(
              {Code::ModuleSyntax, made.span, "this `struct` has no `end`",
               "`end` counts only at the start of a clause, so the clause before it needs its full stop"});
        throw Abandoned{true};
      }
    } else if (accept("(")) {
      made = structure();
      expect(")");
    } else {
      if (!is_name(next_)) fail("a structure");
      made.path = path();
      made.kind = StructureExpression::Kind::Named;
      if (made.path.size() == 1 && accept("(")) {
        made.kind = StructureExpression::Kind::Application;
        if (!sees(")")) made.arguments = separated(",", [&] { return structure(); });
        expect(")");
      }
      made.span.end = last_.end;
    }
    while (accept(":")) made.ascriptions.push_back(signature());
    return made;
  }

  Context& context_;
  const BodyOutliner& outline_body_;
  std::size_t& nesting_;
  const SourceFile& file_;
  Word next_;
  Span last_;
  /// How many `end`s recovery has to pass.
  std::size_t open_brackets_ = 0;
};

}  // namespace

bool starts_declaration(Context& context, const SourceFile& file, Offset at) {
  const std::string_view text = file.slice({at, file.end()});
  const auto* keyword = std::ranges::find_if(
      kKeywords, [&](std::string_view each) { return each[0] == text[0] && text.starts_with(each); });
  if (keyword == kKeywords.end()) return false;
  const Target target = context.options.target;
  const Offset after = at + static_cast<Offset>(keyword->size());
  if (skip_layout(file, after, target) == after) return false;
  if (context.syntax.operators(context.atoms.intern(*keyword)).any()) return false;

  const Word name = read_word(file, after, target);
  if (name.kind == WordKind::Variable || name.kind == WordKind::QuotedName) return true;
  if (name.kind != WordKind::Name && name.kind != WordKind::Symbol) return false;
  const OperatorsOfName& next = context.syntax.operators(context.atoms.intern(name.text));
  if (name.kind == WordKind::Name && !next.infix && !next.postfix) return true;
  // `open mod X = ...` is Prolog, but `fun mod:2` and `fun +:2` are not.
  const Word third = read_word(file, name.span.end, target);
  if (name.kind == WordKind::Name)
    return third.kind == WordKind::Symbol && (third.text == ":" || third.text == "=");
  return (*keyword == "fun" || *keyword == "pred") &&
         (third.text == ":" || (!next.infix && name.text.ends_with(':')));
}

bool ends_structure(const Context& context, const SourceFile& file, Offset at) {
  if (!file.slice({at, file.end()}).starts_with("end")) return false;
  const Word end = read_word(file, at, context.options.target);
  if (end.text != "end") return false;
  const Word next = read_word(file, end.span.end, context.options.target);
  if (next.kind == WordKind::Symbol) return next.text == ":";
  return next.text != "(" || next.kind != WordKind::Punctuation;
}

ParsedDeclaration parse_declaration(Context& context, std::size_t& nesting, const SourceFile& file,
                                    Offset start, const BodyOutliner& outline_body) {
  return ModuleParser(context, outline_body, nesting, file, start).parse();
}

}  // namespace plnc
