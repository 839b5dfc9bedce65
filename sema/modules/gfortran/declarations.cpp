#include "sema/modules/gfortran/declarations.h"

#include "sema/intrinsics/intrinsics.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema::gfortran {
namespace {

using llvm::StringRef;
using llvm::Twine;

constexpr StringRef laidOutOtherwise = ", which gfortran lays out in another way";

/// Where an object is declared.
enum class Place : uint8_t { Module, Component, Dummy, Result };

std::string quoted(const Entity& entity) { return "'" + entity.name.str() + "'"; }

std::string bindingOf(StringRef label) { return "bind(c, name='" + label.str() + "')"; }

bool isInterfaceOnly(const Entity& procedure) { return procedure.has("ABSTRACT") || procedure.has("DUMMY"); }

StringRef specialStorageOf(const Entity& object) {
  if (object.shape.isCoarray()) return "a coarray";
  if (object.has("CRAY_POINTEE")) return "a Cray pointee";
  if (object.has("THREADPRIVATE")) return "THREADPRIVATE";
  return object.isEquivalenced && !object.has("IN_COMMON") ? "in an EQUIVALENCE" : "";
}

/// Gathers the lines for one entity.
class Writer {
public:
  Writer(const Contents& contents, const ExpressionWriter::Namer& namer)
      : contents(contents), namer(namer),
        expressions(contents, [this](const Entity& e) { return nameOf(e); }) {}

  Declared declare(const Entity& entity) {
    if (entity.isType())
      writeType(entity);
    else if (entity.is("NAMELIST"))
      writeNamelist(entity);
    else if (entity.has("INTRINSIC"))
      writeIntrinsic(entity);
    else if (!entity.isProcedure())
      writeObject(entity, entity.name, Place::Module);
    else if (isCallable(entity))
      writeContained(entity);
    else
      writeProcedure(entity, entity.name);
    if (expressions.hasFailed() || (!declared.isContained && !locals.empty()))
      refuse("the declaration of " + quoted(entity) + " has a type or an expression that ufort lacks");
    return std::move(declared);
  }

  Declared outline(const Entity& entity) {
    if (entity.isType()) {
      line("type" + Twine(entity.has("IS_BIND_C") ? ", bind(c)" : "") + " :: " + entity.name);
      if (entity.has("SEQUENCE")) line("sequence");
      line("end type");
    } else if (entity.isProcedure() && isCallable(entity)) {
      outlineProcedure(entity);
    } else {
      line("integer :: " + entity.name);
    }
    return std::move(declared);
  }

private:
  void line(const Twine& text) { (declared.text += text.str()) += '\n'; }

  void refuse(const Twine& obstacle) {
    if (declared.obstacle.empty()) declared.obstacle = obstacle.str();
  }

  std::string nameOf(const Entity& entity) {
    if (entity.module.empty()) {
      const bool isLocal =
          !entity.has("DUMMY") && (entity.isType() || entity.is("PARAMETER") || entity.hasInterfaceBody());
      if (!isFortranName(entity.name) || !(isLocal || entity.has("DUMMY"))) return "";
      if (isLocal) locals.insert(&entity);
      return entity.name.str();
    }
    declared.mentions.push_back(&entity);
    if (!isOpaque) declared.needs.push_back(&entity);
    return namer(entity);
  }

  /// A name for something that the text makes up.
  std::string unusedName(std::string name) const {
    while (contents.countNamed(name) != 0) name += '_';
    return name;
  }

  /// What `procedure(interface)` names, or else the procedure itself.
  const Entity& interfaceOf(const Entity& procedure) const {
    const Entity* interface = &procedure;
    for (int depth = 0; depth < deepestInterface && contents.interfaceNamedBy(*interface); ++depth)
      interface = contents.interfaceNamedBy(*interface);
    return *interface;
  }

  bool isCallable(const Entity& procedure) const {
    const Entity& interface = interfaceOf(procedure);
    return !procedure.has("PROC_POINTER") && !isInterfaceOnly(procedure) && !interface.has("INTRINSIC") &&
           (interface.hasInterfaceBody() || interface.isModuleProcedure());
  }

