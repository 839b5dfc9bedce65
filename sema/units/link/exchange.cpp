// A measure is an array of terms. A term is one of these, with "power": [numerator, denominator] unless it
// is 1.
//
//   {"symbol": "km"}                                   a catalogue word, perhaps with "inCompound"
//   {"unknown": KEY or SERIAL, "general": true}        an unknown
//   {"name": "speed", "key": KEY, "is": [FACTOR...]}   a declared unit, with its identity
//
// A factor is {"kind": K, "id": N}, or {"name", "key", "abstract"} if it is declared, and has a power too.
#include "sema/units/link/exchange.h"

namespace ufort::sema {
namespace {

namespace json = llvm::json;
using units::Factor;
using units::Rational;

void writePower(json::OStream& out, Rational exponent) {
  if (exponent == 1) return;
  out.attributeArray("power", [&] {
    out.value(exponent.numerator());
    out.value(exponent.denominator());
  });
}

Rational readPower(const json::Object& object) {
  const json::Array* power = object.getArray("power");
  if (!power || power->size() != 2) return 1;
  return {power->front().getAsInteger().value_or(1), power->back().getAsInteger().value_or(1)};
}

void writeFactor(json::OStream& out, const Measures& measures, const units::Power& power) {
  if (power.factor.kind == Factor::Kind::Declared) {
    const Word& word = measures.wordOf(power.factor);
    out.attribute("name", word.name);
    out.attribute("key", word.key);
    if (word.kind == WordKind::Abstract) out.attribute("abstract", true);
  } else {
    out.attribute("kind", static_cast<int>(power.factor.kind));
    out.attribute("id", power.factor.id);
  }
  writePower(out, power.exponent);
}

void writeWord(json::OStream& out, const Measures& measures, const Word& word) {
  if (const auto* unknown = llvm::dyn_cast<Unknown>(&word)) {
    out.attribute("unknown", word.key.empty() ? json::Value(unknown->serial) : json::Value(word.key));
    if (unknown->isGeneral || unknown->role == UnknownRole::Temporary) out.attribute("general", true);
  } else if (word.kind == WordKind::Catalogue) {
    out.attribute("symbol", word.name);
    if (!word.nameInCompound.empty()) out.attribute("inCompound", word.nameInCompound);
  } else {
    out.attribute("name", word.name);
    out.attribute("key", word.key);
    out.attributeArray("is", [&] {
      for (const units::Power& power : word.alone->unit->powers())
        out.object([&] { writeFactor(out, measures, power); });
    });
  }
}

} // namespace

void writeMeasure(json::OStream& out, Measures& measures, llvm::StringRef attribute, const Measure* measure) {
  if (!measure->isUnit()) return out.attribute(attribute, nullptr);
  // A call must be able to find the abstract units that it chooses.
  if (measures.isAbstract(measure)) measure = measures.expanded(measure);
  out.attributeArray(attribute, [&] {
    for (const Term& term : measure->terms)
      out.object([&] {
        writeWord(out, measures, *term.word);
        writePower(out, term.exponent);
      });
  });
}

void writeFinding(json::OStream& out, Measures& measures, const Finding& finding) {
  writeMeasure(out, measures, "of", finding.unknown->alone);
  writeMeasure(out, measures, "is", finding.unit);
  out.attribute("at", finding.place);
}

std::optional<Finding> MeasureReader::readFinding(const json::Object& object) {
  // Of two unknowns that are alike, the later is solved for.
  const Measure* unit = read(object.get("is"));
  const auto* unknown = llvm::dyn_cast_or_null<Unknown>(read(object.get("of"))->word());
  if (!unknown) return std::nullopt;
  return Finding{unknown, unit, object.getString("at").value_or("").str()};
}

std::optional<Factor> MeasureReader::readFactor(const json::Object& object) {
  if (const auto key = object.getString("key")) {
    const WordKind kind =
        object.getBoolean("abstract").value_or(false) ? WordKind::Abstract : WordKind::Atomic;
    const Word* word = measures.find(*key);
    if (!word) word = &measures.newFactor(kind, object.getString("name").value_or("?"), *key);
    const auto powers = word->alone->unit->powers();
    return powers.size() == 1 ? std::optional(powers[0].factor) : std::nullopt;
  }
  const auto kind = static_cast<Factor::Kind>(object.getInteger("kind").value_or(0));
  const json::Value* id = object.get("id");
  if (!id || !id->getAsUINT64() || kind == Factor::Kind::Declared || kind > Factor::lastKind)
    return std::nullopt;
  return Factor{kind, *id->getAsUINT64()};
}

const Word* MeasureReader::readUnknown(const json::Object& object) {
  const bool isGeneral = object.getBoolean("general").value_or(false);
  const auto make = [&]() -> Unknown& {
    Unknown& unknown = measures.newUnknown(isGeneral ? UnknownRole::Dummy : UnknownRole::Shared);
    unknown.isGeneral = isGeneral;
    unknown.level = isGeneral;
    return unknown;
  };
  if (const auto key = object.getString("unknown")) {
    if (const Word* known = measures.find(*key)) return known;
    Unknown& unknown = make();
    measures.enrol(unknown, *key);
    return &unknown;
  }
  const Word*& unknown = (isGeneral ? general : lasting)[object.getInteger("unknown").value_or(0)];
  if (!unknown) unknown = &make();
  return unknown;
}

const Word* MeasureReader::readWord(const json::Object& object) {
  if (object.get("unknown")) return readUnknown(object);
  const auto key = object.getString("key");
  const json::Array* factors = object.getArray("is");
  if (!key || !factors) return nullptr;
  if (const Word* known = measures.find(*key)) return known;
  units::Unit identity;
  for (const json::Value& value : *factors) {
    const json::Object* part = value.getAsObject();
    const std::optional<Factor> factor = part ? readFactor(*part) : std::nullopt;
    if (!factor) return nullptr;
    identity = identity * units::Unit(*factor, readPower(*part));
  }
  // An atomic unit has just been made as its own factor.
  if (const Word* known = measures.find(*key)) return known;
  Word& word = measures.newOpaque(object.getString("name").value_or("?"), identity);
  measures.enrol(word, *key);
  return &word;
}

const Measure* MeasureReader::read(const json::Value* value) {
  const json::Array* array = value ? value->getAsArray() : nullptr;
  if (!array) return measures.any();
  llvm::SmallVector<Term, 4> terms;
  units::Unit identity;
  for (const json::Value& element : *array) {
    const json::Object* object = element.getAsObject();
    if (!object) return measures.any();
    const Word* word = nullptr;
    const Measure* alone = nullptr;
    if (const auto symbol = object->getString("symbol")) {
      word = &measures.catalogueWord(*symbol, object->getString("inCompound").value_or(""));
      const units::Result<const Measure*> parsed = measures.parse(*symbol);
      alone = word == measures.radian()->word() ? measures.radian() : parsed ? *parsed : nullptr;
    } else if (word = readWord(*object); word) {
      alone = word->alone;
    }
    if (!alone || !readPower(*object).isValid()) return measures.any();
    terms.push_back({word, readPower(*object)});
    identity = identity * alone->unit->pow(terms.back().exponent);
  }
  if (!identity.isValid()) return measures.any();
  const bool isOneWord = terms.size() == 1 && terms[0].exponent == 1 && terms[0].word->alone;
  return isOneWord ? terms[0].word->alone : measures.make(identity, terms);
}

std::string placeOf(const SourceManager& sources, Range range) {
  const Position position = sources.position(range.begin);
  const std::string place = position.path.str() + ":" + std::to_string(position.line);
  return json::isUTF8(place) ? place : json::fixUTF8(place);
}

} // namespace ufort::sema
