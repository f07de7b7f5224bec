namespace detail {

// What the copies of a box, a vector or a callable share.
struct Cell {
    Cell(void (*deleter)(Cell*)) noexcept : destroy(deleter) {}

    std::atomic<std::size_t> owners{1};
    void (*destroy)(Cell*);
    Cell* next = nullptr;
};

template <class T>
struct CellOf : Cell {
    T value;

    static void free(Cell* cell) { delete static_cast<CellOf*>(cell); }
};

// Destroys the cell if nothing else has it, without recursion however deep its value is.
void release(Cell* cell) noexcept;

// It knows nothing of what it holds, so that may be an incomplete type.
class Shared {
public:
    Shared() noexcept = default;
    explicit Shared(Cell* cell) noexcept : cell_(cell) {}
    Shared(Shared&& other) noexcept : cell_(other.cell_) { other.cell_ = nullptr; }
    Shared(const Shared& other) noexcept : cell_(other.cell_) {
        if (cell_) cell_->owners.fetch_add(1, std::memory_order_relaxed);
    }
    Shared& operator=(Shared other) noexcept {
        Cell* old = cell_;
        cell_ = other.cell_;
        other.cell_ = old;
        return *this;
    }
    ~Shared() {
        if (cell_) release(cell_);
    }

protected:
    bool is_shared() const noexcept { return cell_->owners.load(std::memory_order_acquire) > 1; }

    Cell* cell_ = nullptr;
};

// The items follow it.
struct alignas(std::max_align_t) Head : Cell {
    std::size_t size;
    std::size_t capacity;
};

// What a vector does whatever its items are, which is thus compiled once.
class Items : public Shared {
public:
    std::size_t size() const noexcept { return cell_ ? head()->size : 0; }
    bool empty() const noexcept { return size() == 0; }

protected:
    struct Kind {
        std::size_t size;
        void (*construct)(void* place, void* source, bool copies);
        void (*free)(Cell* cell);
    };

    Head* head() const noexcept { return static_cast<Head*>(cell_); }
    void* data() const noexcept { return cell_ ? head() + 1 : nullptr; }

    // Afterwards no other vector has the items, and there is room for so many.
    void make_room(std::size_t count, const Kind& kind) {
        if (!cell_ || count > head()->capacity || is_shared()) reallocate(count, kind);
    }

private:
    void reallocate(std::size_t count, const Kind& kind);
};

}  // namespace detail

/// A value on the heap. Copies share it until one is edited.
template <class T>
class Box : detail::Shared {
public:
    Box() = default;
    explicit Box(detail::CellOf<T>* cell) noexcept : Shared(cell) {}

    explicit operator bool() const noexcept { return cell_ != nullptr; }
    const T& operator*() const noexcept { return cell()->value; }
    const T* operator->() const noexcept { return &cell()->value; }

    /// The value, which no other box has afterwards. Do not keep the reference while the box is copied.
    T& edit() {
        if (is_shared()) *this = Box(new detail::CellOf<T>{{detail::CellOf<T>::free}, **this});
        return cell()->value;
    }

private:
    detail::CellOf<T>* cell() const noexcept { return static_cast<detail::CellOf<T>*>(cell_); }
};

/// A box that may be empty.
template <class T>
using OptionalBox = Box<T>;

template <class Value>
Box<std::decay_t<Value>> make_box(Value&& value) {
    using Cell = detail::CellOf<std::decay_t<Value>>;
    return Box<std::decay_t<Value>>(new Cell{{Cell::free}, static_cast<Value&&>(value)});
}

/// Like a `std::vector`, but copies share the items until one is edited.
template <class T>
class Vector : detail::Items {
public:
    using value_type = T;
    using const_iterator = const T*;
    using Items::empty;
    using Items::size;

    Vector() = default;
    Vector(std::initializer_list<T> items) {
        for (const T& item : items) push_back(item);
    }

