class Context:
    pass


def is_day(text: str, context: Context) -> bool | str:
    return text != "0" and (int(text) < 32 or "no month has such a day")
