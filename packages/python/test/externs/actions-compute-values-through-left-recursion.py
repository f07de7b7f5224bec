def number(text: str) -> int:
    return int(text)


def minus(a: int, b: int) -> int:
    return a - b
