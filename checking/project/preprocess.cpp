#include "checking/project/preprocess.h"

#include "checking/project/masking.h"
#include "frontend/limits.h"
#include "frontend/special_lines.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSet.h>

namespace ufort::checking {
namespace {

using llvm::StringRef;

constexpr Error<StringRef> errorDirective{"preprocessor", "went on past '#{0}'; -D defines a macro"};
constexpr Error<StringRef> unbalanced{"preprocessor", "this '#{0}' has no partner"};
constexpr Error<StringRef> refused{"preprocessor", "cpp says: {0}"};
constexpr Error<> notExpanded{"preprocessor",
                              "cpp failed on this file, so it is read with its macros as they stand"};

/// In cpp's text, lines that start so are not the user's.
constexpr StringRef beginLine = "\x03";
constexpr StringRef endLine = "\x04";
constexpr StringRef errorLine = "\x05";

/// Enough that starting cpp costs little, and few enough that doing them again does.
constexpr size_t batchBytes = size_t{1} << 21;

bool isNamePart(char character) { return llvm::isAlnum(character) || character == '_'; }
StringRef nameIn(StringRef macroOption) { return macroOption.drop_front(2).take_while(isNamePart); }

/// What all files share. cpp knows a file by its index here, since it would respell a path.
struct Session {
  SourceManager& sources;
  IncludeFinder& finder;
  Diagnostics& diagnostics;
  HiddenText hidden = {};
  std::vector<std::string> paths = {};

  std::string marker(unsigned line, size_t file) const { return lineMarker(line, std::to_string(file)); }

  /// A line of a file that has no buffer of its own.
  Range place(size_t file, unsigned line) const {
    const std::string marker = lineMarker(line, paths[file]);
    const Location start = sources.addBuffer(paths[file], marker).locationAt(marker.size());
    return {start, start};
  }
};

/// Writes one file and its headers for cpp, so that it leaves no macro or conditional behind.
class Feeder {
public:
  Feeder(Session& session, const Input& input) : session(session), input(input) {}

  std::string write() {
    for (const StringRef option : input.macros) {
      const auto [head, body] = option.drop_front(2).split('=');
      text += "#undef " + nameIn(option).str() + "\n";
      if (option.starts_with("-D"))
        define((head + " " + (option.contains('=') ? body.split('\n').first : "1")).str());
    }
    text += beginLine.str() + "\n";
    addFile(input.path);
    text += endLine.str() + "\n";
    for (const StringRef name : bodies.keys()) text += "#undef " + name.str() + "\n";
    return std::move(text);
  }

private:
  void define(StringRef definition) {
    text += "#define " + definition.str() + "\n";
    const StringRef name = definition.take_while(isNamePart);
    if (!name.empty()) bodies[name] = definition.drop_front(name.size()).trim().str();
  }

  void addFile(const std::string& path) {
    const size_t file = session.paths.size();
    session.paths.push_back(path);
    open.insert(path);
    std::vector<unsigned> conditionals;
    text += session.marker(1, file);
    for (Masker masker(session.sources.writtenLines(path), input.parsing.form, session.hidden);
         !masker.atEnd();) {
      const unsigned line = masker.lineNumber();
      if (const std::optional<std::string> directive = masker.takeDirective()) {
        addDirective(*directive, file, line, conditionals);
        text += session.marker(masker.lineNumber(), file);
      } else {
        masker.takeLine(text);
        text += '\n';
      }
    }
    for (const unsigned line : conditionals) {
      session.diagnostics.report(session.place(file, line), unbalanced, "if");
      text += "#endif\n";
    }
    open.erase(path);
  }

  /// One that means nothing to a checker, such as `#pragma`, is dropped.
  void addDirective(StringRef directive, size_t file, unsigned line, std::vector<unsigned>& conditionals) {
    const StringRef word = directive.take_while(llvm::isAlpha);
    const StringRef rest = directive.drop_front(word.size()).trim();
    const bool continues = llvm::is_contained({"elif", "else", "endif"}, word);
    if (word == "include") {
      addHeader(rest, session.paths[file]);
    } else if (word == "define") {
      define(rest);
    } else if (word == "error") {
      text += errorLine;
      session.hidden.hide(session.sources.writtenLines(session.paths[file])[line - 1], text);
      text += '\n';
    } else if (continues && conditionals.empty()) {
      session.diagnostics.report(session.place(file, line), unbalanced, word);
    } else if (continues || llvm::is_contained({"if", "ifdef", "ifndef", "undef"}, word)) {
      if (word.starts_with("if")) conditionals.push_back(line);
      if (word == "endif") conditionals.pop_back();
      text += "#" + directive.str() + "\n";
    }
  }

  void addHeader(StringRef operand, std::string includer) {
    if (const auto macro = bodies.find(operand); macro != bodies.end()) operand = macro->second;
    const bool isQuoted =
        operand.consume_front("\"") || operand.consume_front("<") || operand.consume_front("'");
    const std::string name = operand.take_front(operand.find_first_of(isQuoted ? "\">'" : " \"'")).str();
    const std::optional<std::string> path =
        session.finder.find(name, includer, input.parsing.includeDirectories);
    if (!path)
      text += "      include '" + name + "'\n";
    else if (!open.contains(*path) && ++includeCount <= limits::includeCount)
      addFile(*path);
  }

