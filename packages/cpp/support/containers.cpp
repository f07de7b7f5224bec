// The cells that a value frees as it is destroyed wait in a list, so that no destructor runs within another.
void detail::release(Cell* cell) noexcept {
    const bool is_last = cell->owners.load(std::memory_order_acquire) == 1;
    if (!is_last && cell->owners.fetch_sub(1, std::memory_order_acq_rel) > 1) return;
    thread_local Cell* waiting = nullptr;
    thread_local bool is_destroying = false;
    cell->next = waiting;
    waiting = cell;
    if (is_destroying) return;
    is_destroying = true;
    while (Cell* first = waiting) {
        waiting = first->next;
        first->destroy(first);
    }
    is_destroying = false;
}

void detail::Items::reallocate(std::size_t count, const Kind& kind) {
    const std::size_t capacity = count > size() ? std::max(count, 2 * size() + (cell_ ? 2 : 0)) : count;
    if (capacity > (PTRDIFF_MAX - sizeof(Head)) / kind.size) throw std::length_error("the vector is too long");
    auto* made = new (::operator new(sizeof(Head) + capacity * kind.size)) Head{{kind.free}, 0, capacity};
    Shared owner(made);
    const bool copies = cell_ && is_shared();
    for (std::size_t at = 0; at < size(); made->size = ++at)
        kind.construct(reinterpret_cast<char*>(made + 1) + at * kind.size, static_cast<char*>(data()) + at * kind.size, copies);
    Shared::operator=(std::move(owner));
}
