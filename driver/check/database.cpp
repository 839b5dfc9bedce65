#include "driver/check/database.h"

#include "checking/project/paths.h"

#include <llvm/Support/CommandLine.h>
#include <llvm/Support/JSON.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/StringSaver.h>
#include <llvm/Support/VirtualFileSystem.h>

namespace ufort::driver {
namespace {

using llvm::StringRef;

constexpr Error<StringRef, std::string> cannotRead{"file", "cannot read '{0}': {1}"};
constexpr Error<StringRef> notJson{"compile-commands", "this is not JSON: {0}"};
constexpr Error<StringRef> notCommands{
    "compile-commands",
    "'{0}' is not a list of objects, each with a \"file\" and its \"command\" or \"arguments\""};

// clang-format off
constexpr std::pair<StringRef, StringRef> translations[] = {
    {"-r8", "-fdefault-real-8"},        {"-autodouble", "-fdefault-real-8"},  {"-Mr8", "-fdefault-real-8"},
    {"-free", "-ffree-form"},           {"-FR", "-ffree-form"},               {"-Mfree", "-ffree-form"},
    {"-Mfreeform", "-ffree-form"},      {"-fixed", "-ffixed-form"},           {"-FI", "-ffixed-form"},
    {"-Mfixed", "-ffixed-form"},        {"-fpp", "-cpp"},                     {"-Mpreprocess", "-cpp"},
    {"-i8", "-fdefault-integer-8"},
    {"-132", "-ffixed-line-length-132"}, {"-extend-source", "-ffixed-line-length-132"},
    {"-extend_source", "-ffixed-line-length-132"}, {"-Mextend", "-ffixed-line-length-132"},
};

constexpr StringRef keptPrefixes[] = {
    "-D", "-U", "-cpp", "-ffixed-form", "-ffree-form", "-ffixed-line-length-", "-fd-lines-as-", "-fbackslash",
    "-fdefault-real-8", "-fdefault-integer-8",
};
// clang-format on

std::string resolved(const llvm::vfs::FileSystem& files, StringRef folder, StringRef path) {
  return checking::absolutePath(files, llvm::sys::path::is_absolute(path) ? path.str()
                                                                          : (folder + "/" + path).str());
}

std::vector<std::string> optionsIn(llvm::ArrayRef<const char*> words, const llvm::vfs::FileSystem& files,
                                   StringRef folder) {
  std::vector<std::string> options;
  while (!words.empty()) {
    std::string word = words.consume_front();
    if (llvm::is_contained({"-D", "-U", "-I", "-isystem", "-real-size"}, word) && !words.empty())
      word += words.consume_front();
    StringRef option = word;
    for (const auto& [theirs, ours] : translations)
      if (option == theirs) option = ours;
    if (option == "-real-size64") option = "-fdefault-real-8";
    if (option.consume_front("-I") || option.consume_front("-isystem"))
      options.push_back("-I" + resolved(files, folder, option));
    else if (option.consume_front("-ffixed-line-length="))
      options.push_back("-ffixed-line-length-" + option.str());
    else if (llvm::any_of(keptPrefixes, [&](StringRef prefix) { return option.starts_with(prefix); }))
      options.push_back(option.str());
  }
  return options;
}

bool addEntry(const llvm::json::Value& value, const llvm::vfs::FileSystem& files, StringRef home,
              Database& database) {
  const llvm::json::Object* entry = value.getAsObject();
  const std::optional<StringRef> file = entry ? entry->getString("file") : std::nullopt;
  if (!file) return false;
  llvm::BumpPtrAllocator arena;
  llvm::StringSaver saver(arena);
  llvm::SmallVector<const char*> words;
  if (const llvm::json::Array* arguments = entry->getArray("arguments")) {
    for (const llvm::json::Value& argument : *arguments)
      words.push_back(saver.save(argument.getAsString().value_or("")).data());
  } else if (const std::optional<StringRef> command = entry->getString("command")) {
    llvm::cl::TokenizeGNUCommandLine(*command, saver, words);
  } else {
    return false;
  }
  const std::string folder = resolved(files, home, entry->getString("directory").value_or("."));
  if (checking::languageOf(*file))
    database.try_emplace(resolved(files, folder, *file), optionsIn(words, files, folder));
  return true;
}

/// LLVM's message is `[LINE:COLUMN, byte=OFFSET]: TEXT`.
void reportSyntax(StringRef message, const SourceFile& file, Diagnostics& diagnostics) {
  size_t offset = 0;
  std::ignore = message.split("byte=").second.consumeInteger(10, offset);
  const Location place = file.locationAt(std::min(offset, StringRef(file.text).rtrim().size()));
  diagnostics.report({place, place}, notJson, message.split("]: ").second);
}

} // namespace

Database readDatabase(StringRef given, SourceManager& sources, Diagnostics& diagnostics) {
  llvm::vfs::FileSystem& files = sources.fileSystem();
  llvm::SmallString<128> path(given);
  if (const auto status = files.status(path); status && status->isDirectory())
    llvm::sys::path::append(path, "compile_commands.json");
  const llvm::ErrorOr<const SourceFile*> file = sources.load(path);
  if (!file) {
    diagnostics.report({}, cannotRead, path, file.getError().message());
    return {};
  }
  llvm::Expected<llvm::json::Value> json = llvm::json::parse((*file)->text);
  if (!json) {
    reportSyntax(llvm::toString(json.takeError()), **file, diagnostics);
    return {};
  }
  Database database;
  const std::string home = checking::absolutePath(files, llvm::sys::path::parent_path(path));
  const auto add = [&](const llvm::json::Value& entry) { return addEntry(entry, files, home, database); };
  if (!json->getAsArray() || !llvm::all_of(*json->getAsArray(), add))
    diagnostics.report({}, notCommands, path);
  return database;
}

} // namespace ufort::driver
