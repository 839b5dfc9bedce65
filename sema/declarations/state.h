// What declarations keep while a file is checked. A specification part is read in two steps. Collecting
// gathers what its statements say of each name, in whatever order they say it. Resolving then works out a
// name's type, shape and value, when it is first looked up or else in the order of the source.
#pragma once

#include "frontend/ast/program.h"
#include "sema/declarations/names.h"
#include "sema/trail.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/MapVector.h>

#include <array>

namespace ufort::sema {

struct BoundGeneric;
struct Module;
class ModuleLoader;
struct GfortranEntities;

/// A set of attributes and roles, one bit for each.
using Traits = uint64_t;

constexpr Traits trait(ast::AttributeKind kind) { return Traits{1} << static_cast<unsigned>(kind); }

/// What a name can be besides its attributes. These follow the bits of ast::AttributeKind.
enum class Role : uint8_t {
  Dummy = 48,
  Result,
  InCommon,
  Equivalenced,
  Initialized,
  CrayPointer,
  CrayPointee
};

constexpr Traits trait(Role role) { return Traits{1} << static_cast<unsigned>(role); }

struct Declaration {
  /// Set while its type and shape are worked out, which must not depend on the name itself.
  bool isResolving = false;
  Traits traits = 0;
  const ast::TypeSpec* type = nullptr;
  /// Where a type declaration names it.
  const ast::Entity* typed = nullptr;
  /// Where it is given a value: by `=`, `=>` or slashes.
  const ast::Entity* initialized = nullptr;
  ast::Shape shape;
  ast::Shape coshape;
  const ast::Expr* unit = nullptr;
  const ast::Expr* bindName = nullptr;
  /// A DerivedType, UnitDeclaration, ProcedureDeclaration, Enum, or a statement function's Assignment.
  const ast::Stmt* definition = nullptr;
  /// The enumerator before this one; or the type, specific or other generic that a generic's name covers.
  typed::Symbol* previous = nullptr;
  /// The names that a generic interface or a NAMELIST lists.
  std::vector<ast::Name>* members = nullptr;

  template <typename Kind> bool has(Kind kind) const { return (traits & trait(kind)) != 0; }
};

/// The implicit type for a first letter. Without a `spec` it is integer for I to N, and otherwise real.
struct ImplicitRule {
  const ast::TypeSpec* spec = nullptr;
  /// Where the IMPLICIT statement is, and so where its kind and length have their meaning.
  typed::Scope* scope = nullptr;
  bool isNone = false;
};

struct ImplicitRules {
  std::array<ImplicitRule, 26> letters;
  bool requiresExternal = false;
};

struct CommonBlock {
  ast::Name name;
  std::vector<typed::Symbol*> members;
  const ast::Attribute* bind = nullptr;
};

struct SeparateProcedure {
  typed::Procedure* interface = nullptr;
  /// The name in its latest definition.
  Range definition = {};
};

/// Every scope but a Construct has one.
struct ScopeState {
  /// Null for a BLOCK.
  const ast::ProgramUnit* unit = nullptr;
  const ImplicitRules* implicit = nullptr;
  /// Those of the command that compiled it, which for a module file may not be this one.
  int defaultRealKind = 4;
  int defaultIntegerKind = 4;
  bool isIntrinsicModule = false;
  /// See ModuleFile::hasWideKinds.
  bool hasWideKinds = true;
  /// An interface body sees only what it imports.
  bool seesHost = true;
  /// A USE failed, so any name may have been meant to come from it.
  bool hasUnknownNames = false;
  /// A statement that could not be read may have made any name public.
  bool hasUnknownAccess = false;
  /// Any number of its declarations could not be read.
  bool hasGap = false;
  bool savesAll = false;
  bool isPrivateByDefault = false;
  bool isSpecified = false;
  ast::Block statements;
  /// How many statements come before the first executable one.
  size_t specificationCount = 0;

  /// Everything that it declares, in the order of first mention.
  std::vector<typed::Symbol*> declared;
  /// The dummies that only the executable part shows to be procedures.
  std::vector<const typed::Symbol*> calledDummies;
  llvm::MapVector<llvm::StringRef, CommonBlock> commonBlocks;
  /// Whether a name in a PUBLIC or PRIVATE list or attribute is public.
  llvm::DenseMap<llvm::StringRef, bool> access;
  /// Those whose interface bodies stand in this module or submodule.
  llvm::DenseMap<llvm::StringRef, SeparateProcedure> separateProcedures;

  bool exportsUnknownNames() const { return hasUnknownAccess || (hasUnknownNames && !isPrivateByDefault); }
};

struct DeclarationState {
  typed::Scope* global = nullptr;
  ImplicitRules defaultRules;
  /// The rules under IMPLICIT NONE.
  ImplicitRules noRules;
  /// The first program unit or ENTRY of the file to have each name.
  llvm::DenseMap<llvm::StringRef, const ast::ProgramUnit*> globalNames;

  ModuleLoader* loader = nullptr;
  llvm::DenseMap<const ast::ProgramUnit*, Module*> definedBy;

  /// The external procedures and their entries, of all the files.
  llvm::DenseSet<llvm::StringRef> externals;

  /// By name, which for a submodule is `ancestor@name`. A module that could not be loaded is there, and has
  /// no scope.
  llvm::DenseMap<llvm::StringRef, Module*> modules;
  llvm::DenseMap<llvm::StringRef, Module*> intrinsicModules;
  llvm::DenseMap<const ast::Use*, const Module*> usedBy;
  /// Null until one of gfortran's module files is read.
  GfortranEntities* gfortranEntities = nullptr;

  /// What is worked out once for modules whose names are shared.
  llvm::DenseMap<std::pair<const Module*, const Module*>, std::vector<llvm::StringRef>> clashes;
  llvm::DenseMap<const typed::NameTable::Layer*, std::vector<llvm::StringRef>> genericNames;

  llvm::DenseMap<std::pair<const typed::DerivedType*, llvm::StringRef>, BoundGeneric*> boundGenerics;
  /// The variables that have more than one Initializer.
  std::vector<typed::Symbol*> filledInParts;

  /// The entities of one statement share the work on its type.
  const ast::TypeSpec* lastSpec = nullptr;
  DeclaredType lastType;

  Trail trail;
};

} // namespace ufort::sema
