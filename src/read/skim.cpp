#include "read/skim.h"

#include <algorithm>
#include <array>

#include "read/lexer.h"
#include "read/quoted.h"

namespace plnc {
namespace {

using namespace read;

enum class Stops : std::uint8_t { InHead, InBody };

template <signed char... kBytes>
struct StopSet {
  static const char* find(const char* at, const char* limit) {
    return find_byte(at, limit, [](ByteBlock block) { return is_one_of<kBytes...>(block); });
  }
  /// In a head, punctuation stops too. The stops then lie too close for blocks to pay.
  static constexpr std::array<bool, 256> kInHead = [] {
    std::array<bool, 256> table{};
    for (const int byte : {int{kBytes}..., int{'('}, int{')'}, int{'['}, int{']'}, int{'}'}, int{','}})
      table.at(byte) = true;
    return table;
  }();
};

[[gnu::always_inline]] inline const char* find_stop(const char* at, const char* limit, Stops stops) {
  using Always = StopSet<'.', '/', '%', '\'', '"', '`', '{', '\0'>;
  if (stops == Stops::InBody) return Always::find(at, limit);
  while (!Always::kInHead[static_cast<unsigned char>(*at)]) ++at;
  return at;
}

/// Jumps between the few bytes that matter, and judges each by its neighbours. Where they do not tell, as in
/// `0'.`, it hands the rest of the clause to the lexer, so the two always agree.
class Skimmer {
 public:
  Skimmer(const SourceFile& file, Offset start, Target target)
      : lexer_(file, start, target), target_(target) {}

  SkimmedClause skim() {
    SkimmedClause clause;
    skim_head(clause);
    while (!ends_clause(last_.kind)) advance<Stops::InBody>();
    clause.end = lexer_.offset_of(last_.end);
    return clause;
  }

 private:
  void skim_head(SkimmedClause& clause) {
    const Lexeme name = last_ = lexer_.next();
    // Only reading tells what a quoted name makes of the clause, unless it is a word with arguments.
    const bool quoted = name.kind == TokenKind::QuotedName && name.plain && *name.end == '(' &&
                        std::any_of(name.begin, name.end, is_alphanumeric);
    if (name.kind != TokenKind::Name && !quoted) return;
    last_ = lexer_.next();
    std::uint32_t arity = 0;
    if (last_.kind == TokenKind::Open && last_.begin == name.end) {
      arity = count_arguments();
      if (arity == 0) return;
      last_ = lexer_.next();
    }
    const std::string_view neck(last_.begin, last_.end);
    if (last_.kind == TokenKind::FullStop || neck == ":-") clause.shape = ClauseShape::Predicate;
    if (neck == "=") clause.shape = ClauseShape::Function;
    if (neck == "-->") clause.shape = ClauseShape::GrammarRule;
    if (clause.shape == ClauseShape::Other) return;
    clause.name =
        quoted ? std::string_view(name.begin + 1, name.end - 1) : std::string_view(name.begin, name.end);
    clause.quoted = quoted;
    clause.arity = arity;
  }

  /// Zero for `name()`, and if the bracket is never closed.
  std::uint32_t count_arguments() {
    if (!is_alphanumeric(*lexer_.position())) lexer_.skip_layout();
    if (*lexer_.position() == ')') return 0;
    std::uint32_t count = 1;
    for (std::uint32_t depth = 1; depth > 0;) {
      advance<Stops::InHead>();
      if (ends_clause(last_.kind)) return 0;
      count += static_cast<std::uint32_t>(depth == 1 && last_.kind == TokenKind::Comma);
      depth += static_cast<std::uint32_t>(opens(last_.kind));
      depth -= static_cast<std::uint32_t>(closes(last_.kind));
    }
    return count;
  }

  /// Moves on by at least a token, and not past a full stop or any punctuation that is a stop.
  template <Stops kStops>
  [[gnu::always_inline]] void advance() {
    by_lexer_ = by_lexer_ || last_.kind == TokenKind::OpenQuasi || !jump<kStops>();
    if (by_lexer_) last_ = next_by_lexer();
  }

  [[gnu::noinline]] Lexeme next_by_lexer() { return lexer_.next(); }

  /// False if only the lexer can tell what comes; it then stands before that.
  template <Stops kStops>
  [[gnu::always_inline]] bool jump() {
    for (const char* at = lexer_.position();;) {
      at = find_stop(at, lexer_.limit(), kStops);
      if (class_of(*at) == CharClass::Punctuation) {
        return (*at != '{' || at[1] != '|') && stop_at(at, Lexer::punctuation_kind(*at));
      }
      const char before = at == lexer_.position() ? ' ' : at[-1];
      if (*at == '.' || *at == '/') {
        if (class_of(before) == CharClass::Wide || class_of(at[1]) == CharClass::Wide) return false;
        const bool starts_token = class_of(before) != CharClass::Symbol;
        if (starts_token && *at == '.' && (is_layout(at[1]) || at[1] == '%'))
          return stop_at(at, TokenKind::FullStop);
        if (!starts_token || *at == '.' || at[1] != '*') {
          ++at;
          continue;
        }
      }
      if (*at == '\0' || (*at == '\'' && is_digit(before))) return false;
      at = class_of(*at) == CharClass::Quote ? scan_quoted(at, lexer_.limit(), target_).end
                                             : lexer_.comment_end(at);
      if (at == nullptr) return false;
      lexer_.move_to(at);
    }
  }

  bool stop_at(const char* at, TokenKind kind) {
    last_ = {at, at + 1, kind};
    lexer_.move_to(at + 1);
    return true;
  }

  Lexer lexer_;
  Lexeme last_{};
  Target target_;
  bool by_lexer_ = false;
};

}  // namespace

Offset skip_layout(const SourceFile& file, Offset from, Target target) {
  if (from == file.base && target != Target::Iso && file.text.starts_with("#!")) {
    from += static_cast<Offset>(std::min(file.text.find('\n'), file.text.size()));
  }
  Lexer lexer(file, from, target);
  lexer.skip_layout();
  return lexer.offset_of(lexer.position());
}

std::vector<Span> comments_in(const SourceFile& file, Span clause, Target target) {
  std::vector<Span> comments;
  const std::string_view text = file.slice(clause);
  if (text.find('%') == text.npos && text.find("/*") == text.npos) return comments;
  read::Lexer lexer(file, clause.begin, target, &comments);
  while (!read::ends_clause(lexer.next().kind)) {
  }
  return comments;
}

SkimmedClause skim_clause(const SourceFile& file, Offset start, Target target) {
  return Skimmer(file, start, target).skim();
}

}  // namespace plnc
