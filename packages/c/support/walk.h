/// Is given each node and token, parents first, and how many nodes it is within. If it returns false, what is within
/// that node is left out.
typedef bool tbnf_Visitor(tbnf_AnyNode node, size_t depth, void *data);

/// Visits the node and all that is within it, at any depth. The allocator may be NULL. Like the other walks, it
/// returns false if there was not enough memory to finish.
bool tbnf_walk_node(tbnf_AnyNode node, tbnf_Visitor *visit, void *data, const tbnf_Allocator *allocator);
