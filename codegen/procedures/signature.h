// The calling conventions. Their parameters are, in order:
//
//   - where a result goes that is not returned in registers, and that result's length;
//   - one for each dummy: an address, null if it is absent, or for VALUE the value. any_rank.h has those
//     that come in a C descriptor even without BIND(C);
//   - in gfortran's, whether each OPTIONAL dummy that travels by value is present;
//   - the length of each character dummy, and the type word of each polymorphic one; in gfortran's, the
//   address of one that is deferred;
//   - in ufort's, the extents and strides of each assumed-shape dummy. Its data's address is thus a parameter
//     of its own that can be `noalias`, and the optimizer sees a caller's constant shapes and unit strides;
//   - in ufort's, for a module or internal procedure, the body of each dummy procedure that needs a bridge,
//   or
//     null if the caller does not know it. Calls then skip the bridge, and can be inlined;
//   - for an internal procedure, its host's frame.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// For most interfaces the two are the same. Where they are not, bridge.h converts.
enum class Convention : uint8_t {
  /// Every body is compiled to it, and it is how a procedure is called whose body is known to be ufort's.
  Own,
  /// What the name of an external procedure or of one of gfortran's stands for, and every procedure's
  /// address.
  Gfortran,
};

enum class Passing : uint8_t {
  Nothing, // an alternate return
  Address,
  AssumedShape,
  Holder,
  CDescriptor,
  GfortranDescriptor,
  Code,
  Registers,
  StackCopy,
};

enum class Returning : uint8_t {
  Nothing,
  LabelNumber,
  Registers,
  /// A pointer or allocatable that is a bare address.
  Address,
  /// Through the first parameter: the address of the data, or of a descriptor.
  Memory,
};

struct Parameter {
  Passing passing = Passing::Nothing;
  unsigned position = 0;
  std::optional<unsigned> presence;
  std::optional<unsigned> length;
  /// The first of the extents, which the strides follow unless it is CONTIGUOUS.
  unsigned shape = 0;
  std::optional<unsigned> body;
};

struct Signature {
  llvm::FunctionType* type = nullptr;
  llvm::AttributeList attributes;
  Returning returning = Returning::Nothing;
  /// One for each dummy.
  llvm::SmallVector<Parameter, 8> parameters;
  /// Whether two floats that would share a register go on the stack, where ufort 0.1 gave them 16 bytes.
  bool stacksFloatPair = false;
};

/// Whether it is called with its host's frame. A main program's variables need none.
bool takesFrame(const typed::Procedure& procedure);
Signature signatureOf(const llvm::Module& module, const typed::Procedure& interface, bool withFrame,
                      Convention convention = Convention::Own);
bool conventionsDiffer(const typed::Procedure& interface);
/// Whether a dummy procedure is worth passing with its body: its own dummies have no such need.
bool comesWithBody(const typed::Symbol& dummy);
/// Whether its own signature has such bodies.
bool takesBodies(const typed::Procedure& interface);
/// Whether gfortran returns its result through a GfortranDescriptor.
bool hasDescribedResult(const typed::Procedure& interface);

/// What the values for an assumed-shape dummy describe, with lower bounds of 1.
Variable assumedShapeAt(Context& context, const typed::Symbol& dummy, llvm::Value* address,
                        llvm::Value* length, llvm::ArrayRef<llvm::Value*> shape);

/// A dummy's storage, as Context::variables has it, from a function's parameters or a call's arguments.
Variable receiveDummy(Context& context, const typed::Symbol& dummy, const Parameter& parameter,
                      llvm::ArrayRef<llvm::Value*> values);

} // namespace ufort::codegen
