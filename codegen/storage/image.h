// The initial contents of static data, put together byte by byte.
#pragma once

#include "codegen/core/context.h"

#include <map>

namespace ufort::codegen {

class Image {
public:
  /// All zero. If it holds one scalar, its type gives the constant a form that the optimizer knows better.
  Image(FileContext& file, int64_t size, const typed::Type& scalar = {})
      : file(file), byteCount(size), scalar(scalar) {}

  void addBytes(llvm::ArrayRef<char> pattern, int64_t offset, int64_t repeat);
  void addConstant(const typed::Constant& constant, int64_t offset, int64_t repeat = 1);
  /// Its type's defaults, and then its own initial values.
  void addVariable(const typed::Symbol& symbol, int64_t offset);

  int64_t size() const { return byteCount; }
  bool isZero() const { return bytes.empty() && addresses.empty(); }
  llvm::Constant* toConstant() const;

private:
  /// Reports that its bytes are too many.
  bool hasRoom();
  void addTarget(const typed::Symbol& pointer, const typed::Expr& target, int64_t offset);
  void addDefaultTargets(const typed::Symbol& symbol, int64_t offset);

  FileContext& file;
  int64_t byteCount;
  typed::Type scalar;
  /// Of the variable that is being added.
  Range place;
  /// Empty while they are all zero, so that a huge array costs nothing.
  std::vector<char> bytes;
  /// What the linker fills in, by offset.
  std::map<int64_t, llvm::Constant*> addresses;
};

} // namespace ufort::codegen
