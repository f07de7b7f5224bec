// The engine's offsets have 30 bits.
enum { LONGEST_INPUT = (1 << 30) - 2 };

#define CONSTANT_ERROR(name, kind, text) \
    static const tbnf_ParseError name = {.code = (kind), .message = {text, sizeof(text) - 1}}

CONSTANT_ERROR(NO_MEMORY, TBNF_ERROR_NO_MEMORY, "there is not enough memory");
CONSTANT_ERROR(TOO_LONG, TBNF_ERROR_TOO_DEEP, "an input must be shorter than 1 GiB");

struct tbnf_ParseCache {
    Heap heap;
    Engine *engine;
    size_t due;
    // An extern may start another parse with the same options.
    bool is_in_use;
};

// What lasts from one pass to the next.
typedef struct Job {
    void (*enter)(State *p, void *value);
    void *value;
    const char *source;
    tbnf_ParseCache *cache;
    // The tree of a pass that has failed. The failure may point into it.
    Arena dropped;
    tbnf_ParseResult result;
} Job;

HELPER void check_stack(State *p) {
    if (!lacks_stack(p)) return;
    halt_with(p, NEW_BLOCK(Failure, 0, {.code = STR("too-deep"), .expected = new_str_vector(p, NULL, 0, 0)}));
}

static int valid_length(tbnf_Str text) {
    int length = (int)text.length;
    for (int at = 0;;) {
        for (uint64_t units; length - at >= (int)sizeof units; at += (int)sizeof units) {
            memcpy(&units, text.data + at, sizeof units);
            if (units & 0x8080808080808080u) break;
        }
        while (at < length && unit_of(text, at) < 0x80) at++;
        int point = at < length ? decode(text, at) : -1;
        if (point < 0) return at;
        at += 2 + (point >= 0x800) + (point >= 0x10000);
    }
}

static tbnf_Str terminated(State *p, const tbnf_Str *text) {
    if (!text) return (tbnf_Str){0};
    char *data = tbnf_allocate(p, text->length + 1);
    if (text->length > 0) memcpy(data, text->data, text->length);
    return (tbnf_Str){data, text->length};
}

static const tbnf_ParseError *error_of(State *p, const Report *report) {
    const OpenMark *mark = report->unclosed;
    size_t count = (size_t)report->expected->length;
    tbnf_Str *expected = tbnf_allocate(p, count * sizeof(tbnf_Str));
    for (size_t at = 0; at < count; at++) expected[at] = terminated(p, &report->expected->items[at]);
    return NEW(
        tbnf_ParseError,
        .code = same_text(report->code, STR("syntax")) ? TBNF_ERROR_SYNTAX : TBNF_ERROR_TOO_DEEP,
        .message = terminated(p, &report->message),
        .offset = report->offset,
        .line = report->line,
        .column = report->column,
        .expected = expected,
        .expected_count = count,
        .found = terminated(p, report->found),
        .label = terminated(p, report->label),
        .unclosed = mark ? NEW(tbnf_OpenMark, terminated(p, &mark->text), mark->offset, mark->line, mark->column) : NULL,
        .excerpt = terminated(p, &report->excerpt));
}

static tbnf_Str *source_of(State *p, const Job *job) {
    return job->source ? NEW_BLOCK(tbnf_Str, 0, tbnf_str(job->source)) : NULL;
}

static void start_job(State *p, Job *job) {
    // A function of a value runs on no input, and needs no engine.
    if (job->cache) {
        int valid = p->listens && !p->context ? p->length : valid_length(input_of(p));
        if (valid < p->length) {
            job->result.error = error_of(p, report_of_invalid_text(p, slice_of(input_of(p), 0, valid), source_of(p, job)));
            return;
        }
        if (!job->cache->engine) job->cache->engine = new_engine(p);
        p->engine = job->cache->engine;
        start_state(p);
    }
    job->enter(p, job->value);
    job->result.end = (size_t)p->match_end;
}

// Returns false if the error takes another pass, which listens.
static bool end_job(State *p, Job *job, Escape escape) {
    if (job->cache && !job->dropped.newest) {
        job->dropped = p->tree;
        p->tree = (Arena){.allocator = p->tree.allocator};
    }
    if (escape == ESCAPE_HALT) {
        const Report *report = conclude(p, p->failure, source_of(p, job));
        if (report) job->result.error = error_of(p, report);
        return report != NULL;
    }
    // The engine may be half way through a change.
    if (job->cache) job->cache->engine = NULL;
    job->result.error = &NO_MEMORY;
    if (escape == ESCAPE_FAULT) job->result.error = NEW(tbnf_ParseError, .code = TBNF_ERROR_EXTERN, .message = terminated(p, &p->fault));
    return true;
}

// It has no variable of its own that changes, so `longjmp` can spoil none.
RARE bool attempt(State *p, Job *job) {
    switch (setjmp(*p->escape)) {
    case 0:
        start_job(p, job);
        break;
    case ESCAPE_HALT:
        if (!end_job(p, job, ESCAPE_HALT)) return false;
        break;
    case ESCAPE_FAULT:
        end_job(p, job, ESCAPE_FAULT);
        break;
    default:
        return end_job(p, job, ESCAPE_NO_MEMORY);
    }
    if (!job->result.arena) job->result.arena = take(p, &p->tree, sizeof(Arena));
    return true;
}

