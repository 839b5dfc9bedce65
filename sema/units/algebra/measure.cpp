#include "sema/units/algebra/measure.h"

#include "units/unit_string.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using units::Rational;
using units::Unit;
using Terms = llvm::SmallVector<Term, 8>;

void collect(Terms& into, llvm::ArrayRef<Term> terms, Rational exponent) {
  const size_t earlier = into.size();
  for (const Term& term : terms) {
    const Rational power = exponent == 1 ? term.exponent : term.exponent * exponent;
    Term* const end = into.begin() + earlier;
    Term* same = std::find_if(into.begin(), end, [&](const Term& other) { return other.word == term.word; });
    if (same == end)
      into.push_back({term.word, power});
    else
      same->exponent = same->exponent + power;
  }
  llvm::erase_if(into, [](const Term& term) { return term.exponent.isZero(); });
}

bool hasWholeExponents(const Measure& measure) {
  return llvm::all_of(measure.terms, [](const Term& term) { return term.exponent.isWhole(); });
}

std::string textOf(const Word& word, bool qualified) {
  if (const auto* unknown = llvm::dyn_cast<Unknown>(&word))
    return nameOf(*unknown).empty() ? "?" + std::to_string(unknown->serial)
                                    : "unit_of(" + nameOf(*unknown) + ")";
  if (!qualified) return word.name.str();
  if (word.kind == WordKind::Catalogue) return '"' + word.name.str() + '"';
  return (word.key.empty() ? word.name : word.key).str();
}

} // namespace

std::string nameOf(const Unknown& unknown) {
  return (unknown.symbol ? unknown.symbol->spelling : unknown.key.substr(unknown.key.rfind(':') + 1)).str();
}

units::Spelling spellingOf(const Measure& measure, bool qualified) {
  units::Spelling spelling;
  for (const Term& term : measure.terms) {
    const Word& word = *term.word;
    const bool hasNamesake = llvm::any_of(measure.terms, [&](const Term& other) {
      const bool isDeclared = word.kind != WordKind::Catalogue || other.word->kind != WordKind::Catalogue;
      return other.word != &word && other.word->name == word.name && isDeclared;
    });
    spelling = std::move(spelling) * units::Spelling({textOf(word, qualified || hasNamesake), term.exponent,
                                                      word.nameInCompound.str()});
  }
  return spelling;
}

std::string toText(const Measure& measure) {
  const std::string text = spellingOf(measure).text();
  return text.empty() ? "1" : text;
}

Measures::Measures() {
  for (const MeasureKind kind :
       {MeasureKind::Unit, MeasureKind::Zero, MeasureKind::Any, MeasureKind::Error, MeasureKind::TooLarge})
    create(intern({}), {})->kind = kind;
  radianMeasure = make(Unit::base(units::Base::Radian), Term{&catalogueWord("RADIAN"), 1});
}

Measure* Measures::create(const Unit* unit, llvm::ArrayRef<Term> terms) {
  const bool isOpen = llvm::any_of(terms, [](const Term& term) { return llvm::isa<Unknown>(term.word); });
  return &all.emplace_back(Measure{.isOpen = isOpen, .unit = unit, .terms = arena.copy(terms)});
}

const Measure* Measures::make(const Unit& unit, llvm::ArrayRef<Term> terms) {
  return create(intern(unit), terms);
}

const Measure* Measures::declared(const Measure* measure) {
  return measure->isComputed || measure->holdsDifference ? create(measure->unit, measure->terms) : measure;
}

const Measure* Measures::asDifference(const Measure* measure) {
  if (measure->isPoint()) return differenceOf(measure);
  Measure* marked = create(measure->unit, measure->terms);
  marked->holdsDifference = true;
  return marked;
}

const Measure* Measures::ofKind(const Measure* measure, units::QuantityKind kind) {
  if (!measure->isUnit() || measure->quantity == kind) return measure;
  Measure* marked = create(measure->unit, measure->terms);
  marked->quantity = kind;
  return marked;
}

