#include "frontend/ast/print.h"

#include "frontend/ast/directive.h"
#include "frontend/ast/print_parts.h"

#include <llvm/ADT/TypeSwitch.h>
#include <llvm/Support/raw_ostream.h>

namespace ufort::ast {
namespace {

using namespace printing;

std::string lower(llvm::StringRef text) { return text.lower(); }

std::string declared(Attributes attributes, Entities entities) {
  return wrap(", ", list(attributes)) + " :: " + list(entities);
}

// The text of each statement; for a construct, of its first line.

std::string text(const Use& use) {
  constexpr const char* natures[] = {"use ", "use, intrinsic :: ", "use, non_intrinsic :: "};
  std::string items = list(use.items, [](const Use::Item& item) {
    return show(item.local) + (item.isRename ? " => " + show(item.remote) : "");
  });
  return natures[static_cast<size_t>(use.nature)] + show(use.module) +
         (use.hasOnly ? ", only: " + items : wrap(", ", items));
}

std::string text(const Import& import) {
  constexpr const char* forms[] = {"import :: ", "import, only: ", "import, all", "import, none"};
  return forms[static_cast<size_t>(import.form)] + list(import.names);
}

std::string text(const Implicit& implicit) {
  auto showLetters = [](const Implicit::Letters& each) { return std::string{each.first, '-', each.last}; };
  auto showRule = [&](const Implicit::Rule& rule) {
    return show(rule.type) + " (" + list(rule.letters, showLetters) + ")";
  };
  return std::string("implicit") + (implicit.noneType ? " none" : "") +
         (implicit.noneExternal ? " none (external)" : "") + wrap(" ", list(implicit.rules, showRule));
}

std::string text(const TypeDeclaration& s) { return show(s.type) + declared(s.attributes, s.entities); }
std::string text(const ProcedureDeclaration& s) {
  return "procedure(" + show(s.interface) + show(s.type) + ")" + declared(s.attributes, s.entities);
}
std::string text(const AttributeStmt& s) { return show(s.attribute) + wrap(" :: ", list(s.entities)); }
std::string text(const Access& s) {
  return (s.isPublic ? "public" : "private") + wrap(" :: ", list(s.items));
}
std::string text(const Parameter& s) { return "parameter (" + list(s.entities) + ")"; }

std::string text(const Common& s) {
  return "common " + list(s.groups, [](const Common::Group& each) {
           return "/" + show(each.name) + "/ " + list(each.entities);
         });
}

std::string text(const Namelist& s) {
  return "namelist " + list(s.groups, [](const Namelist::Group& each) {
           return "/" + show(each.name) + "/ " + list(each.members);
         });
}

std::string text(const CrayPointer& s) {
  return "pointer " + list(s.pairs, [](const CrayPointer::Pair& each) {
           return "(" + show(each.pointer) + ", " + show(each.pointee) + ")";
         });
}

std::string text(const Equivalence& s) {
  return "equivalence " + list(s.sets, [](ExprList set) { return "(" + list(set) + ")"; });
}
std::string text(const DerivedType& s) {
  return "type" + wrap(", ", list(s.attributes)) + " :: " + show(s.name);
}
std::string text(const Sequence&) { return "sequence"; }
std::string text(const SpecificBinding& s) {
  auto showOne = [](const SpecificBinding::Item& each) {
    return show(each.name) + wrap(" => ", show(each.procedure));
  };
  return "procedure" + wrap("(", show(s.interface), ")") + wrap(", ", list(s.attributes)) +
         " :: " + list(s.items, showOne);
}
std::string text(const Generic& s) {
  return "generic" + wrap(", ", list(s.attributes)) + " :: " + show(s.generic) + " => " + list(s.specifics);
}
std::string text(const Final& s) { return "final :: " + list(s.procedures); }
std::string text(const Enum&) { return "enum"; }
std::string text(const Interface& s) {
  return (s.isAbstract ? "abstract interface" : "interface") + wrap(" ", show(s.generic));
}
std::string text(const InterfaceProcedures& s) {
  return (s.hasModuleKeyword ? "module procedure " : "procedure ") + list(s.names);
}
std::string text(const UnitDeclaration& s) { return "unit" + declared(s.attributes, s.entities); }

std::string text(const UnitRelation& s) {
  return "unit, relation :: " + list(s.equations, [](const UnitRelation::Equation& each) {
           return show(each.left) + " = " + show(each.right);
         });
}

std::string text(const Data& s) {
  return "data " +
         list(s.sets, [](const Data::Set& set) { return list(set.objects) + " /" + list(set.values) + "/"; });
}

std::string text(const Format& s) { return "format " + s.specification.text.str(); }
std::string text(const Entry& s) { return "entry " + show(s.signature); }
std::string text(const UnitComment& s) { return "!= " + s.text.str(); }
std::string text(const Invalid&) { return "<invalid>"; }

std::string text(const Assignment& s) { return show(s.target) + " = " + show(s.value); }
std::string text(const PointerAssignment& s) { return show(s.pointer) + " => " + show(s.target); }
std::string text(const Call& s) { return "call " + show(s.callee) + wrap("(", list(s.arguments), ")"); }
std::string text(const If& s) { return "if (" + show(s.branches[0].condition) + ") then"; }
std::string text(const Where& s) { return "where (" + show(s.branches[0].condition) + ")"; }
std::string text(const Do& s) {
  return "do" + (s.control ? " " + show(*s.control) : wrap(" while (", show(s.condition), ")"));
}

std::string text(const DoConcurrent& s) {
  constexpr const char* kinds[] = {" local(", " local_init(", " shared(", " reduce(", " default(none"};
  std::string line = "do concurrent " + show(s.header);
  for (const DoConcurrent::Locality& each : s.localities)
    line += kinds[static_cast<size_t>(each.kind)] + list(each.names) + ")";
  return line;
}

std::string text(const SelectCase& s) { return "select case (" + show(s.selector) + ")"; }
std::string text(const SelectType& s) {
  return (s.selectsRank ? "select rank (" : "select type (") + wrap("", show(s.associateName), " => ") +
         show(s.selector) + ")";
}
std::string text(const Forall& s) { return "forall " + show(s.header); }

std::string text(const Associate& s) {
  auto showOne = [](const Associate::Association& each) {
    return show(each.name) + " => " + show(each.selector);
  };
  return "associate (" + list(s.associations, showOne) + ")";
}

std::string text(const ImageControl& s) {
  return spelling(s.verb).str() + wrap(" (", list(s.arguments), ")");
}
std::string text(const BlockConstruct& s) { return s.critical ? text(*s.critical) : "block"; }
std::string text(const Directive& s) { return s.text.str(); }
std::string text(const DeclarativeDirective& s) { return s.text.str(); }
std::string text(const Continue&) { return "continue"; }
std::string text(const Exit& s) { return "exit" + wrap(" ", show(s.construct)); }
std::string text(const Cycle& s) { return "cycle" + wrap(" ", show(s.construct)); }
std::string text(const Goto& s) { return "go to " + show(s.target); }
std::string text(const ComputedGoto& s) { return "go to (" + list(s.targets) + ") " + show(s.selector); }
std::string text(const AssignedGoto& s) {
  return "go to " + show(s.variable) + wrap(" (", list(s.targets), ")");
}
std::string text(const AssignLabel& s) { return "assign " + show(s.target) + " to " + show(s.variable); }
std::string text(const ArithmeticIf& s) {
  return "if (" + show(s.value) + ") " + list<Label>({s.negative, s.zero, s.positive});
}
std::string text(const Return& s) { return "return" + wrap(" ", show(s.alternate)); }
std::string text(const Stop& s) {
  return (s.isError ? "error stop" : "stop") + wrap(" ", show(s.code)) + wrap(", quiet=", show(s.quiet));
}
std::string text(const Pause& s) { return "pause" + wrap(" ", show(s.code)); }

std::string statusOptions(const Expr* stat, const Expr* errmsg) {
  return wrap(", stat=", show(stat)) + wrap(", errmsg=", show(errmsg));
}

std::string text(const Allocate& s) {
  return "allocate (" + wrap("", show(s.type), " :: ") + list(s.objects) + statusOptions(s.stat, s.errmsg) +
         wrap(", source=", show(s.source)) + wrap(", mold=", show(s.mold)) + ")";
}

std::string text(const Deallocate& s) {
  return "deallocate (" + list(s.objects) + statusOptions(s.stat, s.errmsg) + ")";
}
std::string text(const Nullify& s) { return "nullify (" + list(s.pointers) + ")"; }

std::string text(const Io& s) {
  auto showOne = [](const IoSpecifier& each) { return lower(toText(each.keyword)) + "=" + show(each.value); };
  return lower(toText(s.verb)) + " (" + list(s.specifiers, showOne) + ")" + wrap(" ", list(s.items));
}

/// Every construct ends with a bare `end`, however the source ended it.
class Printer {
public:
  explicit Printer(llvm::raw_ostream& out) : out(out) {}