  void writeIntrinsic(const Entity& entity) {
    if (!isIntrinsicFunction(entity.name) && !isIntrinsicSubroutine(entity.name))
      refuse("ufort has no intrinsic " + quoted(entity));
    line("intrinsic :: " + entity.name);
  }

  void writeNamelist(const Entity& group) {
    for (const Node& number : group.variables.items()) {
      const Entity* variable = contents.find(number.number());
      if (!variable || variable->module.empty())
        return refuse("the namelist " + quoted(group) + " is damaged");
      line("namelist /" + group.name + "/ " + nameOf(*variable));
    }
  }

  void writeType(const Entity& type) {
    if (!type.is("DERIVED") || type.has("PDT_TYPE") || type.has("PDT_TEMPLATE"))
      return refuse(quoted(type) + " is a parameterized type or a STRUCTURE");
    if (type.hasBindings || type.has("HAS_DTIO_PROCS"))
      return refuse("type " + quoted(type) +
                    " has type-bound, final or I/O procedures, which gfortran calls in another way");
    std::string heading = type.has("IS_BIND_C") ? "type, bind(c)" : "type";
    if (const Entity* parent =
            type.isExtension() ? contents.find(type.components[0]->type.number()) : nullptr)
      heading += ", extends(" + nameOf(*parent) + ")";
    line(heading + " :: " + type.name);
    if (type.has("SEQUENCE")) line("sequence");
    const llvm::SaveAndRestore inType(owner, " of type " + quoted(type));
    for (const Entity* component : llvm::drop_begin(type.components, type.isExtension() ? 1 : 0)) {
      if (!isFortranName(component->name)) refuse("type " + quoted(type) + " has a hidden component");
      // What only gfortran's code can follow may lead anywhere.
      const llvm::SaveAndRestore opaque(isOpaque, component->isPrivateComponent &&
                                                      !component->has("ALLOCATABLE") &&
                                                      component->isIndirect());
      if (component->isProcedure())
        writeProcedureComponent(*component);
      else
        writeObject(*component, component->name, Place::Component);
    }
    line("end type");
  }

  void writeProcedureComponent(const Entity& component) {
    if (component.takesPassedObject && !isOpaque)
      refuse("component " + quoted(component) + owner + " takes a polymorphic object");
    const Entity* interface = contents.interfaceNamedBy(component);
    line("procedure(" +
         (isOpaque    ? ""
          : interface ? nameOfInterface(*interface)
                      : implicitResult(component)) +
         "), pointer, nopass" + (component.isPrivateComponent ? ", private :: " : " :: ") + component.name +
         initialValue(component));
  }

  std::string nameOfInterface(const Entity& interface) {
    if (!interface.module.empty()) return nameOf(interface);
    if (!isIntrinsicFunction(interface.name))
      refuse("the interface " + quoted(interface) + " is not in the file");
    return interface.name.str();
  }

  std::string implicitResult(const Entity& procedure) {
    if (procedure.type.is("UNKNOWN") || procedure.type.is("PROCEDURE") || procedure.has("SUBROUTINE"))
      return "";
    return expressions.writeType(procedure.type, lengthOf(procedure));
  }

  /// The bounds and lengths of dummies matter to a caller only if the result's depend on them.
  bool isLeftOpen(Node expr) const { return leavesDummiesOpen && !isConstant(expr); }

  std::string lengthOf(const Entity& object) {
    const Node length = object.type.length();
    if (object.type.hasDeferredLength()) return ":";
    return length.isEmpty() || isLeftOpen(length) ? "*" : expressions.write(length);
  }

