import { type Code, commentLines, quoted } from "./layout.ts";
import { words } from "./names.ts";

// The lexical rules that C and C++ share. `charLiteral` of `nominal` serves both too.

/** Of both languages up to their 2023 standards, since a header in C is included from C++. */
const KEYWORDS = words(`
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class co_await
  co_return co_yield compl concept const const_cast consteval constexpr constinit continue decltype default delete do
  double dynamic_cast else enum explicit export extern false float for fortran friend goto if inline int long mutable
  namespace new noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires
  restrict return short signed sizeof static static_assert static_cast struct switch template this thread_local throw
  true try typedef typeid typename typeof typeof_unqual union unsigned using virtual void volatile wchar_t while xor xor_eq
`);

/** Those in lower case, of the standard library, of compilers, and of the usual headers of POSIX and Windows. */
const MACROS = words(`
  alloca assert complex errno fpclassify imaginary isalnum isalpha isascii isblank iscntrl isdigit isfinite isgraph
  isgreater isgreaterequal isinf isless islessequal islessgreater islower isnan isnormal isprint ispunct isspace
  isunordered isupper isxdigit kill_dependency math_errhandling noreturn offsetof setjmp signbit stderr stdin stdout
  unreachable va_arg va_copy va_end va_start
  i386 linux mips powerpc sparc sun unix
  d_fileno h_addr h_errno major makedev minor s6_addr sa_handler sa_sigaction si_addr si_band si_fd si_int si_pid si_ptr
  si_status si_uid si_value sigmask sigsetjmp st_atime st_ctime st_mtime
  cdecl far hyper interface near pascal small
`);

/** The types that code in either language names without a prefix. */
const TYPES = words(`
  FILE int8_t int16_t int32_t int64_t intptr_t jmp_buf max_align_t nullptr_t ptrdiff_t size_t ssize_t uint8_t uint16_t
  uint32_t uint64_t uintptr_t va_list
`);

/** What no identifier may be. A name that has capitals must also not be `isMacroLike`. */
export const C_FAMILY_RESERVED: ReadonlySet<string> = new Set([...KEYWORDS, ...MACROS, ...TYPES]);

/**
 * Whether some header may define it. Headers keep adding names in capitals, such as `EOF`, `EDOM` and `DOMAIN`, so no
 * list would do. Of single letters, only `I` is one.
 */
export function isMacroLike(name: string): boolean {
  return /^(I|[A-Z][A-Z\d_]+|(PRI|SCN)[a-z]\w+|[LMP]_\w+)$/.test(name);
}

/** The most bytes that every compiler of C takes in a literal, even one in pieces. C++ takes 65,535. */
export const LONGEST_LITERAL = 4095;

/** A lone surrogate has no UTF-8, so it is given bytes that no valid input has. */
function bytesOfPoint(point: number): number[] {
  const following = (shift: number): number => 0x80 | ((point >> shift) & 63);
  if (point < 0x80) return [point];
  if (point < 0x800) return [0xc0 | (point >> 6), following(0)];
  if (point < 0x10000) return [0xe0 | (point >> 12), following(6), following(0)];
  return [0xf0 | (point >> 18), following(12), following(6), following(0)];
}

export function utf8Of(text: string): number[] {
  return Array.from(text, (char) => bytesOfPoint(char.codePointAt(0) ?? 0)).flat();
}

/**
 * The text in UTF-8, whatever the compiler's character set is. It may hold NUL, so only `utf8Of` tells its length.
 * Escapes are octal, since a hexadecimal one would take in the digits after it. No two question marks start a trigraph.
 */
export function stringLiteral(text: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
  return quoted(text, (point) => bytesOfPoint(point).map(octal).join("")).replace(/(?<=\?)\?/g, "\\?");
}

/** No line ends in a backslash or its trigraph, which would join the next line to it. */
export function lineComment(text: string | null, marker: "//" | "///" = "//"): Code {
  if (!text?.trim()) return [];
  return commentLines(text.trim()).map((line) =>
    `${marker} ${line}`
      .replace(/\\$/, "<U+005C>")
      .replace(/(?<=\?\?)\/$/, "<U+002F>")
      .trimEnd(),
  );
}
