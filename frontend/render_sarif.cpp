#include "frontend/render.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FormatVariadic.h>
#include <llvm/Support/JSON.h>
#include <llvm/Support/raw_ostream.h>

#include <set>

namespace ufort {
namespace {

using llvm::json::Array;
using llvm::json::Object;

std::string utf8(llvm::StringRef text) {
  return llvm::json::isUTF8(text) ? text.str() : llvm::json::fixUTF8(text);
}

Object textObject(llvm::StringRef text) { return Object{{"text", utf8(text)}}; }

Object artifact(const SourceManager& sources, Range range) {
  llvm::StringRef path = sources.position(range.begin).path;
  std::string uri = path.starts_with("/") ? "file://" : "";
  for (char c : path) {
    if (llvm::isAlnum(c) || llvm::StringRef("/-._~").contains(c))
      uri += c;
    else
      uri += "%" + llvm::toHex(llvm::StringRef(&c, 1));
  }
  return Object{{"uri", uri}};
}

Object region(const SourceManager& sources, Range range) {
  Position begin = sources.position(range.begin);
  Position end = sources.position(std::max(range.begin, range.end));
  return Object{{"startLine", begin.line},
                {"startColumn", begin.column},
                {"endLine", end.line},
                {"endColumn", end.column}};
}

Object location(const SourceManager& sources, Range range, llvm::StringRef message = {}) {
  Object result;
  if (range.isValid())
    result["physicalLocation"] =
        Object{{"artifactLocation", artifact(sources, range)}, {"region", region(sources, range)}};
  if (!message.empty()) result["message"] = textObject(message);
  return result;
}

Object fix(const SourceManager& sources, llvm::ArrayRef<FixIt> fixIts) {
  Array replacements;
  for (const FixIt& each : fixIts)
    replacements.push_back(Object{{"deletedRegion", region(sources, each.range)},
                                  {"insertedContent", textObject(each.replacement)}});
  Object change{{"artifactLocation", artifact(sources, fixIts[0].range)},
                {"replacements", std::move(replacements)}};
  return Object{{"artifactChanges", Array{std::move(change)}}};
}

Object result(const SourceManager& sources, const Diagnostic& diagnostic) {
  Object object{{"ruleId", diagnostic.name},
                {"level", diagnostic.severity == Severity::Error ? "error" : "warning"},
                {"message", textObject(diagnostic.message)}};
  if (diagnostic.range.isValid()) object["locations"] = Array{location(sources, diagnostic.range)};
  Array related;
  for (const DiagnosticLabel& label : diagnostic.labels)
    if (!label.text.empty()) related.push_back(location(sources, label.range, label.text));
  for (const DiagnosticNote& note : diagnostic.notes)
    related.push_back(location(sources, note.range, note.message));
  if (!related.empty()) object["relatedLocations"] = std::move(related);
  if (!diagnostic.fixIts.empty()) object["fixes"] = Array{fix(sources, diagnostic.fixIts)};
  return object;
}

} // namespace

void renderSarif(const Diagnostics& diagnostics, llvm::raw_ostream& out, llvm::StringRef toolVersion) {
  Array results;
  Array rules;
  std::set<llvm::StringRef> names;
  for (const Diagnostic* diagnostic : diagnostics.sorted()) {
    results.push_back(result(diagnostics.sources(), *diagnostic));
    if (names.insert(diagnostic->name).second) rules.push_back(Object{{"id", diagnostic->name}});
  }
  Object driver{{"name", "ufort"}, {"version", toolVersion}, {"rules", std::move(rules)}};
  Object run{{"tool", Object{{"driver", std::move(driver)}}},
             {"columnKind", "unicodeCodePoints"},
             {"results", std::move(results)}};
  llvm::json::Value log = Object{{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"},
                                 {"version", "2.1.0"},
                                 {"runs", Array{std::move(run)}}};
  out << llvm::formatv("{0:2}\n", log).str();
}

} // namespace ufort