const Measure* Measures::finish(const Unit* unit, llvm::ArrayRef<Term> terms) {
  if (!unit->isValid() || llvm::any_of(terms, [](const Term& term) { return !term.exponent.isValid(); }))
    return special(MeasureKind::TooLarge);
  if (terms.size() == 1 && terms[0].exponent == 1 && terms[0].word->alone) return terms[0].word->alone;
  if (unit->isUnitless() && llvm::none_of(terms, [](const Term& t) { return llvm::isa<Unknown>(t.word); }))
    return unitless();
  Measure* result = create(unit, terms);
  result->isComputed = true;
  return result;
}

Word& Measures::newFactor(WordKind kind, llvm::StringRef name, llvm::StringRef key) {
  Word& word = *arena.make<Word>(Word{.kind = kind, .name = save(name)});
  word.alone = make(Unit::declared(factors.size()), Term{&word, 1});
  factors.push_back(&word);
  enrol(word, key);
  return word;
}

void Measures::enrol(Word& word, llvm::StringRef key) {
  word.key = wordsByKey.insert_or_assign(key, &word).first->getKey();
}

Word& Measures::newOpaque(llvm::StringRef name, const Unit& identity) {
  Word& word = *arena.make<Word>(Word{.kind = WordKind::Atomic, .name = save(name)});
  word.alone = make(identity, Term{&word, 1});
  return word;
}

Word& Measures::newComposite(llvm::StringRef name, const Measure* definition) {
  Word& word = *arena.make<Word>(Word{.kind = WordKind::Composite,
                                      .isDifference = definition->isDifference(),
                                      .name = save(name),
                                      .definition = definition});
  word.alone = create(definition->unit, Term{&word, 1});
  return word;
}

Unknown& Measures::newUnknown(UnknownRole role) {
  Unknown& unknown = *arena.make<Unknown>();
  unknown.kind = WordKind::Unknown;
  unknown.role = role;
  unknown.serial = unknownCount++;
  if (role == UnknownRole::Temporary) {
    unknown.level = UINT32_MAX;
    unknown.depth = UINT16_MAX;
  }
  unknown.alone = create(unitless()->unit, Term{&unknown, 1});
  return unknown;
}

const Word& Measures::catalogueWord(llvm::StringRef name, llvm::StringRef nameInCompound) {
  const Word*& word = catalogueWords[(name + " " + nameInCompound).str()];
  if (!word)
    word = arena.make<Word>(Word{.isDifference = units::isDifferenceName(name),
                                 .name = save(name),
                                 .nameInCompound = save(nameInCompound)});
  return *word;
}

units::Result<const Measure*> Measures::parse(llvm::StringRef unitString) {
  if (const Measure* known = strings.lookup(unitString)) return known;
  const units::Result<units::CatalogueUnit> parsed = units::parseUnit(unitString);
  if (!parsed) return parsed.error();
  Terms terms;
  for (const units::Spelling::Term& term : parsed->spelling.terms())
    terms.push_back({&catalogueWord(term.name, term.nameInCompound), term.exponent});
  return strings[unitString] = ofKind(make(parsed->unit, terms), parsed->kind);
}

const Unit* Measures::multiply(const Unit* left, const Unit* right, Rational exponent) {
  if (right->isUnitless()) return left;
  if (left->isUnitless() && exponent == 1) return right;
  const Unit*& result = unitProducts[{left, right, exponent.numerator(), exponent.denominator()}];
  if (!result) result = intern(*left * right->pow(exponent));
  return result;
}

const Measure* Measures::product(const Measure* left, const Measure* right, Rational exponent) {
  if (left->isError()) return left;
  if (right->isError()) return right;
  if (right->terms.empty()) return left->isFlexible() ? unitless() : left;
  if (left->terms.empty() && exponent == 1) return right;

  const auto compute = [&] {
    Terms terms(left->terms);
    collect(terms, right->terms, exponent);
    return finish(multiply(left->unit, right->unit, exponent), terms);
  };
  // Few products of unknowns come twice.
  if (left->isOpen || right->isOpen) return compute();
  const Measure*& result = products[{left, right, exponent.numerator(), exponent.denominator()}];
  if (!result) result = compute();
  return result;
}