  std::string shapeOf(const Entity& object) {
    const Shape shape = object.shape;
    if (shape.is("ASSUMED_RANK")) return "(..)";
    bool isOpen = false;
    for (size_t axis = 0; axis < shape.rank(); ++axis)
      isOpen |= isLeftOpen(shape.lower(axis)) || isLeftOpen(shape.upper(axis));
    std::vector<std::string> dimensions;
    for (size_t axis = 0; axis < shape.rank(); ++axis) {
      const Node lower = shape.lower(axis);
      const Node upper = shape.upper(axis);
      const bool isLast = axis + 1 == shape.rank();
      const bool startsAtOne = isOpen || lower.isEmpty() || (isConstant(lower) && lower[3].text() == "1");
      const std::string start = startsAtOne ? "" : expressions.write(lower);
      if (shape.is("DEFERRED") || shape.is("ASSUMED_SHAPE"))
        dimensions.push_back(start + ":");
      else if (isOpen)
        dimensions.emplace_back(isLast ? "*" : "1");
      else
        dimensions.push_back((startsAtOne ? "" : start + ":") +
                             (upper.isEmpty() ? "*" : expressions.write(upper)));
    }
    return dimensions.empty() ? "" : "(" + llvm::join(dimensions, ", ") + ")";
  }

  std::string initialValue(const Entity& object) {
    if (!object.is("PARAMETER") && !hasOwnDefault(contents, object)) return "";
    const llvm::SaveAndRestore needed(isOpaque, false);
    return (object.isIndirect() ? " => " : " = ") + expressions.write(object.value);
  }

  void checkObject(const Entity& object, Place place) {
    const auto subject = [&] {
      if (place == Place::Result) return "the result" + owner;
      return (place == Place::Component ? "component "
              : place == Place::Dummy   ? "argument "
                                        : "") +
             quoted(object) + owner;
    };
    const bool isStored = place == Place::Module || place == Place::Component;
    if (object.type.is("CLASS"))
      refuse(subject() + " is polymorphic" + laidOutOtherwise);
    else if (const StringRef storage = specialStorageOf(object); !storage.empty())
      refuse(subject() + " is " + storage);
    else if (isStored && object.isIndirect() && object.shape.isArray())
      refuse(subject() + " is an allocatable or pointer array" + laidOutOtherwise);
    else if (isStored && object.type.hasDeferredLength())
      refuse(subject() + " has a deferred length" + laidOutOtherwise);
    else if (object.has("VALUE") && !isPassedAlike(object))
      refuse("gfortran passes the VALUE " + subject() + " in another way");
  }

  bool isPassedAlike(const Entity& dummy) const {
    const Entity* type = dummy.type.is("DERIVED") ? contents.find(dummy.type.number()) : nullptr;
    if (dummy.shape.isArray() || (type && type->has("ALLOC_COMP"))) return false;
    // Its callers and its procedures have disagreed on where a presence flag goes among the hidden lengths.
    if (dummy.has("OPTIONAL")) return !type && !dummy.type.is("CHARACTER") && !followsLength;
    return !dummy.type.is("CHARACTER") || dummy.type.length()[0].is("CONSTANT");
  }

  void writeObject(const Entity& object, StringRef name, Place place) {
    checkObject(object, place);
    if (place == Place::Dummy && object.isUnchecked())
      return line("type(*)" + Twine(object.has("OPTIONAL") ? ", optional" : "") + " :: " + name + "(*)");
    std::string text =
        expressions.writeType(object.type, object.type.is("CHARACTER") ? lengthOf(object) : "");
    for (const StringRef attribute : {"ALLOCATABLE", "CONTIGUOUS", "POINTER"})
      if (object.has(attribute)) text += ", " + attribute.lower();
    if (place != Place::Result)
      for (const StringRef attribute :
           {"ASYNCHRONOUS", "OPTIONAL", "PROTECTED", "TARGET", "VALUE", "VOLATILE"})
        if (object.has(attribute)) text += ", " + attribute.lower();
    if (place == Place::Dummy && !object.attributes[1].is("UNKNOWN-INTENT")) text += ", " + intentOf(object);
    if (object.is("PARAMETER")) text += ", parameter";
    if (object.isPrivateComponent) text += ", private";
    if (object.is("VARIABLE") && !object.label.empty() && !object.has("IN_COMMON"))
      text += ", " + bindingOf(object.label);
    line(text + " :: " + name + shapeOf(object) + initialValue(object));
  }

