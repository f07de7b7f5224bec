notes: list[str] = []


def note(text: str) -> list[str]:
    notes.append(text)
    return notes.copy()
