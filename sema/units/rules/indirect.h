// Calls through dummy procedures and procedure pointers, which an implicit interface leaves unchecked where
// the procedure is passed and where it is called.
#pragma once

#include "sema/units/rules/checker.h"

namespace ufort::sema {

/// What a file adds to a FlowGraph. The name of a slot that no other file can know starts with a period.
struct ProcedureFlows {
  struct Flow {
    std::string from;
    std::string to;
  };
  struct Target {
    std::string slot;
    const typed::Symbol* procedure;
  };
  struct Call {
    std::string slot;
    const typed::Call* call;
  };

  std::vector<Flow> flows;
  std::vector<Target> targets;
  /// Without those of code that has no units, such as a library's integrator, which may call anything.
  std::vector<Call> calls;
};

/// For a file whose units have been checked.
ProcedureFlows findProcedureFlows(const typed::Program& program);

/// Checks the file's indirect calls against the procedures that reach them within the file.
void checkIndirectCalls(UnitChecker& checker, const typed::Program& program);

} // namespace ufort::sema
