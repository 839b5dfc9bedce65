#include "sema/units/documentation/documentation.h"

#include "sema/units/documentation/comment_text.h"
#include "sema/units/documentation/description.h"
#include "sema/units/documentation/glossary.h"
#include "sema/units/documentation/vocabulary.h"
#include "sema/units/state.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Symbol;

constexpr Error<StringRef> badSetting{"settings", "{0}"};

/// What CCPP writes for a variable that has no one unit.
bool givesNoUnit(StringRef metadata) {
  return llvm::is_contained({"none", "flag", "index", "ddt", ""}, metadata.lower());
}

/// `size (km)`, for an array `t(im, km)`.
bool isBoundOf(const Symbol& array, StringRef text, StringRef sentence) {
  if (array.rank() == 0 || !array.owner ||
      (text.size() == 1 && !sentence.starts_with_insensitive("size") &&
       !sentence.starts_with_insensitive("dim")))
    return false;
  for (const typed::Scope* scope = array.owner; scope; scope = scope->parent)
    if (const Symbol* name = scope->names.lookup(text.lower()))
      return name->type.isInteger() && (name->isDummy() || text.size() == 1);
  return false;
}

} // namespace

const Measure* readSetting(Context& context, StringRef text, Range range) {
  Measures& measures = context.units->measures;
  const units::Result<const Measure*> unit = measures.parse(text.trim());
  if (unit) return *unit;
  const Readings readings = readInformalUnit(measures, text, [](StringRef) { return nullptr; });
  if (readings.size() == 1) return readings[0];
  context.report(range, badSetting, unit.error().message);
  return measures.error();
}

Documentation::Documentation(Context& context, const Conventions& conventions,
                             llvm::ArrayRef<const Symbol*> entities)
    : measures(context.units->measures) {
  for (const auto& [word, meaning] : conventions.spellings)
    if (const Measure* unit = readSetting(context, meaning.text, meaning.range); unit->isUnit())
      spellings[StringRef(word).lower()] = spellings[word] = unit;
  add(context, conventions, entities);
}

void Documentation::add(Context& context, const Conventions& conventions,
                        llvm::ArrayRef<const Symbol*> entities) {
  const auto spelled = [&](StringRef word) {
    return spellings.empty() ? nullptr : spellings.lookup(word.size() > 1 ? StringRef(word.lower()) : word);
  };

  std::vector<std::pair<const Symbol*, CommentText>> comments;
  std::optional<Glossary> glossary;
  for (const Symbol* entity : entities) {
    if (entity->unit) continue;
    if (const Range range = conventions.metadata.lookup(entity); range.isValid()) {
      const StringRef text = context.sources.text(range).trim();
      // `none` is also written for arrays that hold several things.
      if (text == "none" && entity->rank() <= 1 && entity->type.isReal())
        documented[entity] = {
            .readings = {measures.unitless()}, .range = range, .isMetadata = true, .isNone = true};
      else if (!givesNoUnit(text))
        documented[entity] = {readInformalUnit(measures, text, spelled), range, true};
    }
    if (!conventions.readsDocumentation) continue;
    const SourceFile& file = context.sources.fileOf(entity->range.begin);
    if (!entity->has(typed::Attribute::ImplicitlyTyped))
      for (CommentText& comment : commentsOf(context.sources, entity->range)) {
        findBaseUnits(comment.text(), file);
        comments.emplace_back(entity, std::move(comment));
      }
    if (!glossary || &glossary->file != &file) glossary.emplace(file);
    for (CommentText& entry : glossary->entriesFor(entity->name, entity->range.begin, entity->isDummy()))
      comments.emplace_back(entity, std::move(entry));
  }

  for (const auto& [entity, comment] : comments) {
    const Documented* earlier = find(*entity);
    if (earlier && (!earlier->readings.empty() || earlier->isArbitrary)) {
      documented[entity].isDifference |= describesDifference(comment.text());
      continue;
    }
    const bool isScaled = scaledFiles.contains(&context.sources.fileOf(entity->range.begin));
    const auto scaled = [&](StringRef word) {
      const Measure* own = isScaled || word != "C" ? baseUnits.lookup(word) : nullptr;
      return own ? own : spelled(word);
    };
    const Description found =
        readDescription(measures, partAbout(entity->name, comment.text()), spelled, scaled);
    if (!found.text.empty() && (!comment.isLoose || comment.setsApart(found.text)) &&
        !isBoundOf(*entity, found.text, comment.text()))
      documented[entity] = {found.readings,
                            comment.rangeOf(found.text),
                            false,
                            describesDifference(comment.text()),
                            found.isOneOfSeveral,
                            false,
                            found.isProse,
                            found.isOneOfSeveral};
  }
  for (const Symbol* entity : entities) {
    if (!find(*entity)) continue;
    Documented& entry = documented[entity];
    const bool isAny = llvm::any_of(wordsIn(context.sources.text(entry.range)), [&](StringRef word) {
      return (word.size() == 1 || entry.readings.empty()) && standsForAny(word);
    });
    entry.isArbitrary |= isAny;
    entry.isOneOfSeveral &= !isAny;
    if (entry.isArbitrary) entry.readings.clear();
    if (entry.readings.empty()) continue;
    const Measure* usual = entry.readings[0];
    if (const Measure*& spelling = given[usual->unit];
        !spelling || usual->terms.size() < spelling->terms.size())
      spelling = usual;
  }
}

/// In a model with base units of its own, a letter that is not one of them stands for any unit.
bool Documentation::standsForAny(StringRef word) const {
  if (llvm::is_contained({"arbitrary", "various", "variable", "mixed", "conc"}, word.lower())) return true;
  if (baseUnits.empty() || baseUnits.contains(word)) return false;
  return word == "a" || word == "b" || word == "n" ||
         (word.size() <= 2 && llvm::all_of(word, llvm::isUpper) && !StringRef("WJKCN").contains(word));
}

/// A capital before `~>` is a base unit, unless it stands on both sides or what it stands for is no unit.
void Documentation::findBaseUnits(StringRef sentence, const SourceFile& file) {
  forEachScaling(sentence, [&](StringRef own, StringRef meaning) {
    scaledFiles.insert(&file);
    const auto words = wordsIn(own);
    for (const StringRef word : words) {
      const bool isSi = llvm::is_contained({"W", "J", "K", "N", "A", "B"}, word) && words.size() > 1;
      if (word.size() > 1 || !llvm::all_of(word, llvm::isUpper) || isSi || baseUnits.contains(word)) continue;
      const auto isUnit = [&](StringRef one) {
        return one == "or" || one.equals_insensitive("psu") || spellings.contains(one) ||
               !meaningsOf(one).empty();
      };
      const auto meaningWords = wordsIn(meaning);
      if (meaningWords.empty() || meansPlainNumber(meaning) || llvm::is_contained(meaningWords, word) ||
          !llvm::all_of(meaningWords, isUnit))
        continue;
      baseUnits[word] = measures.newFactor(WordKind::Atomic, word, "~>" + word.str()).alone;
    }
  });
}

bool Documentation::isShared(const Symbol& entity) const {
  const Range range = find(entity)->range;
  return llvm::any_of(
      documented, [&](const auto& other) { return other.first != &entity && other.second.range == range; });
}

const Documented* Documentation::find(const Symbol& entity) const {
  const auto found = documented.find(&entity);
  return found == documented.end() ? nullptr : &found->second;
}

} // namespace ufort::sema
