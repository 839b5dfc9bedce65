// What a module file of gfortran's says. It repeats whatever it needs of other modules, private or not, so
// each entity names the module that it comes from. Entities refer to each other by number.
#pragma once

#include "sema/modules/gfortran/lists.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/StringSet.h>

#include <deque>

namespace ufort::sema::gfortran {

/// `(REAL 8 0 ...)`, `(DERIVED 12 0 ...)`.
struct TypeSpec {
  Node node;

  bool is(llvm::StringRef category) const { return node[0].is(category); }
  /// Of an intrinsic type, the kind; else the number of the type.
  uint32_t number() const { return node[1].number(); }
  /// The number of the interface in `procedure(interface)`, or zero.
  uint32_t interface() const { return node[2].number(); }
  /// An expression, which is empty for `*` and `:`.
  Node length() const { return node[6][0]; }
  bool hasDeferredLength() const { return node.has("DEFERRED_CL"); }
};

/// `(2 0 EXPLICIT lower upper lower upper)`, or empty for a scalar.
struct Shape {
  Node node;

  bool is(llvm::StringRef kind) const { return node[2].is(kind); }
  bool isArray() const { return rank() > 0 || is("ASSUMED_RANK"); }
  size_t rank() const { return node[0].number(); }
  bool isCoarray() const { return node[1].number() != 0; }
  Node lower(size_t dimension) const { return node[3 + 2 * dimension]; }
  Node upper(size_t dimension) const { return node[4 + 2 * dimension]; }
};

/// A symbol, or a component.
struct Entity {
  /// In lower case. Only those that gfortran makes up are no Fortran names.
  llvm::StringRef name;
  /// Empty for what belongs to a procedure or a type.
  llvm::StringRef module;
  /// The NAME= of its BIND(C).
  llvm::StringRef label;
  /// `(flavor intent procedure source save extensions depth ATTRIBUTE...)`
  Node attributes;
  TypeSpec type;
  Shape shape;
  /// Of a constant, or a component's default.
  Node value;
  /// Their numbers; zero for an alternate return.
  Node dummies;
  /// A namelist's.
  Node variables;
  uint32_t result = 0;
  uint32_t nextInCommon = 0;
  /// An extension's first is its parent.
  std::vector<const Entity*> components;
  bool hasBindings = false;
  bool isPrivateComponent = false;
  bool takesPassedObject = false;
  bool isEquivalenced = false;
  /// Whether a generic lists it. One that shares a generic's name has the attribute GENERIC itself.
  bool isSpecific = false;

  bool is(llvm::StringRef flavor) const { return attributes[0].is(flavor); }
  bool has(llvm::StringRef attribute) const;
  bool isType() const { return is("DERIVED") || is("STRUCTURE") || is("UNION"); }
  bool isProcedure() const { return is("PROCEDURE") || has("PROC_POINTER"); }
  bool isIndirect() const { return has("POINTER") || has("ALLOCATABLE") || has("PROC_POINTER"); }
  bool isExtension() const { return attributes[6].number() != 0 && !components.empty(); }
  /// Whether it has an interface body, as opposed to a definition or an implicit interface.
  bool hasInterfaceBody() const { return attributes[3].is("BODY"); }
  bool isModuleProcedure() const { return attributes[3].is("DECL") || has("MODULE_PROCEDURE"); }
  /// `!GCC$ ATTRIBUTES NO_ARG_CHECK`
  bool isUnchecked() const { return (attributes[5].number() & 32) != 0; }
};

struct Generic {
  /// As sema names it: `solve`, `operator(==)`.
  std::string name;
  /// Procedures, and any type of that name.
  std::vector<const Entity*> members;
};

struct CommonBlock {
  /// Empty for blank COMMON.
  llvm::StringRef name;
  llvm::StringRef label;
  bool isThreadPrivate = false;
  std::vector<const Entity*> members;
};

struct PublicName {
  llvm::StringRef name;
  const Entity* entity = nullptr;
  bool isAmbiguous = false;
};

class Contents {
public:
  /// It keeps no hold on the bytes.
  static llvm::Expected<std::unique_ptr<Contents>> read(llvm::StringRef bytes);

  /// Null if there is none.
  const Entity* find(uint32_t number) const { return numbered.lookup(number); }
  /// A function's result variable, which may be the function itself.
  const Entity& resultOf(const Entity& function) const;
  /// What `procedure(interface)` names; else null.
  const Entity* interfaceNamedBy(const Entity& procedure) const;
  /// How many of the file's entities have the name, components aside.
  unsigned countNamed(llvm::StringRef name) const { return names.lookup(name); }

  bool hidesIntrinsic(llvm::StringRef name) const { return hiding.contains(name); }

  uint64_t checksum = 0;
  /// Those that a module declares and Fortran can name.
  std::vector<const Entity*> declared;
  std::vector<Generic> generics;
  std::vector<CommonBlock> commonBlocks;
  std::vector<PublicName> publicNames;

private:
  bool readSymbols(Node list);
  bool readSymbol(Entity& entity, Node record);
  bool readComponent(Entity& type, Node record);
  bool readGenerics(Node operators, Node definedOperators, Node named);
  bool addGeneric(const std::string& name, llvm::ArrayRef<Node> members);
  bool readStorage(Node blocks, Node equivalences);
  bool readPublicNames(Node list);
  llvm::StringRef lowered(Node name);

  std::string text;
  llvm::BumpPtrAllocator allocator;
  std::deque<Entity> entities;
  llvm::DenseMap<uint32_t, Entity*> numbered;
  llvm::StringMap<unsigned> names;
  llvm::StringSet<> hiding;
};

bool isFortranName(llvm::StringRef name);

} // namespace ufort::sema::gfortran
