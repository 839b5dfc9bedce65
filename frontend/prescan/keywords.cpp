#include "frontend/prescan/keywords.h"

#include "frontend/ast/ast.h"
#include "frontend/prescan/reporter.h"

#include <FortranParser.h>

#include <llvm/ADT/STLExtras.h>

#include <array>

namespace ufort::syntax {
namespace {

using P = FortranParser;
using ast::AttributeKind;
using ast::ImageVerb;
using ast::IoVerb;
using ast::TypeKeyword;

constexpr Keyword keywords[] = {
    {"program", P::Program},
    {"module", P::Module, AttributeKind::Module},
    {"submodule", P::Submodule},
    {"block data", P::BlockData},
    {"function", P::Function},
    {"subroutine", P::Subroutine},
    {"entry", P::Entry},
    {"contains", P::Contains},
    {"elemental", P::Prefix, AttributeKind::Elemental},
    {"impure", P::Prefix, AttributeKind::Impure},
    {"non_recursive", P::Prefix, AttributeKind::NonRecursive},
    {"pure", P::Prefix, AttributeKind::Pure},
    {"recursive", P::Prefix, AttributeKind::Recursive},

    {"end", P::End, Scope::AnyUnit},
    {"end program", P::End, Scope::Program},
    {"end module", P::End, Scope::Module},
    {"end submodule", P::End, Scope::Submodule},
    {"end procedure", P::End, Scope::Procedure},
    {"end block data", P::End, Scope::BlockData},
    {"end subroutine", P::End, Scope::Subroutine},
    {"end function", P::End, Scope::Function},
    {"end interface", P::End, Scope::Interface},
    {"end type", P::End, Scope::Type},
    {"end enum", P::End, Scope::Enum},
    {"end if", P::End, Scope::If},
    {"end do", P::End, Scope::Do},
    {"end select", P::End, Scope::Select},
    {"end where", P::End, Scope::Where},
    {"end forall", P::End, Scope::Forall},
    {"end associate", P::End, Scope::Associate},
    {"end block", P::End, Scope::Block},

    {"integer", P::IntrinsicType, TypeKeyword::Integer},
    {"byte", P::IntrinsicType, TypeKeyword::Integer},
    {"real", P::IntrinsicType, TypeKeyword::Real},
    {"double precision", P::IntrinsicType, TypeKeyword::DoublePrecision},
    {"complex", P::IntrinsicType, TypeKeyword::Complex},
    {"double complex", P::IntrinsicType, TypeKeyword::DoubleComplex},
    {"logical", P::IntrinsicType, TypeKeyword::Logical},
    {"character", P::IntrinsicType, TypeKeyword::Character},
    {"type", P::Type, TypeKeyword::Derived},
    {"class", P::Class, TypeKeyword::Derived},

    {"allocatable", P::AttributeKeyword, AttributeKind::Allocatable},
    {"asynchronous", P::AttributeKeyword, AttributeKind::Asynchronous},
    {"bind", P::AttributeKeyword, AttributeKind::Bind},
    {"codimension", P::AttributeKeyword, AttributeKind::Codimension},
    {"contiguous", P::AttributeKeyword, AttributeKind::Contiguous},
    {"dimension", P::AttributeKeyword, AttributeKind::Dimension},
    {"external", P::AttributeKeyword, AttributeKind::External},
    {"intent", P::AttributeKeyword, AttributeKind::Intent},
    {"intrinsic", P::AttributeKeyword, AttributeKind::Intrinsic},
    {"optional", P::AttributeKeyword, AttributeKind::Optional},
    {"pointer", P::AttributeKeyword, AttributeKind::Pointer},
    {"protected", P::AttributeKeyword, AttributeKind::Protected},
    {"save", P::AttributeKeyword, AttributeKind::Save},
    {"target", P::AttributeKeyword, AttributeKind::Target},
    {"value", P::AttributeKeyword, AttributeKind::Value},
    {"volatile", P::AttributeKeyword, AttributeKind::Volatile},
    {"private", P::Access, AttributeKind::Private},
    {"public", P::Access, AttributeKind::Public},
    {"unit", P::Unit, AttributeKind::Unit},

    {"use", P::Use},
    {"import", P::Import},
    {"implicit", P::Implicit},
    {"implicit none", P::ImplicitNone},
    {"procedure", P::Procedure},
    {"module procedure", P::InterfaceProcedure},
    {"parameter", P::Parameter},
    {"common", P::Common},
    {"equivalence", P::Equivalence},
    {"namelist", P::Namelist},
    {"data", P::Data},
    {"format", P::Format},
    {"sequence", P::Sequence},
    {"generic", P::Generic},
    {"final", P::Final},
    {"enum", P::Enum},
    {"enumerator", P::Enumerator},
    {"interface", P::Interface},
    {"abstract interface", P::AbstractInterface},

    {"if", P::If},
    {"else if", P::ElseIf},
    {"else", P::Else},
    {"do", P::Do},
    {"select case", P::SelectCase},
    {"case", P::Case},
    {"case default", P::CaseDefault},
    {"select type", P::SelectType},
    {"class is", P::ClassIs},
    {"class default", P::GuardDefault},
    {"select rank", P::SelectRank},
    {"rank", P::Rank},
    {"rank default", P::GuardDefault},
    {"where", P::Where},
    {"else where", P::ElseWhere},
    {"forall", P::Forall},
    {"associate", P::Associate},
    {"block", P::Block},
    {"call", P::Call},
    {"continue", P::Continue},
    {"exit", P::Exit},
    {"cycle", P::Cycle},
    {"go to", P::GoTo},
    {"assign", P::Assign},
    {"return", P::Return},
    {"stop", P::Stop},
    {"error stop", P::ErrorStop},
    {"pause", P::Pause},
    {"allocate", P::Allocate},
    {"deallocate", P::Deallocate},
    {"nullify", P::Nullify},

    {"read", P::IoVerb, IoVerb::Read},
    {"write", P::IoVerb, IoVerb::Write},
    {"print", P::IoVerb, IoVerb::Print},
    {"open", P::IoVerb, IoVerb::Open},
    {"close", P::IoVerb, IoVerb::Close},
    {"inquire", P::IoVerb, IoVerb::Inquire},
    {"backspace", P::IoVerb, IoVerb::Backspace},
    {"rewind", P::IoVerb, IoVerb::Rewind},
    {"end file", P::IoVerb, IoVerb::Endfile},
    {"flush", P::IoVerb, IoVerb::Flush},
    {"wait", P::IoVerb, IoVerb::Wait},

    {"sync all", P::ImageControl, ImageVerb::SyncAll},
    {"sync images", P::ImageControl, ImageVerb::SyncImages},
    {"sync memory", P::ImageControl, ImageVerb::SyncMemory},
    {"lock", P::ImageControl, ImageVerb::Lock},
    {"unlock", P::ImageControl, ImageVerb::Unlock},
    {"event post", P::ImageControl, ImageVerb::EventPost},
    {"event wait", P::ImageControl, ImageVerb::EventWait},
    {"fail image", P::ImageControl, ImageVerb::FailImage},
    {"critical", P::Critical},
    {"end critical", P::End, Scope::Critical},

    {"sync team", unsupportedKeyword, Feature::Teams},
    {"form team", unsupportedKeyword, Feature::Teams},
    {"change team", unsupportedKeyword, Feature::Teams},
    {"end team", unsupportedKeyword, Feature::Teams},
    {"enumeration type", unsupportedKeyword, Feature::EnumerationTypes},
    {"template", unsupportedKeyword, Feature::Templates},
    {"requirement", unsupportedKeyword, Feature::Templates},
    {"instantiate", unsupportedKeyword, Feature::Templates},
    {"unsigned", unsupportedKeyword, Feature::UnsignedIntegers},
    {"structure", unsupportedKeyword, Feature::DecStructures},
    {"record", unsupportedKeyword, Feature::DecStructures},
    {"encode", unsupportedKeyword, Feature::DecIo},
    {"decode", unsupportedKeyword, Feature::DecIo},
    {"accept", unsupportedKeyword, Feature::DecIo},
};

/// For each first letter, the keywords from the longest to the shortest.
using Index = std::array<std::vector<const Keyword*>, 26>;

Index makeIndex() {
  Index index;
  for (const Keyword& keyword : keywords) index[keyword.spelling[0] - 'a'].push_back(&keyword);
  for (auto& sameLetter : index)
    llvm::sort(sameLetter,
               [](const Keyword* a, const Keyword* b) { return a->spelling.size() > b->spelling.size(); });
  return index;
}

/// How much of the code the spelling covers, or 0.
size_t matchLength(llvm::StringRef code, llvm::StringRef spelling) {
  size_t length = 0;
  for (char c : spelling) {
    if (length < code.size() && code[length] == c)
      ++length;
    else if (c != ' ')
      return 0;
  }
  return length;
}

} // namespace

std::string toText(Scope scope) {
  const Keyword* end = llvm::find_if(keywords, [&](const Keyword& keyword) {
    return keyword.type == P::End && keyword.as<Scope>() == scope;
  });
  return end->spelling.split(' ').second.upper();
}

KeywordMatch findKeyword(llvm::StringRef code, bool ignoresBlanks) {
  static const Index index = makeIndex();
  if (!isLetter(firstOf(code))) return {};
  for (const Keyword* keyword : index[code[0] - 'a']) {
    size_t length = matchLength(code, keyword->spelling);
    llvm::StringRef rest = code.drop_front(length);
    if (length != 0 && (ignoresBlanks || !isNameCharacter(firstOf(rest))))
      return {keyword, length, skipBlank(rest)};
  }
  return {};
}

std::vector<std::string> keywordSpellings() {
  std::vector<std::string> spellings;
  for (const Keyword& keyword : keywords)
    if (keyword.type != unsupportedKeyword) spellings.push_back(keyword.spelling.str());
  return spellings;
}

llvm::StringRef skipGroup(llvm::StringRef code) {
  if (firstOf(code) != '(' && firstOf(code) != '[') return code;
  size_t depth = 0;
  for (size_t i = 0; i < code.size(); ++i) {
    if (code[i] == '(' || code[i] == '[') ++depth;
    if ((code[i] == ')' || code[i] == ']') && --depth == 0) return skipBlank(code.drop_front(i + 1));
  }
  return code.take_back(0);
}

llvm::StringRef skipTypeParameters(llvm::StringRef code) {
  if (!code.consume_front("*")) return skipGroup(code);
  code = skipBlank(code);
  return firstOf(code) == '(' ? skipGroup(code) : skipBlank(code.ltrim("0123456789"));
}

bool hasAtTopLevel(llvm::StringRef code, llvm::StringRef text) {
  while (!code.empty() && !code.starts_with(text))
    code = code[0] == '(' || code[0] == '[' ? skipGroup(code) : code.drop_front();
  return !code.empty();
}

} // namespace ufort::syntax
