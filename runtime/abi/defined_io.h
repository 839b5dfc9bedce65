// Defined input and output: items that a procedure of the program's transfers, by child statements.
#pragma once

#include <cstdint>

namespace ufort::runtime {

// The arguments for one call of the program's procedure. The compiler makes a function that takes these, and
// calls it.
struct DefinedCall {
  void* item;
  int64_t typeWord;
  void* frame;
  const char* kind; // IOTYPE
  int64_t kindLength;
  const int32_t* values;
  int64_t valueCount;
  int32_t unit;
  int32_t status;
  char message[256];
};

using DefinedProcedure = void(DefinedCall*);

enum DefinedOutcome : int32_t { DefinedFailed, DefinedDone, DefinedDeclined };

} // namespace ufort::runtime

extern "C" {

// Transfers a scalar. If a format's next descriptor is not DT, that is a failure; or with `mayDecline`
// nothing is done, and the components come next.
int32_t ufort_io_defined(void* statement, void* item, ufort::runtime::DefinedProcedure* procedure,
                         int64_t typeWord, void* frame, int32_t mayDecline);
// Gives the latest object or component of a namelist its procedure, in place of components.
void ufort_io_namelist_procedure(void* statement, ufort::runtime::DefinedProcedure* procedure,
                                 int64_t typeWord, void* frame);
}
