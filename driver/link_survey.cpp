#include "driver/link_survey.h"

#include <llvm/ADT/StringSet.h>
#include <llvm/BinaryFormat/Magic.h>
#include <llvm/Object/Archive.h>
#include <llvm/Object/ObjectFile.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/MemoryBuffer.h>

namespace ufort::driver {
namespace {

using llvm::expectedToOptional;
using llvm::StringRef;
using llvm::object::SymbolRef;

/// Follows symbols as the linker will, to learn which members of an archive belong to the program.
class Surveyor {
public:
  void addFile(StringRef path) {
    const auto file = llvm::MemoryBuffer::getFile(path, /*IsText=*/false, /*RequiresNullTerminator=*/false);
    if (!file) return;
    if (llvm::identify_magic((*file)->getBuffer()) == llvm::file_magic::archive)
      addArchive(**file);
    else
      addObject(**file);
  }

  LinkSurvey finish() {
    for (const StringRef name : referenced.keys())
      if (!defined.contains(name)) survey.undefined.push_back(name.str());
    return std::move(survey);
  }

private:
  void addObject(llvm::MemoryBufferRef bytes) {
    if (llvm::identify_magic(bytes.getBuffer()) != llvm::file_magic::elf_relocatable) return;
    const auto object = expectedToOptional(llvm::object::ObjectFile::createELFObjectFile(bytes));
    if (!object) return;
    for (const SymbolRef& symbol : (*object)->symbols()) addSymbol(symbol);
    for (const llvm::object::SectionRef& section : (*object)->sections())
      if (expectedToOptional(section.getName()) == StringRef(unitSection))
        survey.unitRecords.emplace_back(expectedToOptional(section.getContents()).value_or(""));
  }

  void addSymbol(const SymbolRef& symbol) {
    const uint32_t flags = expectedToOptional(symbol.getFlags()).value_or(0);
    if (!(flags & SymbolRef::SF_Global)) return;
    const StringRef name = expectedToOptional(symbol.getName()).value_or("");
    if (!(flags & SymbolRef::SF_Undefined)) {
      defined.insert(name);
      return;
    }
    referenced.insert(name);
    survey.needsGfortranRuntime |= name.starts_with("_gfortran_");
  }

  void addArchive(llvm::MemoryBufferRef bytes) {
    const auto archive = expectedToOptional(llvm::object::Archive::create(bytes));
    // A member may need another that comes before it.
    for (bool again = archive.has_value(); std::exchange(again, false);)
      for (const llvm::object::Archive::Symbol& symbol : (*archive)->symbols()) {
        if (!referenced.contains(symbol.getName()) || !defined.insert(symbol.getName()).second) continue;
        again = true;
        if (const auto member = expectedToOptional(symbol.getMember()))
          if (const auto contents = expectedToOptional(member->getMemoryBufferRef())) addObject(*contents);
      }
  }

  LinkSurvey survey;
  llvm::StringSet<> referenced = {"main"};
  llvm::StringSet<> defined;
};

/// Where -lNAME leads, if that is to one of the folders.
std::optional<std::string> findLibrary(StringRef name, llvm::ArrayRef<std::string> directories) {
  for (const std::string& directory : directories)
    for (const char* suffix : {".so", ".a"}) {
      std::string path =
          directory + "/" + (name.starts_with(":") ? name.substr(1).str() : "lib" + name.str() + suffix);
      if (llvm::sys::fs::exists(path)) return path;
    }
  return std::nullopt;
}

} // namespace

LinkSurvey surveyLink(llvm::ArrayRef<Input> inputs, llvm::ArrayRef<std::string> libraryDirectories) {
  Surveyor surveyor;
  for (const Input& input : inputs) {
    if (input.kind == Input::Kind::File) surveyor.addFile(input.text);
    if (input.kind != Input::Kind::Library) continue;
    if (const auto path = findLibrary(input.text, libraryDirectories)) surveyor.addFile(*path);
  }
  return surveyor.finish();
}

} // namespace ufort::driver
