#include "sema/declarations/type_spec.h"

#include "sema/declarations/scopes.h"
#include "sema/declarations/specification.h"
#include "sema/expressions/expressions.h"
#include "sema/modules/gfortran/import.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Category;
using typed::Symbol;
using typed::SymbolKind;
using typed::Type;

constexpr Error<ast::Name, StringRef> notAType{"not-a-type", "'{0}' is {1}, not a derived type"};
constexpr Error<ast::Name> containsItself{
    "circular-declaration", "type '{0}' would contain itself; make this component a POINTER or ALLOCATABLE"};
constexpr Error<int64_t> oddComplexSize{"invalid-kind",
                                        "a complex cannot take {0} bytes; write complex*8 or complex*16"};

enum class Layout : uint8_t { Needed, NotNeeded };

Type withByteSize(Context& context, Range range, Category category, std::optional<int64_t> size) {
  if (!size || category != Category::Complex) return typeOfKind(context, range, category, size);
  if (*size % 2 == 0) return typeOfKind(context, range, category, *size / 2);
  context.report(range, oddComplexSize, *size);
  return typeOfKind(context, range, category, std::nullopt);
}

Type intrinsicType(Context& context, const ast::TypeSpec& spec, Type byDefault) {
  if (spec.byteSize != 0) return withByteSize(context, spec.range, byDefault.category, spec.byteSize);
  if (!spec.kind) return byDefault;
  return typeOfKind(context, spec.kind->range, byDefault.category,
                    checkConstantInteger(context, *spec.kind, "a kind"));
}

DeclaredType withLength(Context& context, const ast::Expr* length) {
  if (!length) return {Type::character(1)};
  if (llvm::isa<ast::Star>(length)) return {Type::character(), typed::LengthKind::Assumed};
  if (llvm::isa<ast::Triplet>(length)) return {Type::character(), typed::LengthKind::Deferred};
  const typed::Expr* checked = checkInteger(context, length, "a length");
  if (checked && checked->value) requireUnitlessConstant(context, *checked, "a length");
  if (const auto constant = constantInteger(checked))
    return {Type::character(std::max<int64_t>(*constant, 0))};
  return {Type::character(), typed::LengthKind::Explicit,
          dependsOnError(*checked) ? invalidate(context, checked) : checked};
}

/// `kinded` is a character type of the kind that is wanted.
DeclaredType characterType(Context& context, const Type& kinded, const ast::Expr* length) {
  DeclaredType declared = withLength(context, length);
  declared.type.kind = kinded.kind;
  declared.type.hasUnknownKind = kinded.hasUnknownKind;
  return declared;
}

Type derivedType(Context& context, const ast::TypeSpec& spec, Layout layout) {
  const ast::Name& name = spec.derived;
  if (!name) return spec.isPolymorphic ? Type::unlimited() : Type::assumed();
  // A generic of the type's name is left pending, since its specifics are likely to mention the type.
  Symbol* symbol = findName(context.scope, name.text);
  // As in gfortran, `type(body) :: body` declares a variable of the host's type.
  if (symbol && symbol->pending && symbol->kind == SymbolKind::Variable && symbol->owner == context.scope)
    if (Symbol* outer = findName(context.scope->parent, name.text); outer && outer->derived()) symbol = outer;
  if (!symbol || !symbol->derived()) symbol = lookup(context, name);
  if (!symbol) symbol = &rejectUndeclared(context, name, "type ");
  if (symbol->kind == SymbolKind::Error) return Type::error();
  if (!symbol->derived()) {
    context.report(name.range, notAType, name, describe(symbol->kind))
        .note(symbol->range, declaredHere, symbol->spelling);
    return Type::error();
  }
  Symbol& type = *symbol->derived()->symbol;
  noteMention(context, name, type);
  if (!requireShareable(context, type, name.range)) return Type::error();
  if (type.pending && layout == Layout::Needed) {
    if (type.pending->isResolving) {
      context.report(name.range, containsItself, name);
      return Type::error();
    }
    resolve(context, type, name.range);
  }
  Type result = Type::of(*symbol->derived());
  result.isPolymorphic = spec.isPolymorphic;
  return result;
}

} // namespace

DeclaredType checkTypeSpec(Context& context, const ast::TypeSpec& spec) {
  switch (spec.keyword) {
  case ast::TypeKeyword::Integer: return {intrinsicType(context, spec, context.defaultInteger())};
  case ast::TypeKeyword::Real: return {intrinsicType(context, spec, context.defaultReal())};
  case ast::TypeKeyword::DoublePrecision: return {Type::real(8)};
  case ast::TypeKeyword::Complex:
    return {intrinsicType(context, spec, Type::complex(context.options.defaultRealKind))};
  case ast::TypeKeyword::DoubleComplex: return {Type::complex(8)};
  case ast::TypeKeyword::Logical: return {intrinsicType(context, spec, context.defaultLogical())};
  case ast::TypeKeyword::Character:
    return characterType(context, intrinsicType(context, spec, Type::character()), spec.length);
  case ast::TypeKeyword::Derived: return {derivedType(context, spec, Layout::Needed)};
  }
  llvm_unreachable("unknown type");
}

DeclaredType checkIndirectTypeSpec(Context& context, const ast::TypeSpec& spec) {
  if (spec.keyword != ast::TypeKeyword::Derived) return checkTypeSpec(context, spec);
  return {derivedType(context, spec, Layout::NotNeeded)};
}

bool isUnitSuffix(const ast::Expr& suffix, Type type) {
  if (type.isCharacter()) return llvm::isa<ast::NameRef>(suffix);
  return !llvm::isa<ast::IntegerLiteral>(suffix) || type.isDerived();
}

DeclaredType withSuffix(Context& context, DeclaredType declared, const ast::Expr& suffix) {
  if (declared.type.isError() || isUnitSuffix(suffix, declared.type)) return declared;
  if (declared.type.isCharacter()) return characterType(context, declared.type, &suffix);
  return {withByteSize(context, suffix.range, declared.type.category,
                       checkConstantInteger(context, suffix, "a size"))};
}

} // namespace ufort::sema
