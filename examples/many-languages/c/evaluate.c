#include <stdio.h>
#include <stdlib.h>

#include "calc.h"

int main(void) {
    static char text[1 << 16];
    size_t length = fread(text, 1, sizeof text, stdin);
    if (!feof(stdin)) {
        fputs("the input is too long, or cannot be read\n", stderr);
        return EXIT_FAILURE;
    }
    double value;
    calc_ParseResult result = calc_parse(text, length, NULL, &value);
    int status = result.error ? EXIT_FAILURE : EXIT_SUCCESS;
    if (result.error) fprintf(stderr, "%s\n", result.error->message.data);
    else printf("%g\n", value);
    calc_free(&result);
    return status;
}
