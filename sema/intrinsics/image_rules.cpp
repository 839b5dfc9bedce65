// What the intrinsics of coarrays ask of their arguments.
#include "sema/coarrays/coarrays.h"
#include "sema/intrinsics/reference.h"

namespace ufort::sema {
namespace {

using Call = IntrinsicReference;

bool requireCoarray(const Call& call) { return corankOf(*call[0]) > 0 || call.demand(0, "a coarray"); }

bool checkCodimension(const Call& call) {
  const int corank = corankOf(*call[0]);
  const auto dimension = constantInteger(call[1]);
  return !dimension || (*dimension >= 1 && *dimension <= corank) ||
         call.demand(1, corank == 1 ? "1" : "from 1 to " + std::to_string(corank),
                     std::to_string(*dimension));
}

bool checkCosubscripts(const Call& call) {
  const int64_t count = call[1]->extents[0];
  return count == typed::unknown || count == corankOf(*call[0]) ||
         call.demand(1, "an array with an element for each codimension");
}

bool checkOperation(const Call& call) {
  const typed::Symbol* symbol = typed::wholeSymbol(*call[1]);
  const typed::Procedure* operation = symbol ? symbol->procedure() : nullptr;
  return (operation && operation->isPure && operation->result && operation->dummies.size() == 2 &&
          sameType(operation->result->type, call[0]->type)) ||
         call.demand(1, "a pure function of two arguments, whose result is " + toText(call[0]->type));
}

} // namespace

bool checkImageRules(const IntrinsicReference& call) {
  using enum typed::ImageIntrinsic;
  switch (asImage(call.row.intrinsic)) {
  case Coshape: return requireCoarray(call);
  case Lcobound:
  case Ucobound: return requireCoarray(call) && checkCodimension(call);
  case ImageIndex: return requireCoarray(call) && checkCosubscripts(call);
  case CoReduce: return checkOperation(call);
  case SyncImages: return call[0]->rank() <= 1 || call.demand(0, "a scalar or an array of rank 1");
  case AtomicRef:
    return call[0]->type.category == call[1]->type.category || call.demand(0, "of the type of 'atom'");
  case AtomicAdd:
  case AtomicAnd:
  case AtomicCas:
  case AtomicDefine:
  case AtomicFetchAdd:
  case AtomicFetchAnd:
  case AtomicFetchOr:
  case AtomicFetchXor:
  case AtomicOr:
  case AtomicXor:
  case Collective:
  case EventPost:
  case EventQuery:
  case EventWait:
  case ImageStatus:
  case Lock:
  case NoImages:
  case OneImage:
  case SetCobounds:
  case Sync:
  case Unlock: return true;
  }
  llvm_unreachable("unknown intrinsic");
}

} // namespace ufort::sema