const Measure* Measures::power(const Measure* base, Rational exponent) {
  const Measure* result = product(unitless(), base, exponent);
  if (hasWholeExponents(*result)) return result;
  const Measure* plainer = expanded(result);
  return hasWholeExponents(*plainer) ? plainer : result;
}

const Measure* Measures::substitute(const Measure* measure,
                                    llvm::function_ref<const Measure*(const Word&)> replacement) {
  if (const Word* word = measure->word()) {
    const Measure* whole = replacement(*word);
    return whole ? whole : measure;
  }
  Terms terms;
  const Unit* unit = measure->unit;
  bool changed = false;
  for (const Term& term : measure->terms) {
    const Measure* part = replacement(*term.word);
    if (!part) {
      collect(terms, term, 1);
      continue;
    }
    if (part->isError()) return part;
    changed = true;
    collect(terms, part->terms, term.exponent);
    unit = multiply(multiply(unit, term.word->alone->unit, -term.exponent), part->unit, term.exponent);
  }
  return changed ? finish(unit, terms) : measure;
}

const Measure* Measures::expanded(const Measure* measure) {
  return substitute(measure, [&](const Word& word) -> const Measure* {
    if (word.kind != WordKind::Composite) return nullptr;
    if (const Measure* known = expansions.lookup(&word)) return known;
    const Measure* result = expanded(word.definition);
    return expansions[&word] = result;
  });
}

/// The word itself, unless it is a catalogue symbol for a plain product of base units.
const Measure* Measures::inBaseUnits(const Word& word) {
  if (word.alone) return word.alone;
  if (&word == radian()->word()) return radian();
  const Unit& identity = *(*parse(word.name))->unit;
  const Measure* result = unitless();
  for (const char* symbol : {"kg", "m", "s", "A", "K", "mol", "cd", "rad"}) {
    const Measure* base = *parse(symbol);
    if (const Rational exponent = identity.exponentOf(base->unit->powers()[0].factor); !exponent.isZero())
      result = product(result, base, exponent);
  }
  return *result->unit == identity ? result : make(identity, Term{&word, 1});
}

const Measure* Measures::simplest(const Measure* measure) {
  if (measure->terms.empty() || measure->word()) return measure;
  const Measure* plain = expanded(measure);
  const Measure* based = unitless();
  for (const Term& term : plain->terms) based = product(based, inBaseUnits(*term.word), term.exponent);
  const auto length = [](const Measure* one) {
    return one->isError() ? SIZE_MAX : one->terms.size() + (hasWholeExponents(*one) ? 0 : 1);
  };
  return std::ranges::min({measure, plain, based}, {}, length);
}

const Measure* Measures::differenceOf(const Measure* point) {
  const Measure* difference = *parse(units::differenceSpelling(*point->unit).text());
  // Only temperatures have names that say so.
  return point->isReading() ? difference : asDifference(difference);
}

bool Measures::isAbstract(const Measure* measure) const {
  return llvm::any_of(measure->unit->powers(), [&](const units::Power& power) {
    return power.factor.kind == units::Factor::Kind::Declared &&
           wordOf(power.factor).kind == WordKind::Abstract;
  });
}

bool Measures::isCatalogue(const Measure* measure) const {
  return llvm::all_of(measure->terms, [&](const Term& term) {
    return term.word->kind == WordKind::Catalogue && term.word != radian()->word();
  });
}

void Measures::redefine(size_t mark, llvm::function_ref<Unit(const Unit&)> meaning) {
  for (Measure& measure : llvm::drop_begin(all, mark)) measure.unit = intern(meaning(*measure.unit));
}

} // namespace ufort::sema
