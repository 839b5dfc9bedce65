// Finds the row for a name, and takes a reference through the steps of its check.
#include "sema/intrinsics/intrinsics.h"

#include "sema/constants/fold.h"
#include "sema/expressions/expressions.h"
#include "sema/intrinsics/reference.h"
#include "sema/intrinsics/specific_names.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringMap.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Expr;
using typed::Intrinsic;

constexpr Error<StringRef, StringRef> unsupportedIntrinsic{
    "unsupported", "the intrinsic '{0}' belongs to {1}, which ufort does not support"};
constexpr Error<StringRef> impureIntrinsic{"impure", "a pure procedure cannot call the intrinsic '{0}'"};
constexpr Error<StringRef> notPassable{
    "intrinsic-call",
    "the intrinsic '{0}' cannot be passed or pointed at; wrap it in a procedure of your own"};
constexpr Error<std::string, typed::Type, typed::Type, StringRef> wrongSpecificType{
    "intrinsic-argument", "{0} must be {1}, not {2}; the generic name '{3}' fits any kind"};

struct Unsupported {
  const char* name;
  const char* feature;
  bool isSubroutine = false;
};

constexpr const char* teams = "teams of images";
constexpr Unsupported unsupportedNames[] = {{"get_team", teams}, {"team_number", teams}};

struct Meaning {
  IntrinsicOrigin origin = IntrinsicOrigin::Standard;
  bool isFunction = false;
  bool isSubroutine = false;
  llvm::ArrayRef<IntrinsicRow> rows;
  const SpecificName* specific = nullptr;
  const char* unsupportedFeature = nullptr;
};

void addUnsupported(llvm::StringMap<Meaning>& names, llvm::ArrayRef<Unsupported> entries,
                    IntrinsicOrigin origin) {
  for (const Unsupported& entry : entries)
    names[entry.name] = {origin, !entry.isSubroutine, entry.isSubroutine, {}, nullptr, entry.feature};
}

void addSpecifics(llvm::StringMap<Meaning>& names, llvm::ArrayRef<SpecificName> specifics,
                  IntrinsicOrigin origin) {
  for (const SpecificName& specific : specifics) {
    Meaning meaning = names.lookup(specific.generic);
    meaning.origin = origin;
    meaning.specific = &specific;
    names[specific.name] = meaning;
  }
}

llvm::StringMap<Meaning> collectNames() {
  llvm::StringMap<Meaning> names(512);
  for (auto origin : {IntrinsicOrigin::Standard, IntrinsicOrigin::Extension, IntrinsicOrigin::Module}) {
    for (const IntrinsicRow& row : intrinsicRows(origin)) {
      Meaning& meaning = names[row.name];
      meaning.origin = origin;
      meaning.rows = {meaning.rows.empty() ? &row : meaning.rows.data(), meaning.rows.size() + 1};
      (row.isSubroutine() ? meaning.isSubroutine : meaning.isFunction) = true;
    }
  }
  addSpecifics(names, standardSpecificNames(), IntrinsicOrigin::Standard);
  addSpecifics(names, extensionSpecificNames(), IntrinsicOrigin::Extension);
  // As extensions, so that a program's own procedure of such a name is still called.
  addUnsupported(names, unsupportedNames, IntrinsicOrigin::Extension);
  return names;
}

const llvm::StringMapEntry<Meaning>* findName(StringRef name) {
  static const llvm::StringMap<Meaning> names = collectNames();
  auto found = names.find(name);
  return found == names.end() ? nullptr : &*found;
}

const Meaning* findGlobal(StringRef name) {
  const auto* entry = findName(name);
  return entry && entry->second.origin != IntrinsicOrigin::Module ? &entry->second : nullptr;
}

bool accepts(const IntrinsicRow& row, Actuals actuals) {
  return actuals.size() <= row.dummies().size() && llvm::all_of(actuals, [&](const Actual& actual) {
           return actual.keyword.text.empty() ||
                  llvm::any_of(row.dummies(), [&](const IntrinsicDummy& dummy) {
                    return actual.keyword.text == dummy.name;
                  });
         });
}

/// The first row with room for the actuals, or else the last, which then reports what is wrong.
const IntrinsicRow& chooseRow(const Meaning& meaning, bool asSubroutine, Actuals actuals) {
  const IntrinsicRow* chosen = meaning.rows.data();
  if (meaning.rows.size() == 1) return *chosen;
  for (const IntrinsicRow& row : meaning.rows) {
    if (row.isSubroutine() != asSubroutine) continue;
    chosen = &row;
    if (accepts(row, actuals)) break;
  }
  return *chosen;
}

