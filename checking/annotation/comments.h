// Says where `!= unit` comments would declare the units that were inferred.
#pragma once

#include "checking/analysis.h"
#include "editing/saved_file.h"

namespace ufort::checking {

/// A unit for one name, in a comment on a line of its own above the declaration.
struct Proposal {
  std::string path;
  unsigned line = 0;
  ast::SourceForm form = ast::SourceForm::Free;
  std::string indentation;
  std::string name;
  std::string unit;
};

/// In the order of paths and lines, for the project's own files. An entity gets none where that might not
/// hold wherever the text is read: in a header whose readers disagree, in a branch of the preprocessor that
/// the declaration's start is not in, or under a name that a macro makes.
std::vector<Proposal> proposeComments(const Analysis& analysis);
/// The same for some files only, of which these must be all the entities.
std::vector<Proposal> proposeComments(const Analysis& analysis, llvm::ArrayRef<sema::EntityUnit> entities);

/// By path. Names of one declaration that have one unit share a comment.
std::map<std::string, editing::NewLines> layOutComments(llvm::ArrayRef<const Proposal*> proposals);

} // namespace ufort::checking
