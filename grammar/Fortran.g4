// One Fortran statement. Blocks are nested in C++ (frontend/syntax/nest.cpp).
//
// The tokens come from the prescanner, not from a generated lexer. It has already decided which words are
// keywords, so that nearly every decision here needs one token of lookahead and becomes a plain switch.
// Alternatives have no `#` labels, which would cost a dynamic_cast each.
grammar Fortran;

options {
  superClass = ParserBase;
  contextSuperClass = ContextBase;
}

@parser::header {
#include "frontend/syntax/parser_base.h"
}

tokens {
  Name, IntegerLiteral, RealLiteral, LogicalLiteral, StringLiteral, HollerithLiteral, BozLiteral,
  Relation, Not, And, Or, Equivalent, DefinedOperator,
  ArrayOpen, ArrayClose, // [ and ], or (/ and /)
  Key,                   // a name before `=`, within parentheses
  ConstructName,         // a name before `:`, at the start of a statement
  TypeName,              // a derived type's name before `::`, within parentheses
  ListOpen,              // the `(` of an I/O control list, or of IMPLICIT's letters
  HeadingStart,          // no text; comes before a FUNCTION or SUBROUTINE statement
  DotDot, ReduceOperation, FormatText,
  DirectiveEnd, DirectiveName, DeclareReduction, ClauseName, Modifier,

  Program, Module, Submodule, ModuleProcedure, BlockData, Function, Subroutine, Prefix, Entry, Contains, End,

  Use, Only, Import, Implicit, ImplicitNone, IntrinsicType, Type, Procedure, AttributeKeyword, Access, Parameter,
  Common, Equivalence, Namelist, Data, Format, TypeDefinition, Sequence, Enum, Enumerator, Interface,
  AbstractInterface, InterfaceProcedure, Unit, UnitRelation, Class, SpecificBinding, Generic, Final, CrayPointer,

  BlockIf, Then, ElseIf, Else, Do, While, Concurrent, SelectCase, Case, CaseDefault, BlockWhere, ElseWhere,
  BlockForall, Associate, Block, Critical, SelectType, SelectRank, TypeIs, ClassIs, Rank, GuardDefault,

  If, Where, Forall, Call, Continue, Exit, Cycle, GoTo, Assign, To, Return, Stop, ErrorStop, Pause, Allocate,
  Deallocate, Nullify, ImageControl, IoVerb
}

statement
  : ( asAction=action
    | asSpecification=specification
    | asConstruct=construct
    | asBranch=branch
    | asHeading=heading
    | asEnd=end
    | Contains
    ) EOF
  ;

// Program units

heading
  : keyword=(Program | Module | ModuleProcedure) name=Name
  | keyword=Submodule '(' ancestor=Name (':' parentSubmodule=Name)? ')' name=Name
  | keyword=BlockData name=Name?
  | HeadingStart prefixes+=prefix* keyword=(Function | Subroutine) procedure=signature
  ;

prefix : keyword=Prefix list=arguments? | type=typeSpec ;

signature
  : name=Name ('(' (dummies+=(Name | '*') (',' dummies+=(Name | '*'))*)? ')')? suffixes+=attribute*
  ;

end : End name=genericSpec? ;

// Specification statements

specification
  : asTypeDeclaration=typeDeclaration
  | asProcedureDeclaration=procedureDeclaration
  | asAttribute=attributeStatement
  | asUse=useStatement
  | asImport=importStatement
  | asImplicit=implicitStatement
  | asAccess=accessStatement
  | asParameter=parameterStatement
  | asCommon=commonStatement
  | asEquivalence=equivalenceStatement
  | asNamelist=namelistStatement
  | asData=dataStatement
  | asTypeDefinition=typeDefinition
  | asInterface=interfaceStatement
  | asUnit=unitStatement
  | asRelation=relationStatement
  | asBinding=specificBinding
  | asGeneric=genericStatement
  | Final '::'? finalizers=nameList
  | CrayPointer crayPairs+=crayPair (',' crayPairs+=crayPair)*
  | InterfaceProcedure '::'? procedures=nameList
  | Enum ',' binding=attribute
  | Enumerator '::'? enumerators=entityList
  | Entry entry=signature
  | Format format=FormatText
  | Sequence
  ;

typeDeclaration : type=typeSpec attributes=attributeList? entities=entityList ;

procedureDeclaration
  : Procedure '(' (interfaceName=Name | type=typeSpec)? ')' attributes=attributeList? entities=entityList
  ;

