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
