// Arithmetic on single constant elements, in the precision and range of their type.
#pragma once

#include "sema/constants/folder.h"
#include "sema/typed/numeric_model.h"

namespace ufort::sema {

/// These round to the type's kind, and report a value that is outside its range.
int64_t fitInteger(Folder& folder, const typed::Type& type, __int128 value);
/// Truncates toward zero.
int64_t truncateToInteger(Folder& folder, const typed::Type& type, Wide value);
/// An infinity or NaN is no mistake if it comes from `operands` that were not finite themselves.
double fitReal(Folder& folder, const typed::Type& type, Wide value, llvm::ArrayRef<typed::Scalar> operands);
std::complex<double> fitComplex(Folder& folder, const typed::Type& type, std::complex<Wide> value,
                                llvm::ArrayRef<typed::Scalar> operands);
/// The low bits, as a signed integer of the type.
int64_t wrapInteger(const typed::Type& type, uint64_t bits);

/// Reports a division by zero if it holds.
bool dividesByZero(Folder& folder, bool divisorIsZero);

/// The operands are of `type`, but for an integer exponent.
typed::Scalar applyBinary(Folder& folder, typed::BinaryOp op, const typed::Type& type,
                          const typed::Scalar& left, const typed::Scalar& right);
/// Converts a number or a logical as assignment does.
typed::Scalar convertScalar(Folder& folder, const typed::Scalar& value, const typed::Type& type);
/// Zero, false, or blanks.
typed::Scalar zeroOf(Folder& folder, const typed::Type& type);

/// Compares as if the shorter text were padded with blanks.
int compareText(llvm::StringRef left, llvm::StringRef right);
/// Cuts, or pads with blanks.
llvm::StringRef fitText(Folder& folder, llvm::StringRef text, int64_t length);

} // namespace ufort::sema
