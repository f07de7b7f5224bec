/// Text in UTF-8. It may hold NUL, and need not end in one. Print it with `"%.*s", (int)text.length, text.data`.
typedef struct tbnf_Str {
    const char *data;
    size_t length;
} tbnf_Str;

/// A range of the input, in bytes.
typedef struct tbnf_Position {
    int start;
    int end;
} tbnf_Position;

/// A piece of the input. Lines and columns start at 1, and columns count bytes.
typedef struct tbnf_Token {
    tbnf_Str kind;
    tbnf_Str text;
    int start;
    int end;
    int line;
    int column;
} tbnf_Token;

/// `allocate` gives memory that is aligned as `malloc`'s is, or NULL. `release` is told the size that was asked for.
typedef struct tbnf_Allocator {
    void *(*allocate)(void *data, size_t size);
    void (*release)(void *data, void *memory, size_t size);
    void *data;
} tbnf_Allocator;

/// What the externs share during a parse. They define it.
typedef struct tbnf_Context tbnf_Context;

/// The tables of a grammar with a lexer, and what parses have learnt from them. It serves one thread at a time.
typedef struct tbnf_ParseCache tbnf_ParseCache;

/// A parse that is under way.
typedef struct tbnf_ParseState tbnf_ParseState;

/// A field that is zero has its default, and NULL stands for options that are all zero.
typedef struct tbnf_ParseOptions {
    /// Names the input in errors.
    const char *source;
    /// Lets input be left over.
    bool partial;
    /// Without one, each pass over the input asks the externs for a fresh one.
    tbnf_Context *context;
    /// It is copied. Without one, memory comes from `malloc`.
    const tbnf_Allocator *allocator;
    /// Without one, each parse unpacks the tables again.
    tbnf_ParseCache *cache;
    /// How deeply the calls of rules may nest.
    int max_depth;
    /// How many bytes of the stack those calls may take.
    size_t max_stack;
} tbnf_ParseOptions;

#define TBNF_DEFAULT_MAX_DEPTH 10000
#define TBNF_DEFAULT_MAX_STACK ((size_t)448 * 1024)

typedef enum tbnf_ErrorCode {
    /// The grammar does not accept the input.
    TBNF_ERROR_SYNTAX = 1,
    /// The input is past a limit of the parser.
    TBNF_ERROR_TOO_DEEP,
    /// This and the next have only a message.
    TBNF_ERROR_NO_MEMORY,
    /// An extern gave up, or misused the parser.
    TBNF_ERROR_EXTERN
} tbnf_ErrorCode;

/// The mark that opens a bracket, a quote or a comment.
typedef struct tbnf_OpenMark {
    tbnf_Str text;
    int offset;
    int line;
    int column;
} tbnf_OpenMark;

/// Each of its texts is followed by a NUL. One that is absent has NULL for its data.
typedef struct tbnf_ParseError {
    tbnf_ErrorCode code;
    /// It starts with the place.
    tbnf_Str message;
    int offset;
    int line;
    int column;
    /// What could have come at the offset. Literals are quoted as in JSON.
    const tbnf_Str *expected;
    size_t expected_count;
    /// The text at the offset. It is absent at the end of the input.
    tbnf_Str found;
    /// The grammar's own message, if it gave one.
    tbnf_Str label;
    /// The innermost mark that is still open at the offset, or NULL.
    const tbnf_OpenMark *unclosed;
    /// The line at fault with a caret under the place, and the same for what is still open.
    tbnf_Str excerpt;
} tbnf_ParseError;

typedef struct tbnf_ParseResult {
    /// NULL if the input was parsed.
    const tbnf_ParseError *error;
    /// Where the match ends.
    size_t end;
    /// Holds the value or the error.
    struct tbnf_Arena *arena;
} tbnf_ParseResult;

/// Frees the value or the error, and leaves the result empty.
void tbnf_free(tbnf_ParseResult *result);

/// Gives NULL if there is no memory. The allocator may be NULL.
tbnf_ParseCache *tbnf_new_cache(const tbnf_Allocator *allocator);
void tbnf_free_cache(tbnf_ParseCache *cache);

/// Runs `body` with a state that allocates in the result's arena, which is how the functions in a value are called.
/// Gives NULL, or the error that ended it. The body must not resume the same result.
const tbnf_ParseError *tbnf_resume(tbnf_ParseResult *result, void (*body)(tbnf_ParseState *state, void *data), void *data);

// For the externs. A function that takes the state leaves by `longjmp` if it fails, and the parse gives the error.

/// Zeros in the result's arena, aligned for any type.
void *tbnf_allocate(tbnf_ParseState *state, size_t size);

/// Makes room in a list for one more item.
void tbnf_reserve(tbnf_ParseState *state, void *list, size_t item_size);

/// Adds an item to the list in a variable. All zeros are an empty list.
#define TBNF_APPEND(state, list, ...) \
    (tbnf_reserve(state, &(list), sizeof((list).items[0])), (list).items[(list).count] = (__VA_ARGS__), (void)(list).count++)

/// For a check or a rule to return. The text is the check's final error, or what the rule expected. It is not copied.
bool tbnf_reject(tbnf_ParseState *state, const char *text);

/// Ends the parse with an error that has this message.
#ifdef __cplusplus
[[noreturn]]
#else
_Noreturn
#endif
void tbnf_fail(tbnf_ParseState *state, const char *message);

/// The text up to its NUL. It is not copied.
tbnf_Str tbnf_str(const char *text);

/// Whether the two texts are the same.
bool tbnf_is(tbnf_Str text, const char *other);
