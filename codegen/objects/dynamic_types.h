// The dynamic type of a polymorphic value is one i64, its *type word*. It travels wherever a character's
// length does: in the `length` of a value, as a hidden argument, and in a descriptor's element size. The word
// is the address of the type's table; or for a character in CLASS(*), eight times its length plus its kind;
// or zero where there is no data.
#pragma once

#include "codegen/core/context.h"
#include "codegen/objects/tables.h"

namespace ufort::codegen {

/// Whether values of the type have a `length`.
inline bool hasLengthWord(const typed::Type& type) { return type.isCharacter() || type.isPolymorphic; }

/// Of a value of any type, given its `length`.
llvm::Value* typeWordOf(Context& context, const typed::Type& type, llvm::Value* length);
/// Of a polymorphic variable that need not have data, and then has its declared type.
llvm::Value* typeWordOrDeclared(Context& context, const Variable& variable);
/// Likewise of any expression of derived type.
llvm::Value* lowerTypeWord(Context& context, const typed::Expr& expr);
/// A word of the dynamic type's table. A character and what has no data have one that is all zero.
llvm::Value* loadEntry(Context& context, const typed::Type& declared, llvm::Value* word, TableEntry entry);
/// The code that a dynamic type, which must have data, binds.
llvm::Value* loadBinding(Context& context, llvm::Value* word, const typed::Binding& binding);
llvm::Value* dynamicSize(Context& context, const typed::Type& declared, llvm::Value* word);

/// An i1: whether a guard of SELECT TYPE takes the dynamic type.
llvm::Value* matchesGuard(Context& context, const typed::Type& declared, llvm::Value* word,
                          const typed::Type& guard);
/// SAME_TYPE_AS and EXTENDS_TYPE_OF.
llvm::Value* lowerSameType(Context& context, const typed::Expr& a, const typed::Expr& b);
llvm::Value* lowerExtendsType(Context& context, const typed::Expr& a, const typed::Expr& mold);

/// The variable as a dummy or pointer of a compatible type sees it: with its dynamic type if that is
/// polymorphic, and otherwise only the declared part of each element.
Variable viewAs(Context& context, Variable variable, const typed::Type& type);
/// A polymorphic variable whose dynamic type a guard takes, as that type.
Variable narrowTo(Context& context, Variable variable, const typed::Type& guard);

} // namespace ufort::codegen
