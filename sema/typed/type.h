// The type of a value or an entity: a small value, compared and copied freely.
#pragma once

#include <cstdint>
#include <string>

namespace ufort::typed {

struct DerivedType;

enum class Category : uint8_t {
  Error, // already reported: every check lets it pass in silence
  None,  // no type: a subroutine, NULL() without a mold, an entity not yet typed
  Integer,
  Real,
  Complex,
  Logical,
  Character,
  Derived,
  Boz,     // a BOZ literal, before its place gives it a type
  Assumed, // TYPE(*)
};

/// A length or an extent that is known only at run time.
constexpr int64_t unknown = -1;

struct Type {
  Category category = Category::None;
  /// Bytes in the value, in one part of a complex, or in one character; but real(10) is padded to 16.
  uint8_t kind = 0;
  /// Its kind is wrong, unknown or unsupported, which has been reported. `kind` is a stand-in.
  bool hasUnknownKind = false;
  /// Declared with CLASS, so that a value may be of any extension of `derived`.
  bool isPolymorphic = false;
  /// The length of a character value, where it is a constant.
  int64_t length = unknown;
  const DerivedType* derived = nullptr;

  static Type error() { return {Category::Error}; }
  static Type assumed() { return {Category::Assumed, 1}; }
  static Type integer(int kind = 4) { return {Category::Integer, static_cast<uint8_t>(kind)}; }
  static Type real(int kind) { return {Category::Real, static_cast<uint8_t>(kind)}; }
  static Type complex(int kind) { return {Category::Complex, static_cast<uint8_t>(kind)}; }
  static Type logical(int kind = 4) { return {Category::Logical, static_cast<uint8_t>(kind)}; }
  static Type character(int64_t length = unknown, int kind = 1) {
    return {.category = Category::Character, .kind = static_cast<uint8_t>(kind), .length = length};
  }
  static Type of(const DerivedType& derived) { return {.category = Category::Derived, .derived = &derived}; }

  /// CLASS(*). It counts as a derived type without components, which every type extends.
  static Type unlimited();

  bool isError() const { return category == Category::Error; }
  bool isNone() const { return category == Category::None; }
  bool isInteger() const { return category == Category::Integer; }
  bool isReal() const { return category == Category::Real; }
  bool isComplex() const { return category == Category::Complex; }
  bool isLogical() const { return category == Category::Logical; }
  bool isCharacter() const { return category == Category::Character; }
  /// Of kind 4: ISO 10646.
  bool isWideCharacter() const { return isCharacter() && kind != 1; }
  bool isDerived() const { return category == Category::Derived; }
  bool isAssumed() const { return category == Category::Assumed; }
  bool isBoz() const { return category == Category::Boz; }
  bool isUnlimited() const { return isPolymorphic && derived == unlimited().derived; }
  /// The declared type, as a type that is not polymorphic.
  Type declared() const { return isPolymorphic ? of(*derived) : *this; }
  bool isNumeric() const { return isInteger() || isReal() || isComplex(); }
};

/// Whether declared type and kind agree; lengths may differ. Alike SEQUENCE or BIND(C) types are the same
/// type, and an unknown kind might be any.
bool sameType(const Type& a, const Type& b);
/// Whether a dummy or pointer of one type can stand for data of another: the same type, or if it is
/// polymorphic an extension. An unknown ancestor might be any.
bool isCompatible(const Type& declared, const Type& given);
/// Whether both lengths are known, and differ.
bool lengthsDiffer(const Type& a, const Type& b);
/// Whether the language itself defines the assignment, so that no interface can.
bool isIntrinsicAssignment(const Type& target, int targetRank, const Type& value, int valueRank);

/// Whether a value of the type, or one that it holds, may have a final subroutine.
bool needsFinalization(const Type& type);

/// Bytes in one value, or `unknown` for a polymorphic one or a character of run-time length.
int64_t sizeOf(const Type& type);
/// Of an intrinsic type, it is the bytes in a number, in one part of a complex, or in one character.
int64_t alignmentOf(const Type& type);

/// As a user would declare it: `real(8)`, `character(len=3)`, `type(body)`.
std::string toText(const Type& type);

} // namespace ufort::typed
