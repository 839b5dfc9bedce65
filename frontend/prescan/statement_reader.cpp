#include "frontend/prescan/statement_reader.h"

#include "frontend/limits.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/VirtualFileSystem.h>

namespace ufort::syntax {
namespace {

constexpr Error<llvm::StringRef> notText{"syntax", "'{0}' is not a text file: it contains a NUL byte"};
constexpr Error<> badLabel{"syntax", "a label is a number from 1 to 99999"};
constexpr Error<> labelAlone{"syntax", "this label has no statement; write CONTINUE after it"};
constexpr Error<llvm::StringRef> includeNotFound{
    "include", "cannot find the file '{0}' to include; -I adds a folder to search"};
constexpr Error<llvm::StringRef, std::string> includeUnreadable{"include", "cannot read '{0}': {1}"};
constexpr Error<unsigned, unsigned> tooManyIncludes{
    "limit",
    "INCLUDE goes more than {0} files deep, or is used more than {1} times; does a file include itself?"};

/// Where the quoted name starts, if this is an INCLUDE line.
std::optional<size_t> includedName(const StatementText& statement) {
  llvm::StringRef quoted = statement.code;
  if (statement.label || !quoted.consume_front("include")) return std::nullopt;
  quoted = quoted.ltrim(' ');
  if (quoted.size() < 2 || (quoted[0] != '\'' && quoted[0] != '"') || quoted.back() != quoted[0])
    return std::nullopt;
  return statement.code.size() - quoted.size();
}

} // namespace

ast::Label makeLabel(llvm::StringRef digits, Range range, Reporter& reporter) {
  uint32_t value = 0;
  if (!digits.getAsInteger(10, value) && value >= 1 && value <= 99999) return {value, range};
  reporter.error(range, badLabel);
  return {};
}

StatementReader::StatementReader(SourceManager& sources, const SourceFile& file, const ParseOptions& options,
                                 Arena& arena, Reporter& reporter)
    : sources(sources), options(options), arena(arena), reporter(reporter),
      line(options.form == ast::SourceForm::Free) {
  open(file);
}

bool StatementReader::open(const SourceFile& file) {
  size_t nul = file.text.find('\0');
  if (nul == std::string::npos)
    files.emplace_back(file);
  else
    reporter.error({file.locationAt(nul), file.locationAt(nul + 1)}, notText, file.path);
  return nul == std::string::npos;
}

std::optional<StatementText> StatementReader::next() {
  while (!reporter.diagnostics.limitReached()) {
    reporter.beginStatement();
    if (position >= line.code.size()) {
      if (options.keepUnitComments && commentsTaken < line.unitComments.size()) {
        Range comment = line.unitComments[commentsTaken++];
        return StatementText{.text = sources.text(comment), .unitComment = comment};
      }
      while (!files.empty() && files.back().atEnd()) files.pop_back();
      if (files.empty()) return std::nullopt;
      if (isOpenMpLine(files.back().line(), options)) {
        const StatementText directive = readDirective();
        if (directive.code.empty()) continue;
        return directive;
      }
      readLine();
    }
    StatementText statement = takeStatement();
    if (statement.code.empty()) continue;
    std::optional<size_t> quote = includedName(statement);
    if (!quote) return statement;
    Range range = statement.rangeOf(*quote, statement.code.size());
    if (!include(statement.text.substr(*quote + 1).drop_back(), range)) return StatementText{.gap = range};
  }
  reporter.doubtFile();
  return std::nullopt;
}

void StatementReader::readLine() {
  line.clear();
  position = commentsTaken = 0;
  switch (options.form) {
  case ast::SourceForm::Free: return readFreeFormLine(files.back(), line, options, reporter);
  case ast::SourceForm::Fixed: return readFixedFormLine(files.back(), line, options, reporter);
  }
}

StatementText StatementReader::readDirective() {
  line.clear();
  readOpenMpLine(files.back(), line, options, reporter);
  position = line.code.size();
  commentsTaken = 0;
  const llvm::StringRef code = line.code.str().trim(' ');
  const auto start = static_cast<size_t>(code.data() - line.code.data());
  return {.text = arena.save(line.text.substr(start, code.size())),
          .code = arena.save(code),
          .locations = llvm::ArrayRef(line.locations).slice(start, code.size()),
          .isDirective = true};
}

StatementText StatementReader::takeStatement() {
  llvm::StringRef whole = line.code;
  llvm::StringRef code = whole.slice(position, whole.find(';', position));
  position += code.size() + 1;
  code = code.trim(' ');

  StatementText statement;
  auto offsetOf = [&](llvm::StringRef part) { return static_cast<size_t>(part.data() - whole.data()); };
  llvm::StringRef digits = code.take_while(llvm::isDigit);
  if (!digits.empty()) {
    Range range{line.locations[offsetOf(digits)], line.locations[offsetOf(digits) + digits.size() - 1] + 1};
    statement.label = makeLabel(digits, range, reporter);
    code = code.drop_front(digits.size()).ltrim(' ');
    if (code.empty()) reporter.error(range, labelAlone);
  }
  if (code.empty()) return statement;
  llvm::StringRef text = line.text.substr(offsetOf(code), code.size());
  statement.code = arena.save(code);
  statement.text = text == code ? statement.code : arena.save(text);
  statement.locations = llvm::ArrayRef(line.locations).slice(offsetOf(code), code.size());
  return statement;
}

/// Makes the file the next to be read, or returns false.
bool StatementReader::include(llvm::StringRef name, Range range) {
  if (files.size() > limits::includeDepth || ++includeCount > limits::includeCount) {
    reporter.error(range, tooManyIncludes, limits::includeDepth, limits::includeCount);
    reporter.doubtFile();
    files.clear();
  }
  // Once reading has been given up, this may be the rest of that line.
  const SourceFile* file = files.empty() ? nullptr : findInclude(name, range);
  return file && open(*file);
}

const SourceFile* StatementReader::findInclude(llvm::StringRef name, Range range) {
  namespace path = llvm::sys::path;
  std::vector<llvm::StringRef> folders{path::parent_path(sources.position(range.begin).path),
                                       path::parent_path(files.front().file().path)};
  folders.insert(folders.end(), options.includeDirectories.begin(), options.includeDirectories.end());
  folders.emplace_back();
  for (llvm::StringRef folder : folders) {
    llvm::SmallString<128> candidate(path::is_absolute(name) ? "" : folder);
    path::append(candidate, name);
    if (const SourceFile* file = included.lookup(candidate)) return file;
    const llvm::ErrorOr<llvm::vfs::Status> status = sources.fileSystem().status(candidate);
    if (!status) continue;
    // A device or a pipe might never end.
    llvm::ErrorOr<const SourceFile*> file = std::make_error_code(std::errc::invalid_argument);
    bool isRegular = status->isRegularFile();
    if (isRegular) file = sources.load(candidate);
    if (file) return included[candidate] = *file;
    reporter.error(range, includeUnreadable, candidate,
                   isRegular ? file.getError().message() : "not a regular file");
    return nullptr;
  }
  reporter.error(range, includeNotFound, name);
  return nullptr;
}

} // namespace ufort::syntax
