_Static_assert(INT_MAX == 0x7fffffff, "the engine's integers have 32 bits");

#ifdef __GNUC__
#define HELPER __attribute__((unused)) static
#define RARE __attribute__((unused, noinline)) static
#else
#define HELPER static
#define RARE static
#endif

// A rule that can never match may call itself until the limit on depth.
#if defined(__GNUC__) && __GNUC__ >= 12
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#endif

// The address sanitizer is told which parts of an arena are in use.
#if defined(__has_feature) && !defined(__SANITIZE_ADDRESS__)
#if __has_feature(address_sanitizer)
#define HAS_SANITIZER
#endif
#endif
#if defined(HAS_SANITIZER) || defined(__SANITIZE_ADDRESS__)
void __asan_poison_memory_region(const volatile void *start, size_t size);
void __asan_unpoison_memory_region(const volatile void *start, size_t size);
#define POISON(start, size) __asan_poison_memory_region(start, size)
#define UNPOISON(start, size) __asan_unpoison_memory_region(start, size)
#define HOT RARE
#else
#define POISON(start, size) ((void)0)
#define UNPOISON(start, size) ((void)0)
#define HOT HELPER inline
#endif

enum { ALIGNMENT = 8, SMALLEST_CHUNK = 1 << 11, LARGEST_CHUNK = 1 << 18 };

// How much the heap grows between two collections, besides half of what it holds. With 0 it does not wait, for tests.
#ifndef SPARE_GARBAGE
#define SPARE_GARBAGE (1 << 18)
#endif

typedef struct Chunk {
    _Alignas(ALIGNMENT) struct Chunk *older;
    size_t size;
} Chunk;

// Its offsets run on from each chunk to the next, so that one number says how full it is.
typedef struct tbnf_Arena {
    size_t used;
    size_t end;
    char *limit;
    Chunk *newest;
    tbnf_Allocator allocator;
} Arena;

// An object, a buffer, a vector or its items. What follows starts with `links` pointers, each NULL or to another.
typedef struct Block {
    _Alignas(ALIGNMENT) struct Block *older;
    struct Block *pending;
    size_t size;
    int links;
    bool is_live;
} Block;

// What the engine allocates may be garbage at once, or go into the cache, so it is collected by marking and sweeping.
typedef struct Heap {
    Block *newest;
    size_t size;
    tbnf_Allocator allocator;
} Heap;

// The start of a call. Its callers can hold no block that is younger, so its own variables are all the roots of those.
typedef struct Generation {
    Block *older;
    size_t due;
} Generation;

typedef enum Escape { ESCAPE_HALT = 1, ESCAPE_FAULT, ESCAPE_NO_MEMORY } Escape;

// @types

// One pass over the input. Like a block, it starts with its links.
typedef struct tbnf_ParseState {
    // @state

    const unsigned char *text;
    int length;
    // The value, whose first `kept` bytes something else may point to.
    Arena tree;
    size_t kept;
    // The texts and the lists that end with the pass.
    Arena scratch;
    Heap *heap;
    // The last long text to be joined, and its room.
    char *joined;
    size_t joined_length;
    size_t joined_capacity;
    uintptr_t stack_floor;
    uintptr_t stack_range;
    const char *rejection;
    Failure *failure;
    tbnf_Str fault;
    jmp_buf *escape;
} State;

RARE _Noreturn void run_out(State *p) {
    longjmp(*p->escape, ESCAPE_NO_MEMORY);
}

// No sum of a few such sizes overflows. Only a count of bytes is ever more than an `int`.
HELPER size_t size_of(State *p, size_t count, size_t size) {
    if (count > SIZE_MAX / 8 || (uint64_t)count * size > SIZE_MAX / 8) run_out(p);
    return count * size;
}

