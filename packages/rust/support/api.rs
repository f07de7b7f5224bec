/// A range of the input, in bytes.
pub type Position = std::ops::Range<usize>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Token {
    pub kind: String,
    pub text: String,
    pub start: usize,
    pub end: usize,
    pub line: usize,
    pub column: usize,
}

/// A token as a lexer's base class sees it, on any channel.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ChannelToken {
    pub kind: String,
    pub text: String,
    pub start: usize,
    pub end: usize,
    pub line: usize,
    pub column: usize,
    pub channel: String,
}

/// How to parse.
#[must_use]
pub struct Options<'a> {
    source: Option<&'a str>,
    is_partial: bool,
    context: Option<&'a mut Context>,
    max_depth: usize,
    max_stack: usize,
}

impl<'a> Options<'a> {
    pub fn new() -> Self {
        Options { source: None, is_partial: false, context: None, max_depth: 2000, max_stack: 1 << 20 }
    }

    /// Names the input in errors.
    pub fn source(self, source: &'a str) -> Self {
        Options { source: Some(source), ..self }
    }

    /// Whether input may be left over after the match.
    pub fn partial(self, is_partial: bool) -> Self {
        Options { is_partial, ..self }
    }

    /// What the externs share. Without it, each pass over the input has a default one.
    pub fn context(self, context: &'a mut Context) -> Self {
        Options { context: Some(context), ..self }
    }

    /// How deeply the calls of rules may nest. The default is 2000.
    pub fn max_depth(self, max_depth: usize) -> Self {
        Options { max_depth, ..self }
    }

    /// How many bytes of the stack parsing may take, and then cloning or dropping the tree.
    /// The default is 1 MiB. The thread should have twice as much.
    pub fn max_stack(self, max_stack: usize) -> Self {
        Options { max_stack, ..self }
    }
}

impl Default for Options<'_> {
    fn default() -> Self {
        Self::new()
    }
}

/// The bytes as text, or an error at the first that is not UTF-8. `source` names the input in that.
pub fn decode<'a>(bytes: &'a [u8], source: Option<&str>) -> Result<&'a str, ParseError> {
    std::str::from_utf8(bytes)
        .map_err(|error| engine::invalid_text(&String::from_utf8_lossy(&bytes[..error.valid_up_to()]), source))
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorCode {
    /// The grammar does not accept the input.
    Syntax,
    /// The input is past a limit.
    TooDeep,
}

/// The mark that opens a bracket, quote or comment that is never closed.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Unclosed {
    pub text: String,
    pub offset: usize,
    pub line: usize,
    pub column: usize,
}

/// Input that the grammar does not accept, or that is past a limit. It displays as `line:column: message`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseError(Box<ErrorDetails>);

#[derive(Debug, Clone, PartialEq, Eq)]
struct ErrorDetails {
    code: ErrorCode,
    message: String,
    offset: usize,
    line: usize,
    column: usize,
    expected: Vec<String>,
    found: Option<String>,
    label: Option<String>,
    unclosed: Option<Unclosed>,
    excerpt: String,
}

impl ParseError {
    pub fn code(&self) -> ErrorCode {
        self.0.code
    }

    /// In bytes.
    pub fn offset(&self) -> usize {
        self.0.offset
    }

    /// From 1.
    pub fn line(&self) -> usize {
        self.0.line
    }

    /// In bytes, from 1.
    pub fn column(&self) -> usize {
        self.0.column
    }

    /// What could have come at the offset. Literals are quoted as in JSON.
    pub fn expected(&self) -> &[String] {
        &self.0.expected
    }

    /// The text at the offset, or `None` at the end of the input.
    pub fn found(&self) -> Option<&str> {
        self.0.found.as_deref()
    }

    /// The grammar's own message, if it gave one.
    pub fn label(&self) -> Option<&str> {
        self.0.label.as_deref()
    }

    /// The innermost bracket, quote or comment that is still open.
    pub fn unclosed(&self) -> Option<&Unclosed> {
        self.0.unclosed.as_ref()
    }

    /// The message, then the line at fault with a caret under the place.
    pub fn format(&self) -> String {
        format!("{}\n{}", self.0.message, self.0.excerpt)
    }
}

impl std::fmt::Display for ParseError {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&self.0.message)
    }
}

impl std::error::Error for ParseError {}
