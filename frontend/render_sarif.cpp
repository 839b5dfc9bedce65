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

/// In a message a single brace would open a placeholder (SARIF 3.11.5).
Object messageObject(llvm::StringRef text) {
  std::string escaped;
  for (char c : text) escaped.append(c == '{' || c == '}' ? 2 : 1, c);
  return textObject(escaped);
}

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
  const auto [begin, end, isExact] = sources.asWritten(range);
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
  if (!message.empty()) result["message"] = messageObject(message);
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

const char* levelOf(Severity severity) {
  switch (severity) {
  case Severity::Note: return "note";
  case Severity::Warning: return "warning";
  case Severity::Error: return "error";
  }
  llvm_unreachable("unknown severity");
}

void addDetail(Object& result, const SourceManager& sources, const Diagnostic& diagnostic) {
  Array related;
  // The list may not hold two equal objects.
  const auto relate = [&](Range range, llvm::StringRef message) {
    Object object = location(sources, range, message);
    object["id"] = related.size();
    related.push_back(std::move(object));
  };
  for (const DiagnosticLabel& label : diagnostic.labels)
    if (!label.text.empty()) relate(label.range, label.text);
  for (const DiagnosticNote& note : diagnostic.notes) relate(note.range, note.message);
  if (!related.empty()) result["relatedLocations"] = std::move(related);
  const auto isApplicable = [&](const FixIt& each) { return sources.asWritten(each.range).isExact; };
  if (!diagnostic.fixIts.empty() && llvm::all_of(diagnostic.fixIts, isApplicable))
    result["fixes"] = Array{fix(sources, diagnostic.fixIts)};
}

} // namespace

struct SarifLog::Contents {
  Array results;
  Array notifications;
  Array rules;
  std::set<std::string> names;
};

SarifLog::SarifLog() : contents(std::make_unique<Contents>()) {}
SarifLog::~SarifLog() = default;

void SarifLog::add(const SourceManager& sources, const Diagnostic& diagnostic, llvm::StringRef fingerprint) {
  const std::string name = diagnostic.name.str();
  Object object{{"level", levelOf(diagnostic.severity)}, {"message", messageObject(diagnostic.message)}};
  if (diagnostic.range.isValid()) object["locations"] = Array{location(sources, diagnostic.range)};
  if (diagnostic.severity == Severity::Note) {
    object["descriptor"] = Object{{"id", name}};
    contents->notifications.push_back(std::move(object));
    return;
  }
  object["ruleId"] = name;
  addDetail(object, sources, diagnostic);
  if (!fingerprint.empty()) object["partialFingerprints"] = Object{{"ufort/v1", fingerprint.str()}};
  contents->results.push_back(std::move(object));
  if (contents->names.insert(name).second) contents->rules.push_back(Object{{"id", name}});
}

bool SarifLog::empty() const { return contents->results.empty() && contents->notifications.empty(); }

void SarifLog::write(llvm::raw_ostream& out, llvm::StringRef tool, llvm::StringRef version) {
  const std::unique_ptr<Contents> all = std::exchange(contents, std::make_unique<Contents>());
  Object driver{{"name", tool}, {"version", version}, {"rules", std::move(all->rules)}};
  Object run{{"tool", Object{{"driver", std::move(driver)}}},
             {"columnKind", "unicodeCodePoints"},
             {"results", std::move(all->results)}};
  if (!all->notifications.empty())
    run["invocations"] = Array{
        Object{{"executionSuccessful", true}, {"toolExecutionNotifications", std::move(all->notifications)}}};
  llvm::json::Value log = Object{{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"},
                                 {"version", "2.1.0"},
                                 {"runs", Array{std::move(run)}}};
  out << llvm::formatv("{0:2}\n", log).str();
}

} // namespace ufort
