#include "lsp/features/snapshot.h"

#include "frontend/alignment.h"
#include "sema/syntax_of.h"
#include "sema/trail.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Path.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;

editing::Layout layoutOf(const checking::ParsedFile* parsed) {
  constexpr size_t anyWidth = size_t{1} << 30;
  if (!parsed || parsed->syntax.form == ast::SourceForm::Free) return {ast::SourceForm::Free, anyWidth};
  const size_t width = parsed->input->parsing.fixedLineLength;
  return {ast::SourceForm::Fixed, width == 0 ? anyWidth : width};
}

} // namespace

Location Source::locate(const char* place) const {
  if (!buffer) return {};
  const size_t own = text.lineOf(place);
  if (const Range line = lines[own]; line.isValid()) {
    const StringRef written = text.line(own);
    const StringRef expanded =
        StringRef(buffer->text).slice(buffer->offsetOf(line.begin), buffer->offsetOf(line.end));
    const size_t offset = place - written.begin();
    return line.begin + static_cast<int64_t>(written == expanded
                                                 ? offset
                                                 : alignOffset(written, expanded, offset, Edge::Begin));
  }
  for (const Range above : llvm::reverse(llvm::ArrayRef(lines).take_front(own)))
    if (above.isValid()) return above.end + 1;
  return buffer->start;
}

llvm::ArrayRef<typed::Mention> Source::mentionsIn(Range range) const {
  const auto from = [&](Location location) {
    return llvm::partition_point(mentions,
                                 [&](const typed::Mention& each) { return each.range.begin < location; }) -
           mentions.begin();
  };
  return llvm::ArrayRef(mentions)
      .take_front(from(range.end))
      .drop_front(from(std::min(range.begin, range.end)));
}

StringRef Snapshot::real(StringRef path) {
  const auto [entry, isNew] = realPaths.try_emplace(path);
  if (isNew) entry->second = realPath(path);
  return entry->second;
}

Source& Snapshot::source(StringRef spelling) {
  const StringRef path = real(spelling);
  std::unique_ptr<Source>& known = byRealPath[path];
  if (known) return *known;

  // A revision comes after the text that it replaces.
  const checking::ParsedFile* parsed = nullptr;
  for (const checking::ParsedFile& file : analysis.files)
    if (real(file.input->path) == path) parsed = &file;
  // An included file is in the form of its includer, which is likely to be that of the whole program.
  const checking::ParsedFile* model = parsed || analysis.files.empty() ? parsed : &analysis.files.front();
  const auto open = files.documents.find(path);
  const bool isOpen = open != files.documents.end();
  const auto read = files.read.find(path);
  const StringRef bytes = isOpen                     ? StringRef(open->second.text)
                          : read != files.read.end() ? StringRef(read->second)
                                                     : "";
  // NOLINTNEXTLINE(modernize-make-unique): a Text points into itself, so it cannot be moved in.
  known.reset(new Source{path.str(), files.uriFor(path), Text(bytes, layoutOf(model), isOpen), parsed});
  return *known;
}

const SourceFile* Snapshot::bufferOf(const Source& file) {
  if (file.parsed) return file.parsed->syntax.source;
  const std::string marked = llvm::sys::path::filename(file.path).str() + "\"\n";
  for (size_t index = 0; index < sources.fileCount(); ++index) {
    const SourceFile& buffer = sources.file(index);
    // The preprocessor's messages have buffers that hold only a line marker.
    if (StringRef(buffer.text).starts_with("# ") && StringRef(buffer.text).count('\n') == 1) continue;
    if (real(buffer.path) == file.path) return &buffer;
    for (size_t at = 0; (at = buffer.text.find(marked, at)) != std::string::npos;)
      if (real(sources.position(buffer.locationAt(at += marked.size())).path) == file.path) return &buffer;
  }
  return nullptr;
}

const Source& Snapshot::indexed(StringRef path) {
  Source& file = source(path);
  if (!file.lines.empty()) return file;
  file.lines.resize(file.text.lineCount());
  file.buffer = bufferOf(file);
  if (!file.buffer) return file;

  const bool isOwn = real(file.buffer->path) == file.path;
  for (const StringRef line : llvm::split(file.buffer->text, '\n')) {
    const Location begin = file.buffer->locationAt(line.data() - file.buffer->text.data());
    const Position at = sources.position(begin);
    if (!line.starts_with("# ") && at.line - 1 < file.lines.size() &&
        (at.path == file.buffer->path ? isOwn : real(at.path) == file.path))
      file.lines[at.line - 1] = sources.lineOf(begin);
  }
  std::vector<std::pair<Location, const typed::Mention*>> found;
  for (const typed::Mention& mention : analysis.context.mentions)
    if (file.buffer->contains(mention.range.begin)) found.emplace_back(mention.range.begin, &mention);
  llvm::sort(found);
  for (const auto& entry : found) file.mentions.push_back(*entry.second);
  return file;
}

std::optional<Span> Snapshot::spanOf(Range range) {
  if (!range.isValid()) return std::nullopt;
  const WrittenRange written = sources.asWritten(range);
  const Source& file = source(written.begin.path);
  const char* begin = file.text.placeOf(written.begin);
  const char* end =
      written.end.path == written.begin.path ? std::max(begin, file.text.placeOf(written.end)) : begin;
  return Span{&file, StringRef(begin, end - begin), written.isExact};
}

void Snapshot::forget(StringRef path) {
  byRealPath.erase(real(path));
  scopes.clear();
}

const typed::Scope* Snapshot::scopeOf(const ast::ProgramUnit& unit) {
  if (scopes.empty())
    for (const auto& [scope, statements] : sema::trailOf(analysis.context).scopes)
      scopes[sema::programUnitSyntax(*scope)] = scope;
  return scopes.lookup(&unit);
}

} // namespace ufort::lsp
