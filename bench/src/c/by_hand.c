// Reads JSON by recursive descent, and builds tbnf's tree in an arena. The items of a list wait on a stack until their
// number is known. As tbnf's parser does, it checks UTF-8, limits the depth, and needs no NUL after the text.
#include "by_hand.h"

#include <stdlib.h>
#include <string.h>

enum { CHUNK_SIZE = 1 << 18, MAX_DEPTH = 10000 };

struct Chunk {
    Chunk *older;
    size_t size;
};

typedef struct Reader {
    const unsigned char *at, *end;
    char *top, *limit;
    char *stack;
    size_t stack_used, stack_size;
    Chunk *newest;
    const tree_Allocator *allocator;
} Reader;

static void add_chunk(Reader *r, size_t least) {
    size_t size = sizeof(Chunk) + (least > CHUNK_SIZE ? least : CHUNK_SIZE);
    Chunk *chunk = r->allocator->allocate(r->allocator->data, size);
    *chunk = (Chunk){r->newest, size};
    r->newest = chunk;
    r->top = (char *)(chunk + 1);
    r->limit = (char *)chunk + size;
}

static inline void *take(Reader *r, size_t size) {
    if (size > (size_t)(r->limit - r->top)) add_chunk(r, size);
    r->top += size;
    return r->top - size;
}

static void grow_stack(Reader *r) {
    char *stack = r->allocator->allocate(r->allocator->data, 2 * r->stack_size);
    memcpy(stack, r->stack, r->stack_used);
    r->allocator->release(r->allocator->data, r->stack, r->stack_size);
    r->stack = stack;
    r->stack_size *= 2;
}

static inline void push(Reader *r, const void *item, size_t size) {
    if (r->stack_used + size > r->stack_size) grow_stack(r);
    memcpy(r->stack + r->stack_used, item, size);
    r->stack_used += size;
}

static inline void *pop_from(Reader *r, size_t base) {
    size_t size = r->stack_used - base;
    r->stack_used = base;
    return size ? memcpy(take(r, size), r->stack + base, size) : NULL;
}

static inline int peek(const Reader *r) {
    return r->at < r->end ? *r->at : -1;
}

static inline int skip_blanks(Reader *r) {
    const unsigned char *at = r->at;
    while (at < r->end && *at <= ' ' && (*at == ' ' || *at == '\n' || *at == '\t' || *at == '\r')) at++;
    r->at = at;
    return peek(r);
}

// Of the character that is not ASCII, or 0 if it is not UTF-8.
static int width_at(const unsigned char *at, const unsigned char *end) {
    int width = *at >= 0xf0 ? 4 : *at >= 0xe0 ? 3 : 2;
    if (*at < 0xc2 || *at > 0xf4 || end - at < width) return 0;
    for (int step = 1; step < width; step++)
        if (at[step] >> 6 != 2) return 0;
    int low = *at == 0xe0 ? 0xa0 : *at == 0xf0 ? 0x90 : 0x80;
    int high = *at == 0xed ? 0x9f : *at == 0xf4 ? 0x8f : 0xbf;
    return at[1] >= low && at[1] <= high ? width : 0;
}

static int escape_at(const unsigned char *at, const unsigned char *end) {
    if (end - at < 2) return 0;
    if (at[1] != 'u') return memchr("\"\\/bfnrt", at[1], 8) ? 2 : 0;
    for (int step = 2; step < 6; step++)
        if (at + step == end || (at[step] - (unsigned)'0' > 9 && (at[step] | 32u) - 'a' > 5)) return 0;
    return 6;
}

static inline bool read_string(Reader *r, tree_Str *text) {
    const unsigned char *start = r->at + 1, *at = start, *end = r->end;
    for (;;) {
        while (at < end && (signed char)*at >= ' ' && *at != '"' && *at != '\\') at++;
        if (at == end) return false;
        if (*at == '"') break;
        int width = *at == '\\' ? escape_at(at, end) : width_at(at, end);
        if (width == 0) return false;
        at += width;
    }
    *text = (tree_Str){(const char *)start, (size_t)(at - start)};
    r->at = at + 1;
    return true;
}

static inline bool read_digits(Reader *r) {
    const unsigned char *start = r->at, *at = start;
    while (at < r->end && *at - (unsigned)'0' <= 9) at++;
    r->at = at;
    return at > start;
}

