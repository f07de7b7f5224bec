import { words } from "@tbnf/native";

const PACKAGES: Readonly<Record<string, string>> = {
  "java.io": "BufferedWriter FileDescriptor FileOutputStream IOException OutputStreamWriter Writer",
  "java.lang": `AssertionError Boolean Byte Character Class ClassValue Double Error Float FunctionalInterface
    IllegalStateException Integer InterruptedException Iterable Long Math Number Object Override Record
    ReflectiveOperationException RuntimeException SafeVarargs Short StackOverflowError String SuppressWarnings System
    Thread UnsupportedOperationException`,
  "java.lang.annotation": "Documented ElementType Target",
  "java.lang.reflect": "Method RecordComponent",
  "java.math": "BigDecimal",
  "java.nio": "ByteBuffer CharBuffer",
  "java.nio.charset": "StandardCharsets",
  "java.nio.file": "AccessDeniedException Files InvalidPathException NoSuchFileException Path",
  "java.util":
    "ArrayDeque ArrayList Arrays Collection Collections Deque HashMap Iterator List Map Objects Spliterator Spliterators",
  "java.util.concurrent": "ConcurrentLinkedDeque ExecutionException FutureTask",
  "java.util.function": "BiFunction Consumer Function Predicate Supplier",
  "java.util.stream": "Stream StreamSupport",
};

/** The package of each class that generated code names. */
export const JDK: ReadonlyMap<string, string> = new Map(
  Object.entries(PACKAGES).flatMap(([owner, names]) => words(names).map((name) => [name, owner])),
);

/** The class that boxes each primitive type. */
export const BOXES: ReadonlyMap<string, string> = new Map([
  ["int", "Integer"],
  ["char", "Character"],
  ...words("Boolean Byte Double Float Long Short").map((it): [string, string] => [it.toLowerCase(), it]),
]);