HELPER inline size_t padded(size_t size) {
    return (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

RARE void add_chunk(State *p, Arena *arena, size_t least) {
    size_t usual = arena->end < SMALLEST_CHUNK ? SMALLEST_CHUNK : arena->end < LARGEST_CHUNK ? arena->end : LARGEST_CHUNK;
    size_t size = least > usual ? least : usual;
    Chunk *chunk = obtain(&arena->allocator, sizeof(Chunk) + size);
    if (!chunk) run_out(p);
    *chunk = (Chunk){arena->newest, size};
    POISON(chunk + 1, size);
    arena->newest = chunk;
    arena->used = arena->end;
    arena->end += size;
    arena->limit = (char *)(chunk + 1) + size;
}

static void drop_chunk(Arena *arena) {
    Chunk *chunk = arena->newest;
    arena->newest = chunk->older;
    arena->end -= chunk->size;
    arena->limit = chunk->older ? (char *)(chunk->older + 1) + chunk->older->size : NULL;
    UNPOISON(chunk + 1, chunk->size);
    release(&arena->allocator, chunk, sizeof(Chunk) + chunk->size);
}

static void clear_arena(Arena *arena) {
    while (arena->newest) drop_chunk(arena);
    arena->used = 0;
}

// The size is not 0.
HOT void *take(State *p, Arena *arena, size_t size) {
    if (padded(size) > arena->end - arena->used) add_chunk(p, arena, padded(size));
    char *memory = arena->limit - (arena->end - arena->used);
    arena->used += padded(size);
    UNPOISON(memory, size);
    return memory;
}

HOT void *copy_of(State *p, const void *value, size_t size) {
    return memcpy(take(p, &p->tree, size), value, size);
}

#define NEW(Type, ...) ((Type *)copy_of(p, &(Type){__VA_ARGS__}, sizeof(Type)))
#define ITEMS(Item, count, ...) ((Item *)copy_of(p, (Item[]){__VA_ARGS__}, (count) * sizeof(Item)))

// The items of a list that is full, with room for as many again.
HELPER void *doubled(State *p, Arena *arena, void *items, uint32_t count, size_t item_size) {
    if (count > INT_MAX / 2) run_out(p);
    size_t size = size_of(p, count, item_size);
    size_t room = arena->end - arena->used;
    if (padded(size) <= room && (char *)items + size == arena->limit - room) {
        take(p, arena, size);
        return items;
    }
    return memcpy(take(p, arena, 2 * size), items, size);
}

#define DEFINE_PUSH(name, List, Item) \
    HELPER List name(State *p, Arena *arena, List list, Item item) { \
        if (list.count >= list.capacity) { \
            list.capacity = list.count ? (size_t)2 * list.count : (FIRST_ROOM + sizeof(Item) - 1) / sizeof(Item); \
            list.items = list.count ? doubled(p, arena, list.items, list.count, sizeof(Item)) \
                                    : take(p, arena, list.capacity * sizeof(Item)); \
        } \
        list.items[list.count++] = item; \
        return list; \
    }

#define DEFINE_BOX(name, Type) \
    HELPER Type *name(State *p, Type value) { \
        return copy_of(p, &value, sizeof value); \
    }

HELPER inline void keep_tree(State *p) {
    p->kept = p->tree.used;
}

// A rule that fails takes back what was built since it began.
HELPER void roll_back(State *p, size_t mark) {
    Arena *tree = &p->tree;
    if (mark < p->kept) mark = p->kept;
    if (mark == tree->used) return;
    while (mark < tree->end - tree->newest->size) drop_chunk(tree);
    POISON(tree->limit - (tree->end - mark), (tree->used < tree->end ? tree->used : tree->end) - mark);
    tree->used = mark;
}

HELPER void *new_block(State *p, size_t size, int links) {
    Heap *heap = p->heap;
    size += sizeof(Block);
    // The pages of a large buffer are not touched until they are used.
    Block *block = heap->allocator.allocate ? obtain(&heap->allocator, size) : calloc(1, size);
    if (!block) run_out(p);
    if (heap->allocator.allocate) memset(block, 0, size);
    *block = (Block){.older = heap->newest, .size = size, .links = links, .is_live = true};
    heap->newest = block;
    heap->size += size;
    return block + 1;
}

#define NEW_BLOCK(Type, links, ...) ((Type *)memcpy(new_block(p, sizeof(Type), links), (Type[]){__VA_ARGS__}, sizeof(Type)))

static void mark_links(const void *links, int count, Block **pending) {
    for (int at = 0; at < count; at++) {
        Block *block;
        memcpy(&block, (const char *)links + (size_t)at * sizeof(Block *), sizeof(Block *));
        if (!block || (--block)->is_live) continue;
        block->is_live = true;
        block->pending = *pending;
        *pending = block;
    }
}

// Frees the blocks younger than `older` that neither the roots nor an older block lead to.
static void sweep(Heap *heap, Block *older, const State *p, void *const *roots, int count) {
    Block *pending = NULL;
    for (Block *block = heap->newest; block != older; block = block->older) block->is_live = false;
    for (Block *block = older; block; block = block->older) mark_links(block + 1, block->links, &pending);
    if (p) mark_links(p, STATE_LINKS, &pending);
    mark_links(roots, count, &pending);
    while (pending) {
        Block *block = pending;
        pending = block->pending;
        mark_links(block + 1, block->links, &pending);
    }
    for (Block **place = &heap->newest; *place != older;) {
        Block *block = *place;
        if (block->is_live) {
            place = &block->older;
            continue;
        }
        *place = block->older;
        heap->size -= block->size;
        release(&heap->allocator, block, block->size);
    }
}

HELPER inline size_t next_due(const Heap *heap) {
    return heap->size + (SPARE_GARBAGE > 0 ? heap->size / 2 + SPARE_GARBAGE : 0);
}

HELPER inline Generation new_generation(const State *p) {
    return (Generation){p->heap->newest, next_due(p->heap)};
}

// The arguments are all the links in the caller's variables.
#define COLLECT(young, ...) \
    if (p->heap->size > (young).due) { \
        void *const roots_[] = {__VA_ARGS__}; \
        sweep(p->heap, (young).older, p, roots_, (int)(sizeof roots_ / sizeof(void *))); \
        (young).due = next_due(p->heap); \
    }