typeSpec
  : keyword=IntrinsicType (parameters=arguments | '*' (size=IntegerLiteral | length=arguments))?
  | (Type | Class) '(' (name=Name parameters=arguments? | inner=typeSpec | assumed='*') ')'
  | name=TypeName parameters=arguments?
  ;

attributeList : (',' items+=attribute)* '::' ;

attribute : name=Name list=arguments? cobounds=imageSelector? ;

attributeStatement : keyword=AttributeKeyword list=arguments? ('::'? entities=entityList)? ;

entityList : items+=entity (',' items+=entity)* ;

entity
  : name=Name shape=arguments? cobounds=imageSelector?
    (star='*' (suffix=(IntegerLiteral | Name | StringLiteral) | length=arguments))?
    (equals=('=' | '=>') initializer=expression | values=dataValues)?
  | '/' commonBlock=Name '/'
  ;

crayPair : '(' pointer=Name ',' pointee=Name shape=arguments? ')' ;

nameList : names+=Name (',' names+=Name)* ;

useStatement
  : Use ((',' nature=Name)? '::')? module=Name
    (',' (only=Only ':' (items+=useItem (',' items+=useItem)*)? | items+=useItem (',' items+=useItem)*))?
  ;

useItem : local=genericSpec ('=>' remote=genericSpec)? ;

genericSpec
  : name=Name
    ('(' symbol=('=' | '**' | '*' | '/' | '+' | '-' | '//' | Relation | Not | And | Or | Equivalent
                | DefinedOperator | Name) ')')?
  ;

importStatement : Import (',' (only=Only ':' names=nameList | form=Name) | '::'? names=nameList)? ;

implicitStatement
  : ImplicitNone ('(' what=nameList? ')')?
  | Implicit rules+=implicitRule (',' rules+=implicitRule)*
  ;

implicitRule : type=typeSpec ListOpen ranges+=letterRange (',' ranges+=letterRange)* ')' ;

letterRange : first=Name ('-' last=Name)? ;

accessStatement : keyword=Access ('::'? items+=genericSpec (',' items+=genericSpec)*)? ;

parameterStatement : Parameter '(' names+=Key '=' values+=expression (',' names+=Key '=' values+=expression)* ')' ;

// A block's name may follow the previous object with or without a comma.
commonStatement : Common items+=commonItem (',' items+=commonItem | items+=commonItem)* ;

commonItem : (slash='/' block=Name? '/' | slash='//')? name=Name shape=arguments? ;

namelistStatement : Namelist items+=commonItem (',' items+=commonItem | items+=commonItem)* ;

equivalenceStatement : Equivalence sets+=arguments (',' sets+=arguments)* ;

dataStatement : Data sets+=dataSet (','? sets+=dataSet)* ;

dataSet : objects+=operand (',' objects+=operand)* values=dataValues ;

dataValues : '/' items+=dataValue (',' items+=dataValue)* '/' ;

dataValue : first=operand ('*' second=operand)? ;

typeDefinition : TypeDefinition attributes=attributeList? name=Name parameters=arguments? ;

specificBinding
  : SpecificBinding ('(' interfaceName=Name ')')? attributes=attributeList? items+=bindingItem (',' items+=bindingItem)*
  ;

bindingItem : name=Name ('=>' procedure=Name)? ;

genericStatement : Generic attributes=attributeList generic=genericSpec '=>' specifics=nameList ;

interfaceStatement : Interface generic=genericSpec? | AbstractInterface ;

unitStatement : Unit attributes=attributeList? entities=entityList ;

relationStatement
  : UnitRelation ',' Name '::' left+=expression '=' right+=expression
    (',' left+=expression '=' right+=expression)*
  ;

// Statements that open or continue a construct

construct
  : (name=ConstructName ':')?
    ( keyword=BlockIf '(' value=expression ')' Then
    | keyword=(SelectCase | BlockWhere) '(' value=expression ')'
    | keyword=(SelectType | SelectRank) '(' value=expression ('=>' selected=expression)? ')'
    | keyword=Do loop=loopHeader
    | keyword=BlockForall header=typedArguments
    | keyword=Associate '(' names+=Name '=>' selectors+=expression (',' names+=Name '=>' selectors+=expression)* ')'
    | keyword=Block
    | keyword=Critical specifiers=arguments?
    )
  ;

loopHeader
  : terminal=IntegerLiteral?
    ( ','?
      ( variable=Name '=' first=expression ',' last=expression (',' step=expression)?
      | While '(' condition=expression ')'
      | Concurrent header=typedArguments localities+=locality*
      )
    )?
  ;

locality : kind=Name '(' (operation=ReduceOperation ':')? names=nameList ')' ;