  void print(const ProgramUnit& unit) {
    constexpr const char* kinds[] = {"program",  "module",    "block data",      "subroutine",
                                     "function", "submodule", "module procedure"};
    for (const UnitComment* comment : unit.leadingComments) print(*comment);
    line(unit.header,
         kinds[static_cast<size_t>(unit.kind)] +
             wrap(" (",
                  (unit.ancestor ? show(unit.ancestor->module) : "") + wrap(":", show(unit.parentSubmodule)),
                  ")") +
             wrap(" ", show(unit.signature)));
    indented(unit.statements);
    if (unit.contains.range.isValid()) line(unit.contains, "contains");
    indented(unit.procedures);
    line(unit.end, "end");
  }

  void print(const Stmt& statement) {
    llvm::TypeSwitch<const Stmt*>(&statement)
        .Case<Use, Import, Implicit, TypeDeclaration, ProcedureDeclaration, AttributeStmt, Access, Parameter,
              Common, Equivalence, Namelist, CrayPointer, Sequence, SpecificBinding, Generic, Final,
              InterfaceProcedures, UnitDeclaration, UnitRelation, Data, Format, Entry, UnitComment, Invalid,
              Assignment, PointerAssignment, Call, Continue, Exit, Cycle, Goto, ComputedGoto, AssignedGoto,
              AssignLabel, ArithmeticIf, Return, Stop, Pause, Allocate, Deallocate, Nullify, ImageControl, Io,
              DeclarativeDirective>([&](const auto* node) { line(*node, text(*node)); })
        .Case<DerivedType, Enum, Interface>([&](const auto* node) { construct(*node, {}); })
        .Case<If, Where, Do, DoConcurrent, SelectCase, SelectType, Forall, Associate, BlockConstruct,
              Directive>([&](const auto* node) { construct(*node, node->name); })
        .DefaultUnreachable("unknown kind of statement");
  }

private:
  void line(const Line& source, const std::string& words) {
    out.indent(2 * depth) << wrap("", show(source.label), " ") << words << '\n';
  }

