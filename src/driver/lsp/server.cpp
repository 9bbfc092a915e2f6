#include "driver/lsp/server.h"

#include <algorithm>

#include "base/large_stack.h"
#include "driver/failure.h"
#include "driver/lsp/channel.h"
#include "driver/lsp/features.h"

namespace plnc::driver::lsp {
namespace {

enum class ErrorCode : std::int16_t {
  Parse = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParameters = -32602,
  Internal = -32603,
  NotInitialised = -32002,
};

struct Refusal {
  ErrorCode code;
  std::string message;
};

struct Feature {
  std::string_view method;
  std::string_view capability;
  Json (*answer)(Project& project, const Json& parameters);
};

constexpr std::array kFeatures{
    Feature{"textDocument/codeAction", "codeActionProvider", code_actions},
    Feature{"textDocument/hover", "hoverProvider", hover},
    Feature{"textDocument/definition", "definitionProvider", definition},
    Feature{"textDocument/references", "referencesProvider", references},
    Feature{"textDocument/completion", "completionProvider", completion},
    Feature{"textDocument/documentSymbol", "documentSymbolProvider", document_symbols},
};

/// No message of the protocol nests nearly so deep, and copying one recurses.
constexpr int kDeepestMessage = 200;

class Server {
 public:
  Server(const Options& options, const Streams& streams) : channel_(streams), project_{Documents(options)} {}

  int run() {
    while (!has_exited_) {
      const std::optional<std::string> body = channel_.receive();
      if (!body) break;
      take(*body);
    }
    return stage_ == Stage::ShutDown ? kSuccess : kSourceError;
  }

 private:
  enum class Stage : std::uint8_t { Starting, Serving, ShutDown };

  void take(const std::string& body) {
    const auto is_shallow = [](int depth, Json::parse_event_t, const Json&) {
      return depth < kDeepestMessage;
    };
    const Json message = Json::parse(body, is_shallow, false);
    if (message.is_discarded()) return refuse(nullptr, {ErrorCode::Parse, "this is not JSON"});
    const bool has_id = message.is_object() && message.contains("id");
    const Json id =
        has_id && (message["id"].is_number() || message["id"].is_string()) ? message["id"] : Json();
    // The server asks nothing, so a response needs no attention.
    if (has_id && (message.contains("result") || message.contains("error"))) return;
    if (!message.is_object() || !message.contains("method") || !message["method"].is_string() ||
        (has_id && id.is_null()))
      return refuse(id, {ErrorCode::InvalidRequest, "this is neither a request nor a notification"});
    const std::string method = message["method"];
    const Json none = Json::object();
    const Json& parameters = message.contains("params") ? message["params"] : none;
    std::optional<Refusal> refusal;
    try {
      if (!has_id) return obey(method, parameters);
      Json result = answer(method, parameters);
      channel_.send({{"id", id}, {"result", std::move(result)}});
    } catch (const Refusal& thrown) {
      refusal = thrown;
    } catch (const Json::exception& error) {
      refusal = {ErrorCode::InvalidParameters, error.what()};
    } catch (const Failure&) {
      throw;
    } catch (const std::exception& error) {
      refusal = {ErrorCode::Internal, error.what()};
    }
    if (!refusal) return;
    has_id ? refuse(id, *refusal)
           : notify("window/logMessage", {{"type", 1}, {"message", method + ": " + refusal->message}});
  }

  void refuse(const Json& id, const Refusal& refusal) const {
    channel_.send({{"id", id}, {"error", {{"code", refusal.code}, {"message", refusal.message}}}});
  }

  void notify(std::string_view method, Json parameters) const {
    channel_.send({{"method", method}, {"params", std::move(parameters)}});
  }

  Json answer(const std::string& method, const Json& parameters) {
    if (stage_ == Stage::Starting && method == "initialize") return initialise(parameters);
    if (stage_ == Stage::Starting) throw Refusal{ErrorCode::NotInitialised, "initialize must come first"};
    if (stage_ == Stage::ShutDown) throw Refusal{ErrorCode::InvalidRequest, "the server has shut down"};
    if (method == "initialize") throw Refusal{ErrorCode::InvalidRequest, "the server is initialised already"};
    if (method == "shutdown") {
      stage_ = Stage::ShutDown;
      return nullptr;
    }
    const auto* feature = std::ranges::find(kFeatures, method, &Feature::method);
    if (feature == kFeatures.end()) throw Refusal{ErrorCode::MethodNotFound, "there is no method " + method};
    return feature->answer(project_, parameters);
  }

  Json initialise(const Json& parameters) {
    for (const Json& folder : parameters.value("workspaceFolders", Json()))
      project_.folders.push_back(Documents::path_of(folder.at("uri")));
    if (const Json root = parameters.value("rootUri", Json()); project_.folders.empty() && root.is_string())
      project_.folders.push_back(Documents::path_of(root));
    stage_ = Stage::Serving;
    constexpr int kWholeText = 1;
    Json capabilities{{"positionEncoding", "utf-16"},
                      {"textDocumentSync", {{"openClose", true}, {"change", kWholeText}, {"save", true}}}};
    for (const Feature& each : kFeatures) capabilities[std::string(each.capability)] = true;
    capabilities["completionProvider"] = {{"triggerCharacters", Json::array({"/"})}};
    return {{"capabilities", std::move(capabilities)},
            {"serverInfo", {{"name", "plnc"}, {"version", PLNC_VERSION}}}};
  }

  void obey(const std::string& method, const Json& parameters) {
    has_exited_ = method == "exit";
    if (stage_ != Stage::Serving) return;
    Documents& documents = project_.documents;
    if (method == "textDocument/didOpen") {
      documents.set_text(parameters.at("textDocument").at("uri"), parameters.at("textDocument").at("text"));
    } else if (method == "textDocument/didChange") {
      for (const Json& change : parameters.at("contentChanges")) {
        if (change.contains("range"))
          throw Refusal{ErrorCode::InvalidParameters, "a change must give the whole text"};
        documents.set_text(parameters.at("textDocument").at("uri"), change.at("text"));
      }
    } else if (method == "textDocument/didClose") {
      documents.close(document_in(parameters));
      published_.erase(document_in(parameters));
      publish(parameters.at("textDocument").at("uri"), Json::array());
      return publish_changes();
    } else if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles") {
      documents.forget();
      return publish_changes();
    } else {
      return;
    }
    // An editor waits for the verdict on the new text, even if that is the old one.
    const FilePath path = document_in(parameters);
    publish(documents.uri_of(path), published_[path] = diagnostics_of(documents, path));
    publish_changes();
  }

  void publish(const std::string& uri, const Json& diagnostics) const {
    notify("textDocument/publishDiagnostics", {{"uri", uri}, {"diagnostics", diagnostics}});
  }

  /// An edit of one file can mend or break those that include or load it.
  void publish_changes() {
    Documents& documents = project_.documents;
    for (const FilePath& path : documents.open_paths()) {
      Json now = diagnostics_of(documents, path);
      if (now != published_[path]) publish(documents.uri_of(path), published_[path] = std::move(now));
    }
  }

  Channel channel_;
  Project project_;
  Stage stage_ = Stage::Starting;
  bool has_exited_ = false;
  std::map<FilePath, Json> published_;
};

}  // namespace

int serve(const Options& options, const Streams& streams) {
  int status = kSuccess;
  run_on_large_stack([&] { status = Server(options, streams).run(); });
  return status;
}

}  // namespace plnc::driver::lsp
