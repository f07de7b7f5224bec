def children(value: object) -> list[Node]:
    """The nearest nodes within a node, a list or a tuple, in the order of its fields."""
    found: list[Node] = []
    pending = _parts_of(value)[::-1]
    while pending:
        part = pending.pop()
        if _is_node(part):
            found.append(part)
        else:
            pending += reversed(_parts_of(part))
    return found


def walk(value: object, enters: typing.Callable[[Node], bool] | None = None) -> typing.Iterator[Node]:
    """Every node, parents first, at any depth. It leaves out what is within a node for which `enters` is false."""
    pending = [value] if _is_node(value) else children(value)[::-1]
    while pending:
        node = pending.pop()
        yield node
        if enters is None or enters(node):
            pending += reversed(children(node))


def _is_node(value: object) -> typing.TypeGuard[Node]:
    return type(value) in _NODE_TYPES


def _parts_of(value: object) -> list[object]:
    if isinstance(value, (list, tuple)):
        return list(value)
    if dataclasses.is_dataclass(value) and type(value) in _NODE_TYPES:
        return [getattr(value, field.name) for field in dataclasses.fields(value)]
    return []
