// Puts symbols into words.
#pragma once

#include "lsp/features/names.h"

namespace ufort::lsp {

/// Nothing unless it is a numeric variable, constant or component. An integer that is a plain number has
/// none.
std::optional<sema::EntityUnit> unitOf(Snapshot& snapshot, const typed::Symbol& symbol);

/// One line of Fortran, such as `real(8), intent(in) :: depth(:)` or `subroutine step(state, dt)`.
std::string declarationText(Snapshot& snapshot, const typed::Symbol& symbol);
/// The same, with its unit in a comment if that is known.
std::string declarationWithUnit(Snapshot& snapshot, const typed::Symbol& symbol);
/// `sum(array, [dim], [mask])`
std::string declarationText(const sema::IntrinsicRow& row);
std::string dummyText(const sema::IntrinsicDummy& dummy);

/// The comment that describes it, as one paragraph; empty if there is none.
std::string commentOf(Snapshot& snapshot, const Meaning& meaning);

/// What the editor calls a symbol of this kind, in outlines and in lists of completions.
std::pair<protocol::SymbolKind, protocol::CompletionItemKind> kindsOf(const typed::Symbol& symbol);

} // namespace ufort::lsp
