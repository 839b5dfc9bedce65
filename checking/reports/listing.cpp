#include "checking/reports/listing.h"

#include "frontend/encoding.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::checking {
namespace {

using llvm::StringRef;
using sema::UnitOrigin;

void appendEscaped(StringRef text, std::string& out) {
  for (const char character : text) {
    switch (character) {
    case '&': out += "&amp;"; break;
    case '<': out += "&lt;"; break;
    case '>': out += "&gt;"; break;
    case '"': out += "&quot;"; break;
    default: out += static_cast<unsigned char>(character) < ' ' && character != '\t' ? ' ' : character;
    }
  }
}

/// In bytes.
size_t commentStart(StringRef line, ast::SourceForm form) {
  const bool isFixed = form == ast::SourceForm::Fixed;
  if (isFixed && !line.empty() && StringRef("cC*").contains(line[0])) return 0;
  char quote = 0;
  for (const auto [index, character] : llvm::enumerate(line)) {
    if (character == '\'' || character == '"') quote = quote == character ? '\0' : quote ? quote : character;
    if (character == '!' && !quote && !(isFixed && index == 5)) return index;
  }
  return line.size();
}

/// How a character is shown. Elements nest in the order of the fields.
struct Style {
  bool isMarked = false;
  bool isComment = false;
  const NameIndex::Use* name = nullptr;

  bool operator==(const Style&) const = default;
};

} // namespace

std::string escapeHtml(StringRef text) {
  std::string escaped;
  appendEscaped(text, escaped);
  return escaped;
}

StringRef describeOrigin(UnitOrigin origin) {
  switch (origin) {
  case UnitOrigin::Unknown: return "unit unknown";
  case UnitOrigin::Declared: return "declared";
  case UnitOrigin::Metadata: return "from its .meta file";
  case UnitOrigin::Documented: return "from its comment";
  case UnitOrigin::Inferred: return "inferred";
  case UnitOrigin::Called: return "from its procedure's calls";
  case UnitOrigin::General: return "its procedure serves any unit";
  }
  llvm_unreachable("unknown origin");
}

std::string describeUnit(const sema::EntityUnit& unit) {
  return (unit.entity->spelling + ": " + unit.text + " (" + describeOrigin(unit.origin) + ")").str();
}

Listing::Listing(const Analysis& analysis, const NameIndex& names) : sources(analysis.sources), names(names) {
  for (const ParsedFile& file : analysis.files) forms[file.input->path] = file.syntax.form;
}

std::string Listing::line(StringRef path, unsigned number, llvm::ArrayRef<WrittenRange> marks,
                          bool hasTitles) const {
  const StringRef text = sources.writtenLines(path)[number - 1].rtrim();
  const char* comment = text.begin() + commentStart(text, forms.lookup(path));
  const char* code = text.ltrim().begin();
  llvm::ArrayRef<NameIndex::Use> uses;
  if (const auto found = names.uses.find(std::string_view(path)); found != names.uses.end())
    uses = found->second;
  const auto* use =
      llvm::partition_point(uses, [&](const NameIndex::Use& each) { return each.line < number; });

  std::string out;
  Style current;
  const auto change = [&](const Style& next) {
    if (next == current) return;
    out += current.name ? "</var>" : current.isComment ? "</i>" : "";
    if (current.isMarked != next.isMarked) out += next.isMarked ? "<mark>" : "</mark>";
    if (next.name) {
      const sema::EntityUnit& unit = names.units[next.name->unit];
      out += "<var u=" + std::to_string(next.name->unit) +
             (unit.origin == UnitOrigin::Unknown ? " class=q" : "");
      out += hasTitles ? " title=\"" + escapeHtml(describeUnit(unit)) + "\">" : ">";
    } else if (next.isComment) {
      out += "<i>";
    }
    current = next;
  };
  unsigned column = 1;
  for (StringRef rest = text; !rest.empty(); ++column) {
    const StringRef character = llvm::isASCII(rest.front()) ? rest.take_front() : firstCharacter(rest);
    while (use != uses.end() && use->line == number && use->endColumn <= column) ++use;
    const auto covers = [&](const WrittenRange& mark) {
      const std::pair here(number, column);
      const std::pair begin(mark.begin.line, mark.begin.column);
      return here == begin || (here > begin && here < std::pair(mark.end.line, mark.end.column) &&
                               rest.begin() >= code && (rest.begin() < comment || mark.end.line == number));
    };
    const bool isName = use != uses.end() && use->line == number && use->column <= column;
    change({llvm::any_of(marks, covers), rest.begin() >= comment, isName ? use : nullptr});
    appendEscaped(character, out);
    rest = rest.drop_front(character.size());
  }
  change({});
  return out;
}

} // namespace ufort::checking
