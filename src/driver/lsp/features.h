// What the server knows of a document. Each takes a request's parameters, and gives its result.
#pragma once

#include <vector>

#include "driver/json.h"
#include "driver/lsp/documents.h"

namespace plnc::driver::lsp {

struct Project {
  Documents documents;
  /// Their `.pln` files are searched for references.
  std::vector<FilePath> folders{};
};

Json diagnostics_of(Documents& documents, const FilePath& path);

Json code_actions(Project& project, const Json& parameters);
Json hover(Project& project, const Json& parameters);
Json definition(Project& project, const Json& parameters);
Json references(Project& project, const Json& parameters);
Json completion(Project& project, const Json& parameters);
Json document_symbols(Project& project, const Json& parameters);

inline FilePath document_in(const Json& parameters) {
  return Documents::path_of(parameters.at("textDocument").at("uri").get<std::string>());
}

}  // namespace plnc::driver::lsp
