// Program units, procedures, and the file that holds them.
#pragma once

#include "frontend/ast/declaration.h"

namespace ufort::ast {

enum class ProgramUnitKind : uint8_t {
  MainProgram,
  Module,
  BlockData,
  Subroutine,
  Function,
  Submodule,
  /// `module procedure name`, which takes its arguments from its interface.
  SeparateProcedure,
};

/// A scoping unit with a body: also a contained procedure or an interface body.
struct ProgramUnit {
  ProgramUnitKind kind = ProgramUnitKind::MainProgram;
  /// Its range is invalid for a main program without a PROGRAM statement. If it had a syntax error, the
  /// signature has only a name, and the first of the statements is an Invalid.
  Line header;
  bool hasInvalidHeader = false;
  /// Its constructs may not be nested as was meant, and labels may be lost. The cause has been reported.
  bool hasBrokenStructure = false;
  const Use* ancestor = nullptr; ///< A submodule's module, which is found as a USE would find it.
  Name parentSubmodule;          ///< Empty if the module itself is the parent.
  Signature signature;           ///< Only the name, if any, unless this is a procedure.
  llvm::ArrayRef<const UnitComment*> leadingComments; ///< Those just before the header.
  Block statements;
  Line contains;
  llvm::ArrayRef<const ProgramUnit*> procedures;
  Line end;

  const Name& name() const { return signature.name; }
};

enum class SourceForm : uint8_t { Free, Fixed };

struct File {
  const SourceFile* source = nullptr;
  SourceForm form = SourceForm::Free; ///< The form that it was read in.
  llvm::ArrayRef<const ProgramUnit*> units;
  llvm::ArrayRef<const UnitComment*> strayComments; ///< Those that belong to no scoping unit.
};

} // namespace ufort::ast