  Session& session;
  const Input& input;
  std::string text;
  /// The last definition of each macro, whether or not a conditional skips it.
  llvm::StringMap<std::string> bodies;
  llvm::StringSet<> open;
  unsigned includeCount = 0;
};

/// Turns cpp's output for one file back into source text, in which a line marker stands only where the file
/// changes.
class Restorer {
public:
  explicit Restorer(Session& session) : session(session) {}

  /// Takes lines up to the file's last. Nothing if that was lost.
  std::optional<Preprocessed> read(StringRef& output) {
    for (bool hasBegun = false; !output.empty();) {
      const StringRef text = output.split('\n').first;
      output = output.substr(text.size() + 1);
      if (text == endLine && hasBegun) return finish();
      if (text == beginLine && hasBegun) break;
      if (hasBegun) add(text);
      hasBegun |= text == beginLine;
    }
    return std::nullopt;
  }

private:
  void add(StringRef text) {
    if (text.consume_front("#")) {
      unsigned number = 0;
      size_t index = 0;
      if (text.consume_front(" ") && !text.consumeInteger(10, number) && text.consume_front(" \"") &&
          !text.consumeInteger(10, index) && index < session.paths.size())
        std::tie(line, file) = std::pair(number, index);
      if (!mainFile) mainFile = writtenFile = file;
      return;
    }
    if (file && text.consume_front(errorLine)) {
      std::string directive;
      session.hidden.restore(text, directive);
      errors.push_back({*file, line, StringRef(directive).ltrim("# \t").rtrim().str()});
    } else if (file && !text.trim().empty()) {
      if (file != writtenFile || line < writtenLine)
        result.text += lineMarker(line, session.paths[*file]);
      else
        result.text.append(line - writtenLine, '\n');
      if (file != writtenFile && file != mainFile) result.headers.push_back(session.paths[*file]);
      session.hidden.restore(text, result.text);
      result.text += '\n';
      writtenFile = file;
      writtenLine = line + 1;
    }
    ++line;
  }

  Preprocessed finish() {
    for (const auto& [where, number, directive] : errors)
      session.diagnostics.report(session.place(where, number), errorDirective, directive);
    // A marker also tells the source manager that columns may have moved.
    if (mainFile) result.text.insert(0, lineMarker(1, session.paths[*mainFile]));
    return std::move(result);
  }

  Session& session;
  Preprocessed result;
  std::vector<std::tuple<size_t, unsigned, std::string>> errors;
  std::optional<size_t> mainFile;
  /// Where the next line of the output is from, and where the result has got to.
  std::optional<size_t> file;
  std::optional<size_t> writtenFile;
  unsigned line = 1;
  unsigned writtenLine = 1;
};

/// Each is `FILE:LINE: error: TEXT`, perhaps with a column.
void reportMessages(Session& session, StringRef messages) {
  for (StringRef message : llvm::split(messages, '\n')) {
    size_t file = 0;
    unsigned line = 0;
    if (!message.consumeInteger(10, file) && file < session.paths.size() && message.consume_front(":") &&
        !message.consumeInteger(10, line) && message.contains(" error: "))
      session.diagnostics.report(session.place(file, line), refused, message.split(" error: ").second);
  }
}

} // namespace

bool needsPreprocessing(const Input& input, StringRef text) {
  if (input.preprocessing == Preprocessing::Never) return false;
  for (size_t at = text.find('#'); at != StringRef::npos; at = text.find('#', text.find('\n', at)))
    if (directiveOn(text.slice(text.rfind('\n', at) + 1, at + 1), input.parsing.form)) return true;
  if (input.preprocessing != Preprocessing::Always) return false;
  constexpr StringRef signs[] = {"/*", "\\\n", "\\\r", "__LINE__", "__FILE__", "__DATE__", "__TIME__"};
  return llvm::any_of(signs, [&](StringRef sign) { return text.contains(sign); }) ||
         llvm::any_of(input.macros, [&](StringRef option) { return text.contains(nameIn(option)); });
}

std::vector<Preprocessed> preprocess(llvm::ArrayRef<const Input*> inputs, SourceManager& sources,
                                     IncludeFinder& finder, const Host& host, Diagnostics& diagnostics) {
  Session session{sources, finder, diagnostics};
  std::vector<std::string> texts;
  std::vector<size_t> files;
  for (const Input* input : inputs) {
    files.push_back(session.paths.size());
    texts.push_back(Feeder(session, *input).write());
  }

  std::vector<Preprocessed> results;
  while (results.size() < texts.size()) {
    host.progress("Preprocessing", results.size(), texts.size());
    std::string batch;
    size_t end = results.size();
    while (end < texts.size() && batch.size() < batchBytes) batch += texts[end++];
    const Expansion expansion = host.expand(batch);
    reportMessages(session, expansion.messages);
    for (StringRef output = expansion.output; results.size() < end;) {
      std::optional<Preprocessed> result = Restorer(session).read(output);
      if (!result) {
        // As when a macro's arguments never end. The files after this one go into the next batch.
        diagnostics.report(session.place(files[results.size()], 1), notExpanded);
        StringRef unexpanded = texts[results.size()];
        result = Restorer(session).read(unexpanded);
        if (!expansion.output.empty()) end = 0;
      }
      results.push_back(std::move(result).value_or(Preprocessed{}));
    }
  }
  return results;
}

} // namespace ufort::checking
