// Units as the checker holds them. A measure pairs an identity, which decides equivalence, with the words
// that the user wrote, which decide how it prints. Nothing here needs a program, so the link step uses it
// too.
#pragma once

#include "frontend/arena.h"
#include "sema/typed/symbol.h"
#include "units/quantity_kind.h"
#include "units/result.h"
#include "units/spelling.h"
#include "units/unit.h"

#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/Support/Casting.h>

#include <deque>
#include <unordered_set>

namespace ufort::sema {

enum class WordKind : uint8_t {
  /// A symbol or a number of a unit string, or RADIAN.
  Catalogue,
  /// These three are factors of their own in an identity.
  Atomic,
  Converting,
  Abstract,
  /// A name for its definition.
  Composite,
  Unknown,
};

/// One of the names that a measure is written in.
struct Word {
  WordKind kind = WordKind::Catalogue;
  /// Whether it is delta_degC or delta_degF, or a name for one.
  bool isDifference = false;
  /// How many procedures enclose an abstract unit or an unknown.
  uint16_t depth = 0;
  llvm::StringRef name;
  /// See units::Spelling::Term.
  llvm::StringRef nameInCompound;
  /// What other compilations know it by: `module::name`. Empty if they cannot know it.
  llvm::StringRef key;
  /// The unit's declaration, or the entity whose unit is unknown; null if it has none.
  const typed::Symbol* symbol = nullptr;
  const Measure* alone = nullptr;
  /// A composite's meaning, or the V of a converting unit.
  const Measure* definition = nullptr;
};

/// What an unknown is the unit of. Within a procedure, later roles are solved in terms of earlier ones.
enum class UnknownRole : uint8_t { Shared, Dummy, Constant, Result, Local, Temporary };

/// A unit that is still to be solved for. It adds nothing to a measure's identity.
struct Unknown : Word {
  UnknownRole role = UnknownRole::Temporary;
  /// Belongs to the signature of a procedure that has been inferred, so that each call takes a copy.
  bool isGeneral = false;
  /// Higher levels are solved in terms of lower ones. What outlives every call has level 0.
  uint32_t level = 0;
  uint32_t serial = 0;

  static bool classof(const Word* word) { return word->kind == WordKind::Unknown; }
};

struct Term {
  const Word* word;
  units::Rational exponent;
};

enum class MeasureKind : uint8_t {
  Unit,
  /// Of a literal zero. It fits any unit, and as a factor it is unitless.
  Zero,
  /// The same, for whatever else takes the unit that its place needs.
  Any,
  /// Already reported: it fits any unit, and so does what is computed from it.
  Error,
  /// An exponent has overflowed, which is still to be reported.
  TooLarge,
};

struct Measure {
  MeasureKind kind = MeasureKind::Unit;
  /// Whether a term is an unknown.
  bool isOpen = false;
  /// Whether arithmetic made it from two units, as opposed to a declaration.
  bool isComputed = false;
  /// Whether it is that of a unit function that converted a difference.
  bool holdsDifference = false;
  /// What a unit string says that it measures.
  units::QuantityKind quantity = units::QuantityKind::None;
  /// Interned: closed measures are equivalent exactly when this is the same pointer.
  const units::Unit* unit = nullptr;
  /// In order of appearance, collected.
  llvm::ArrayRef<Term> terms;

  bool isUnit() const { return kind == MeasureKind::Unit; }
  bool isFlexible() const { return kind == MeasureKind::Zero || kind == MeasureKind::Any; }
  bool isError() const { return kind >= MeasureKind::Error; }
  bool isUnitless() const { return !isOpen && unit->isUnitless(); }
  bool isReading() const { return !isOpen && unit->isReading(); }
  /// A reading, a time since an epoch or a level.
  bool isPoint() const { return !isOpen && unit->isPoint(); }
  bool isDifference() const { return word() && word()->isDifference; }
  /// The word, if this is just one.
  const Word* word() const { return terms.size() == 1 && terms[0].exponent == 1 ? terms[0].word : nullptr; }
};

/// The name of the entity whose unit it is; empty if there is none.
std::string nameOf(const Unknown& unknown);
/// Words that share a name are told apart by their keys, and with `qualified` all are.
units::Spelling spellingOf(const Measure& measure, bool qualified = false);
/// The unit text, or `1`.
std::string toText(const Measure& measure);

/// Makes and owns measures.
class Measures {
public:
  Measures();

