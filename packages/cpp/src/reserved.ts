import { C_FAMILY_RESERVED, isMacroLike, words } from "@tbnf/native";

/** What the support code declares in the parser's namespace. */
export const PUBLIC_NAMES: readonly string[] =
  words(`AnyNode Box Callable ChannelToken CheckResult ErrorCode ExternResult
  LexerHandle Never OneOf OpenMark OptionalBox ParseError ParseOptions ParserHandle Position Token Vector
  detail engine externs make_box std walk`);

/** What it declares in the engine's, where these hide the grammar's types. */
export const ENGINE_NAMES: ReadonlySet<string> = new Set(
  words(`Array CharSet Chars Context Counted Engine Failure Halt Items Parser Reader Ref Report RuleResult Session Text
  kLongestInput absurd appended array_of boxed checked clamped concat copy_of cut_to digits_of error_of fill_with find_in has_at
  idle_engine input_ is_too_deep length_of max_stack_ misuse new_context point_at point_of pop_from read_into repeated run shift_left
  shift_right slice stack_address stack_base_ text_slice texts to_array to_size unboxed unit_at unit_of valid_length vector_of
  wrapping_product zeros`),
);

const MATHS = `a?(sin|cos|tan)h?|atan2|cbrt|ceil|copysign|drem|erfc?|exp(2|10|m1)?|f(abs|add|dim|div|ma|max|min|mod|mul|sub)
  |finite|floor|frexp|[lt]?gamma|hypot|ilogb|[jy][01n]|ldexp|log(2|10|1p|b)?|modf|nan|next(after|down|toward|up)|pow
  |remainder|remquo|l?l?r(int|ound)|scalbl?n?|significand|sincos|sqrt|trunc|c(abs|arg|exp|imag|log|onj|pow|proj|real)`;
const LIBRARY = `abort|l?l?abs|access|acct|alarm|asctime|at(exit|of|oi|ol)|basename|b(cmp|copy|search|zero)|canonicalize
  |clock|clone|close|crypt|ctime|daemon|daylight|dirname|l?l?div|dup|environ|exec[lv]p?e?|exit|f(close|eof|error|flush)
  |f(fs|ileno|open|read|seek|tell|write)|fork|free|f?(get|put)w?(c|char|s)?|(get|put|set)(date|env|line|opt|locale)|gettext
  |(gm|local|mk)time|r?index|kill|link|[cm]alloc|main|mem(chr|cmp|cpy|move|set)|nice|obstack|open|pause|pipe|p(error|open)
  |\\w{0,3}(print|scan)f|qsort|raise|s?rand(om)?|read|real(loc|path)|remove|rename|rewind|rlimit|rusage|select|signal|sleep
  |stat|(str|wcs)(n?cat|r?chr|n?cmp|n?cpy|dup|error|ftime|len|sep|str|to\\w+)|sync|system|time(gm|spec|val|x|zone)?|tm
  |tmp(file|nam)|to(lower|upper)|truncate|tz(name|set)|unlink|wait|write|posix|std\\d*|\\w+_[rt]|(posix|pthread|sched)_\\w+`;
const GLOBAL = new RegExp(`^((${MATHS})[fl]?|${LIBRARY})$`.replace(/\s/g, ""));

export const isIdentifier = (name: string): boolean => /^[A-Za-z](_?[A-Za-z\d])*_?$/.test(name);

export const isUsable = (name: string): boolean =>
  isIdentifier(name) && !C_FAMILY_RESERVED.has(name) && !isMacroLike(name);

/** No namespace can have the name of a function or type that the C library declares beside it. */
export const isFreeGlobally = (name: string): boolean => isUsable(name) && !GLOBAL.test(name);