static inline bool accept(Reader *r, int unit) {
    return peek(r) == unit && r->at++;
}

static bool read_number(Reader *r, tree_Str *text) {
    const unsigned char *start = r->at;
    accept(r, '-');
    if (!accept(r, '0') && !read_digits(r)) return false;
    if (accept(r, '.') && !read_digits(r)) return false;
    if (accept(r, 'e') || accept(r, 'E')) {
        if (!accept(r, '+')) accept(r, '-');
        if (!read_digits(r)) return false;
    }
    *text = (tree_Str){(const char *)start, (size_t)(r->at - start)};
    return true;
}

static inline bool read_word(Reader *r, const char *word, size_t length) {
    if ((size_t)(r->end - r->at) < length || memcmp(r->at, word, length) != 0) return false;
    r->at += length;
    return true;
}

static bool read_value(Reader *r, tree_Value *value, int depth);

static bool read_object(Reader *r, tree_Object *object, int depth) {
    size_t base = r->stack_used;
    uint32_t count = 0;
    r->at++;
    if (skip_blanks(r) != '}') {
        do {
            tree_Member *member = take(r, sizeof *member);
            if (skip_blanks(r) != '"' || !read_string(r, &member->key) || skip_blanks(r) != ':') return false;
            r->at++;
            if (!read_value(r, &member->value, depth)) return false;
            push(r, &member, sizeof member);
            count++;
        } while (skip_blanks(r) == ',' && r->at++);
    }
    object->members = (tree_ListOfMember){pop_from(r, base), count, count};
    return accept(r, '}');
}

static bool read_array(Reader *r, tree_Array *array, int depth) {
    size_t base = r->stack_used;
    uint32_t count = 0;
    r->at++;
    if (skip_blanks(r) != ']') {
        do {
            tree_Value item;
            if (!read_value(r, &item, depth)) return false;
            push(r, &item, sizeof item);
            count++;
        } while (skip_blanks(r) == ',' && r->at++);
    }
    array->items = (tree_ListOfValue){pop_from(r, base), count, count};
    return accept(r, ']');
}

static bool read_value(Reader *r, tree_Value *value, int depth) {
    switch (skip_blanks(r)) {
    case '"':
        *value = (tree_Value){TREE_VALUE_STRING, {.string = take(r, sizeof(tree_StringNode))}};
        return read_string(r, &value->as.string->value);
    case '{':
        *value = (tree_Value){TREE_VALUE_OBJECT, {.object = take(r, sizeof(tree_Object))}};
        return depth < MAX_DEPTH && read_object(r, value->as.object, depth + 1);
    case '[':
        *value = (tree_Value){TREE_VALUE_ARRAY, {.array = take(r, sizeof(tree_Array))}};
        return depth < MAX_DEPTH && read_array(r, value->as.array, depth + 1);
    case 't':
        *value = (tree_Value){TREE_VALUE_TRUE, {.true_ = take(r, 8)}};
        return read_word(r, "true", 4);
    case 'f':
        *value = (tree_Value){TREE_VALUE_FALSE, {.false_ = take(r, 8)}};
        return read_word(r, "false", 5);
    case 'n':
        *value = (tree_Value){TREE_VALUE_NULL, {.null = take(r, 8)}};
        return read_word(r, "null", 4);
    default:
        *value = (tree_Value){TREE_VALUE_NUMBER, {.number = take(r, sizeof(tree_NumberNode))}};
        return read_number(r, &value->as.number->value);
    }
}

Chunk *parse_by_hand(const char *text, size_t length, const tree_Allocator *allocator, tree_Value *value) {
    const unsigned char *start = (const unsigned char *)text;
    Reader r = {.at = start, .end = start + length, .stack_size = 1024, .allocator = allocator};
    r.stack = allocator->allocate(allocator->data, r.stack_size);
    add_chunk(&r, 0);
    bool is_read = read_value(&r, value, 0) && skip_blanks(&r) < 0;
    allocator->release(allocator->data, r.stack, r.stack_size);
    if (!is_read) free_by_hand(r.newest, allocator);
    return is_read ? r.newest : NULL;
}

void free_by_hand(Chunk *chunk, const tree_Allocator *allocator) {
    for (Chunk *older; chunk; chunk = older) {
        older = chunk->older;
        allocator->release(allocator->data, chunk, chunk->size);
    }
}
