// Arithmetic on single constant elements, in the precision and range of their type.
#pragma once

#include "sema/constants/folder.h"
#include "sema/constants/text.h"

namespace ufort::sema {

/// These round to the type's kind, and report a value that is outside its range. `hasWrapped` says that the
/// true value is beyond even 128 bits.
typed::WideInteger fitInteger(Folder& folder, const typed::Type& type, typed::WideInteger value,
                              bool hasWrapped = false);
/// An infinity or NaN is no mistake if it comes from `operands` that were not finite themselves.
typed::RealValue fitReal(Folder& folder, const typed::Type& type, const llvm::APFloat& value,
                         llvm::ArrayRef<typed::Scalar> operands);
/// Functions are computed in binary128, so that the narrower kinds all but always get the nearest value.
typed::RealValue fitReal(Folder& folder, const typed::Type& type, units::Quad value,
                         llvm::ArrayRef<typed::Scalar> operands);
typed::ComplexValue fitComplex(Folder& folder, const typed::Type& type, units::ComplexQuad value,
                               llvm::ArrayRef<typed::Scalar> operands);
units::ComplexQuad toQuad(const typed::ComplexValue& value);
/// The low bits, as a signed integer of the type.
typed::WideInteger wrapInteger(const typed::Type& type, typed::WideBits bits);

/// Reports a division by zero if it holds.
bool dividesByZero(Folder& folder, bool divisorIsZero);

/// The operands are of `type`, but for an integer exponent.
typed::Scalar applyBinary(Folder& folder, typed::BinaryOp op, const typed::Type& type,
                          const typed::Scalar& left, const typed::Scalar& right);
/// Negates a number.
typed::Scalar negate(Folder& folder, const typed::Type& type, const typed::Scalar& value);
typed::ComplexValue conjugate(const typed::ComplexValue& value);
/// Converts a number or a logical as assignment does.
typed::Scalar convertScalar(Folder& folder, const typed::Scalar& value, const typed::Type& type);
/// Zero, false, or blanks.
typed::Scalar zeroOf(Folder& folder, const typed::Type& type);

/// Cuts, or pads with blanks, to the length of a character type.
llvm::StringRef fitText(Folder& folder, llvm::StringRef text, const typed::Type& type);

} // namespace ufort::sema
