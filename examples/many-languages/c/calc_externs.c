#include <stdlib.h>
#include <string.h>

#include "calc.h"

double calc_number(calc_ParseState *state, calc_Str digits) {
    // The text is a part of the input, and `strtod` needs a NUL after it.
    char *copy = calc_allocate(state, digits.length + 1);
    return strtod(memcpy(copy, digits.data, digits.length), NULL);
}

#define OPERATION(name, sign) \
    double name(calc_ParseState *state, double left, double right) { \
        (void)state; \
        return left sign right; \
    }

OPERATION(calc_add, +)
OPERATION(calc_subtract, -)
OPERATION(calc_multiply, *)
OPERATION(calc_divide, /)
