#include "link/support_library.h"

#include <array>

#include "link/tables.h"
#include "read/skim.h"
#include "runtime/embedded.h"

namespace plnc {
namespace {

/// A predicate of an earlier file replaces one of a later.
constexpr std::array kFiles{
    embedded::kSupportSwi,         embedded::kSupportLazy,       embedded::kSupportApply,
    embedded::kSupportQuick,       embedded::kSupportStructures, embedded::kSupportGoals,
    embedded::kSupportExpressions, embedded::kSupportLambdas,    embedded::kSupportDynamic,
    embedded::kSupportRoles,       embedded::kSupportForcing,    embedded::kSupportDebug};

std::string_view last_paragraph(std::string_view gap) {
  const std::size_t blank = gap.rfind("\n\n");
  gap.remove_prefix(blank != std::string_view::npos ? blank + 2 : gap.size());
  return gap.substr(0, gap.rfind('\n'));
}

}  // namespace

bool SupportLibrary::read_next_file() {
  if (files_read_ == 0 && context_.options.target != Target::Swi) ++files_read_;
  if (files_read_ == kFiles.size()) return false;
  if (!syntax_) syntax_.emplace(context_.atoms, Target::Iso, Notation::Prolog);
  const SourceFile& file = context_.sources.add("<support>", std::string(kFiles[files_read_++]));
  const std::size_t earlier = clauses_.size();
  Reader reader(context_.atoms, *syntax_);
  Offset end = file.base;
  for (Offset at = skip_layout(file, end, Target::Iso); at < file.end();
       at = skip_layout(file, end, Target::Iso)) {
    const TermId first{terms_.size()};
    const std::string_view comment = last_paragraph(file.slice({end, at}));
    const ReadClause clause = reader.read(file, at, terms_);
    end = clause.span.end;
    if (clause.error) {
      context_.report(*clause.error);
      continue;
    }
    const TermId head = terms_.arg(clause.term, 0);
    if (starts_.try_emplace(terms_.name(head), clauses_.size()).first->second < earlier) continue;
    clauses_.push_back({terms_.name(head), terms_.arity(head), clause.term, first, comment});
  }
  return true;
}

void SupportLibrary::reach(Atom name, std::set<Atom>& reached) {
  for (std::vector<Atom> pending{name}; !pending.empty();) {
    const Atom next = pending.back();
    pending.pop_back();
    if (!reached.insert(next).second || is_table(context_.text(next))) continue;
    while (!starts_.contains(next) && read_next_file()) {
    }
    const auto start = starts_.find(next);
    if (start == starts_.end()) continue;
    for (std::size_t at = start->second; at < clauses_.size() && clauses_[at].name == next; ++at) {
      for (TermId term = clauses_[at].first; term < clauses_[at].term; ++term) {
        const bool is_support =
            terms_.is_callable(term) && context_.text(terms_.name(term)).starts_with("plnc.");
        if (is_support && terms_.name(term) != atoms::kSupportQuoted) pending.push_back(terms_.name(term));
      }
    }
  }
}

void SupportLibrary::add_lines(const std::set<Atom>& reached, CopyGuard& guard, LineMaker& lines) {
  for (auto next = clauses_.begin(); next != clauses_.end();) {
    const Definition& first = *next;
    std::vector<TermId> clauses;
    for (; next != clauses_.end() && next->name == first.name && next->arity == first.arity; ++next)
      clauses.push_back(next->term);
    if (!reached.contains(first.name)) continue;
    lines.paragraph();
    if (!first.comment.empty()) lines.comment(first.comment);
    lines.declare(atoms::kMultifile, first.name, first.arity);
    for (const TermId clause : guard.protect(std::move(clauses))) lines.plain(clause);
  }
}

}  // namespace plnc
