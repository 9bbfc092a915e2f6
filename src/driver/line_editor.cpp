#include "driver/line_editor.h"

#include <fcntl.h>

#include <algorithm>
#include <utility>

#include "base/disk.h"
#include "base/encoding_utf8.h"
#include "driver/process.h"
#include "driver/signals.h"

namespace plnc::driver {
namespace {

constexpr int kHistoryLength = 1000;

class LocaleInUse {
 public:
  explicit LocaleInUse(locale_t locale) : before_(uselocale(locale)) {}
  LocaleInUse(const LocaleInUse&) = delete;
  LocaleInUse& operator=(const LocaleInUse&) = delete;
  ~LocaleInUse() { uselocale(before_); }

 private:
  locale_t before_;
};

/// Null if the system has none, which leaves the locale as it is.
locale_t utf8_locale() {
  const locale_t found = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return found != nullptr ? found : newlocale(LC_CTYPE_MASK, "en_US.UTF-8", nullptr);
}

std::FILE* stream_on(int descriptor, const char* mode) {
  std::FILE* stream = fdopen(::fcntl(descriptor, F_DUPFD_CLOEXEC, 0), mode);
  if (stream == nullptr) throw_errno();
  return stream;
}

/// Empty if the user has no home.
std::filesystem::path history_path() {
  if (const std::string_view state = environment("XDG_STATE_HOME"); !state.empty())
    return std::filesystem::path(state) / "plnc/history";
  const std::string_view home = environment("HOME");
  return home.empty() ? "" : std::filesystem::path(home) / ".local/state/plnc/history";
}

}  // namespace

LineEditor::LineEditor(const Streams& streams)
    : input_(streams.in),
      in_(stream_on(streams.in, "r")),
      out_(stream_on(streams.out, "w")),
      locale_(utf8_locale()),
      history_file_(history_path()) {
  const LocaleInUse utf8(locale_);
  history_ = history_init();
  editor_ = el_init("plnc", in_, out_, stderr);
  if (history_ == nullptr || editor_ == nullptr) throw std::bad_alloc();
  HistEvent event;
  history(history_, &event, H_SETSIZE, kHistoryLength);
  history(history_, &event, H_SETUNIQUE, 1);
  history(history_, &event, H_LOAD, history_file_.c_str());
  el_set(editor_, EL_CLIENTDATA, this);
  el_set(editor_, EL_EDITOR, "emacs");
  el_set(editor_, EL_HIST, history, history_);
  el_set(
      editor_, EL_PROMPT, +[](EditLine* editor) { return of(editor).prompt_.c_str(); });
  el_set(editor_, EL_GETCFN, read_character);
}

LineEditor::~LineEditor() {
  el_end(editor_);
  history_end(history_);
  if (locale_ != nullptr) freelocale(locale_);
  std::fclose(in_);
  std::fclose(out_);
}

LineEditor& LineEditor::of(EditLine* editor) {
  void* self = nullptr;
  el_get(editor, EL_CLIENTDATA, &self);
  return *static_cast<LineEditor*>(self);
}

int LineEditor::read_character(EditLine* editor, wchar_t* character) {
  constexpr std::size_t kLongestCharacter = 4;
  LineEditor& self = of(editor);
  try {
    for (std::string bytes; bytes.size() < kLongestCharacter;) {
      const std::optional<char> byte = read_byte(self.input_);
      if (!byte) return 0;
      if (!utf8::is_continuation(*byte)) bytes.clear();
      bytes += *byte;
      if (const utf8::Character whole = utf8::first(bytes); whole.size > 0) {
        *character = static_cast<wchar_t>(whole.code);
        return 1;
      }
    }
    *character = L'\uFFFD';
    return 1;
  } catch (...) {
    self.thrown_ = std::current_exception();
    return -1;
  }
}

std::optional<std::string> LineEditor::read_line(std::string prompt) {
  const LocaleInUse utf8(locale_);
  prompt_ = std::move(prompt);
  // Before the prompt shows, or the terminal would take the first keys for itself.
  el_set(editor_, EL_PREP_TERM, 1);
  int count = 0;
  const char* line = el_gets(editor_, &count);
  std::fflush(out_);
  if (thrown_) std::rethrow_exception(std::exchange(thrown_, nullptr));
  if (line == nullptr || count <= 0) return std::nullopt;
  std::string text = line;
  return text.ends_with('\n') ? text : text + '\n';
}

void LineEditor::remember(std::string query) {
  const LocaleInUse utf8(locale_);
  // A line comment must keep its end.
  if (query.find('%') == std::string::npos) std::ranges::replace(query, '\n', ' ');
  HistEvent event;
  history(history_, &event, H_ENTER, query.c_str());
  // A history that cannot be kept is no reason to stop.
  std::error_code ignored;
  std::filesystem::create_directories(history_file_.parent_path(), ignored);
  history(history_, &event, H_SAVE, history_file_.c_str());
}

}  // namespace plnc::driver