    const T* begin() const noexcept { return static_cast<const T*>(data()); }
    const T* end() const noexcept { return begin() + size(); }
    const T& operator[](std::size_t index) const noexcept { return static_cast<const T*>(data())[index]; }
    const T& front() const noexcept { return (*this)[0]; }
    const T& back() const noexcept { return (*this)[size() - 1]; }

    /// The item, which no other vector has afterwards. Do not keep the reference while the vector is copied.
    T& edit(std::size_t index) {
        make_room(size(), kind());
        return static_cast<T*>(data())[index];
    }

    void reserve(std::size_t capacity) {
        if (capacity > size()) make_room(capacity, kind());
    }

    void push_back(const T& item) { push_back(T(item)); }

    void push_back(T&& item) {
        const std::size_t count = size();
        make_room(count + 1, kind());
        new (static_cast<T*>(data()) + count) T(static_cast<T&&>(item));
        head()->size++;
    }

    void pop_back() {
        edit(size() - 1).~T();
        head()->size--;
    }

private:
    static void construct(void* place, void* source, bool copies) {
        if (copies) new (place) T(*static_cast<const T*>(source));
        else new (place) T(static_cast<T&&>(*static_cast<T*>(source)));
    }

    static void free(detail::Cell* cell) {
        auto* head = static_cast<detail::Head*>(cell);
        T* item = reinterpret_cast<T*>(head + 1);
        for (std::size_t left = head->size; left > 0; left--) item++->~T();
        ::operator delete(head);
    }

    static const Kind& kind() noexcept {
        static_assert(alignof(T) <= alignof(detail::Head));
        static constexpr Kind own = {sizeof(T), construct, free};
        return own;
    }
};

template <class Signature>
class Callable;

/// Like a `std::function`, but copies share the function.
template <class Result, class... Parameters>
class Callable<Result(Parameters...)> : detail::Shared {
public:
    Callable() = default;

    template <class F, class = std::enable_if_t<!std::is_same_v<F, Callable>>,
              class = std::invoke_result_t<const F&, Parameters...>>
    Callable(F function) : Shared(new detail::CellOf<F>{{detail::CellOf<F>::free}, std::move(function)}) {
        call_ = [](const detail::Cell* cell, Parameters&&... arguments) -> Result {
            return static_cast<const detail::CellOf<F>*>(cell)->value(std::move(arguments)...);
        };
    }

    Result operator()(Parameters... arguments) const { return call_(cell_, std::move(arguments)...); }

private:
    Result (*call_)(const detail::Cell*, Parameters&&...) = nullptr;
};

/// A union of so many members that a `std::variant` would take minutes to compile. Copies share the member.
template <class... Members>
class OneOf : detail::Shared {
public:
    OneOf() = default;

    template <std::size_t Index, class T>
    OneOf(std::in_place_index_t<Index>, T member)
        : Shared(new detail::CellOf<T>{{detail::CellOf<T>::free}, std::move(member)}), index_(Index) {
        static_assert(is_at<T>[Index], "the union has another member there");
    }

    std::size_t index() const noexcept { return index_; }

    /// The member, or null if it has another type.
    template <class T>
    const T* get_if() const noexcept {
        return cell_ && is_at<T>[index_] ? &static_cast<const detail::CellOf<T>*>(cell_)->value : nullptr;
    }

    /// Calls the visitor with the member.
    template <class Visitor>
    decltype(auto) visit(Visitor&& visitor) const {
        constexpr decltype(&call<Visitor, std::tuple_element_t<0, std::tuple<Members...>>>) calls[] = {
            call<Visitor, Members>...};
        return calls[index_](visitor, cell_);
    }

private:
    template <class T>
    static constexpr bool is_at[sizeof...(Members)] = {std::is_same_v<T, Members>...};

    template <class Visitor, class T>
    static decltype(auto) call(Visitor& visitor, const detail::Cell* cell) {
        return visitor(static_cast<const detail::CellOf<T>*>(cell)->value);
    }

    std::size_t index_ = 0;
};
