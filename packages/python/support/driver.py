class _Fail(enum.Enum):
    NO_MATCH = 0


_FAIL: typing.Final = _Fail.NO_MATCH


class _Halt(builtins.Exception):
    def __init__(self, failure: _Failure) -> None:
        self.failure = failure


class _RuleResult(typing.Generic[_Value]):
    __slots__ = ("at", "content_from", "content_to", "end", "recorded_from", "scope", "value")

    def __init__(self) -> None:
        self.value: _Value | _Fail = _FAIL
        self.at = self.end = self.content_from = self.content_to = -1
        self.recorded_from = self.scope = 0


class _Ranges:
    """A large set of code points, as the first of each range and the one after its last."""

    def __init__(self, bounds: list[int]) -> None:
        self._bounds = bounds

    def __contains__(self, point: int) -> bool:
        return bisect.bisect(self._bounds, point) & 1 == 1


def _index_of(items: list[_Value], item: _Value) -> int:
    return items.index(item) if item in items else -1


def _units_of(text: str) -> array.array[int]:
    """The code points, and -1 for the end."""
    if text.isascii():
        units = array.array("b", text.encode())
    else:
        units = array.array("i", text.encode(f"utf-32-{sys.byteorder[0]}e", "surrogatepass"))
    units.extend((-1, -1))
    return units


_idle_engines: list[_Engine] = []


def _run(
    enter: typing.Callable[[_Parser], _Value],
    given: str | bytes,
    source: str | None,
    partial: bool,
    context: _Context | None,
    max_depth: int,
) -> tuple[_Value, int]:
    text = _text_of(given, source)
    try:
        engine = _idle_engines.pop()
    except builtins.IndexError:
        engine = _new_engine()
    # A second pass might not repeat what the externs did with the caller's context.
    listens = context is not None
    report = None
    with _room_for(max_depth):
        while report is None:
            parser = _Parser(text, _new_context() if context is None else context, partial, max_depth, listens, engine)
            try:
                value = enter(parser)
            except _Halt as halt:
                report = parser.conclude(halt.failure, source)
                listens = True
            else:
                _idle_engines.append(engine)
                return value, parser.match_end
    _idle_engines.append(engine)
    raise ParseError(report)


def _text_of(given: str | bytes, source: str | None) -> str:
    if isinstance(given, str):
        return given
    if not isinstance(given, (bytes, bytearray)):
        raise builtins.TypeError("the input to parse must be a str or bytes")
    try:
        return given.decode()
    except builtins.UnicodeDecodeError as error:
        raise ParseError(_report_of_invalid_text(given[: error.start].decode(), source)) from None


@contextlib.contextmanager
def _room_for(depth: int) -> typing.Iterator[None]:
    """Raises Python's limit on recursion for as long as any parser of any thread needs it."""
    # A counted call takes up to four frames, and the token engine some hundreds of its own.
    frames = min(4 * max(depth, 0) + 1000, 1 << 26)
    lock = vars(sys).setdefault("_tbnf_recursion_lock", threading.Lock())
    with lock:
        sys.setrecursionlimit(sys.getrecursionlimit() + frames)
    try:
        yield
    finally:
        with lock, contextlib.suppress(builtins.RecursionError):
            sys.setrecursionlimit(max(sys.getrecursionlimit() - frames, 100))
