/// Refers to a struct or a token of a tree.
class AnyNode {
public:
    /// The node, or null if it has another type.
    template <class T>
    const T* get_if() const {
        return part_.shape == &detail::shape_of<T>() ? static_cast<const T*>(part_.value) : nullptr;
    }

    /// The name that the grammar gives it. A token and a declared record have none.
    std::string_view type() const { return part_.shape->tag; }

    /// The nearest nodes within this one, in the order of its fields.
    std::vector<AnyNode> children() const {
        std::vector<AnyNode> nodes;
        visit_within(part_, [&](AnyNode node) {
            nodes.push_back(node);
            return false;
        });
        return nodes;
    }

private:
    template <class Tree, class Visitor>
    friend void walk(const Tree& tree, Visitor&& visitor);

    explicit AnyNode(detail::Part part) : part_(part) {}

    template <class Visitor>
    static bool enters(detail::Part part, Visitor& visitor) {
        if (part.shape->kind != detail::Shape::node) return true;
        if constexpr (std::is_void_v<decltype(visitor(AnyNode(part)))>) return visitor(AnyNode(part)), true;
        else return visitor(AnyNode(part));
    }

    template <class Visitor>
    static void visit_within(detail::Part whole, Visitor&& visitor) {
        std::vector<std::pair<detail::Part, std::size_t>> open = {{whole, 0}};
        while (!open.empty()) {
            const detail::Part part = detail::part_at(open.back().first, open.back().second++);
            if (!part.shape) open.pop_back();
            else if (enters(part, visitor)) open.emplace_back(part, 0);
        }
    }

    detail::Part part_;
};

/// Calls the visitor with each `AnyNode`, parents first, at any depth. If it returns false, what is within that node
/// is left out.
template <class Tree, class Visitor>
void walk(const Tree& tree, Visitor&& visitor) {
    if (AnyNode::enters(detail::part_for(tree), visitor)) AnyNode::visit_within(detail::part_for(tree), visitor);
}