  static std::string intentOf(const Entity& dummy) {
    return "intent(" + dummy.attributes[1].text().lower() + ")";
  }

  /// A dummy, a pointer, an abstract interface, or a procedure whose interface is implicit.
  void writeProcedure(const Entity& procedure, StringRef name) {
    const Entity* named = contents.interfaceNamedBy(procedure);
    const Entity& interface = interfaceOf(procedure);
    if (named && (!named->module.empty() || !interface.hasInterfaceBody())) {
      line("procedure(" + nameOfInterface(named->module.empty() ? interface : *named) + ") :: " + name);
    } else if (interface.hasInterfaceBody()) {
      line(procedure.has("ABSTRACT") ? "abstract interface" : "interface");
      writeSubprogram(interface, name, interface.has("IS_BIND_C") ? "bind(c)" : "", true);
      line("end interface");
    } else {
      line("procedure(" + implicitResult(procedure) + ") :: " + name);
    }
    if (procedure.has("PROC_POINTER")) line("pointer :: " + name);
    if (procedure.has("OPTIONAL")) line("optional :: " + name);
    if (procedure.has("PROTECTED")) line("protected :: " + name);
    if (procedure.has("THREADPRIVATE")) refuse(quoted(procedure) + " is THREADPRIVATE");
    if (!procedure.attributes[1].is("UNKNOWN-INTENT")) line(intentOf(procedure) + " :: " + name);
  }

  void writeContained(const Entity& procedure) {
    declared.isContained = true;
    const Entity& interface = interfaceOf(procedure);
    // Without a label, it has the name that it would have without BIND(C).
    const std::string label = procedure.label.empty() && !procedure.isModuleProcedure()
                                  ? procedure.name.str() + "_"
                                  : procedure.label.str();
    writeSubprogram(interface, procedure.name, interface.has("IS_BIND_C") ? bindingOf(label) : "", false);
  }

  /// Gives the name of its result.
  std::string writeHeading(const Entity& procedure, StringRef prefix, StringRef name, StringRef suffix) {
    std::vector<StringRef> names;
    for (const Node& number : procedure.dummies.items()) {
      const Entity* dummy = contents.find(number.number());
      if (!number.is("0") && !(dummy && isFortranName(dummy->name)))
        refuse("the file is damaged at " + quoted(procedure));
      names.push_back(dummy && isFortranName(dummy->name) ? dummy->name : "*");
    }
    const bool isFunction = procedure.has("FUNCTION");
    std::string result = unusedName("result");
    line(prefix + (isFunction ? "function " : "subroutine ") + name + "(" + llvm::join(names, ", ") + ")" +
         (isFunction ? " result(" + result + ")" : "") + (suffix.empty() ? "" : " ") + suffix);
    return result;
  }

  void writeSubprogram(const Entity& procedure, StringRef name, StringRef binding, bool isInterfaceBody) {
    const llvm::SaveAndRestore nested(depth, depth + 1);
    if (depth > deepestInterface || !declared.obstacle.empty())
      return refuse("the interface of " + quoted(procedure) + " is nested too deeply");
    const bool isPure = procedure.has("PURE");
    const std::string result =
        writeHeading(procedure,
                     procedure.has("ELEMENTAL") ? (isPure ? "elemental " : "impure elemental ")
                     : isPure                   ? "pure "
                                                : "",
                     name, binding);
    if (isInterfaceBody) line("import");
    const size_t start = declared.text.size();

    const llvm::SaveAndRestore inProcedure(owner, " of " + quoted(procedure));
    const llvm::SaveAndRestore open(leavesDummiesOpen, !hasVaryingResult(contents, procedure));
    const llvm::SaveAndRestore first(followsLength, false);
    for (const Node& number : procedure.dummies.items()) {
      const Entity* dummy = contents.find(number.number());
      if (dummy && dummy->isProcedure())
        writeProcedure(*dummy, dummy->name);
      else if (dummy)
        writeObject(*dummy, dummy->name, Place::Dummy);
      followsLength |= dummy && dummy->type.is("CHARACTER");
    }
    if (const Entity& variable = contents.resultOf(procedure);
        &variable != &procedure && variable.has("PROC_POINTER"))
      writeProcedure(variable, result);
    else if (procedure.has("FUNCTION"))
      writeObject(variable, result, Place::Result);
    // Each goes before those that brought it into the list.
    for (size_t index = 0; !isInterfaceBody && index < locals.size(); ++index) {
      const std::string rest = declared.text.substr(start);
      declared.text.resize(start);
      writeLocal(*locals[index]);
      declared.text += rest;
    }
    line(procedure.has("FUNCTION") ? "end function" : "end subroutine");
  }

