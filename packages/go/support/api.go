package support

// DefaultMaxDepth is how deeply the calls of rules may nest, unless the options say otherwise.
const DefaultMaxDepth = 10000

// ParseOptions are the settings of one parse. Nil stands for the zero value.
type ParseOptions struct {
	// Source names the input in errors.
	Source string
	// Partial lets input be left over.
	Partial bool
	// End, unless it is nil, is given the offset at which the match ends.
	End *int
	// Context is handed to the externs. If it is nil, each pass over the input has a zero one.
	Context *_Context
	// MaxDepth is how deeply the calls of rules may nest. Zero means DefaultMaxDepth.
	MaxDepth int
}

// Position is a range of the input, in bytes.
type Position struct {
	Start int
	End   int
}

// Token is a piece of the input. Lines and columns start at 1, and columns count bytes.
type Token struct {
	Kind   string
	Text   string
	Start  int
	End    int
	Line   int
	Column int
}

// ErrorCode is the kind of a ParseError.
type ErrorCode string

const (
	// CodeSyntax is for input that the grammar does not accept.
	CodeSyntax ErrorCode = "syntax"
	// CodeTooDeep is for input that is past a limit of the parser.
	CodeTooDeep ErrorCode = "too-deep"
)

// ParseError tells what is wrong with an input, and where.
type ParseError struct {
	Code ErrorCode
	// Message starts with the place.
	Message string
	Offset  int
	Line    int
	Column  int
	// Expected is what could have come at the offset. Literals are quoted as in JSON.
	Expected []string
	// Found is the text at the offset. It is empty at the end of the input.
	Found string
	// Label is the grammar's own message, if it gave one.
	Label string
	// Unclosed is the innermost mark that is still open at the offset, or nil.
	Unclosed *OpenMark
	// Excerpt is the line at fault with a caret under the place, and the same for what is still open.
	Excerpt string
}

func (e *ParseError) Error() string {
	return e.Message
}

// OpenMark opens a bracket, a quote or a comment.
type OpenMark struct {
	Text   string
	Offset int
	Line   int
	Column int
}

// PanicError is the result of a parse in which an extern panicked, or misused the lexer.
type PanicError struct {
	// Value is what was passed to panic.
	Value any
	// Stack is the trace of the goroutine at that moment.
	Stack []byte
}

func (e *PanicError) Error() string {
	return fmt.Sprint("panic while parsing: ", e.Value)
}

// Unwrap gives the value, if it is an error.
func (e *PanicError) Unwrap() error {
	cause, _ := e.Value.(error)
	return cause
}
