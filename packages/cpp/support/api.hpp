/// A range of the input, in bytes.
struct Position {
    std::size_t start = 0;
    std::size_t end = 0;
};

struct Token {
    std::string kind;
    std::string text;
    std::size_t start = 0;
    std::size_t end = 0;
    std::size_t line = 0;
    std::size_t column = 0;
};

/// A token as a lexer's base class sees it, on any channel.
struct ChannelToken {
    std::string kind;
    std::string text;
    std::size_t start = 0;
    std::size_t end = 0;
    std::size_t line = 0;
    std::size_t column = 0;
    std::string channel;
};

/// The type of what never has a value.
struct Never {};

namespace externs {
struct Context;
}

struct ParseOptions {
    /// Names the input in errors, unless it is empty.
    std::string source;
    /// Whether input may be left over after the match.
    bool partial = false;
    /// Is given the offset at which the match ends.
    std::size_t* end = nullptr;
    /// What the externs share. Without it, each pass over the input has a fresh one.
    externs::Context* context = nullptr;
    /// How deeply the calls of rules may nest.
    std::size_t max_depth = 2000;
    /// How many bytes of the stack those calls may take. The thread should have twice as much.
    std::size_t max_stack = std::size_t{512} << 10;
};

enum class ErrorCode {
    /// The grammar does not accept the input.
    syntax,
    /// The input is past a limit.
    too_deep,
};

/// The mark that opens a bracket, quote or comment that is never closed.
struct OpenMark {
    std::string text;
    std::size_t offset = 0;
    std::size_t line = 0;
    std::size_t column = 0;
};

/// Input that the grammar does not accept, or that is past a limit. `what()` is `line:column: message`.
class ParseError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;

    /// The message, then the excerpt.
    std::string format() const { return what() + ("\n" + excerpt); }

    ErrorCode code = ErrorCode::syntax;
    /// In bytes, from 0. The line and the column count from 1.
    std::size_t offset = 0;
    std::size_t line = 0;
    std::size_t column = 0;
    /// What could have come at the offset. Literals are quoted as in JSON.
    std::vector<std::string> expected;
    /// The text at the offset, or nothing at the end of the input.
    std::optional<std::string> found;
    /// The grammar's own message, if it gave one.
    std::optional<std::string> label;
    /// The innermost bracket, quote or comment that is still open.
    std::optional<OpenMark> unclosed;
    /// The line at fault, with a caret under the place.
    std::string excerpt;
};

/// What a check says. A `bool` converts to one.
struct CheckResult {
    CheckResult(bool accepts = false) : is_accepted(accepts) {}
    CheckResult(const char*) = delete;

    /// Ends the parse with this message.
    static CheckResult reject(std::string message) {
        CheckResult result;
        result.error = std::move(message);
        return result;
    }

    bool is_accepted;
    std::optional<std::string> error;
};

/// What an extern rule gives: `{value, end}`, or what was expected.
template <class T>
struct ExternResult {
    ExternResult() = default;
    ExternResult(T matched, std::size_t offset) : value(std::in_place, std::move(matched)), end(offset) {}

    static ExternResult expected(std::string what) {
        ExternResult result;
        result.error = std::move(what);
        return result;
    }

    std::optional<T> value;
    std::size_t end = 0;
    std::optional<std::string> error;
};
