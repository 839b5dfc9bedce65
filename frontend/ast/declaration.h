// Specification statements. The parser accepts any attribute on any of them; sema says which may go where.
#pragma once

#include "frontend/ast/stmt.h"

namespace ufort::ast {

struct ProgramUnit;

/// `n` has only an upper bound, `l:` only a lower one, and `:` neither. For `*` the upper bound is a Star.
struct Dimension {
  const Expr* lower = nullptr;
  const Expr* upper = nullptr;
  Range range;
  bool isAssumedRank = false; ///< `..`, which is then the whole shape.
};

using Shape = llvm::ArrayRef<Dimension>;

/// `base[i, j]`, each cosubscript being an upper bound; or in an ALLOCATE statement `base[0:1, *]`.
struct Coindexed : Node<Expr, ExprKind::Coindexed> {
  const Expr* base = nullptr;
  Shape cosubscripts;
};

enum class AttributeKind : uint8_t {
  Abstract,
  Allocatable,
  Asynchronous,
  Bind,
  Codimension,
  Contiguous,
  Deferred,
  Dimension,
  Extends,
  External,
  Intent,
  Intrinsic,
  NonOverridable,
  NoPass,
  Optional,
  Parameter,
  Pass,
  Pointer,
  Private,
  Protected,
  Public,
  Save,
  Target,
  Unit,
  Value,
  Volatile,
  // Prefixes of procedures.
  Elemental,
  Impure,
  Module,
  NonRecursive,
  Pure,
  Recursive,
};

/// In upper case: `ALLOCATABLE`.
std::string toText(AttributeKind kind);

enum class Intent : uint8_t { In, Out, InOut };

struct Attribute {
  AttributeKind kind = AttributeKind::Save;
  Intent intent = Intent::In;
  Range range;
  Shape shape; ///< Of the DIMENSION or CODIMENSION attribute; empty for the statement.
  const Expr* value =
      nullptr; ///< UNIT's unit, BIND's NAME=, or as a NameRef the argument of PASS or EXTENDS.
};

using Attributes = llvm::ArrayRef<Attribute>;

/// The first attribute of that kind, or null.
const Attribute* find(Attributes attributes, AttributeKind kind);

/// `repeat*value`
struct DataValue {
  const Expr* repeat = nullptr;
  const Expr* value = nullptr;
};

/// One item of a declaration's list: `x(3)*cm = 1`.
struct Entity {
  Name name;
  Range range;
  Shape shape;
  Shape coshape;
  /// What follows `*`: a length, or a unit. `*(*)` gives a Star, `*(:)` an empty Triplet, and `*(e)` a Paren.
  const Expr* suffix = nullptr;
  Range suffixRange; ///< With the `*`.
  const Expr* initializer = nullptr;
  bool initializesPointer = false;      ///< With `=>`.
  bool isCommonBlock = false;           ///< `/name/` in a SAVE or BIND statement.
  llvm::ArrayRef<DataValue> dataValues; ///< The extension `integer i /1/`.
};

using Entities = llvm::ArrayRef<Entity>;

/// A name, `operator(+)`, `assignment(=)` or `read(formatted)`. Each has that as the name's text, with
/// relations in their symbolic form, so that all can be looked up alike; see OperatorUse::genericName.
struct GenericSpec {
  enum class Kind : uint8_t { Name, Operator, Assignment, DefinedIo };

  Kind kind = Kind::Name;
  Operator op = Operator::Defined;
  Name name;
};

inline constexpr llvm::StringLiteral assignmentGenericName = "assignment(=)";

struct Use : Node<Stmt, StmtKind::Use> {
  enum class Nature : uint8_t { Unspecified, Intrinsic, NonIntrinsic };

  /// `local => remote`. Without a renaming the two are the same.
  struct Item {
    GenericSpec local;
    GenericSpec remote;
    bool isRename = false;
    Range range;
  };

  Name module;
  Nature nature = Nature::Unspecified;
  bool hasOnly = false;
  llvm::ArrayRef<Item> items;
};

struct Import : Node<Stmt, StmtKind::Import> {
  /// A bare IMPORT is All.
  enum class Form : uint8_t { Names, Only, All, None };

  Form form = Form::Names;
  llvm::ArrayRef<Name> names;
};

struct Implicit : Node<Stmt, StmtKind::Implicit> {
  /// In lower case; one letter is both first and last.
  struct Letters {
    char first;
    char last;
    Range range;
  };

  struct Rule {
    const TypeSpec* type = nullptr;
    llvm::ArrayRef<Letters> letters;
  };

