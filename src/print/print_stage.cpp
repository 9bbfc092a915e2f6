#include "print/print_stage.h"

#include <algorithm>

#include "base/encoding_directive.h"
#include "base/encoding_utf8.h"
#include "print/clause_printer.h"
#include "print/flow.h"
#include "print/translations.h"
#include "read/skim.h"
#include "read/spaces.h"

namespace plnc {
namespace {

Layout layout_of(const Options& options) {
  return options.canonical ? Layout::Canonical : options.keep_lines ? Layout::OneLine : Layout::Indented;
}

class Printer {
 public:
  explicit Printer(Program& program)
      : program_(program), context_(program.context), page_(layout_of(context_.options)) {}

  std::string run(const Document& document) && {
    const Span source = program_.outline().unit.span;
    // Growing would copy the text. Room that is never used costs no memory.
    page_.text().reserve(std::size_t{source.end - source.begin} * (document.has_changes ? 3 : 1));
    flows_.emplace_back(page_, context_.sources, source,
                        context_.options.canonical ? Flow::Manner::Bare : Flow::Manner::Verbatim,
                        page_.layout() == Layout::OneLine);
    const Translations translations(program_, document, page_.layout());
    for (std::size_t at = 0; at < document.pieces.size(); ++at) {
      if (const std::optional<std::string_view> text = translations.of(at)) {
        rewrite(std::get<piece::Rewritten>(document.pieces[at]).clause->span, [&] { page_.text() += *text; });
      } else {
        std::visit([this](const auto& each) { add(each); }, document.pieces[at]);
      }
    }
    if (document.has_changes || context_.options.canonical) page_.end_line();

    for (Insertion& each : insertions_) set_off(each);
    for (; !insertions_.empty(); insertions_.pop_back())
      page_.text().insert(insertions_.back().offset, insertions_.back().text);
    return std::move(page_.text());
  }

 private:
  /// It waits until the text on both of its sides is there.
  struct Insertion {
    std::size_t offset;
    const piece::Added* added;
    std::string text{};
  };

  Flow& flow() { return flows_.back(); }
  [[nodiscard]] bool has_comments() const { return page_.layout() == Layout::Indented; }

  void add(const piece::Text& text) {
    const SourceFile& file = flow().file();
    if (flow().is_verbatim()) return flow().copy(text.span);
    const Target target = context_.options.target;
    for (Offset at = skip_layout(file, text.span.begin, target); at < text.span.end;) {
      const Span clause{at, skim_clause(file, at, target).end};
      rewrite(clause, [&] { clauses_.respell(clause.begin, text.syntax, page_); });
      at = skip_layout(file, clause.end, target);
    }
  }

  void add(const piece::Rewritten& rewritten) {
    rewrite(rewritten.clause->span, [&] { clauses_.print(*rewritten.clause, page_); });
  }

  template <typename Write>
  void rewrite(Span clause, Write write) {
    const std::vector<Span> comments = comments_in(flow().file(), clause, context_.options.target);
    flow().reach(clause.begin);
    flow().begin_rewrite(comments);
    write();
    flow().end_rewrite(clause, comments);
  }

  void add(const piece::Inert& inert) {
    flow().reach(inert.span.begin);
    if (flow().is_verbatim()) flow().copy(inert.span);
  }
  void add(const piece::Omitted& omitted) { flow().drop(omitted.span); }
  void add(const piece::Reach& reach) { flow().reach(reach.offset); }
  void add(const piece::RestOfLine& /*rest*/) { flow().finish_line(); }
  void add(const piece::EndOfSource& /*end*/) { flow().finish(); }

  void add(const piece::Caption& caption) {
    const std::string_view text = page_.text();
    if (text.size() < 2 || text.back() != '\n') return;
    if (text[text.rfind('\n', text.size() - 2) + 1] != '%' && !text.ends_with("*/\n")) return;
    for (const std::string& comment : caption.comments) page_.comment(comment);
  }

  void add(const piece::Added& added) {
    using enum piece::Setting;
    if (added.setting == Appendix) return insertions_.push_back({SIZE_MAX, &added});
    if (added.setting == InsertedLines || added.setting == InsertedSection)
      return insertions_.push_back({page_.settled_size(), &added});
    clauses_.print(added.lines, page_);
    if (added.setting == BeforeClause) page_.start_line();
    if (added.setting == BeforeGap) flow().separate();
  }

  void add(const piece::BeginInclusion& inclusion) {
    const SourceFile& file = *inclusion.file;
    const Flow::Manner manner = !has_comments()        ? Flow::Manner::Bare
                                : flow().is_verbatim() ? Flow::Manner::Verbatim
                                                       : Flow::Manner::Unindented;
    // An engine takes `#!` only as a file's first line.
    const std::size_t script_line =
        file.text.starts_with("#!") ? std::min(file.text.find('\n'), file.text.size()) : 0;
    flows_.emplace_back(page_, context_.sources,
                        Span{file.base + static_cast<Offset>(script_line), file.end()}, manner, false);
  }

  void add(const piece::EndInclusion& inclusion) {
    flow().finish();
    flows_.pop_back();
    page_.start_line();
    flow().drop(inclusion.directive);
  }

  /// Absent if the structure gets no heading.
  [[nodiscard]] std::optional<std::string> title_of(const Scope& scope) const {
    if (!has_comments() || scope.unit->clause_count == 0) return std::nullopt;
    return std::string(first_line(program_.symbols().text_of(scope.names->path)));
  }

