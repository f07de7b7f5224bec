#include "tree.h"

typedef struct Chunk Chunk;

// Gives the memory of the value, or NULL for an error.
Chunk *parse_by_hand(const char *text, size_t length, const tree_Allocator *allocator, tree_Value *value);
void free_by_hand(Chunk *chunk, const tree_Allocator *allocator);