// Like gfortran, we hold an integer to no kind, and neither the conversions nor the MAX and MIN families.
bool checkSpecificTypes(const IntrinsicReference& call, const SpecificName& specific) {
  const typed::Type wanted = typeOf(call.context, specific.argument);
  const bool anyKind = wanted.isInteger() || specific.arity == 0;
  for (auto [index, argument] : llvm::enumerate(call.arguments)) {
    if (!argument || call.row.dummy(index).match == Match::Kind) continue;
    if (argument->type.category != wanted.category)
      return call.demand(index, toText(wanted), describe(*argument));
    if (!anyKind && !sameType(argument->type, wanted))
      return call.reject(argument->range, wrongSpecificType, call.subject(index), wanted, argument->type,
                         specific.generic);
  }
  return true;
}

bool checkPurity(const IntrinsicReference& call) {
  const typed::Procedure* caller = call.context.procedure();
  return !caller || !caller->isPure || call.row.isPure() ||
         call.reject(call.range, impureIntrinsic, call.name);
}

/// NULL, and AND, OR and XOR of logicals, are nodes of other kinds. Null for any other reference.
const Expr* makeOtherNode(const IntrinsicReference& call) {
  const Intrinsic intrinsic = call.row.intrinsic;
  if (intrinsic == Intrinsic::Null)
    return call[0]
               ? call.context.make<typed::Null>(call.range, call[0]->type, unknownExtents(call[0]->rank()))
               : call.context.make<typed::Null>(call.range, typed::Type{});
  if (familyOf(intrinsic) != typed::IntrinsicFamily::Bit || !call[0]->type.isLogical()) return nullptr;
  const auto op = intrinsic == Intrinsic::Iand  ? typed::BinaryOp::And
                  : intrinsic == Intrinsic::Ior ? typed::BinaryOp::Or
                                                : typed::BinaryOp::Neqv;
  return makeBinary(call.context, op, call.range, call[0], call[1]);
}

Expr* makeNode(IntrinsicReference& call, typed::Type type, llvm::ArrayRef<int64_t> extents) {
  auto* node = call.context.make<typed::IntrinsicCall>(call.range, type, extents);
  node->intrinsic = call.row.intrinsic;
  node->name = call.name;
  call.arguments.resize(std::max(call.arguments.size(), rowOf(node->intrinsic).dummies().size()));
  node->arguments = call.context.arena.copy(call.arguments);
  return node;
}

const Expr* makeCall(IntrinsicReference& call) {
  if (const Expr* other = makeOtherNode(call)) return other;
  const typed::Type type = resultType(call);
  const auto extents = resultExtents(call, type);
  if (!extents) return call.context.errorExpr(call.range, call.arguments);
  Expr* node = makeNode(call, type, *extents);
  const Expr* kind = call.find(Match::Kind);
  if (!kind || kind->value) return folded(call.context, node);
  // The value is that in the stand-in kind.
  IntrinsicReference standIn = call;
  *llvm::find(standIn.arguments, kind) =
      makeLiteral(call.context, kind->range, typed::Type::integer(), int64_t{type.kind});
  node->value = folded(call.context, makeNode(standIn, type, *extents))->value;
  return node;
}

const Expr* checkReference(Context& context, Range range, StringRef name, Actuals actuals,
                           bool asSubroutine) {
  const auto* entry = findName(name);
  const Meaning& meaning = entry->second;
  if (meaning.unsupportedFeature) {
    context.report(range, unsupportedIntrinsic, name, meaning.unsupportedFeature);
    return invalidCall(context, range, actuals);
  }

  IntrinsicReference call{context, range, entry->getKey(), chooseRow(meaning, asSubroutine, actuals)};
  const SpecificName* specific = name == call.row.name ? nullptr : meaning.specific;
  if (!associateArguments(call, actuals)) return invalidCall(context, range, actuals);
  if (hasUnknownOperand(call) && call.row.intrinsic != Intrinsic::Null)
    return makeNode(call, typed::Type::error(), {});
  if (hasUnknownOperand(call) || (specific && !checkSpecificTypes(call, *specific)) ||
      !checkArguments(call) || !checkRules(call) || !checkPurity(call))
    return invalidCall(context, range, actuals);
  const Expr* result = makeCall(call);
  if (!specific || specific->result == SpecificType::AsGeneric || result->isError()) return result;
  return convert(context, result, typeOf(context, specific->result));
}