  bool noneType = false; ///< IMPLICIT NONE, or IMPLICIT NONE (TYPE).
  bool noneExternal = false;
  llvm::ArrayRef<Rule> rules;
};

struct TypeDeclaration : Node<Stmt, StmtKind::TypeDeclaration> {
  const TypeSpec* type = nullptr;
  Attributes attributes;
  Entities entities;
};

/// `procedure(interface), attributes :: entities`; the parentheses hold a name, a type or nothing.
struct ProcedureDeclaration : Node<Stmt, StmtKind::ProcedureDeclaration> {
  Name interface;
  const TypeSpec* type = nullptr;
  Attributes attributes;
  Entities entities;
};

/// `dimension a(3)`, `intent(in) x`, `unit(m) :: v` and the like. A bare SAVE has no entities.
struct AttributeStmt : Node<Stmt, StmtKind::AttributeStmt> {
  Attribute attribute;
  Entities entities;
};

/// PUBLIC or PRIVATE. With no items it sets the default.
struct Access : Node<Stmt, StmtKind::Access> {
  bool isPublic = false;
  llvm::ArrayRef<GenericSpec> items;
};

/// Each entity has an initializer.
struct Parameter : Node<Stmt, StmtKind::Parameter> {
  Entities entities;
};

struct Common : Node<Stmt, StmtKind::Common> {
  struct Group {
    Name name; ///< Empty for blank common.
    Entities entities;
  };

  llvm::ArrayRef<Group> groups;
};

struct Equivalence : Node<Stmt, StmtKind::Equivalence> {
  llvm::ArrayRef<ExprList> sets;
};

struct Namelist : Node<Stmt, StmtKind::Namelist> {
  struct Group {
    Name name;
    llvm::ArrayRef<Name> members;
  };

  llvm::ArrayRef<Group> groups;
};

/// The extension `pointer (p, x(n))`: x has no storage of its own, and lies at the address in the integer p.
struct CrayPointer : Node<Stmt, StmtKind::CrayPointer> {
  struct Pair {
    Name pointer;
    Entity pointee;
  };

  llvm::ArrayRef<Pair> pairs;
};

/// The body holds TypeDeclaration, ProcedureDeclaration, Access, Sequence, UnitComment and Invalid.
struct DerivedType : Node<Stmt, StmtKind::DerivedType> {
  Name name;
  Attributes attributes;
  Block body;
  /// What follows CONTAINS: SpecificBinding, Generic, Final, Access and Invalid.
  Block bindings;
  Line end;
};

struct Sequence : Node<Stmt, StmtKind::Sequence> {};

/// `procedure(interface), attributes :: name => procedure, ...`
struct SpecificBinding : Node<Stmt, StmtKind::SpecificBinding> {
  struct Item {
    Name name;
    Name procedure; ///< Empty without `=>`.
  };

  Name interface;
  Attributes attributes;
  llvm::ArrayRef<Item> items;
};

/// `generic, public :: name => specifics`, among a type's bindings or in a specification part.
struct Generic : Node<Stmt, StmtKind::Generic> {
  Attributes attributes;
  GenericSpec generic;
  llvm::ArrayRef<Name> specifics;
};

struct Final : Node<Stmt, StmtKind::Final> {
  llvm::ArrayRef<Name> procedures;
};

struct Enum : Node<Stmt, StmtKind::Enum> {
  /// One ENUMERATOR statement.
  struct Enumerators : Line {
    Entities entities;
  };

  llvm::ArrayRef<Enumerators> lines;
  Line end;
};

/// `module procedure a, b` or `procedure a, b`. It appears only in Interface::procedures.
struct InterfaceProcedures : Node<Stmt, StmtKind::InterfaceProcedures> {
  bool hasModuleKeyword = false;
  llvm::ArrayRef<Name> names;
};

struct Interface : Node<Stmt, StmtKind::Interface> {
  bool isAbstract = false;
  GenericSpec generic; ///< Its name is empty unless the interface is generic.
  llvm::ArrayRef<const ProgramUnit*> bodies;
  llvm::ArrayRef<const InterfaceProcedures*> procedures;
  Line end;
};

/// `unit, abstract :: a, b = a**2`. A unit's definition is its entity's initializer.
struct UnitDeclaration : Node<Stmt, StmtKind::UnitDeclaration> {
  bool isAbstract = false;
  Attributes attributes; ///< Abstract, Public and Private.
  Entities entities;
};

/// `unit, relation :: mass*acceleration = force`
struct UnitRelation : Node<Stmt, StmtKind::UnitRelation> {
  struct Equation {
    const Expr* left = nullptr;
    const Expr* right = nullptr;
    Range range;
  };

  llvm::ArrayRef<Equation> equations;
};

struct Data : Node<Stmt, StmtKind::Data> {
  struct Set {
    ExprList objects; ///< Designators and ImpliedDo.
    llvm::ArrayRef<DataValue> values;
    Range range;
  };

  llvm::ArrayRef<Set> sets;
};

/// It always has a label.
struct Format : Node<Stmt, StmtKind::Format> {
  LocatedText specification; ///< Unparsed, with its outer parentheses.
};

/// What a FUNCTION, SUBROUTINE or ENTRY statement says.
struct Signature {
  Name name;
  llvm::ArrayRef<Name> dummies; ///< An alternate return's name is `*`.
  Name result;
  const TypeSpec* type = nullptr;
  Attributes attributes; ///< The prefixes, Unit among them, and Bind.
};

struct Entry : Node<Stmt, StmtKind::Entry> {
  Signature signature;
};

} // namespace ufort::ast
