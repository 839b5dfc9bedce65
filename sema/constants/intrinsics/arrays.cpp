// Folds the intrinsics that build arrays. Arguments that do not fit together, as can first show inside an
// implied DO, leave the call for run time.
#include "sema/constants/bytes.h"
#include "sema/constants/intrinsics/families.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/MathExtras.h>

#include <numeric>

namespace ufort::sema {
namespace {

using typed::ArrayIntrinsic;
using typed::Constant;
using typed::Intrinsic;
using typed::IntrinsicCall;
using typed::Scalar;
using Extents = llvm::SmallVector<int64_t, 4>;

bool fits(const Constant* argument, llvm::ArrayRef<int64_t> extents) {
  return !argument || argument->extents.empty() || argument->extents == extents;
}

Extents integersOf(const Constant& vector) {
  Extents integers;
  for (int64_t index = 0; index < vector.size(); ++index) integers.push_back(vector.integer(index));
  return integers;
}

const Constant* foldBesselRange(Folder& folder, const IntrinsicCall& call, Operands arguments) {
  const int64_t first = arguments[0]->integer();
  const int64_t count = std::max<int64_t>(arguments[1]->integer() - first + 1, 0);
  if (!folder.mayGrowTo(count)) return nullptr;
  return folder.generate(call.type, count, [&](int64_t index) {
    return foldBessel(folder, call.type, call.intrinsic == Intrinsic::BesselJnRange, first + index,
                      arguments[2]->real());
  });
}

const Constant* foldShift(Folder& folder, const IntrinsicCall& call, Operands arguments) {
  const Constant& array = *arguments[0];
  const bool isCircular = call.intrinsic == Intrinsic::Cshift;
  const Constant* boundary = isCircular ? nullptr : arguments[2];
  const auto lanes = Lanes::along(array.extents, arguments.back() ? arguments.back()->integer() : 1);
  if (!lanes || !fits(arguments[1], lanes->extents) || !fits(boundary, lanes->extents)) return nullptr;
  return folder.generate(array.type, array.extents, [&](int64_t position) {
    const int64_t lane = lanes->laneOf(position);
    const int64_t shift = arguments[1]->integer(lane);
    const int64_t offset = lanes->offsetOf(position);
    if (isCircular)
      return array.at(lanes->position(lane, (offset + llvm::mod(shift, lanes->length)) % lanes->length));
    if (shift >= -offset && shift < lanes->length - offset)
      return array.at(lanes->position(lane, offset + shift));
    return boundary ? boundary->at(lane) : zeroOf(folder, array.type);
  });
}

const Constant* foldMatmul(Folder& folder, const Constant& a, const Constant& b) {
  const int64_t inner = b.extents.front();
  const int64_t rows = sizeOfShape(a.extents.drop_back());
  Extents extents(a.extents.drop_back());
  llvm::append_range(extents, b.extents.drop_front());
  const int64_t size = sizeOfShape(extents);
  if (a.extents.back() != inner || !folder.mayGrowTo(size) || !folder.mayVisit(sizeOfShape({size, inner})))
    return nullptr;
  return folder.generate(a.type, extents, [&](int64_t position) {
    Scalar sum = zeroOf(folder, a.type);
    for (int64_t k = 0; k < inner; ++k)
      sum = multiplyAdd(folder, a.type, sum, a.at(position % rows + k * rows),
                        b.at(k + position / rows * inner));
    return sum;
  });
}

const Constant* foldPack(Folder& folder, const Constant& array, const Constant& mask,
                         const Constant* vector) {
  if (!fits(&mask, array.extents)) return nullptr;
  Scalars packed;
  for (int64_t index = 0; index < array.size(); ++index)
    if (mask.logical(index)) packed.push_back(array.at(index));
  if (vector && vector->size() < std::ssize(packed)) return nullptr;
  while (vector && std::ssize(packed) < vector->size()) packed.push_back(vector->at(std::ssize(packed)));
  return folder.make(array.type, std::ssize(packed), packed);
}

const Constant* foldUnpack(Folder& folder, const Constant& vector, const Constant& mask,
                           const Constant& field) {
  if (!fits(&field, mask.extents)) return nullptr;
  int64_t used = 0;
  const Constant* result = folder.generate(vector.type, mask.extents, [&](int64_t position) {
    return mask.logical(position) && used++ < vector.size() ? vector.at(used - 1) : field.at(position);
  });
  return used <= vector.size() ? result : nullptr;
}

const Constant* foldReshape(Folder& folder, Operands arguments) {
  const Constant& source = *arguments[0];
  const Constant* pad = arguments[2];
  const Extents extents = integersOf(*arguments[1]);
  Extents natural(extents.size());
  std::iota(natural.begin(), natural.end(), 1);
  const Extents order = arguments[3] ? integersOf(*arguments[3]) : natural;
  if (llvm::any_of(extents, [](int64_t extent) { return extent < 0; }) ||
      !std::is_permutation(order.begin(), order.end(), natural.begin(), natural.end()))
    return nullptr;
  const int64_t size = sizeOfShape(extents);
  if (size > source.size() && (!pad || pad->size() == 0 || !folder.mayGrowTo(size))) return nullptr;

  llvm::SmallVector<Lanes, 4> slowestFirst;
  for (const int64_t dimension : llvm::reverse(order))
    slowestFirst.push_back(*Lanes::along(extents, dimension));
  return folder.generate(source.type, extents, [&](int64_t position) {
    int64_t from = 0;
    for (const Lanes& lanes : slowestFirst) from = from * lanes.length + lanes.offsetOf(position);
    return from < source.size() ? source.at(from) : pad->at((from - source.size()) % pad->size());
  });
}

const Constant* foldSpread(Folder& folder, const Constant& source, int64_t dimension, int64_t copies) {
  if (dimension < 1 || dimension > std::ssize(source.extents) + 1) return nullptr;
  Extents extents(source.extents);
  extents.insert(extents.begin() + dimension - 1, std::max<int64_t>(copies, 0));
  if (source.elements.size() == 1 && sizeOfShape(extents) != 0)
    return folder.make(source.type, extents, source.elements);
  if (!folder.mayGrowTo(sizeOfShape(extents))) return nullptr;
  const Lanes lanes = *Lanes::along(extents, dimension);
  return folder.generate(source.type, extents,
                         [&](int64_t position) { return source.at(lanes.laneOf(position)); });
}

/// Writes the bytes of a value. A logical keeps only one bit, so one that TRANSFER made has its source's.
void writeSource(Folder& folder, const typed::Expr& expr, const Constant& value, std::string& bytes) {
  const auto* inner = llvm::dyn_cast<IntrinsicCall>(&expr);
  const bool isRelayed = inner && inner->intrinsic == Intrinsic::Transfer && value.type.isLogical();
  const Constant* origin = isRelayed ? folder.evaluate(*inner->arguments[0]) : nullptr;
  bytes.resize(value.size() * sizeOf(value.type));
  if (!origin) return writeBytes(value, {bytes.data(), bytes.size()});
  writeSource(folder, *inner->arguments[0], *origin, bytes);
  bytes.resize(value.size() * sizeOf(value.type));
}

const Constant* foldTransfer(Folder& folder, const IntrinsicCall& call, Operands arguments) {
  const Constant& source = *arguments[0];
  const typed::Type type = arguments[1] ? arguments[1]->type : call.type;
  if (type.isDerived() && (type.derived->hasPointers || type.derived->hasAllocatables)) return nullptr;
  const int64_t available = sizeOfShape({source.size(), sizeOf(source.type)});
  const int64_t each = sizeOf(type);
  Extents extents;
  if (arguments[2])
    extents = {std::max<int64_t>(arguments[2]->integer(), 0)};
  else if (!call.isScalar())
    extents = {each == 0 ? 0 : llvm::divideCeilSigned(available, each)};
  const int64_t wanted = sizeOfShape({sizeOfShape(extents), each});
  if (!folder.mayVisit(available) || (wanted - each > available && !folder.mayGrowTo(wanted))) return nullptr;

  std::string bytes;
  writeSource(folder, *call.arguments[0], source, bytes);
  bytes.resize(wanted);
  return folder.generate(type, extents, [&](int64_t index) {
    return readBytes(*folder.arena, type, llvm::StringRef(bytes).substr(index * each));
  });
}

const Constant* foldTranspose(Folder& folder, const Constant& matrix) {
  const int64_t rows = matrix.extents[0];
  const int64_t columns = matrix.extents[1];
  return folder.generate(matrix.type, {columns, rows}, [&](int64_t position) {
    return matrix.at(position / columns + position % columns * rows);
  });
}

} // namespace

const Constant* foldArrayIntrinsic(Folder& folder, const IntrinsicCall& call, Operands arguments) {
  switch (asArray(call.intrinsic)) {
  case ArrayIntrinsic::BesselJnRange:
  case ArrayIntrinsic::BesselYnRange: return foldBesselRange(folder, call, arguments);
  case ArrayIntrinsic::Cshift:
  case ArrayIntrinsic::Eoshift: return foldShift(folder, call, arguments);
  case ArrayIntrinsic::Matmul: return foldMatmul(folder, *arguments[0], *arguments[1]);
  case ArrayIntrinsic::Pack: return foldPack(folder, *arguments[0], *arguments[1], arguments[2]);
  case ArrayIntrinsic::Reshape: return foldReshape(folder, arguments);
  case ArrayIntrinsic::Spread:
    return foldSpread(folder, *arguments[0], arguments[1]->integer(), arguments[2]->integer());
  case ArrayIntrinsic::Transfer: return foldTransfer(folder, call, arguments);
  case ArrayIntrinsic::Transpose: return foldTranspose(folder, *arguments[0]);
  case ArrayIntrinsic::Unpack: return foldUnpack(folder, *arguments[0], *arguments[1], *arguments[2]);
  }
  llvm_unreachable("not an array intrinsic");
}

} // namespace ufort::sema