  const Measure* unitless() const { return special(MeasureKind::Unit); }
  const Measure* zero() const { return special(MeasureKind::Zero); }
  const Measure* any() const { return special(MeasureKind::Any); }
  const Measure* error() const { return special(MeasureKind::Error); }
  const Measure* tooLarge() const { return special(MeasureKind::TooLarge); }
  const Measure* radian() const { return radianMeasure; }

  /// A new Atomic, Converting or Abstract word.
  Word& newFactor(WordKind kind, llvm::StringRef name, llvm::StringRef key);
  Word& newComposite(llvm::StringRef name, const Measure* definition);
  /// A unit of another compilation, of which only the name and the identity are known.
  Word& newOpaque(llvm::StringRef name, const units::Unit& identity);
  Unknown& newUnknown(UnknownRole role);
  const Word& catalogueWord(llvm::StringRef name, llvm::StringRef nameInCompound = {});
  /// The word behind a declared factor of an identity.
  const Word& wordOf(units::Factor factor) const { return *factors[factor.id]; }
  /// The declared unit or the unknown that has this key, if this compilation has met it.
  const Word* find(llvm::StringRef key) const { return wordsByKey.lookup(key); }
  void enrol(Word& word, llvm::StringRef key);

  units::Result<const Measure*> parse(llvm::StringRef unitString);
  const Measure* make(const units::Unit& unit, llvm::ArrayRef<Term> terms);
  /// The same measure, no longer marked as computed.
  const Measure* declared(const Measure* measure);
  /// The same measure, marked as holding a difference.
  const Measure* asDifference(const Measure* measure);

  const Measure* ofKind(const Measure* measure, units::QuantityKind kind);

  /// `left * right^exponent`. Units that cancel leave a plain number.
  const Measure* product(const Measure* left, const Measure* right, units::Rational exponent = 1);
  const Measure* quotient(const Measure* left, const Measure* right) { return product(left, right, -1); }
  /// The root of `area = metre**2` is written `metre`.
  const Measure* power(const Measure* base, units::Rational exponent);
  /// Puts a measure in place of each word for which `replacement` gives one.
  const Measure* substitute(const Measure* measure,
                            llvm::function_ref<const Measure*(const Word&)> replacement);
  /// With composites replaced by their definitions, all the way down.
  const Measure* expanded(const Measure* measure);
  /// As it is, expanded, or in SI base units: whichever takes the fewest words. `Pa*s^2/m^2` is `kg/m^3`.
  const Measure* simplest(const Measure* measure);
  /// The delta_ unit of a reading, and likewise for other points.
  const Measure* differenceOf(const Measure* point);

  bool isAbstract(const Measure* measure) const;
  /// Whether a unit string can say it.
  bool isCatalogue(const Measure* measure) const;

  /// How many measures there are, as a mark for `redefine`.
  size_t count() const { return all.size(); }
  /// Changes the identity of each measure made since the mark, for a relation.
  void redefine(size_t mark, llvm::function_ref<units::Unit(const units::Unit&)> meaning);

  llvm::StringRef save(llvm::StringRef text) { return arena.save(text); }

private:
  struct Hash {
    size_t operator()(const units::Unit& unit) const { return unit.hash(); }
  };
  /// Two operands, and an exponent's numerator and denominator.
  template <typename T> using Operation = std::tuple<const T*, const T*, int32_t, int32_t>;

  const Measure* special(MeasureKind kind) const { return &all[static_cast<size_t>(kind)]; }
  const units::Unit* intern(const units::Unit& unit) { return &*identities.insert(unit).first; }
  const units::Unit* multiply(const units::Unit* left, const units::Unit* right, units::Rational exponent);
  const Measure* inBaseUnits(const Word& word);
  Measure* create(const units::Unit* unit, llvm::ArrayRef<Term> terms);
  const Measure* finish(const units::Unit* unit, llvm::ArrayRef<Term> terms);

  Arena arena;
  std::deque<Measure> all;
  std::unordered_set<units::Unit, Hash> identities;
  std::vector<const Word*> factors;
  llvm::StringMap<const Word*> wordsByKey;
  llvm::StringMap<const Word*> catalogueWords;
  llvm::StringMap<const Measure*> strings;
  llvm::DenseMap<Operation<units::Unit>, const units::Unit*> unitProducts;
  llvm::DenseMap<Operation<Measure>, const Measure*> products;
  llvm::DenseMap<const Word*, const Measure*> expansions;
  const Measure* radianMeasure = nullptr;
  uint32_t unknownCount = 0;
};

} // namespace ufort::sema
