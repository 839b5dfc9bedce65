#include "driver/link_survey.h"

#include "codegen/link_notes.h"

#include <llvm/BinaryFormat/Magic.h>
#include <llvm/Object/Archive.h>
#include <llvm/Object/ELFObjectFile.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Path.h>

namespace ufort::driver {
namespace {

using llvm::expectedToOptional;
using llvm::StringRef;
using llvm::object::ELFObjectFileBase;
using llvm::object::SymbolRef;
using Maker = ForeignObject::Maker;

StringRef nameOf(const SymbolRef& symbol) { return expectedToOptional(symbol.getName()).value_or(""); }

uint32_t flagsOf(const SymbolRef& symbol) { return expectedToOptional(symbol.getFlags()).value_or(0); }

std::optional<StringRef> contentsOf(const ELFObjectFileBase& object, StringRef name) {
  for (const llvm::object::SectionRef& section : object.sections())
    if (expectedToOptional(section.getName()) == name) return expectedToOptional(section.getContents());
  return std::nullopt;
}

bool namesFortranSource(const SymbolRef& symbol) {
  return expectedToOptional(symbol.getType()) == SymbolRef::ST_File &&
         llvm::sys::path::extension(nameOf(symbol)).starts_with_insensitive(".f");
}

std::optional<Maker> foreignMaker(const ELFObjectFileBase& object) {
  const std::optional<StringRef> comment = contentsOf(object, ".comment");
  if (comment && comment->contains(codegen::objectMark)) return std::nullopt;
  // Other compilers sign their objects, or leave them to GNU's assembler, which adds this section.
  if (!comment && !contentsOf(object, ".shstrtab") &&
      llvm::any_of(object.symbols(), [](const SymbolRef& symbol) {
        const StringRef name = nameOf(symbol);
        return namesFortranSource(symbol) || name == "<stdin>" || name.starts_with("ufort_");
      }))
    return Maker::FirstRelease;
  if (!object.isRelocatableObject()) {
    const auto names = [&](StringRef prefix) {
      const auto starts = [&](const SymbolRef& symbol) { return nameOf(symbol).starts_with(prefix); };
      return llvm::any_of(object.symbols(), starts) ||
             llvm::any_of(object.getDynamicSymbolIterators(), starts);
    };
    // A shared library has a copy of the runtime. If it needs none, the sign is that ufort links with gold.
    if (names("ufort_") || (contentsOf(object, ".note.gnu.gold-version") && !names("_gfortran_") &&
                            llvm::any_of(object.symbols(), namesFortranSource)))
      return Maker::FirstRelease;
  }
  if (comment && comment->contains("GCC") && llvm::any_of(object.symbols(), namesFortranSource))
    return Maker::Gfortran;
  return std::nullopt;
}

/// Follows symbols as the linker will, to learn which members of an archive belong to the program.
class Surveyor {
public:
  /// With `isAgain`, only what an archive has for the symbols that have come to be needed since.
  void addFile(const LinkedFile& file, bool isAgain) {
    const auto bytes =
        llvm::MemoryBuffer::getFile(file.path, /*IsText=*/false, /*RequiresNullTerminator=*/false);
    if (!bytes) return;
    if (llvm::identify_magic((*bytes)->getBuffer()) == llvm::file_magic::archive)
      addArchive(**bytes, file.isWhole && !isAgain);
    else if (!isAgain)
      addObject(**bytes, file.path);
  }

  size_t definitionCount() const { return defined.size(); }

  LinkSurvey finish() {
    for (const StringRef name : referenced.keys())
      if (!defined.contains(name)) survey.undefined.push_back(name.str());
    return std::move(survey);
  }

private:
  void addObject(llvm::MemoryBufferRef bytes, const std::string& name, bool isMember = false) {
    const llvm::file_magic kind = llvm::identify_magic(bytes.getBuffer());
    if (kind != llvm::file_magic::elf_relocatable && kind != llvm::file_magic::elf_shared_object) return;
    const auto file = expectedToOptional(llvm::object::ObjectFile::createELFObjectFile(bytes));
    if (!file) return;
    const auto& object = llvm::cast<ELFObjectFileBase>(**file);

    if (const std::optional<Maker> maker = foreignMaker(object)) {
      ForeignObject& foreign = survey.foreignObjects.emplace_back(ForeignObject{*maker, name});
      for (const SymbolRef& symbol :
           object.isRelocatableObject() ? object.symbols() : object.getDynamicSymbolIterators())
        if (flagsOf(symbol) & SymbolRef::SF_Global) foreign.symbols.insert(nameOf(symbol));
    }
    if (!object.isRelocatableObject()) return addSharedLibrary(object);
    for (const SymbolRef& symbol : object.symbols()) addSymbol(symbol);
    sortByIr(object, name, isMember);
    for (const llvm::object::SectionRef& section : object.sections()) {
      const auto contents = [&] { return expectedToOptional(section.getContents()).value_or(""); };
      const StringRef title = expectedToOptional(section.getName()).value_or("");
      if (title == unitSection) survey.unitRecords.emplace_back(contents());
      if (title == codegen::linkNoteSection) survey.notes += contents();
    }
  }

