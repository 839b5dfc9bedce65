// Input and output statements. The parser gives positional specifiers their keywords, and refuses unknown and
// repeated ones; sema says which belong to which statement.
#pragma once

#include "frontend/ast/stmt.h"

#include <optional>

namespace ufort::ast {

enum class IoVerb : uint8_t {
  Read,
  Write,
  Print,
  Open,
  Close,
  Inquire,
  Backspace,
  Rewind,
  Endfile,
  Flush,
  Wait
};

enum class IoKeyword : uint8_t {
  Access,
  Action,
  Advance,
  Asynchronous,
  Blank,
  Convert,
  Decimal,
  Delim,
  Direct,
  Encoding,
  End,
  Eor,
  Err,
  Exist,
  File,
  Fmt,
  Form,
  Formatted,
  Id,
  Iolength,
  Iomsg,
  Iostat,
  Name,
  Named,
  Newunit,
  Nextrec,
  Nml,
  Number,
  Opened,
  Pad,
  Pending,
  Pos,
  Position,
  Read,
  Readwrite,
  Rec,
  Recl,
  Round,
  Sequential,
  Sign,
  Size,
  Status,
  Stream,
  Unformatted,
  Unit,
  Units,
  Write,
};

/// In upper case: `BACKSPACE`, `IOSTAT`.
std::string toText(IoVerb verb);
std::string toText(IoKeyword keyword);
/// The keyword with this spelling, in any case.
std::optional<IoKeyword> findIoKeyword(llvm::StringRef spelling);

/// `*` is a Star. The value of END, EOR and ERR is a LabelRef, as is a FMT that is a label.
/// The second positional specifier is Fmt even if it names a namelist group.
struct IoSpecifier {
  IoKeyword keyword = IoKeyword::Unit;
  bool isPositional = false;
  const Expr* value = nullptr;
  Range range;
};

/// `print f, x` and `read f, x` have a Fmt and no Unit; `rewind 5` has a Unit.
struct Io : Node<Stmt, StmtKind::Io> {
  IoVerb verb = IoVerb::Read;
  llvm::ArrayRef<IoSpecifier> specifiers;
  ExprList items; ///< Expressions and ImpliedDo.

  /// Null if it is not given.
  const IoSpecifier* find(IoKeyword keyword) const {
    for (const IoSpecifier& specifier : specifiers)
      if (specifier.keyword == keyword) return &specifier;
    return nullptr;
  }
};

} // namespace ufort::ast
