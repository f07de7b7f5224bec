def to_json(root: object) -> str:
    """The value as `tbnf parse --format json` shows it. Trees can be deeper than the stack, so it does not recurse."""
    pieces: list[str] = []
    pending: list[tuple[str, object]] = [("", root)]
    while pending:
        before, value = pending.pop()
        pieces.append(before)
        if value is NOTHING:
            continue
        if isinstance(value, (list, tuple)):
            pieces.append("[")
            pending.append(("]", NOTHING))
            pending += reversed([("," if at else "", item) for at, item in enumerate(value)])
        elif (members := members_of(value)) is not None:
            pieces.append("{")
            pending.append(("}", NOTHING))
            pending += reversed([(f"{',' if at else ''}{quote(key)}:", item) for at, (key, item) in enumerate(members)])
        else:
            pieces.append(scalar(value))
    return "".join(pieces)


NOTHING = object()


def members_of(value: object) -> list[tuple[str, object]] | None:
    if isinstance(value, dict):
        return [(str(key), item) for key, item in value.items()]
    if not dataclasses.is_dataclass(value):
        return None
    names = [field.name for field in dataclasses.fields(value)]
    tag, keys = SHAPES.get(type(value), (None, names))
    members: list[tuple[str, object]] = [] if tag is None else [("$type", tag)]
    return members + [(key, getattr(value, name)) for key, name in zip(keys, names, strict=True)]


def quote(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def scalar(value: object) -> str:
    if isinstance(value, float):
        if not math.isfinite(value):
            return "null"
        return repr(value).removesuffix(".0") if value else "0"
    if value is None or callable(value):
        return "null"
    return json.dumps(value) if isinstance(value, int) else quote(str(value))


def main(args: list[str]) -> int:
    """Parses each file, or else standard input."""
    paths = [arg for arg in args if arg != "--partial"]
    partial = paths != args
    status = 0
    for path in paths or ["-"]:
        try:
            data = sys.stdin.buffer.read() if path == "-" else pathlib.Path(path).read_bytes()
            source = "<stdin>" if path == "-" else path
            value: object = grammar.parse(data, source=source, partial=partial, max_depth=MAX_DEPTH)
        except grammar.ParseError as error:
            status = 1
            write(sys.stderr, error.format().replace("the `partial` option", "--partial", 1))
        except OSError as error:
            status = 1
            write(sys.stderr, f"{path}: error: {error.strerror}")
        else:
            write(sys.stdout, to_json(value))
    return status


def write(stream: typing.TextIO, line: str) -> None:
    """In UTF-8, whatever the locale."""
    stream.buffer.write(f"{line}\n".encode(errors="backslashreplace"))
    stream.buffer.flush()


# Before Python 3.11, each call takes room on the machine's stack.
MAX_DEPTH = 100_000 if sys.version_info >= (3, 11) else grammar.MAX_DEPTH

if __name__ == "__main__":
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    sys.exit(main(sys.argv[1:]))
