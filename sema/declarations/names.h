// What expressions and statements ask of declarations: the meaning of a name, and scopes for constructs.
#pragma once

#include "frontend/ast/declaration.h"
#include "sema/context.h"

namespace ufort::sema {

/// What a name means in the current scope, with its type, shape, value and interface worked out. Null if
/// nothing declares it. An ambiguous name, and one whose declaration was wrong, is of kind Error.
typed::Symbol* lookup(Context& context, const ast::Name& name);

/// The same, but null for a name that only a missing module or file might declare.
typed::Symbol* lookupDeclared(Context& context, const ast::Name& name);
/// The entity of this name if its bounds are being worked out, so that it has only its type yet; else null.
typed::Symbol* findUnshaped(const Context& context, const ast::Name& name);
/// The specific procedure with an explicit interface that has this symbol's name, worked out; else null.
typed::Symbol* resolveSpecific(Context& context, typed::Symbol& symbol);

inline void noteMention(Context& context, const ast::Name& name, const typed::Symbol& symbol) {
  if (name.range.isValid()) context.mentions.push_back({name.range, &symbol});
}

/// Whether statements that could not be read may have said more of a symbol.
bool mayLackDeclarations(const typed::Symbol& symbol);
/// Whether a missing module may have further specifics for a generic.
bool mayLackSpecifics(const typed::Symbol& generic);

/// Declares a name for which lookup found nothing as a variable of the enclosing program unit. Without an
/// implicit type, it reports that once, with a suggestion, and gives a symbol of kind Error.
typed::Symbol& declareImplicitly(Context& context, const ast::Name& name);

/// Gives a variable or a function that has no type yet its implicit one, or reports and gives it the error
/// type. lookup leaves EXTERNAL names untyped, because they may turn out to be subroutines.
void requireType(Context& context, typed::Symbol& symbol, Range use);

/// Makes a name that is being called into an external or dummy procedure with an implicit interface.
/// `found` is what lookup gave: null, or a scalar variable that nothing has used as one. It gives no type.
typed::Symbol& declareCalled(Context& context, const ast::Name& name, typed::Symbol* found);

/// Whether the file defines an external procedure of this name, earlier or later.
bool definesExternal(const Context& context, llvm::StringRef name);
/// The same for any of the files that are checked together.
bool programDefinesExternal(const Context& context, llvm::StringRef name);

/// Whether the current scope may name a component of the type.
bool isAccessible(const Context& context, const typed::DerivedType& type, const typed::Symbol& component);

struct DeclaredType {
  typed::Type type;
  typed::LengthKind lengthKind = typed::LengthKind::Explicit;
  /// An explicit length that is not a constant.
  const typed::Expr* length = nullptr;
};

DeclaredType checkTypeSpec(Context& context, const ast::TypeSpec& spec);

/// Makes a new Block or Construct scope the current one, for as long as it lives.
class NestedScope {
public:
  NestedScope(Context& context, typed::ScopeKind kind, Range range);
  NestedScope(const NestedScope&) = delete;
  NestedScope& operator=(const NestedScope&) = delete;
  ~NestedScope();

  typed::Scope* get() const { return scope; }

private:
  Context& context;
  typed::Scope* scope;
};

/// Declares a scalar variable in the current Construct scope; a second of the same name is reported.
typed::Symbol& declareConstructName(Context& context, const ast::Name& name, typed::Type type);
/// The same for the index of a FORALL, DO CONCURRENT or implied DO. Without a `spec`, it has the type that
/// the name has outside, which must be an integer.
typed::Symbol& declareIndex(Context& context, const ast::Name& name, const ast::TypeSpec* spec);

/// Checks the declarations that open a BLOCK, in the current scope, and returns how many statements they are.
size_t checkBlockDeclarations(Context& context, ast::Block statements);
/// Checks a DATA statement that stands among executable ones.
void checkData(Context& context, const ast::Data& data);

/// False within a module that was compiled when the kinds ended at 8, and whose declarations must still mean
/// what they did then.
bool hasWideKinds(const Context& context);

} // namespace ufort::sema
