static bool visit_all(Frame frame, tbnf_Visitor *visit, void *data, const tbnf_Allocator *allocator) {
    Stack stack = {.allocator = allocator_of(allocator)};
    bool has_memory = true;
    for (;;) {
        bool enters = frame.count > 0;
        if (frame.at && frame.shape->node > 0) {
            tbnf_AnyNode node = {.kind = (tbnf_AnyNodeKind)frame.shape->node};
            memcpy(&node.as, &frame.at, sizeof frame.at);
            enters = visit(node, frame.depth++, data) && enters && node.kind != TBNF_ANY_NODE_TOKEN;
        }
        if (enters) has_memory = push_frame(&stack, frame);
        if (!has_memory || stack.count == 0) break;
        Frame *top = &stack.frames[stack.count - 1];
        frame = step_into(top);
        frame.depth = top->depth;
        if (top->next == top->count) stack.count--;
    }
    clear_stack(&stack);
    return has_memory;
}

bool tbnf_walk_node(tbnf_AnyNode node, tbnf_Visitor *visit, void *data, const tbnf_Allocator *allocator) {
    char *at;
    memcpy(&at, &node.as, sizeof at);
    return visit_all(frame_of(NODE_SHAPES[node.kind - 1], at), visit, data, allocator);
}
