// The passes of erasure. Each deals with one way in which units show in a file's text.
#pragma once

#include "erasure/eraser.h"

namespace ufort::erasure {

class Generics;

/// UNIT statements, attributes and suffixes, and the names of units in USE, IMPORT and access statements.
void eraseDeclarations(Eraser& eraser, const Generics& generics);
/// Moves the constants that the file takes from the intrinsic unit modules to its support module.
void replaceUnitModules(Eraser& eraser);
/// Unit functions, unit intrinsics and converted initial values.
void writeOutConversions(Eraser& eraser);
void refuseUnitIo(Eraser& eraser);

/// Whether it is one of the intrinsic modules that only ufort has.
bool isUnitModule(const sema::Context& context, const typed::Scope& module);

} // namespace ufort::erasure
