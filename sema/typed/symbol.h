// What names stand for: symbols, the scopes that own them, derived types and procedures.
#pragma once

#include "frontend/source.h"
#include "sema/typed/name_table.h"
#include "sema/typed/type.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/SmallVector.h>
#include <llvm/ADT/StringRef.h>

#include <optional>
#include <variant>
#include <vector>

namespace ufort::sema {
/// A unit as sema/units/ knows it. Opaque to everything else.
struct Measure;
/// What sema/declarations/ keeps about a name and about a scope. Opaque too.
struct Declaration;
struct ScopeState;
} // namespace ufort::sema

namespace ufort::typed {

struct Constant;
struct Expr;
struct Procedure;
struct Scope;
struct Stmt;
struct Symbol;

using Block = llvm::ArrayRef<const Stmt*>;

enum class Attribute : uint8_t {
  Allocatable,
  Asynchronous,
  BindC,
  Contiguous,
  /// Named in OpenMP's DECLARE TARGET, so that a TARGET region does not copy it.
  DeclareTarget,
  Dummy,
  External,
  /// Typed by the IMPLICIT rules and not by a declaration.
  ImplicitlyTyped,
  Optional,
  /// The component that an extended type has for one of its ancestors.
  Parent,
  Pointer,
  Private,
  Protected,
  /// A function's result variable.
  Result,
  /// Lives as long as the program: by SAVE, by an initial value, or as a module's variable.
  Save,
  Target,
  /// A TYPE(*) dummy with gfortran's NO_ARG_CHECK, which takes an actual of any rank.
  Unchecked,
  /// Each thread has its own, as OpenMP's directive says.
  ThreadPrivate,
  Value,
  Volatile,
  /// Named in an expression of an internal procedure of the procedure that owns it.
  Captured,
  /// A procedure that is passed as an argument or pointed at.
  AddressTaken,
  /// A variable that an expression has named, so that it can no longer turn out to be a procedure.
  UsedAsVariable,
};

class Attributes {
public:
  bool has(Attribute attribute) const { return (bits & mask(attribute)) != 0; }
  void add(Attribute attribute) { bits |= mask(attribute); }
  void remove(Attribute attribute) { bits &= ~mask(attribute); }

private:
  static uint32_t mask(Attribute attribute) { return 1U << static_cast<unsigned>(attribute); }
  uint32_t bits = 0;
};

enum class Intent : uint8_t { Unspecified, In, Out, InOut };

enum class ShapeKind : uint8_t { Scalar, Explicit, AssumedSize, AssumedShape, Deferred, AssumedRank };

/// Integer expressions of any kind. A null lower bound is 1; a null upper bound is `*` or `:`.
struct Bounds {
  const Expr* lower = nullptr;
  const Expr* upper = nullptr;
};

enum class LengthKind : uint8_t { Explicit, Assumed, Deferred };

/// Part of a variable's initial contents, from its declaration or from DATA.
struct Initializer {
  /// Bytes from the start of the variable.
  int64_t offset = 0;
  /// Already of the type and length of the storage that it fills. It may be an array.
  const Constant* value = nullptr;
  /// How many copies of `value` stand end to end.
  int64_t repeat = 1;
  /// In place of a value: the variable or procedure that a pointer starts out associated with.
  const Expr* target = nullptr;
};

/// Storage that several variables share: a COMMON block, or variables joined by EQUIVALENCE.
struct SharedStorage {
  /// The linker's name for a COMMON block (`name_`, `__BLNK__`) or a module's equivalence; else empty.
  llvm::StringRef linkName;
  Range range;
  bool isCommon = false;
  bool isBindC = false;
  int64_t size = 0;
  int64_t alignment = 1;
  std::vector<Symbol*> members;
};

enum class SymbolKind : uint8_t {
  Error, // its declaration was wrong and has been reported
  Variable,
  NamedConstant,
  Component,
  /// An ASSOCIATE name.
  Association,
  /// Any specific procedure: external, module, internal, dummy, pointer, abstract, statement function.
  Procedure,
  /// A name that the INTRINSIC attribute or an intrinsic module binds to the intrinsic `linkName`.
  Intrinsic,
  Generic,
  DerivedType,
  Namelist,
  Unit,
  /// A name that two modules give different meanings. It is an error only if it is used.
  Ambiguous,
};

/// How a call through a binding or a procedure component passes its object.
struct PassedObject {
  bool isPassed = false;
  /// Empty for the first.
  llvm::StringRef dummy = {};
};

struct ProcedureDetails {
  /// Its explicit interface or definition.
  Procedure* interface = nullptr;
  /// Of a component.
  PassedObject object = {};
};

struct GenericDetails {
  llvm::ArrayRef<Symbol*> specifics;
  /// The type that shares its name, if one does.
  DerivedType* namesake = nullptr;
};

struct TypeDetails {
  DerivedType* definition = nullptr;
};

struct AssociationDetails {
  const Expr* selector = nullptr;
};

/// Of a variable that lies at the address which an integer holds.
struct PointeeDetails {
  Symbol* crayPointer = nullptr;
};

/// Of a variable or a component.
struct CoarrayDetails {
  /// An array of no scope and without storage, whose bounds are the cobounds.
  const Symbol* coshape = nullptr;
};

struct NamelistDetails {
  llvm::ArrayRef<Symbol*> variables;
};

struct AmbiguityDetails {
  llvm::ArrayRef<Symbol*> meanings;
};

/// What only one kind of symbol has. A symbol that turns out to be in error keeps what it had.
using Details =
    std::variant<std::monostate, ProcedureDetails, GenericDetails, TypeDetails, AssociationDetails,
                 PointeeDetails, CoarrayDetails, NamelistDetails, AmbiguityDetails>;

struct Symbol {
  SymbolKind kind = SymbolKind::Variable;
  /// In lower case. Generic operators are `operator(+)`, `operator(==)`, `operator(.x.)`, `assignment(=)`.
  llvm::StringRef name;
  /// As it was declared, for messages.
  llvm::StringRef spelling;
  /// The name in its declaration, or its first use.
  Range range;
  Scope* owner = nullptr;
  Attributes attributes;
  Intent intent = Intent::Unspecified;
  /// The linker's name for a module variable, or for an external or module procedure.
  llvm::StringRef linkName;

