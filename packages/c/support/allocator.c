static tbnf_Allocator allocator_of(const tbnf_Allocator *given) {
    return given ? *given : (tbnf_Allocator){0};
}

static void *obtain(const tbnf_Allocator *allocator, size_t size) {
    return allocator->allocate ? allocator->allocate(allocator->data, size) : malloc(size);
}

static void release(const tbnf_Allocator *allocator, void *memory, size_t size) {
    if (!allocator->allocate) free(memory);
    else if (allocator->release) allocator->release(allocator->data, memory, size);
}
