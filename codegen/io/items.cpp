#include "codegen/io/items.h"

#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/expressions.h"
#include "codegen/io/defined.h"
#include "codegen/io/implied_do.h"
#include "runtime/abi/defined_io.h"

namespace ufort::codegen {
namespace {

using llvm::StringRef;
using runtime::ItemType;
using typed::Expr;
using typed::Symbol;

/// Whether an item starts with a character or logical value, which a unit before it must not run into.
bool startsWithText(const typed::Type& type) {
  if (!type.isDerived()) return type.isCharacter() || type.isLogical();
  return !type.derived->components.empty() && !isIndirect(*type.derived->components.front()) &&
         startsWithText(type.derived->components.front()->type);
}

bool startsWithText(const Expr& item) {
  const auto* loop = llvm::dyn_cast<typed::ImpliedDo>(&item);
  return loop ? startsWithText(*loop->items.front()) : startsWithText(item.type);
}

/// A component that is neither a pointer nor allocatable, of the structure at an address.
Variable componentAt(Context& context, llvm::Value* structure, const Symbol& component) {
  Extents extents;
  for (int dimension = 0; dimension < component.rank(); ++dimension)
    extents.push_back(context.index(typed::constantExtent(component, dimension).value_or(0)));
  llvm::Value* length = component.type.isCharacter() ? context.index(component.type.length) : nullptr;
  Variable variable =
      contiguousVariable(context, component.type,
                         offsetBy(context, structure, context.index(component.offset)), length, extents);
  for (int dimension = 0; dimension < component.rank(); ++dimension)
    variable.dimensions[dimension].lower =
        context.index(typed::constantLowerBound(component, dimension).value_or(1));
  return variable;
}

/// Whether the statement may transfer a row of a table, which only its connection knows. A plain PRINT is
/// spared the cost.
bool mayBeRow(const typed::Io& io) {
  const auto isUnits = [](const typed::IoSpecifier& one) { return one.name == runtime::Specifier::Units; };
  return io.style == runtime::IoStyle::ListDirected && !io.isInternal() &&
         (io.unit || io.unitTables || io.verb == runtime::IoVerb::Read ||
          llvm::any_of(io.specifiers, isUnits));
}

/// What a table's header calls an item; empty if it has no name.
StringRef headingOf(const Expr& item) {
  if (const auto* function = llvm::dyn_cast<typed::UnitFunction>(&item)) return headingOf(*function->operand);
  if (const auto* call = llvm::dyn_cast<typed::IntrinsicCall>(&item); call && call->name == "trim")
    return headingOf(*call->arguments[0]);
  const Symbol* symbol = typed::lastSymbol(item);
  return symbol ? symbol->spelling : "";
}

/// What the runtime needs to know about the physical unit of an item.
struct ItemUnit {
  StringRef table;
  bool precedesText = false;
  StringRef heading = {};
};

class ItemLowering {
public:
  ItemLowering(Context& context, const OpenStatement& statement)
      : context(context), statement(statement), handle(statement.handle),
        isInput(statement.io.verb == runtime::IoVerb::Read) {}

  void transferList(llvm::ArrayRef<const Expr*> items, bool precedesText) {
    for (size_t index = 0; index < items.size(); ++index) {
      const CleanupScope scope(context);
      const Expr& item = *items[index];
      const bool textFollows = index + 1 < items.size() ? startsWithText(*items[index + 1]) : precedesText;
      if (const auto* loop = llvm::dyn_cast<typed::ImpliedDo>(&item))
        transferLoop(*loop, textFollows);
      else
        transferExpr(item, {tableOf(item), textFollows, headingOf(item)});
    }
  }

  void describeObject(const Expr& object) {
    const Variable variable = lowerVariable(context, object);
    describeShape(variable);
    describeUnit({tableOf(object)});
    CALL_RUNTIME(context, ufort_io_namelist_object, handle, constantText(context, baseSymbol(object)->name),
                 variable.address, itemType(context, variable.type), bytesOf(variable));
    describeComponents(variable, 1);
  }

private:
  StringRef tableOf(const Expr& item) const {
    return statement.io.unitTables ? statement.io.unitTables->items.lookup(&item) : "";
  }
  StringRef tableOf(const Symbol& component) const {
    return statement.io.unitTables ? statement.io.unitTables->components.lookup(&component) : "";
  }
  llvm::Value* bytesOf(const Variable& variable) {
    return elementBytes(context, variable.type, variable.length);
  }

  void transferLoop(const typed::ImpliedDo& loop, bool precedesText) {
    const Expr& first = *loop.items.front();
    // Old programs count the values in a file by the variable of the loop that END= cuts short.
    const bool mayStopEarly = isInput && statement.onFailure && tableOf(first).empty();
    if (!mayStopEarly && isSection(loop, isInput))
      return withSection(context, loop, [&](const Expr& section) {
        transferExpr(section, {tableOf(first), precedesText, headingOf(first)});
      });
    forEachTrip(context, loop.control,
                [&] { transferList(loop.items, precedesText || startsWithText(first)); });
  }

  void transferExpr(const Expr& item, ItemUnit unit) {
    if (isInput && typed::hasVectorSubscript(item)) {
      const Elements elements = lowerElements(context, item);
      forEachIndex(context, elements.extents, [&](Index index) { transfer(elements.at(index), unit); });
    } else if (!isInput && item.isScalar() && !isInMemory(item.type)) {
      // A copy, so that the variable itself can stay in a register.
      transfer(copyToTemporary(context, lowerScalar(context, item)), unit);
    } else {
      transfer(lowerVariable(context, item), unit);
    }
  }