  void add(const piece::BeginStructure& structure) {
    if (const std::optional<std::string> title = title_of(*structure.scope)) {
      if (!page_.text().ends_with('\n') || page_.text().ends_with(".\n")) page_.start_paragraph();
      page_.comment("% structure " + *title);
    }
    const Span body = structure.scope->unit->span;
    const bool keeps_lines =
        page_.layout() == Layout::OneLine && &context_.sources.file_at(body.begin) == program_.outline().file;
    flows_.emplace_back(page_, context_.sources, body,
                        has_comments() ? Flow::Manner::Unindented : Flow::Manner::Bare, keeps_lines);
  }

  void add(const piece::EndStructure& structure) {
    if (has_comments()) flow().finish();
    flows_.pop_back();
    if (const std::optional<std::string> title = title_of(*structure.scope)) {
      page_.comment("% end of " + *title);
      flow().separate();
    }
  }

  /// Writes the insertion's text, with what must separate it from the text around it.
  void set_off(Insertion& insertion) {
    const piece::Setting setting = insertion.added->setting;
    const std::string_view around = page_.text();
    insertion.offset = std::min(insertion.offset, around.size());
    const Layout layout = setting == piece::Setting::Appendix && !context_.options.canonical
                              ? Layout::Indented
                              : page_.layout();
    const bool is_section = setting != piece::Setting::InsertedLines;

    // The page starts with a likeness of the line ends before it.
    Page page(layout);
    const std::size_t shown = std::min<std::size_t>(insertion.offset, 2);
    for (const char each : around.substr(insertion.offset - shown, shown))
      page.text() += each == '\n' ? '\n' : '.';
    is_section ? page.start_paragraph() : page.start_line();
    Page lines(layout);
    clauses_.print(insertion.added->lines, lines);
    page.text() += lines.text();
    is_section&& insertion.offset < around.size() && around[insertion.offset] != '\n' ? page.start_paragraph()
                                                                                      : page.start_line();
    insertion.text = page.text().substr(shown);
  }

  Program& program_;
  Context& context_;
  Page page_;
  ClausePrinter clauses_{program_};
  /// The source's, and those of the open inclusions and structures.
  std::deque<Flow> flows_;
  std::vector<Insertion> insertions_;
};

/// Whether non-ASCII text reaches the output from a file that did not leave its encoding to the locale.
bool has_text_of_stated_encoding(const Program& program, const Document& document) {
  const auto counts = [](const SourceFile& file) { return file.states_encoding && !file.is_known_ascii; };
  // An escape such as `\xe9\` is written as its character.
  if (program.outlines.decoded.file->is_known_ascii && program.outline().unit.inclusions.empty())
    return document.has_changes;
  if (std::ranges::none_of(program.context.sources.files(), counts)) return false;
  return counts(*program.outlines.decoded.file) ||
         std::ranges::any_of(document.pieces, [&](const auto& each) {
           const auto* inclusion = std::get_if<piece::BeginInclusion>(&each);
           return inclusion != nullptr && counts(*inclusion->file);
         });
}

/// What makes SWI-Prolog read UTF-8. GNU Prolog and Scryer refuse a byte-order mark, and object to
/// encoding/1.
std::string_view utf8_declaration(const Options& options) {
  if (options.target == Target::Iso || options.target == Target::Gnu) return {};
  const bool is_swi = options.target == Target::Swi;
  if (options.canonical) {
    return is_swi ? ":-(encoding(utf8)).\n"
                  : ":-(if(current_prolog_flag(dialect,swi))).\n:-(encoding(utf8)).\n:-(endif).\n";
  }
  if (options.keep_lines) {
    return is_swi ? ":- encoding(utf8). "
                  : ":- if(current_prolog_flag(dialect, swi)). :- encoding(utf8). :- endif. ";
  }
  return is_swi ? ":- encoding(utf8).\n"
                : "/* Only SWI-Prolog nests comments, and so reads on: /* */ % */ :- encoding(utf8).\n";
}

void declare_utf8(std::string& output, const Options& options) {
  const std::size_t start = output.starts_with("#!") ? std::min(output.find('\n'), output.size() - 1) + 1 : 0;
  const std::size_t non_ascii = utf8::skip_ascii(output, start);
  if (non_ascii < output.size() &&
      find_encoding_directives(std::string_view(output).substr(0, non_ascii)).empty())
    output.insert(start, utf8_declaration(options));
}

/// The output with plain spaces, and in the encoding that the source declares.
std::string fit_to_save(Program& program, std::string output) {
  Context& context = program.context;
  // A NUL in a comment that has moved to the very start would make the output look binary.
  if (looks_binary(output)) output.insert(0, kSniffedBytes, ' ');
  const bool has_wide_spaces = std::ranges::any_of(context.sources.files(), [](const SourceFile& file) {
    return !file.is_known_ascii && has_wide_space(file.text);
  });
  if (!has_wide_spaces && program.outlines.decoded.encoding == Encoding::Utf8) return output;
  return encode(with_plain_spaces(std::move(output), context.options.target), program.outlines.decoded,
                context.reporter);
}

}  // namespace

std::string print(Program& program, const Document& document) {
  std::string output = fit_to_save(program, Printer(program).run(document));
  if (program.outlines.decoded.encoding == Encoding::Utf8 && has_text_of_stated_encoding(program, document))
    declare_utf8(output, program.context.options);
  return output;
}

std::string print_query(Program& program, const Clause& query) {
  Lines lines;
  LineMaker maker(program.terms, lines, program.outline().final_syntax);
  for (const Helper helper : query.helpers) maker.helper(query, helper);
  maker.rule(query, kRule);
  Page page(Layout::Canonical);
  ClausePrinter(program).print(lines, page);
  page.end_line();
  return std::move(page.text());
}

}  // namespace plnc