  void writeLocal(const Entity& entity) {
    if (entity.isType()) return writeType(entity);
    if (entity.is("PARAMETER")) return writeObject(entity, entity.name, Place::Module);
    line("interface");
    writeSubprogram(entity, entity.name, entity.has("IS_BIND_C") ? bindingOf(entity.label) : "", true);
    line("end interface");
  }

  void outlineProcedure(const Entity& entity) {
    declared.isContained = true;
    const Entity& procedure = interfaceOf(entity);
    const std::string result =
        writeHeading(procedure, procedure.has("ELEMENTAL") ? "impure elemental " : "", entity.name, "");
    const std::string unknownType = unusedName("unknown");
    line("type :: " + unknownType + "\nend type");
    for (const Node& number : procedure.dummies.items()) {
      const Entity* dummy = contents.find(number.number());
      if (!dummy || !isFortranName(dummy->name)) continue;
      line((dummy->isProcedure() ? "external :: " + dummy->name.str() : outlineObject(*dummy, unknownType)) +
           (dummy->has("OPTIONAL") ? "\noptional :: " + dummy->name.str() : ""));
    }
    line(procedure.has("FUNCTION") ? "integer :: " + result + "\nend function" : "end subroutine");
  }

  std::string outlineObject(const Entity& dummy, const std::string& unknownType) {
    // A polymorphic object is of a type whose first component is its data.
    const Entity* holder = dummy.type.is("CLASS") ? contents.find(dummy.type.number()) : nullptr;
    const Entity& data = holder && !holder->components.empty() ? *holder->components[0] : dummy;
    const Entity* derived = data.type.is("DERIVED") ? contents.find(data.type.number()) : nullptr;
    std::string type = "type(" + unknownType + ")";
    if (dummy.isUnchecked() || data.type.is("ASSUMED") || (derived && derived->has("UNLIMITED_POLY")))
      type = "type(*)";
    else if (isKnownType(data.type) || (derived && derived->isType() && !derived->module.empty()))
      type = expressions.writeType(data.type, "*");
    const std::string dimensions = dummy.isUnchecked() || data.shape.is("ASSUMED_RANK")
                                       ? ".."
                                       : llvm::join(std::vector<StringRef>(data.shape.rank(), ":"), ", ");
    return type + " :: " + dummy.name.str() + (dimensions.empty() ? "" : "(" + dimensions + ")");
  }

  static constexpr int deepestInterface = 6;

  const Contents& contents;
  const ExpressionWriter::Namer& namer;
  ExpressionWriter expressions;
  Declared declared;
  /// The types, constants and functions that a procedure declares for its own interface.
  llvm::SetVector<const Entity*> locals;

  // Where the writer is.
  std::string owner;
  int depth = 0;
  bool isOpaque = false;
  bool leavesDummiesOpen = false;
  bool followsLength = false;
};

} // namespace

Declared declare(const Contents& contents, const Entity& entity, const ExpressionWriter::Namer& namer) {
  return Writer(contents, namer).declare(entity);
}

Declared outline(const Contents& contents, const Entity& entity, const ExpressionWriter::Namer& namer) {
  return Writer(contents, namer).outline(entity);
}

std::string declare(const CommonBlock& block) {
  const std::string name = "/" + block.name.str() + "/";
  std::string text;
  for (const Entity* member : block.members) text += "common " + name + " " + member->name.str() + "\n";
  return block.label.empty() ? text : text + bindingOf(block.label) + " :: " + name + "\n";
}

} // namespace ufort::sema::gfortran
