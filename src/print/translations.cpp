#include "print/translations.h"

#include "base/large_stack.h"
#include "print/clause_printer.h"

namespace plnc {
namespace {

/// Fewer are not worth a thread.
constexpr std::size_t kPiecesInBatch = 4096;

}  // namespace

Translations::Translations(Program& program, const Document& document, Layout layout) {
  // Showing core makes new atoms.
  if (program.context.options.dump_after) return;
  batches_.resize(document.pieces.size() / kPiecesInBatch + 1);
  for_each_in_parallel(batches_.size(), [&](std::size_t number) {
    Batch batch{{}, {0}};
    ClausePrinter printer(program);
    Page page(layout);
    const std::span<const Piece> rest = std::span(document.pieces).subspan(number * kPiecesInBatch);
    for (const Piece& each : rest.first(std::min(rest.size(), kPiecesInBatch))) {
      const auto* rewritten = std::get_if<piece::Rewritten>(&each);
      if (rewritten != nullptr && rewritten->clause->has_core() && rewritten->clause->optimised == nullptr &&
          rewritten->clause->treatment == Treatment::Translate) {
        page.text().clear();
        printer.print(*rewritten->clause, page);
        batch.text += page.text();
      }
      batch.bounds.push_back(batch.text.size());
    }
    batches_[number] = std::move(batch);
  });
}

std::optional<std::string_view> Translations::of(std::size_t piece) const {
  if (batches_.empty()) return std::nullopt;
  const Batch& batch = batches_[piece / kPiecesInBatch];
  const std::size_t begin = batch.bounds[piece % kPiecesInBatch];
  const std::size_t size = batch.bounds[piece % kPiecesInBatch + 1] - begin;
  return size > 0 ? std::optional(std::string_view(batch.text).substr(begin, size)) : std::nullopt;
}

}  // namespace plnc
