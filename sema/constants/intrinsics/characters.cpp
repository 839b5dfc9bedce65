// Folds the character intrinsics.
#include "sema/constants/intrinsics/families.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::CharacterIntrinsic;
using typed::Intrinsic;

using Codes = std::u32string;

size_t search(Intrinsic intrinsic, const Codes& text, const Codes& other, bool back) {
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
  const auto save = [&](const Codes& codes) { return folder.arena->save(encodeText(codes, call.type.kind)); };
  if (call.intrinsic == Intrinsic::Char) return save(Codes(1, static_cast<char32_t>(at.integer(0))));
  const int kind = at.type(0).kind;
  const StringRef text = at.text(0);
  const Codes codes = decodeText(text, kind);
  const size_t trimmed = codes.find_last_not_of(' ') + 1;
  switch (asCharacter(call.intrinsic)) {
  case CharacterIntrinsic::Adjustl:
    return fitText(folder, text.substr(std::min(codes.find_first_not_of(' '), codes.size()) * kind),
                   at.type(0));
  case CharacterIntrinsic::Adjustr: return save(codes.substr(trimmed) + codes.substr(0, trimmed));
  case CharacterIntrinsic::Ichar: return wrapInteger(call.type, codes.empty() ? 0 : codes[0]);
  case CharacterIntrinsic::Index:
  case CharacterIntrinsic::Scan:
  case CharacterIntrinsic::Verify: {
    const size_t found =
        search(call.intrinsic, codes, decodeText(at.text(1), kind), at.has(2) && at.logical(2));
    return fitInteger(folder, call.type, found == Codes::npos ? 0 : found + 1);
  }
  case CharacterIntrinsic::LenTrim: return fitInteger(folder, call.type, trimmed);
  case CharacterIntrinsic::Lge: return compareText(text, at.text(1), kind) >= 0;
  case CharacterIntrinsic::Lgt: return compareText(text, at.text(1), kind) > 0;
  case CharacterIntrinsic::Lle: return compareText(text, at.text(1), kind) <= 0;
  case CharacterIntrinsic::Llt: return compareText(text, at.text(1), kind) < 0;
  case CharacterIntrinsic::Repeat: return folder.arena->save(repeat(text, at.integer(1)));
  case CharacterIntrinsic::Trim: return text.take_front(trimmed * kind);
  case CharacterIntrinsic::Char: break;
  }
  llvm_unreachable("not a character intrinsic");
}

} // namespace ufort::sema
