/** The names that the compiler itself provides. */

function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

export const TOP_LEVEL_FORMS = words('module import include once namespace using-namespace def');

/** Core forms and core macros that may head a form in a procedure. */
export const CORE_FORMS = words(`
  do if goto label return new-scope setf setv move cast null nullptr funcall core q array array-of
  sizeof offsetof alignmentof va-start va-arg va-end p= p< p> p+ p- @ # $ : @$ @: :@ @:@`);

/** These have no definition to link to: the standard loops rewrite them to `goto`. */
export const LOOP_EXITS = words('break continue');

export const DEFINITION_KINDS = words('fn macro struct var');

export const LINKAGES = words('intern extern extern-c auto opaque _extern-weak');

export const TYPE_CONSTRUCTORS = words('p const ref rv-ref retval array-of bf');

/** Written in place of a variable's type, to take that of its value. */
export const INFERRED_TYPE = '\\';

export const PRIMITIVE_TYPES = words(`
  void bool char int uint int8 uint8 int16 uint16 int32 uint32 int64 uint64 int128 uint128
  float double long-double size ptrdiff intptr va-list`);

/** Functions that the compiler defines over the numeric types, and that programs may overload. */
export const OPERATORS = words('+ - * / % = != < <= > >= << >> & | ^ ~');

/** The modules that are installed with dalec 0.3. */
export const STANDARD_MODULES = words(`
  algorithms arithmetic array assert bitset-enum cctype cerrno cerrno-arch cfloat clocale cmath
  concept-defs concepts concepts-core csetjmp csignal cstdio cstdio-arch cstdio-core cstdlib cstring
  ctime ctype derivations drt enum introspection list macros map math operator-macros pthread set
  shared-ptr stdlib unique-ptr unistd utility variant vector`);