  /// Of a data entity, or of a function's result.
  Type type;
  LengthKind lengthKind = LengthKind::Explicit;
  /// An explicit character length that is not a constant; a constant one is in `type`.
  const Expr* length = nullptr;
  ShapeKind shape = ShapeKind::Scalar;
  /// One for each dimension, whatever the shape kind. An assumed rank has one, so as not to pass for a
  /// scalar.
  llvm::ArrayRef<Bounds> bounds;
  /// The declared unit of a data entity, null for none; or what a unit's name stands for.
  const sema::Measure* unit = nullptr;

  /// A named constant's value, or a component's default. It has the entity's type and shape.
  const Constant* value = nullptr;
  /// Later ones overwrite earlier ones. Default initialization of the type is not repeated here.
  std::vector<Initializer> initializers;
  SharedStorage* shared = nullptr;
  /// Bytes from the start of `shared`, or for a component from the start of its type.
  int64_t offset = 0;

  Details details;
  /// What the source says of it, until that has been worked out.
  sema::Declaration* pending = nullptr;

  bool has(Attribute attribute) const { return attributes.has(attribute); }
  int rank() const { return static_cast<int>(bounds.size()); }
  /// If so, rank() means nothing.
  bool isAssumedRank() const { return shape == ShapeKind::AssumedRank; }
  bool isPointer() const { return has(Attribute::Pointer); }
  bool isAllocatable() const { return has(Attribute::Allocatable); }
  bool isDummy() const { return has(Attribute::Dummy); }
  /// A procedure-pointer component has kind Procedure too, and is owned by no scope.
  bool isProcedure() const { return kind == SymbolKind::Procedure; }