branch
  : ( ElseIf '(' condition=expression ')' Then
    | Else
    | ElseWhere ('(' condition=expression ')')?
    | Case values=arguments
    | CaseDefault
    | (TypeIs | ClassIs) '(' (typeName=Name parameters=arguments? | type=typeSpec) ')'
    | Rank '(' rank=argument ')'
    | GuardDefault
    ) name=Name?
  ;

// Action statements

action
  : target=designator equals=('=' | '=>') value=expression
  | Call target=designator
  | If '(' value=expression ')' (body=action | targets=labelList)
  | Where '(' value=expression ')' body=action
  | Forall header=typedArguments body=action
  | (Allocate | Deallocate | Nullify) header=typedArguments
  | (Exit | Cycle) name=Name?
  | GoTo ( label=IntegerLiteral
         | '(' targets=labelList ')' ','? value=expression
         | name=Name (','? '(' targets=labelList ')')?
         )
  | Assign label=IntegerLiteral To name=Name
  | (Return | Pause) value=expression?
  | (Stop | ErrorStop) value=expression? (',' name=Name '=' quiet=expression)?
  | ImageControl list=arguments?
  | io=ioStatement
  | Continue
  ;

labelList : labels+=IntegerLiteral (',' labels+=IntegerLiteral)* ;

ioStatement
  : verb=IoVerb
    ( ListOpen specifiers+=argument (',' specifiers+=argument)* ')' (','? items+=expression (',' items+=expression)*)?
    | (star='*' | only=expression) (',' items+=expression)*
    )
  ;

// Expressions are flat here; the AST builder applies precedence.

expression
  : first=operand
    (operators+=('**' | '*' | '/' | '+' | '-' | '//' | Relation | And | Or | Equivalent | DefinedOperator)
     rest+=operand)*
  ;

operand
  : signs+=('+' | '-' | Not | DefinedOperator)*
    ( base=(Name | StringLiteral) selectors+=selector*
    | base=(IntegerLiteral | RealLiteral | LogicalLiteral | HollerithLiteral | BozLiteral)
    | parenthesized=group
    | constructor=arrayConstructor
    )
  ;

designator : base=Name selectors+=selector* ;

selector : '(' (items+=argument (',' items+=argument)*)? ')' | '%' component=Name | image=imageSelector ;

// The cobounds of a coarray, or its cosubscripts.
imageSelector : ArrayOpen items+=argument (',' items+=argument)* ArrayClose ;

// A parenthesized expression, a complex literal or an implied DO.
group : '(' items+=groupItem (',' items+=groupItem)* ')' ;

groupItem : ((type=typeSpec '::')? variable=Key '=')? value=expression ;

arrayConstructor : ArrayOpen (type=typeSpec '::')? (items+=expression (',' items+=expression)*)? ArrayClose ;

// One form serves arguments, subscripts, bounds, type parameters and specifiers; the builder refuses what
// does not belong.
arguments : '(' (items+=argument (',' items+=argument)*)? ')' ;

typedArguments : '(' (type=typeSpec '::')? items+=argument (',' items+=argument)* ')' ;

argument
  : (key=Key '=')?
    ( value=expression section=sectionTail?
    | section=sectionTail
    | star='*' label=IntegerLiteral?
    | assumedRank=DotDot
    | '%' passing=Name '(' value=expression ')'
    )
  ;

sectionTail : ':' (upper=expression | star='*')? (':' stride=expression)? ;

// OpenMP's directives, without their sentinel

directive
  : isEnd=DirectiveEnd? name=DirectiveName list=clauseList? (','? clauses+=clause)* EOF
  | name=DeclareReduction '(' operation=Modifier ':' types+=typeSpec (',' types+=typeSpec)* ':' combiner=reductionStep ')'
    (ClauseName '(' initializer=reductionStep ')')? EOF
  ;
clause : name=ClauseName list=clauseList? ;
clauseList
  : '(' (modifiers+=Modifier (',' modifiers+=Modifier)* ':')? items+=clauseItem (',' items+=clauseItem)*
    (':' tail=expression)? ')'
  ;
clauseItem : value=expression | '/' block=Name '/' ;
reductionStep : target=designator (equals='=' value=expression)? ;

// These rules only name the punctuation.

LeftParen : '(' ;
RightParen : ')' ;
Comma : ',' ;
Colon : ':' ;
DoubleColon : '::' ;
Equals : '=' ;
Arrow : '=>' ;
Percent : '%' ;
Plus : '+' ;
Minus : '-' ;
Star : '*' ;
Power : '**' ;
Slash : '/' ;
DoubleSlash : '//' ;
