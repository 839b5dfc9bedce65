// Defined input and output: which procedure transfers a derived type, and what such a procedure must be like.
#pragma once

#include "sema/context.h"
#include "sema/typed/io.h"

namespace ufort::sema {

/// The procedure by which a statement would transfer a value of the type. It is null if there is none.
typed::DefinedTransfer findDefinedTransfer(Context& context, const typed::Io& io, const typed::Type& type,
                                           Range use);

bool isDefinedIo(llvm::StringRef generic);
/// What a specific of such a generic must be, if it is not (F2018 12.6.4.8.3).
llvm::StringRef unmetDemandOfIo(llvm::StringRef generic, const typed::Symbol& specific);

} // namespace ufort::sema
