// Checks formats. A constant one goes through the runtime's own parser, so the two cannot disagree.
#include "frontend/ast/declaration.h"
#include "runtime/format/format.h"
#include "sema/expressions/expressions.h"
#include "sema/io/io.h"
#include "sema/io/parts.h"
#include "sema/statements/statements.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr Error<StringRef> badFormat{"format", "{0}"};
constexpr Note<StringRef, StringRef> formatStopsAt{"the format is good as far as the mark in {0}<<>>{1}"};
constexpr Error<> textAfterFormat{"format", "unexpected text after the format's closing parenthesis"};
constexpr Error<std::string> notFormat{
    "format", "a format must be a character string, the label of a FORMAT statement or '*', not {0}"};
constexpr Error<std::string> neverAssigned{
    "format", "'{0}' is an integer, and no ASSIGN statement here gives one the label of a FORMAT"};

runtime::ParsedFormat parse(StringRef text) {
  std::vector<runtime::Edit> edits(runtime::maximumEdits(text));
  runtime::ParsedFormat parsed = runtime::parseFormat(text, edits.data());
  parsed.edits = {};
  return parsed;
}

Range characterAt(const ast::LocatedText& text, size_t index) {
  index = std::min(index, text.text.size());
  return text.locate(index, std::min(index + 1, text.text.size()));
}

/// The elements of an array follow one another.
StringRef wholeText(Context& context, const typed::Constant& constant) {
  if (constant.extents.empty()) return constant.text();
  std::string text;
  for (int64_t index = 0; index < constant.size(); ++index) text += constant.text(index);
  return context.arena.save(text);
}

void checkConstantFormat(Context& context, const ast::Expr& format, StringRef text) {
  const runtime::ParsedFormat parsed = parse(text);
  if (!parsed.error) return;
  if (const auto* literal = llvm::dyn_cast<ast::StringLiteral>(&format); literal && !text.empty())
    context.report(characterAt(literal->value, parsed.length), badFormat, parsed.error);
  else
    context.report(format.range, badFormat, parsed.error)
        .note(formatStopsAt, text.take_front(parsed.length), text.substr(parsed.length).rtrim());
}

void checkAssignedFormat(Context& context, typed::Io& io) {
  llvm::SmallVector<const typed::Label*> formats;
  llvm::copy_if(assignedLabels(context), std::back_inserter(formats),
                [](const typed::Label* label) { return label->isFormat; });
  if (formats.empty()) context.report(io.format->range, neverAssigned, quote(context, io.format->range));
  io.assignedFormats = context.arena.copy(formats);
}

} // namespace

void checkFormat(Context& context, const ast::Format& statement) {
  const ast::LocatedText& text = statement.specification;
  const runtime::ParsedFormat parsed = parse(text.text);
  const StringRef rest = text.text.substr(parsed.length).ltrim();
  if (parsed.error)
    context.report(characterAt(text, parsed.length), badFormat, parsed.error);
  else if (!rest.empty())
    context.report(characterAt(text, text.text.size() - rest.size()), textAfterFormat);
}

void checkFormatSpecifier(Context& context, const ast::Expr& format, typed::Io& io) {
  if (const auto* reference = llvm::dyn_cast<ast::LabelRef>(&format)) {
    if (const typed::Label* label = formatLabel(context, reference->label)) io.constantFormat = label->format;
    return;
  }
  const typed::Expr& value = *(io.format = checkExpr(context, format));
  if (value.isError()) return;
  if (value.type.isWideCharacter()) {
    requireScalar(context, &value, typed::Category::Character, "a format");
    return;
  }
  if (value.type.isCharacter()) {
    if (!value.value) return;
    io.constantFormat = wholeText(context, *value.value);
    return checkConstantFormat(context, format, *io.constantFormat);
  }
  const bool isWholeVariable = llvm::isa<typed::Name>(value) && typed::isVariable(value);
  if (isWholeVariable && value.isScalar() && value.type.isInteger()) return checkAssignedFormat(context, io);
  // Before Fortran had a character type, formats were read into arrays of numbers.
  if (!isWholeVariable || value.isScalar() || value.type.isDerived())
    context.report(value.range, notFormat, describe(value));
}

} // namespace ufort::sema
