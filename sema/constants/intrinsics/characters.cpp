// Folds the character intrinsics.
#include "sema/constants/intrinsics/families.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::CharacterIntrinsic;
using typed::Intrinsic;

size_t search(Intrinsic intrinsic, StringRef text, StringRef other, bool back) {
  if (intrinsic == Intrinsic::Index) return back ? text.rfind(other) : text.find(other);
  if (intrinsic == Intrinsic::Scan) return back ? text.find_last_of(other) : text.find_first_of(other);
  return back ? text.find_last_not_of(other) : text.find_first_not_of(other);
}

std::string repeat(StringRef text, int64_t copies) {
  std::string result;
  for (int64_t copy = 0; copy < copies && !text.empty(); ++copy) result += text;
  return result;
}

} // namespace

typed::Scalar foldCharacter(Folder& folder, const typed::IntrinsicCall& call, const Elements& at) {
  if (call.intrinsic == Intrinsic::Char)
    return folder.arena->save(std::string(1, static_cast<char>(at.integer(0))));
  const StringRef text = at.text(0);
  const StringRef trimmed = text.rtrim(' ');
  switch (asCharacter(call.intrinsic)) {
  case CharacterIntrinsic::Adjustl: return fitText(folder, text.ltrim(' '), std::ssize(text));
  case CharacterIntrinsic::Adjustr:
    return folder.arena->save((text.drop_front(trimmed.size()) + trimmed).str());
  case CharacterIntrinsic::Ichar: return wrapInteger(call.type, text.empty() ? 0 : *text.bytes_begin());
  case CharacterIntrinsic::Index:
  case CharacterIntrinsic::Scan:
  case CharacterIntrinsic::Verify: {
    const size_t found = search(call.intrinsic, text, at.text(1), at.has(2) && at.logical(2));
    return fitInteger(folder, call.type, found == StringRef::npos ? 0 : found + 1);
  }
  case CharacterIntrinsic::LenTrim: return fitInteger(folder, call.type, trimmed.size());
  case CharacterIntrinsic::Lge: return compareText(text, at.text(1)) >= 0;
  case CharacterIntrinsic::Lgt: return compareText(text, at.text(1)) > 0;
  case CharacterIntrinsic::Lle: return compareText(text, at.text(1)) <= 0;
  case CharacterIntrinsic::Llt: return compareText(text, at.text(1)) < 0;
  case CharacterIntrinsic::Repeat: return folder.arena->save(repeat(text, at.integer(1)));
  case CharacterIntrinsic::Trim: return trimmed;
  case CharacterIntrinsic::Char: break;
  }
  llvm_unreachable("not a character intrinsic");
}

} // namespace ufort::sema