  void sortByIr(const ELFObjectFileBase& object, const std::string& name, bool isMember) {
    std::optional<codegen::KeptIr> ir = codegen::keptIrOf(object);
    if (isMember) survey.members.insert(name);
    llvm::StringSet<>& symbols =
        ir ? survey.objectsWithIr.emplace_back(ObjectWithIr{name, isMember, std::move(*ir)}).symbols
           : survey.namedByPlainObjects;
    for (const SymbolRef& symbol : object.symbols())
      if (flagsOf(symbol) & SymbolRef::SF_Global) symbols.insert(nameOf(symbol));
  }

  void addSharedLibrary(const ELFObjectFileBase& library) {
    // What it needs of gfortran's runtime, it brings along.
    const bool neededBefore = survey.needsGfortranRuntime;
    for (const SymbolRef& symbol : library.getDynamicSymbolIterators()) addSymbol(symbol);
    survey.needsGfortranRuntime = neededBefore;
    if (const std::optional<StringRef> records = contentsOf(library, unitSection))
      survey.sharedUnitRecords.emplace_back(*records);
  }

  void addSymbol(const SymbolRef& symbol) {
    if (!(flagsOf(symbol) & SymbolRef::SF_Global)) return;
    const StringRef name = nameOf(symbol);
    if (!(flagsOf(symbol) & SymbolRef::SF_Undefined)) {
      defined.insert(name);
      return;
    }
    referenced.insert(name);
    survey.needsGfortranRuntime |= name.starts_with("_gfortran_");
  }

  void addMember(const llvm::object::Archive::Child& member) {
    if (const auto contents = expectedToOptional(member.getMemoryBufferRef()))
      addObject(*contents,
                (member.getParent()->getFileName() + "(" + contents->getBufferIdentifier() + ")").str(),
                /*isMember=*/true);
  }

  void addArchive(llvm::MemoryBufferRef bytes, bool isWhole) {
    const auto archive = expectedToOptional(llvm::object::Archive::create(bytes));
    if (archive && isWhole) {
      llvm::Error problem = llvm::Error::success();
      for (const llvm::object::Archive::Child& member : (*archive)->children(problem)) addMember(member);
      return llvm::consumeError(std::move(problem));
    }
    // A member may need another that comes before it.
    for (bool again = archive.has_value(); std::exchange(again, false);)
      for (const llvm::object::Archive::Symbol& symbol : (*archive)->symbols()) {
        if (!referenced.contains(symbol.getName()) || !defined.insert(symbol.getName()).second) continue;
        again = true;
        if (const auto member = expectedToOptional(symbol.getMember())) addMember(*member);
      }
  }

  LinkSurvey survey;
  llvm::StringSet<> referenced = {"main"};
  llvm::StringSet<> defined;
};

} // namespace

LinkSurvey surveyLink(llvm::ArrayRef<LinkedFile> files) {
  Surveyor surveyor;
  while (!files.empty()) {
    const size_t grouped = files.take_while([](const LinkedFile& file) { return file.isInGroup; }).size();
    const auto batch = files.take_front(std::max<size_t>(grouped, 1));
    files = files.drop_front(batch.size());
    // The archives of a group are searched until none has more to give.
    size_t before = 0;
    for (bool isAgain = false; !isAgain || (grouped > 1 && surveyor.definitionCount() > before);
         isAgain = true) {
      before = surveyor.definitionCount();
      for (const LinkedFile& file : batch) surveyor.addFile(file, isAgain);
    }
  }
  return surveyor.finish();
}

} // namespace ufort::driver
