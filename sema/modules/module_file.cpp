#include "sema/modules/module_file.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/xxhash.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;

/// Only a file that an earlier reader would misread gets the later version.
constexpr unsigned latestVersion = 2;
constexpr StringRef versionTag = "!ufort-module ";
constexpr StringRef defaultRealTag = "!default-real ";
constexpr StringRef wideIntegerTag = "!default-integer 8";
constexpr StringRef backslashTag = "!backslash";
constexpr StringRef wideKindsTag = "!wide-kinds";
constexpr StringRef usesTag = "!uses ";
constexpr StringRef installedTag = "!installed ";
constexpr StringRef inferredTag = "!inferred ";
constexpr StringRef checksumTag = "!checksum ";

std::string hexadecimal(uint64_t checksum) { return llvm::utohexstr(checksum, /*LowerCase=*/true, 16); }

StringRef otherWriter(StringRef text) {
  if (text.starts_with("!mod$")) return "flang";
  return text.contains("LCompilers Modfile") ? "LFortran" : "another compiler";
}

llvm::Error problem(const llvm::Twine& text) { return llvm::createStringError(text); }

std::string pathIn(StringRef folder, const llvm::Twine& name) {
  return folder == "." ? name.str() : (folder.rtrim('/') + "/" + name).str();
}

bool readHeaderLine(StringRef line, ModuleFile& file) {
  if (line.consume_front(defaultRealTag))
    return !line.getAsInteger(10, file.defaultRealKind) &&
           (file.defaultRealKind == 4 || file.defaultRealKind == 8);
  if (line == wideIntegerTag) file.defaultIntegerKind = 8;
  if (line == backslashTag) file.backslashEscapes = true;
  if (line == wideKindsTag) file.hasWideKinds = true;
  if (line.consume_front(installedTag)) {
    if (!file.dependencies.empty()) file.dependencies.back().installedAt = line;
    return true;
  }
  if (line.consume_front(inferredTag))
    file.inferred += line.str() + "\n";
  else if (line.consume_front(usesTag)) {
    const auto [name, checksum] = line.split(' ');
    file.dependencies.push_back({name});
    return !name.empty() && !name.contains('/') &&
           !checksum.getAsInteger(16, file.dependencies.back().checksum);
  }
  return true;
}

} // namespace

std::string moduleFilePath(StringRef folder, StringRef module) {
  return pathIn(folder, module + (module.contains('@') ? ".smod" : ".mod"));
}

std::string ancestorFilePath(StringRef folder, StringRef module) { return pathIn(folder, module + ".smod"); }

std::string formatModuleFile(ModuleFile& file, StringRef source) {
  std::string text;
  llvm::raw_string_ostream out(text);
  out << versionTag << (file.defaultIntegerKind == 4 ? 1 : 2) << '\n';
  if (file.defaultIntegerKind != 4) out << wideIntegerTag << '\n';
  if (file.defaultRealKind != 4) out << defaultRealTag << file.defaultRealKind << '\n';
  if (file.backslashEscapes) out << backslashTag << '\n';
  if (file.hasWideKinds) out << wideKindsTag << '\n';
  for (const ModuleFile::Dependency& dependency : file.dependencies) {
    out << usesTag << dependency.name << ' ' << hexadecimal(dependency.checksum) << '\n';
    if (!dependency.installedAt.empty()) out << installedTag << dependency.installedAt << '\n';
  }
  for (const StringRef line : llvm::split(file.inferred, '\n'))
    if (!line.empty()) out << inferredTag << line << '\n';
  out << source;
  file.checksum = llvm::xxh3_64bits(text);
  out << checksumTag << hexadecimal(file.checksum) << '\n';
  return text;
}

llvm::Expected<ModuleFile> readModuleFile(StringRef text) {
  constexpr const char* truncated = "it is truncated";
  if (versionTag.starts_with(text)) return problem(truncated);
  if (!text.starts_with(versionTag))
    return problem("it was written by " + otherWriter(text) + ", not by ufort");
  const StringRef written = text.drop_front(versionTag.size()).take_while(llvm::isDigit);
  if (unsigned version = 0; written.getAsInteger(10, version) || version == 0 || version > latestVersion)
    return problem("it has format version " + written + ", and this ufort reads up to version " +
                   llvm::Twine(latestVersion));

  ModuleFile file{.hasWideKinds = false};
  const size_t lastLine = text.drop_back().rfind('\n') + 1;
  StringRef trailer = text.drop_front(lastLine);
  if (!trailer.consume_front(checksumTag) || !trailer.consume_back("\n")) return problem(truncated);
  bool isIntact = !trailer.getAsInteger(16, file.checksum) &&
                  file.checksum == llvm::xxh3_64bits(text.take_front(lastLine));
  for (const StringRef line : llvm::split(text, '\n')) {
    if (!isIntact || !line.starts_with("!")) break;
    isIntact = readHeaderLine(line, file);
  }
  if (!isIntact) return problem("it was damaged or edited after it was written");
  return file;
}

} // namespace ufort::sema