  void transfer(const Variable& variable, ItemUnit unit) {
    if (variable.type.isDerived()) {
      const bool precedesText = unit.precedesText || (variable.rank() > 0 && startsWithText(variable.type));
      return forEachIndex(context, variable.extents(), [&](Index index) {
        transferStructure(elementAt(context, variable, index), precedesText);
      });
    }
    describeUnit(unit);
    const bool isRow = mayBeRow(statement.io);
    if (isRow && !unit.heading.empty())
      CALL_RUNTIME(context, ufort_io_item_name, handle, constantText(context, unit.heading));
    llvm::CallInst* succeeded = callTransfer(variable);
    // If a later cell of a row is wrong, the runtime puts the old value back.
    if (!isRow || !isInput || !statement.handlesError)
      succeeded->addParamAttr(1,
                              llvm::Attribute::getWithCaptureInfo(context.llvm(), llvm::CaptureInfo::none()));
    if (statement.onFailure) jumpIf(context, context.builder.CreateIsNull(succeeded), *statement.onFailure);
  }

  llvm::CallInst* callTransfer(const Variable& variable) {
    llvm::Value* type = itemType(context, variable.type);
    llvm::Value* bytes = bytesOf(variable);
    if (variable.rank() == 0)
      return CALL_RUNTIME(context, ufort_io_scalar, handle, variable.address, type, bytes);
    if (variable.isContiguous || variable.rank() == 1)
      return CALL_RUNTIME(context, ufort_io_vector, handle, variable.address, type, bytes,
                          elementCount(context, variable.extents()), strideInBytes(context, variable, 0));
    describeShape(variable);
    return CALL_RUNTIME(context, ufort_io_array, handle, variable.address, type, bytes);
  }

  void transferStructure(const Variable& structure, bool precedesText) {
    const typed::DefinedTransfer* defined = statement.io.definedTransfers.lookup(structure.type.derived);
    if (!defined) return transferComponents(structure, precedesText);
    llvm::Value* outcome = transferDefined(context, handle, *defined, structure);
    if (statement.onFailure) jumpIf(context, context.builder.CreateIsNull(outcome), *statement.onFailure);
    if (defined->mayExpand && !structure.type.isPolymorphic)
      ifThen(context,
             context.builder.CreateICmpEQ(outcome, context.builder.getInt32(runtime::DefinedDeclined)),
             [&] { transferComponents(structure, precedesText); });
  }

  void transferComponents(const Variable& structure, bool precedesText) {
    const std::vector<Symbol*>& components = structure.type.derived->components;
    for (size_t index = 0; index < components.size(); ++index) {
      const bool textFollows =
          index + 1 < components.size() ? startsWithText(components[index + 1]->type) : precedesText;
      transfer(componentAt(context, structure.address, *components[index]),
               {tableOf(*components[index]), textFollows, components[index]->spelling});
    }
  }

  void describeComponents(const Variable& structure, int depth) {
    const typed::Type& type = structure.type;
    if (!type.isDerived()) return;
    if (const typed::DefinedTransfer* defined = statement.io.definedTransfers.lookup(type.derived))
      return describeDefined(context, handle, *defined, structure);
    for (const Symbol* component : type.derived->components) {
      const Variable shape =
          componentAt(context, llvm::ConstantPointerNull::get(context.builder.getPtrTy()), *component);
      describeShape(shape);
      describeUnit({tableOf(*component)});
      CALL_RUNTIME(context, ufort_io_namelist_component, handle, constantText(context, component->name),
                   context.index(depth), context.index(component->offset), itemType(context, shape.type),
                   bytesOf(shape));
      describeComponents(shape, depth + 1);
    }
  }

  void describeShape(const Variable& variable) {
    for (int dimension = 0; dimension < variable.rank(); ++dimension)
      CALL_RUNTIME(context, ufort_io_dimension, handle, variable.dimensions[dimension].lower,
                   variable.dimensions[dimension].extent, strideInBytes(context, variable, dimension));
  }

  void describeUnit(ItemUnit unit) {
    if (unit.table.empty()) return;
    if (unit.table == typed::abstractUnitTable)
      CALL_RUNTIME(context, ufort_io_abstract_unit, handle);
    else if (isInput)
      CALL_RUNTIME(context, ufort_io_input_unit, handle, constantText(context, unit.table),
                   context.index(unit.precedesText));
    else
      CALL_RUNTIME(context, ufort_io_output_unit, handle, constantText(context, unit.table));
  }

  Context& context;
  const OpenStatement& statement;
  llvm::Value* handle;
  bool isInput;
};

} // namespace

llvm::Value* itemType(Context& context, const typed::Type& type) {
  const ItemType code = type.isInteger()     ? ItemType::Integer
                        : type.isReal()      ? ItemType::Real
                        : type.isComplex()   ? ItemType::Complex
                        : type.isLogical()   ? ItemType::Logical
                        : type.isCharacter() ? ItemType::Character
                                             : ItemType::Derived;
  const int kind = type.kind == 10 || type.isWideCharacter() ? type.kind : 0;
  return context.index(static_cast<int64_t>(code) | kind << runtime::itemKindShift);
}

void transferItems(Context& context, const OpenStatement& statement) {
  ItemLowering(context, statement).transferList(statement.io.items, false);
}

void describeNamelist(Context& context, const OpenStatement& statement) {
  CALL_RUNTIME(context, ufort_io_namelist, statement.handle,
               constantText(context, statement.io.namelist->name));
  ItemLowering lowering(context, statement);
  for (const Expr* object : statement.io.items) lowering.describeObject(*object);
}

} // namespace ufort::codegen
