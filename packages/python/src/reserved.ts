import { words } from "@tbnf/native";

const setOf = (text: string): Set<string> => new Set(words(text));

export const KEYWORDS: ReadonlySet<string> = setOf(
  `False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`,
);

/** A field of one of these names would hide what the annotations of its class mean. */
export const FIELD_NAMES: ReadonlySet<string> = new Set([
  ...KEYWORDS,
  ...setOf("bool externs float int list self str tuple typing"),
]);

/** Also what the bodies of functions use. */
export const LOCAL_NAMES: ReadonlySet<string> = new Set([
  ...FIELD_NAMES,
  ...setOf("builtins format grammar isinstance l len max min ord range"),
]);

/** The public names of the support code. */
export const TYPE_NAMES: ReadonlySet<string> = new Set([
  ...LOCAL_NAMES,
  ...setOf("ChannelToken I LexerHandle MAX_DEPTH O ParseError Parser ParserHandle Position Token Unclosed"),
]);

/** A module of one of these names would hide the standard library's, or be hidden by it. */
export const MODULE_NAMES: ReadonlySet<string> = setOf(
  `abc aifc annotationlib antigravity argparse array ast asynchat asyncio asyncore atexit audioop base64 bdb binascii
  bisect builtins bz2 calendar cgi cgitb chunk cmath cmd code codecs codeop collections colorsys compileall
  compression concurrent configparser contextlib contextvars copy copyreg crypt csv ctypes curses dataclasses
  datetime dbm decimal difflib dis distutils doctest email encodings ensurepip enum errno faulthandler fcntl filecmp
  fileinput fnmatch fractions ftplib functools gc genericpath getopt getpass gettext glob graphlib grp gzip hashlib
  heapq hmac html http idlelib imaplib imghdr imp importlib inspect io ipaddress itertools json keyword lib2to3
  linecache locale logging lzma mailbox mailcap main marshal math mimetypes mmap modulefinder msilib msvcrt
  multiprocessing netrc nis nntplib nt ntpath nturl2path numbers opcode operator optparse os ossaudiodev pathlib pdb
  pickle pickletools pipes pkgutil platform plistlib poplib posix posixpath pprint profile profiling pstats pty pwd
  py_compile pyclbr pydoc pydoc_data pyexpat queue quopri random re readline reprlib resource rlcompleter runpy
  sched secrets select selectors shelve shlex shutil signal site smtpd smtplib sndhdr socket socketserver spwd
  sqlite3 sre_compile sre_constants sre_parse ssl stat statistics string stringprep struct subprocess sunau symtable
  sys sysconfig syslog tabnanny tarfile telnetlib tempfile termios test textwrap this threading time timeit tkinter
  token tokenize tomllib trace traceback tracemalloc tty turtle turtledemo types typing unicodedata unittest urllib
  uu uuid venv warnings wave weakref webbrowser winreg winsound wsgiref xdrlib xml xmlrpc zipapp zipfile zipimport
  zlib zoneinfo`,
);