  // Each of these is null or empty for a symbol of another kind.
  /// Null also if the interface is implicit.
  Procedure* procedure() const { return detail(&ProcedureDetails::interface); }
  /// What a type's name stands for, also on a generic that shares the name.
  DerivedType* derived() const {
    return std::holds_alternative<GenericDetails>(details) ? detail(&GenericDetails::namesake)
                                                           : detail(&TypeDetails::definition);
  }
  PassedObject passedObject() const { return detail(&ProcedureDetails::object); }
  const Expr* selector() const { return detail(&AssociationDetails::selector); }
  const Symbol* coshape() const { return detail(&CoarrayDetails::coshape); }
  Symbol* crayPointer() const { return detail(&PointeeDetails::crayPointer); }
  llvm::ArrayRef<Symbol*> specifics() const { return detail(&GenericDetails::specifics); }
  llvm::ArrayRef<Symbol*> variables() const { return detail(&NamelistDetails::variables); }
  llvm::ArrayRef<Symbol*> meanings() const { return detail(&AmbiguityDetails::meanings); }

private:
  template <typename Kind, typename Field> Field detail(Field Kind::* field) const {
    const Kind* held = std::get_if<Kind>(&details);
    return held ? held->*field : Field{};
  }
};

/// A type-bound procedure, specific or generic.
struct Binding {
  llvm::StringRef name;
  llvm::StringRef spelling;
  Range range;
  /// The type whose definition declares it.
  const DerivedType* owner = nullptr;
  bool isPrivate = false;
  bool isGeneric = false;
  /// Of a generic one, as its statement names them.
  std::vector<const Binding*> specifics;

  /// Of a specific one: its procedure, or the interface of one that is deferred. Until it is first needed,
  /// this may be a generic of the same name.
  mutable Symbol* procedure = nullptr;
  PassedObject object;
  bool isDeferred = false;
  bool isNonOverridable = false;
  const Binding* overridden = nullptr;
  /// Its place among DerivedType::slots, which those that override it share.
  size_t slot = 0;
};

/// Laid out as a C structure. A pointer or allocatable component is one address if it is a scalar of
/// fixed size, and otherwise (an array, a deferred length or CLASS) a runtime descriptor of its rank.
struct DerivedType {
  Symbol* symbol = nullptr;
  /// Those that it inherits come first, and are the parent's own symbols.
  std::vector<Symbol*> components;
  /// The type that it extends.
  const DerivedType* parent = nullptr;
  /// Of the parent component: what EXTENDS calls the parent, which USE may have renamed.
  llvm::StringRef parentName;
  /// Its own, without those that it inherits.
  std::vector<const Binding*> bindings;
  /// Every specific binding that it has. Those of its parent come first, or those that override them.
  std::vector<const Binding*> slots;
  /// Its own final subroutines.
  std::vector<Symbol*> finals;
  /// The linker's name for its table, if it is a module's type.
  llvm::StringRef tableName;
  /// Part of its definition, or its parent's, could not be read, so that any name may be a component.
  bool hasUnknownMembers = false;
  int64_t size = 0;
  int64_t alignment = 1;
  bool isSequence = false;
  bool isBindC = false;
  /// These three look through components that are themselves of derived type, but not through pointers.
  bool hasAllocatables = false;
  bool hasPointers = false;
  bool hasDefaults = false;
  bool isAbstract = false;
  /// These two look through allocatable components too. A polymorphic one may need finalization.
  bool needsFinalization = false;
  /// Whether the type of some component binds an assignment, which intrinsic assignment may then call.
  bool hasAssignedComponents = false;

  bool isExtensible() const { return !isSequence && !isBindC; }
  /// Without those that it inherits.
  llvm::ArrayRef<Symbol*> ownComponents() const {
    return llvm::ArrayRef(components).drop_front(parent ? parent->components.size() : 0);
  }
};

enum class ScopeKind : uint8_t {
  Global,
  /// Also a submodule, whose parent is then the scope of its parent module or submodule.
  Module,
  /// A main program, subprogram, block data or interface body.
  Procedure,
  Block,
  /// The indices of FORALL, DO CONCURRENT or an implied DO, ASSOCIATE names, a statement function's dummies.
  Construct,
};

struct Scope {
  ScopeKind kind = ScopeKind::Global;
  llvm::StringRef name;
  Range range;
  Scope* parent = nullptr;
  /// The innermost procedure that this scope is, or lies in. Null for a module.
  Procedure* procedure = nullptr;
  /// Every name that is declared or USEd here. A USEd name maps to the module's own symbol.
  NameTable names;
  /// The symbols that this scope owns, each after those that its bounds and length depend on.
  std::vector<Symbol*> symbols;
  std::vector<SharedStorage*> sharedStorage;
  /// The procedures after CONTAINS.
  std::vector<Procedure*> contained;
  /// Read from a module file: its variables and procedures are defined in another object.
  bool isImported = false;
  /// The file was gfortran's, so they follow its conventions, and know nothing of units.
  bool isForeign = false;
  sema::ScopeState* state = nullptr;

