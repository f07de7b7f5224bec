// The layout of each type, by which values of any depth are gone through without recursion.

typedef enum Form { FORM_LEAF, FORM_POINTER, FORM_LIST, FORM_UNION, FORM_RECORD, FORM_TUPLE } Form;

// A field, a member of a union, or what a pointer or a list holds.
typedef struct Part {
    int shape;
    size_t offset;
    const char *key;
} Part;

typedef struct Shape {
    Form form;
    // Of a list's item, or of a union's kind.
    size_t size;
    int first_part;
    int part_count;
    // What its JSON starts with, or its kind of node.
    const char *opening;
    int node;
} Shape;

// @shapes

// A value whose parts are being gone through.
typedef struct Frame {
    const Shape *shape;
    char *at;
    size_t next;
    size_t count;
    size_t depth;
} Frame;

typedef struct Stack {
    Frame *frames;
    size_t count;
    size_t capacity;
    tbnf_Allocator allocator;
} Stack;

static unsigned kind_at(const char *at, size_t size) {
    unsigned char small = 0;
    unsigned short middle = 0;
    unsigned large = 0;
    memcpy(size == sizeof large ? (void *)&large : size == sizeof middle ? (void *)&middle : (void *)&small, at, size);
    return large + middle + small;
}

// Looks through pointers and unions. For a value that is absent, `at` is NULL.
static Frame frame_of(int number, char *at) {
    const Shape *shape = &SHAPES[number];
    while (at && (shape->form == FORM_POINTER || shape->form == FORM_UNION)) {
        const Part *part = &PARTS[shape->first_part];
        if (shape->form == FORM_UNION) {
            part += kind_at(at, shape->size) - 1;
            at += part->offset;
        } else {
            char *target;
            memcpy(&target, at, sizeof target);
            at = target;
        }
        shape = &SHAPES[part->shape];
    }
    if (!at || shape->form != FORM_LIST) return (Frame){.shape = shape, .at = at, .count = at ? (size_t)shape->part_count : 0};
    struct {
        char *items;
        uint32_t count;
        uint32_t capacity;
    } list;
    memcpy(&list, at, sizeof list);
    return (Frame){.shape = shape, .at = list.count > 0 ? list.items : at, .count = list.count};
}

static const Part *next_part(const Frame *frame) {
    return &PARTS[(size_t)frame->shape->first_part + (frame->shape->form == FORM_LIST ? 0 : frame->next)];
}

static Frame step_into(Frame *frame) {
    const Part *part = next_part(frame);
    size_t offset = frame->shape->form == FORM_LIST ? frame->next * frame->shape->size : part->offset;
    frame->next++;
    return frame_of(part->shape, frame->at + offset);
}

static void clear_stack(Stack *stack) {
    if (stack->frames) release(&stack->allocator, stack->frames, stack->capacity * sizeof(Frame));
}

static bool push_frame(Stack *stack, Frame frame) {
    if (stack->count == stack->capacity) {
        size_t capacity = 2 * stack->capacity + 32;
        Frame *frames = capacity < SIZE_MAX / sizeof(Frame) ? obtain(&stack->allocator, capacity * sizeof(Frame)) : NULL;
        if (!frames) return false;
        if (stack->frames) memcpy(frames, stack->frames, stack->count * sizeof(Frame));
        clear_stack(stack);
        stack->frames = frames;
        stack->capacity = capacity;
    }
    stack->frames[stack->count++] = frame;
    return true;
}
