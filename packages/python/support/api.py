MAX_DEPTH: typing.Final = 2000
"""How deeply the calls of rules may nest, unless `max_depth` says otherwise."""

_Value = typing.TypeVar("_Value")
_Result_co = typing.TypeVar("_Result_co", covariant=True)


@dataclasses.dataclass(slots=True)
class Position:
    """A range of the input, in code points."""

    start: int
    end: int


@dataclasses.dataclass(slots=True)
class Token:
    kind: str
    text: str
    start: int
    end: int
    line: int
    column: int


@dataclasses.dataclass(slots=True)
class ChannelToken(Token):
    channel: str


@dataclasses.dataclass(slots=True)
class Unclosed:
    """The mark that opens a bracket, a quote or a comment."""

    text: str
    offset: int
    line: int
    column: int


class ParseError(builtins.ValueError):
    """Input that the grammar does not accept, or that is past a limit."""

    def __init__(self, report: _Report) -> None:
        super().__init__(report)
        self.code = report.code
        """Either "syntax" or "too-deep"."""
        self.message = report.message
        self.offset = report.offset
        self.line = report.line
        self.column = report.column
        self.expected = report.expected
        """What could have come at the offset. Literals are JSON-quoted."""
        self.found = report.found
        """The text at the offset, or None at the end of the input."""
        self.label = report.label
        """The grammar's own message, if it gave one."""
        mark = report.unclosed
        self.unclosed = None if mark is None else Unclosed(mark.text, mark.offset, mark.line, mark.column)
        """The innermost that is still open at the offset, if any is."""
        self._excerpt = report.excerpt

    def __str__(self) -> str:
        return self.message

    def __repr__(self) -> str:
        return f"ParseError({self.message!r})"

    def format(self) -> str:
        """The message, then the line at fault with a caret under the place, and the same for what is still open."""
        return f"{self.message}\n{self._excerpt}"


class Parser(typing.Generic[_Result_co]):
    """Parses from one rule. Bytes are read as UTF-8. Any number of threads may call it at once."""

    def __init__(self, enter: typing.Callable[[_Parser], _Result_co]) -> None:
        self._enter = enter

    def __call__(
        self,
        text: str | bytes,
        *,
        source: str | None = None,
        partial: bool = False,
        context: _Context | None = None,
        max_depth: int = MAX_DEPTH,
    ) -> _Result_co:
        """The value of the text, or a ParseError. `source` names the input in that."""
        return _run(self._enter, text, source, partial, context, max_depth)[0]

    def prefix(
        self,
        text: str | bytes,
        *,
        source: str | None = None,
        context: _Context | None = None,
        max_depth: int = MAX_DEPTH,
    ) -> tuple[_Result_co, int]:
        """The value of a partial parse, and where its match ends."""
        return _run(self._enter, text, source, True, context, max_depth)
