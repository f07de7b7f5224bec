#include "GRAMMAR.h"

static GRAMMAR_Str notes[16];
static uint32_t count;

GRAMMAR_ListOfStr GRAMMAR_note(GRAMMAR_ParseState *state, GRAMMAR_Str text) {
    notes[count++] = text;
    return (GRAMMAR_ListOfStr){.items = notes, .count = count};
}