  bool isSubmodule() const { return kind == ScopeKind::Module && parent->kind == ScopeKind::Module; }
};

enum class ProcedureKind : uint8_t { Program, Subroutine, Function, BlockData };

enum class ProcedureOrigin : uint8_t { External, Module, Internal, InterfaceBody, StatementFunction };

/// A program unit, an ENTRY, or an interface.
struct Procedure {
  ProcedureKind kind = ProcedureKind::Subroutine;
  ProcedureOrigin origin = ProcedureOrigin::External;
  Symbol* symbol = nullptr;
  Scope* scope = nullptr;
  /// Null stands for an alternate return, `*`.
  llvm::ArrayRef<Symbol*> dummies;
  Symbol* result = nullptr;
  bool isPure = false;
  bool isElemental = false;
  bool isRecursive = false;
  bool isBindC = false;
  bool isAbstract = false;
  /// It is the interface body or the definition of a separate module procedure.
  bool isSeparate = false;
  /// Of such a definition, the interface body. After MODULE PROCEDURE the two have the same dummies and
  /// result, which the definition's scope owns.
  const Procedure* declaration = nullptr;

  /// Whether this compilation defines it.
  bool hasBody = false;
  Block body;
  /// The END statement.
  Range end;
  /// A statement function's body, of the result's type.
  const Expr* expression = nullptr;
  /// Its ENTRY points, which share its scope and body. All their results share storage.
  std::vector<Procedure*> entries;
  /// For an ENTRY, the procedure that holds it.
  Procedure* container = nullptr;
};

/// A place where the source names a symbol.
struct Mention {
  Range range;
  const Symbol* symbol = nullptr;
};

/// A checked source file.
struct Program {
  /// The modules and submodules that the file defines, in order.
  std::vector<Scope*> modules;
  /// The main program, external procedures and block data.
  std::vector<Procedure*> procedures;
};

inline std::string toText(const Symbol& symbol) { return symbol.spelling.str(); }

/// Whether it is a separate module procedure whose dummies and result are those of its interface body.
inline bool sharesArguments(const Procedure& procedure) {
  return procedure.declaration && procedure.dummies == procedure.declaration->dummies &&
         procedure.result == procedure.declaration->result;
}

/// What stands for a module in link names: its name, or for a submodule `ancestor.name`.
std::string linkNameOfModule(const Scope& module);

inline bool isForeign(const Procedure& procedure) { return procedure.scope && procedure.scope->isForeign; }
/// Whether a scope is another, or lies in it.
inline bool isWithin(const Scope* scope, const Scope* outer) {
  while (scope && scope != outer) scope = scope->parent;
  return scope != nullptr;
}

/// Whether its data lies elsewhere.
inline bool isIndirect(const Symbol& symbol) { return symbol.isPointer() || symbol.isAllocatable(); }

/// The type, or the ancestor of it, whose definition declares a component.
const DerivedType& declaringType(const DerivedType& type, const Symbol& component);
/// The lower bound and the extent of a dimension, where its declaration makes them constants.
std::optional<int64_t> constantLowerBound(const Symbol& symbol, int dimension);
std::optional<int64_t> constantExtent(const Symbol& symbol, int dimension);
/// The bytes that a variable or component takes, with a pointer or allocatable as DerivedType describes
/// it. Nothing if that is known only at run time.
std::optional<int64_t> storageSize(const Symbol& symbol);
int64_t storageAlignment(const Symbol& symbol);
/// Whether a pointer or allocatable is held as a descriptor and not as a bare address.
bool needsDescriptor(const Symbol& symbol);

} // namespace ufort::typed