static bool run_pass(State *p, Job *job, size_t max_stack) {
    jmp_buf escape;
    p->escape = &escape;
    if (max_stack > SIZE_MAX / 4) max_stack = SIZE_MAX / 4;
    p->stack_floor = stack_place() - max_stack;
    p->stack_range = 2 * max_stack;
    p->scratch.allocator = p->tree.allocator;
    bool is_done = attempt(p, job);
    p->escape = NULL;
    clear_arena(&p->scratch);
    clear_arena(&job->dropped);
    if (job->result.arena) *job->result.arena = p->tree;
    else clear_arena(&p->tree);
    return is_done;
}

static tbnf_ParseResult run_parser(
    void (*enter)(State *p, void *value), const char *text, size_t length, const tbnf_ParseOptions *given, void *value) {
    if (length > LONGEST_INPUT) return (tbnf_ParseResult){.error = &TOO_LONG};
    tbnf_ParseOptions options = given ? *given : (tbnf_ParseOptions){0};
    tbnf_ParseCache own = {.heap.allocator = allocator_of(options.allocator)};
    tbnf_ParseCache *cache = options.cache && !options.cache->is_in_use ? options.cache : &own;
    Job job = {.enter = enter, .value = value, .source = options.source, .cache = cache};
    cache->is_in_use = true;
    // A second pass might not repeat what the externs did with the caller's context.
    for (bool listens = options.context != NULL;; listens = true) {
        State state = {
            .context = options.context,
            .is_partial = options.partial,
            .max_depth = options.max_depth > 0 ? options.max_depth : TBNF_DEFAULT_MAX_DEPTH,
            .listens = listens,
            .text = (const unsigned char *)(length > 0 ? text : ""),
            .length = (int)length,
            .tree.allocator = own.heap.allocator,
            .heap = &cache->heap,
        };
        if (run_pass(&state, &job, options.max_stack > 0 ? options.max_stack : TBNF_DEFAULT_MAX_STACK)) break;
        sweep(&cache->heap, NULL, NULL, (void *[]){cache->engine}, 1);
    }
    cache->is_in_use = false;
    if (cache == &own) cache->engine = NULL;
    if (!cache->engine || cache->heap.size > cache->due) {
        sweep(&cache->heap, NULL, NULL, (void *[]){cache->engine}, 1);
        cache->due = next_due(&cache->heap);
    }
    return job.result;
}

const tbnf_ParseError *tbnf_resume(tbnf_ParseResult *result, void (*body)(tbnf_ParseState *state, void *data), void *data) {
    if (result->error) return result->error;
    Heap heap = {.allocator = result->arena->allocator};
    State state = {.text = (const unsigned char *)"", .tree = *result->arena, .heap = &heap};
    Job job = {.enter = body, .value = data, .result.arena = result->arena};
    run_pass(&state, &job, TBNF_DEFAULT_MAX_STACK);
    sweep(&heap, NULL, NULL, NULL, 0);
    return job.result.error;
}

void tbnf_free(tbnf_ParseResult *result) {
    // The arena is within itself.
    Arena arena = result->arena ? *result->arena : (Arena){0};
    clear_arena(&arena);
    *result = (tbnf_ParseResult){0};
}

tbnf_ParseCache *tbnf_new_cache(const tbnf_Allocator *allocator) {
    Heap heap = {.allocator = allocator_of(allocator)};
    tbnf_ParseCache *cache = obtain(&heap.allocator, sizeof(tbnf_ParseCache));
    if (cache) *cache = (tbnf_ParseCache){.heap = heap};
    return cache;
}

void tbnf_free_cache(tbnf_ParseCache *cache) {
    if (!cache) return;
    Heap heap = cache->heap;
    sweep(&heap, NULL, NULL, NULL, 0);
    release(&heap.allocator, cache, sizeof(tbnf_ParseCache));
}

void *tbnf_allocate(tbnf_ParseState *state, size_t size) {
    size_t alignment = _Alignof(max_align_t);
    char *memory = take(state, &state->tree, size_of(state, size, 1) + (alignment > ALIGNMENT ? alignment - ALIGNMENT : 1));
    return memset(memory + (0 - (uintptr_t)memory) % alignment, 0, size);
}

void tbnf_reserve(tbnf_ParseState *state, void *list, size_t item_size) {
    struct {
        void *items;
        uint32_t count;
        uint32_t capacity;
    } any;
    memcpy(&any, list, sizeof any);
    if (any.count < any.capacity) return;
    any.items = any.count ? doubled(state, &state->tree, any.items, any.count, item_size) : take(state, &state->tree, item_size);
    any.capacity = any.count ? 2 * any.count : 1;
    memcpy(list, &any, sizeof any);
}

bool tbnf_reject(tbnf_ParseState *state, const char *text) {
    state->rejection = text;
    return false;
}

_Noreturn void tbnf_fail(tbnf_ParseState *state, const char *message) {
    // The message may be in a frame that is about to be left.
    misuse(state, join_texts(state, (tbnf_Str[]){tbnf_str(message)}, 1, STR("")));
}

tbnf_Str tbnf_str(const char *text) {
    return (tbnf_Str){text, strlen(text)};
}

bool tbnf_is(tbnf_Str text, const char *other) {
    return same_text(text, tbnf_str(other));
}
