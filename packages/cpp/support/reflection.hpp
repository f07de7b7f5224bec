// Tables say what each type holds, so that one loop can go over any tree.
struct Shape;

// A value of any type. Both are null for none.
struct Part {
    const void* value;
    const Shape* shape;
};

struct Field {
    std::string_view name;
    std::size_t offset;
    const Shape& (*shape)();
};

struct Shape {
    // A record has fields, but is no node. A holder has one part, or none.
    enum Kind { leaf, node, record, sequence, holder };

    Kind kind = leaf;
    std::string_view tag = {};
    const Field* fields = nullptr;
    std::size_t field_count = 0;
    // For a type without fields.
    Part (*part)(const void* value, std::size_t index) = nullptr;
};

template <class T>
const Shape& shape_of();

template <class T>
Part part_for(const T& value) {
    return {&value, &shape_of<T>()};
}

inline Part part_at(Part whole, std::size_t index) {
    if (whole.shape->part) return whole.shape->part(whole.value, index);
    if (index >= whole.shape->field_count) return {};
    const Field& field = whole.shape->fields[index];
    return {static_cast<const char*>(whole.value) + field.offset, &field.shape()};
}

template <class T>
struct Describe {
    static constexpr Shape shape = {};
};

template <class Holder>
struct DescribeHolder {
    static Part part(const void* value, std::size_t index) {
        const Holder& holder = *static_cast<const Holder*>(value);
        return index == 0 && holder ? part_for(*holder) : Part{};
    }
    static constexpr Shape shape = {Shape::holder, {}, nullptr, 0, part};
};

template <class T>
struct Describe<Box<T>> : DescribeHolder<Box<T>> {};

template <class T>
struct Describe<std::optional<T>> : DescribeHolder<std::optional<T>> {};

template <class T>
struct Describe<Vector<T>> {
    static Part part(const void* value, std::size_t index) {
        const auto& items = *static_cast<const Vector<T>*>(value);
        return index < items.size() ? part_for(items[index]) : Part{};
    }
    static constexpr Shape shape = {Shape::sequence, {}, nullptr, 0, part};
};

template <class... Items>
struct Describe<std::tuple<Items...>> {
    static Part part(const void* value, std::size_t index) {
        const auto parts = [](const Items&... items) { return std::vector<Part>{part_for(items)..., Part{}}; };
        return std::apply(parts, *static_cast<const std::tuple<Items...>*>(value))[index];
    }
    static constexpr Shape shape = {Shape::sequence, {}, nullptr, 0, part};
};

struct PartFinder {
    template <class T>
    Part operator()(const T& member) const {
        return part_for(member);
    }
};

template <class... Members>
struct Describe<std::variant<Members...>> {
    static Part part(const void* value, std::size_t index) {
        return index == 0 ? std::visit(PartFinder(), *static_cast<const std::variant<Members...>*>(value)) : Part{};
    }
    static constexpr Shape shape = {Shape::holder, {}, nullptr, 0, part};
};

template <class... Members>
struct Describe<OneOf<Members...>> {
    static Part part(const void* value, std::size_t index) {
        return index == 0 ? static_cast<const OneOf<Members...>*>(value)->visit(PartFinder()) : Part{};
    }
    static constexpr Shape shape = {Shape::holder, {}, nullptr, 0, part};
};

// Descriptions

template <class T>
const Shape& shape_of() {
    return Describe<T>::shape;
}
