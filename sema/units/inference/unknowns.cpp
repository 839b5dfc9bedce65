#include "sema/units/inference/unknowns.h"

#include "sema/units/state.h"

namespace ufort::sema {
namespace {

using typed::Attribute;
using typed::ScopeKind;
using typed::Symbol;

UnknownRole roleOf(const Symbol& entity) {
  if (entity.isDummy()) return UnknownRole::Dummy;
  if (entity.has(Attribute::Result) || (entity.isProcedure() && !entity.isPointer()))
    return UnknownRole::Result;
  if (!entity.owner || entity.kind == typed::SymbolKind::Component ||
      entity.owner->kind == ScopeKind::Module || entity.has(Attribute::Save) ||
      (entity.shared && entity.shared->isCommon))
    return UnknownRole::Shared;
  return entity.kind == typed::SymbolKind::NamedConstant ? UnknownRole::Constant : UnknownRole::Local;
}

bool isInSignature(UnknownRole role) { return role == UnknownRole::Dummy || role == UnknownRole::Result; }

/// Whether the scope is a module, or one of its procedures.
bool isVisibleToUsers(const typed::Scope& scope) {
  return scope.kind == ScopeKind::Module ||
         (scope.kind == ScopeKind::Procedure && scope.parent && scope.parent->kind == ScopeKind::Module);
}

} // namespace

void Unknowns::nameComponents(const typed::Scope& module) {
  for (const Symbol* symbol : module.symbols)
    if (symbol->derived())
      for (const Symbol* component : symbol->derived()->components)
        typesOfComponents.try_emplace(component, symbol);
}

std::string Unknowns::keyOf(const Symbol& entity, UnknownRole role) const {
  if (const Symbol* type = typesOfComponents.lookup(&entity))
    return qualifiedName(type->owner, type->name) + "%" + entity.name.str();
  if (role == UnknownRole::Local || entity.kind == typed::SymbolKind::Component || !entity.owner ||
      !isVisibleToUsers(*entity.owner))
    return {};
  return qualifiedName(entity.owner, entity.name);
}

const Measure* Unknowns::make(const Symbol& entity, std::optional<llvm::StringRef> suffix) {
  const UnknownRole role = roleOf(entity);
  std::string key = suffix && hasKeys ? keyOf(entity, role) : "";
  if (!key.empty()) key += *suffix;
  // A module file may have mentioned it already.
  if (const Word* known = key.empty() ? nullptr : measures.find(key)) return known->alone;

  Unknown& unknown = measures.newUnknown(role);
  unknown.symbol = &entity;
  if (!key.empty()) measures.enrol(unknown, key);
  if (role == UnknownRole::Shared) return unknown.alone;

  const typed::Scope* scope = entity.owner;
  while (scope && scope->kind != ScopeKind::Procedure && !frames.contains(scope)) scope = scope->parent;
  const auto frame = frames.find(scope);
  const bool isExternalResult = entity.isProcedure() && role == UnknownRole::Result;
  if (frame != frames.end() && !isExternalResult) {
    unknown.level = frame->second.level;
    unknown.depth = subprogramDepth(scope);
    frame->second.unknowns.push_back(&unknown);
  } else {
    // Nothing is known of the body of its procedure.
    unknown.isGeneral = isInSignature(role);
  }
  return unknown.alone;
}

const Measure* Unknowns::of(const Symbol& entity) {
  const Measure*& unit = entities[&entity];
  if (!unit) unit = make(entity, "");
  return unit;
}

const Measure* Unknowns::of(const Symbol& procedure, int position) {
  const Measure*& unit = slots[{&procedure, position}];
  if (!unit) unit = make(procedure, llvm::StringRef("(" + std::to_string(position + 1) + ")"));
  return unit;
}

const Measure* Unknowns::version(const Symbol& variable, const typed::Procedure& procedure) {
  Unknown& unknown = measures.newUnknown(UnknownRole::Local);
  unknown.symbol = &variable;
  if (const auto frame = frames.find(procedure.scope); frame != frames.end()) {
    unknown.level = frame->second.level;
    unknown.depth = subprogramDepth(procedure.scope);
  }
  return unknown.alone;
}

void Unknowns::open(const typed::Procedure& procedure) {
  if (procedure.kind != typed::ProcedureKind::Subroutine && procedure.kind != typed::ProcedureKind::Function)
    return;
  const uint32_t level = frames.size() + 1;
  frames[procedure.scope].level = level;
  // In order, so that the later dummies are solved in terms of the earlier.
  for (const Symbol* dummy : procedure.dummies)
    if (dummy && !dummy->unit && !dummy->isProcedure() && dummy->type.isNumeric()) of(*dummy);
}

void Unknowns::close(const typed::Procedure& procedure) {
  const auto frame = frames.find(procedure.scope);
  if (frame == frames.end()) return;
  for (Unknown* unknown : frame->second.unknowns) {
    unknown->isGeneral = isInSignature(unknown->role);
    // A constant that the dummies do not decide has one unit in all calls.
    if (unknown->role == UnknownRole::Constant) unknown->level = unknown->depth = 0;
  }
  frames.erase(frame);
}

} // namespace ufort::sema
