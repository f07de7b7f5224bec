static void print_text(tbnf_Str text) {
    putchar('"');
    size_t from = 0;
    for (size_t at = 0; at < text.length; at++) {
        int unit = (unsigned char)text.data[at];
        if (unit >= ' ' && unit != '"' && unit != '\\') continue;
        fwrite(text.data + from, 1, at - from, stdout);
        from = at + 1;
        if (unit >= ' ') printf("\\%c", unit);
        else if (unit >= '\b' && unit <= '\r' && unit != '\v') printf("\\%c", "btn-fr"[unit - '\b']);
        else printf("\\u%04x", (unsigned)unit);
    }
    if (from < text.length) fwrite(text.data + from, 1, text.length - from, stdout);
    putchar('"');
}

// With as few digits as give the same number back. JSON has no infinities.
static void print_real(double number, bool is_float) {
    char digits[32] = "null";
    for (int count = is_float ? 6 : 15; isfinite(number) && count <= 17; count++) {
        snprintf(digits, sizeof digits, "%.*g", count, number == 0 ? 0 : number);
        if ((is_float ? strtof(digits, NULL) : strtod(digits, NULL)) == number) break;
    }
    fputs(digits, stdout);
}

// @leaves

static bool print_json(int shape, void *value) {
    Stack stack = {.allocator = allocator_of(NULL)};
    bool has_memory = true;
    for (Frame frame = frame_of(shape, value); has_memory;) {
        if (!frame.at) fputs("null", stdout);
        else if (frame.shape->form == FORM_LEAF) print_leaf((int)(frame.shape - SHAPES), frame.at);
        else if ((has_memory = push_frame(&stack, frame))) fputs(frame.shape->opening, stdout);
        for (; stack.count > 0; stack.count--) {
            const Frame *top = &stack.frames[stack.count - 1];
            if (top->next < top->count) break;
            if (top->shape->opening[0]) putchar(top->shape->form == FORM_RECORD ? '}' : ']');
        }
        if (stack.count == 0) break;
        Frame *top = &stack.frames[stack.count - 1];
        fputs(top->shape->form == FORM_LIST && top->next > 0 ? "," : next_part(top)->key, stdout);
        frame = step_into(top);
    }
    clear_stack(&stack);
    putchar('\n');
    return has_memory;
}

// Gives NULL after an error, which is in `errno`.
static char *read_all(FILE *file, size_t *length) {
    char *text = NULL;
    for (size_t capacity = 1 << 16;; capacity *= 2) {
        char *more = realloc(text, capacity);
        if (more) {
            text = more;
            *length += fread(text + *length, 1, capacity - *length, file);
        }
        if (!more || ferror(file)) break;
        if (*length < capacity) return text;
    }
    free(text);
    return NULL;
}

static void print_error(const char *path, const tbnf_ParseError *error) {
    static const char OPTION[] = "(the `partial` option allows input to be left over)";
    size_t length = error->message.length;
    bool advises = length >= strlen(OPTION) && strcmp(error->message.data + length - strlen(OPTION), OPTION) == 0;
    if (error->line == 0) fprintf(stderr, "%s: error: ", path);
    fwrite(error->message.data, 1, advises ? length - strlen(OPTION) : length, stderr);
    fputs(advises ? "(--partial allows input to be left over)\n" : "\n", stderr);
    if (error->excerpt.data) fprintf(stderr, "%s\n", error->excerpt.data);
}

static bool parse_file(const char *path, tbnf_ParseOptions options) {
    bool is_piped = strcmp(path, "-") == 0;
    options.source = is_piped ? "<stdin>" : path;
    FILE *file = is_piped ? stdin : fopen(path, "rb");
    size_t length = 0;
    char *text = file ? read_all(file, &length) : NULL;
    if (!text) fprintf(stderr, "%s: error: %s\n", options.source, strerror(errno));
    if (file && !is_piped) fclose(file);
    if (!text) return false;
    Start value;
    tbnf_ParseResult result = tbnf_parse(text, length, &options, &value);
    bool is_printed = !result.error && print_json(START_SHAPE, &value);
    if (result.error) print_error(options.source, result.error);
    else if (!is_printed) fprintf(stderr, "%s: error: there is not enough memory\n", options.source);
    tbnf_free(&result);
    free(text);
    return is_printed;
}

// Three quarters of the stack, where the system tells its size.
static size_t usable_stack(void) {
#ifdef RLIMIT_STACK
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) == 0) return (limit.rlim_cur < 1 << 28 ? (size_t)limit.rlim_cur : 1 << 28) / 4 * 3;
#endif
    return TBNF_DEFAULT_MAX_STACK;
}

int main(int count, char **arguments) {
    tbnf_ParseOptions options = {.cache = tbnf_new_cache(NULL), .max_depth = 100000, .max_stack = usable_stack()};
    bool has_paths = false;
    for (int at = 1; at < count; at++) {
        if (strcmp(arguments[at], "--partial") == 0) options.partial = true;
        else has_paths = true;
    }
    bool is_fine = has_paths || parse_file("-", options);
    for (int at = 1; at < count; at++)
        if (strcmp(arguments[at], "--partial") != 0 && !parse_file(arguments[at], options)) is_fine = false;
    tbnf_free_cache(options.cache);
    return is_fine && fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