  template <typename Node> void indented(llvm::ArrayRef<const Node*> nodes) {
    ++depth;
    for (const Node* node : nodes) print(*node);
    --depth;
  }

  template <typename Node> void construct(const Node& node, const Name& name) {
    line(node, wrap("", show(name), ": ") + text(node));
    contents(node);
    line(node.end, "end");
  }

  template <typename Node> void contents(const Node& node) { indented(node.body); }
  void contents(const If& node) { branches(node.branches); }
  void contents(const Where& node) { branches(node.branches); }

  void branches(llvm::ArrayRef<Branch> all) {
    for (const Branch& branch : all) {
      if (&branch != all.begin()) line(branch, "else" + wrap(" (", show(branch.condition), ")"));
      indented(branch.body);
    }
  }

  void contents(const SelectCase& node) {
    for (const SelectCase::Case& each : node.cases) {
      line(each, each.values.empty() ? "case default" : "case (" + list(each.values) + ")");
      indented(each.body);
    }
  }

  void contents(const SelectType& node) {
    for (const SelectType::Guard& each : node.guards) {
      line(each, each.type   ? "is " + show(each.type)
                 : each.rank ? "rank (" + show(each.rank) + ")"
                             : "default");
      indented(each.body);
    }
  }

  void contents(const DerivedType& node) {
    indented(node.body);
    if (!node.bindings.empty()) line({}, "contains");
    indented(node.bindings);
  }

  void contents(const Enum& node) {
    for (const Enum::Enumerators& each : node.lines) line(each, "  enumerator :: " + list(each.entities));
  }

  void contents(const Interface& node) {
    indented(node.bodies);
    indented(node.procedures);
  }

  llvm::raw_ostream& out;
  unsigned depth = 0;
};

} // namespace

void print(const File& file, llvm::raw_ostream& out) {
  Printer printer(out);
  for (const ProgramUnit* unit : file.units) printer.print(*unit);
  for (const UnitComment* comment : file.strayComments) printer.print(*comment);
}

} // namespace ufort::ast