typed::Symbol* addSymbol(Context& context, typed::Scope& scope, StringRef name, typed::Type type) {
  auto* symbol = context.arena.make<typed::Symbol>();
  symbol->name = symbol->spelling = name;
  symbol->range = scope.range;
  symbol->owner = &scope;
  symbol->type = type;
  return symbol;
}

/// A statement function, in a scope of its own, that passes its dummies on to the intrinsic.
typed::Symbol& makeWrapper(Context& context, Range range, const SpecificName& specific,
                           const IntrinsicRow& row) {
  auto* procedure = context.arena.make<typed::Procedure>();
  procedure->kind = typed::ProcedureKind::Function;
  procedure->origin = typed::ProcedureOrigin::StatementFunction;
  procedure->isPure = true;
  typed::Scope& scope = *(procedure->scope = context.arena.make<typed::Scope>());
  scope.kind = typed::ScopeKind::Construct;
  scope.range = range;
  scope.procedure = procedure;

  llvm::SmallVector<Actual, 2> actuals;
  for (const IntrinsicDummy& slot : row.dummies().take_front(specific.arity)) {
    typed::Symbol* dummy = addSymbol(context, scope, slot.name, typeOf(context, specific.argument));
    dummy->attributes.add(typed::Attribute::Dummy);
    dummy->intent = typed::Intent::In;
    if (dummy->type.isCharacter()) dummy->lengthKind = typed::LengthKind::Assumed;
    scope.symbols.push_back(dummy);
    auto* name = context.make<typed::Name>(range, dummy->type);
    name->symbol = dummy;
    actuals.push_back({{}, name, range});
  }
  procedure->dummies = context.arena.copy(scope.symbols);
  procedure->expression = checkReference(context, range, specific.name, actuals, false);
  procedure->result = addSymbol(context, scope, specific.name, procedure->expression->type);
  procedure->result->attributes.add(typed::Attribute::Result);

  typed::Symbol& symbol =
      *(procedure->symbol = addSymbol(context, scope, specific.name, procedure->result->type));
  symbol.kind = typed::SymbolKind::Procedure;
  symbol.details = typed::ProcedureDetails{procedure};
  symbol.attributes.add(typed::Attribute::AddressTaken);
  return symbol;
}

} // namespace

bool isIntrinsicFunction(StringRef name) {
  const auto* entry = findName(name);
  return entry && entry->second.isFunction;
}

bool isIntrinsicSubroutine(StringRef name) {
  const auto* entry = findName(name);
  return entry && entry->second.isSubroutine;
}

bool isStandardIntrinsic(StringRef name) {
  const Meaning* meaning = findGlobal(name);
  return meaning && meaning->origin == IntrinsicOrigin::Standard;
}

bool isModuleIntrinsic(StringRef name) { return findName(name) && !findGlobal(name); }

bool isPosixExtension(StringRef name) {
  const Meaning* meaning = findGlobal(name);
  return meaning && !meaning->rows.empty() &&
         familyOf(meaning->rows.front().intrinsic) == typed::IntrinsicFamily::Posix;
}

bool fitsIntrinsic(StringRef name, Actuals actuals, bool asSubroutine) {
  return fitsRow(chooseRow(findName(name)->second, asSubroutine, actuals), actuals);
}

const Expr* checkIntrinsicFunction(Context& context, Range call, StringRef name, Actuals actuals) {
  return checkReference(context, call, name, actuals, false);
}

const Expr* checkIntrinsicSubroutine(Context& context, Range call, StringRef name, Actuals actuals) {
  return checkReference(context, call, name, actuals, true);
}

const Expr* checkIntrinsicAsProcedure(Context& context, Range range, StringRef name) {
  const Meaning* meaning = findGlobal(name);
  if (!meaning || !meaning->specific || meaning->specific->arity == 0)
    return context.reject(range, notPassable, name);
  const typed::Symbol& wrapper = makeWrapper(context, range, *meaning->specific, meaning->rows.front());
  auto* node = context.make<typed::Name>(range, wrapper.type);
  node->symbol = &wrapper;
  return node;
}

} // namespace ufort::sema
