using namespace std::string_view_literals;
using externs::Context;

static_assert(sizeof(int) == 4);

// Offsets are `int`s, and the highest ones have meanings of their own.
constexpr int kLongestInput = 1'000'000'000;

constexpr std::size_t to_size(int number) {
    return static_cast<std::size_t>(number);
}

template <class Number>
constexpr int clamped(Number number) {
    if constexpr (std::is_signed_v<Number>) return static_cast<int>(std::clamp<Number>(number, -kLongestInput, kLongestInput));
    else return static_cast<int>(std::min<Number>(number, kLongestInput + 1));
}

// These work on the 32 bits, where C++ leaves overflow undefined.
[[maybe_unused]] constexpr int shift_left(int number, int by) {
    return static_cast<int>(static_cast<unsigned>(number) << by);
}

[[maybe_unused]] constexpr int shift_right(int number, int by) {
    return static_cast<int>(static_cast<unsigned>(number) >> by);
}

[[maybe_unused]] constexpr int wrapping_product(int one, int other) {
    return static_cast<int>(static_cast<unsigned>(one) * static_cast<unsigned>(other));
}

template <class T = void>
[[noreturn]] T absurd() {
    std::abort();
}

// For an argument whose place the callee may assign.
template <class T>
T copy_of(const T& value) {
    return value;
}

// The engine's objects serve one thread at a time, and never refer to each other in a cycle.
struct Counted {
    int owners = 0;
};

template <class T>
class Ref {
public:
    Ref() = default;
    explicit Ref(T* object) noexcept : object_(object) {
        if (object_) object_->owners++;
    }
    Ref(const Ref& other) noexcept : Ref(other.object_) {}
    Ref(Ref&& other) noexcept : object_(other.object_) { other.object_ = nullptr; }
    Ref& operator=(Ref other) noexcept {
        std::swap(object_, other.object_);
        return *this;
    }
    ~Ref() {
        if (object_ && --object_->owners == 0) destroy(object_);
    }

    bool has_value() const noexcept { return object_ != nullptr; }
    bool operator!() const noexcept { return object_ == nullptr; }
    bool operator==(const Ref& other) const noexcept { return object_ == other.object_; }
    bool operator!=(const Ref& other) const noexcept { return object_ != other.object_; }
    T* operator->() const noexcept { return object_; }
    T& operator*() const noexcept { return *object_; }
    auto begin() const noexcept { return object_->all.begin(); }
    auto end() const noexcept { return object_->all.end(); }

private:
    [[gnu::noinline]] static void destroy(T* object) noexcept { delete object; }

    T* object_ = nullptr;
};

struct Chars : Counted {
    std::string chars;
};

// The engine's string. It only points into a literal or the input, and shares any other.
class Text : public std::string_view {
public:
    Text() = default;
    Text(std::string_view lasting) : std::string_view(lasting) {}
    [[gnu::noinline]] Text(const std::string& text) : owner_(new Chars{{}, text}) {
        std::string_view::operator=(owner_->chars);
    }

private:
    Ref<Chars> owner_;
};

Text text_slice(Text text, int from, int to) {
    text.remove_suffix(text.size() - to_size(to));
    text.remove_prefix(to_size(from));
    return text;
}

template <class T>
struct Items;

template <class T>
using Array = Ref<Items<T>>;

template <class T>
[[gnu::noinline]] Array<T> to_array(std::vector<T> items) {
    return Array<T>(new Items<T>{{}, std::move(items)});
}

template <class T>
struct Items : Counted {
    std::vector<T> all;

    int length() const { return static_cast<int>(all.size()); }
    T get(int index) const { return all[to_size(index)]; }
    void set(int index, T item) { all[to_size(index)] = std::move(item); }
    void push(T item) { all.push_back(std::move(item)); }
    void truncate(int count) { all.erase(all.begin() + count, all.end()); }
    void fill(T item, int from, int to) { std::fill(all.begin() + from, all.begin() + to, item); }
    void reverse() { std::reverse(all.begin(), all.end()); }
    bool includes(const T& item) const { return index_of(item) >= 0; }
    Array<T> slice(int from, int to) const { return to_array(std::vector<T>(all.begin() + from, all.begin() + to)); }

    // `std::sort` takes longer to compile than this ever takes to run.
    void sort() {
        std::make_heap(all.begin(), all.end());
        std::sort_heap(all.begin(), all.end());
    }

    T pop() {
        T last = std::move(all.back());
        all.pop_back();
        return last;
    }

    int index_of(const T& item) const {
        const auto found = std::find(all.begin(), all.end(), item);
        return found == all.end() ? -1 : static_cast<int>(found - all.begin());
    }

    void copy_to(int from, int to, const Array<T>& target, int start) const {
        std::copy(all.begin() + from, all.begin() + to, target->all.begin() + start);
    }

    Text join(std::string_view separator) const {
        std::string joined;
        for (const T& item : all) joined.append(&item == all.data() ? ""sv : separator).append(item);
        return joined;
    }
};

template <class T, class Item = T>
[[gnu::noinline]] Array<T> array_of(std::initializer_list<Item> items = {}) {
    return to_array(std::vector<T>(items.begin(), items.end()));
}

// Of literals without NUL. A table of pointers takes the compiler no time.
[[maybe_unused, gnu::noinline]] Array<Text> texts(std::initializer_list<const char*> literals) {
    Array<Text> array = array_of<Text>();
    for (const char* literal : literals) array->push(std::string_view(literal));
    return array;
}

[[maybe_unused]] Array<int> zeros(int count) {
    return to_array(std::vector<int>(to_size(count)));
}

template <class T>
Array<T> appended(Array<T> items, T item) {
    items->push(std::move(item));
    return items;
}

template <class T>
Vector<T> appended(Vector<T> items, T item) {
    items.push_back(std::move(item));
    return items;
}

// A `std::initializer_list` would copy them.
template <class T, std::size_t Count>
Vector<T> vector_of(T (&&items)[Count]) {
    Vector<T> vector;
    vector.reserve(Count);
    for (T& item : items) vector.push_back(std::move(item));
    return vector;
}

template <class T>
T pop_from(Vector<T>& items) {
    T last = std::move(items.edit(items.size() - 1));
    items.pop_back();
    return last;
}

template <class T>
void cut_to(Vector<T>& items, int count) {
    while (items.size() > to_size(count)) items.pop_back();
}

template <auto read, class Place, class Owner, class... Arguments>
[[gnu::always_inline]] inline void fill_with(Place& place, Owner& owner, const Arguments&... arguments) {
    using T = decltype((owner.*read)(arguments...));
    using Cell = detail::CellOf<T>;
    if constexpr (std::is_same_v<Place, Box<T>>) place = Place(new Cell{{Cell::free}, (owner.*read)(arguments...)});
    else if constexpr (std::is_same_v<Place, Vector<T>>) place.push_back((owner.*read)(arguments...));
    else place = (owner.*read)(arguments...);
}

// Puts what a method reads in a field, or at the end of a vector. The caller then has no temporary to destroy, which
// for a large grammar is most of its code and of its stack.
template <auto read, class Place, class Owner>
[[gnu::noinline]] void read_into(Place& place, Owner& owner) {
    fill_with<read>(place, owner);
}

template <auto read, class Place, class Owner, class Tokens, class... Depth>
[[gnu::noinline]] void read_into(Place& place, Owner& owner, const Tokens& tokens, Depth... depth) {
    fill_with<read>(place, owner, tokens, depth...);
}

template <class T>
Box<T> boxed(std::optional<T> value) {
    return value ? make_box(std::move(*value)) : Box<T>();
}

template <class T>
std::optional<T> unboxed(const Box<T>& box) {
    return box ? std::optional<T>(std::in_place, *box) : std::nullopt;
}

template <class T>
struct RuleResult {
    std::optional<T> value;
    int at = -1;
    int end = -1;
    int recorded_from = 0;
    int scope = 0;
    int content_from = -1;
    int content_to = -1;
};

constexpr int length_of(std::string_view text) {
    return static_cast<int>(text.size());
}

constexpr int unit_of(std::string_view text, int offset) {
    return static_cast<unsigned char>(text[to_size(offset)]);
}

// The text of an extern need not be valid. A byte that starts no whole character is read as a question mark.
int point_of(std::string_view text, int offset) {
    int point = unit_of(text, offset);
    if (point < 0x80) return point;
    const int width = point < 0xE0 ? 2 : point < 0xF0 ? 3 : 4;
    if (point < 0xC0 || width > length_of(text) - offset) return '?';
    point &= 0x7F >> width;
    for (int at = 1; at < width; at++) point = (point << 6) | (unit_of(text, offset + at) & 0x3F);
    return point <= 0x10FFFF ? point : '?';
}

[[maybe_unused]] constexpr bool has_at(std::string_view text, std::string_view part, int offset) {
    return length_of(part) <= length_of(text) - offset && std::string_view(text.data() + offset, part.size()) == part;
}

[[maybe_unused]] int find_in(std::string_view text, std::string_view part, int from) {
    const std::size_t found = text.find(part, to_size(from));
    return found == std::string_view::npos ? -1 : static_cast<int>(found);
}

[[gnu::noinline]] Text concat(std::initializer_list<std::string_view> parts) {
    std::string whole;
    for (const std::string_view part : parts) whole += part;
    return whole;
}

Text repeated(std::string_view text, int count) {
    std::string whole;
    while (count-- > 0) whole += text;
    return whole;
}

[[gnu::noinline]] Text digits_of(int number, int base) {
    char digits[12];
    return std::string(digits, std::to_chars(digits, std::end(digits), number, base).ptr);
}

[[maybe_unused, noreturn]] void misuse(std::string_view message) {
    throw std::invalid_argument(std::string(message));
}

// The first and last code point of each range, in order.
template <std::size_t Count>
class CharSet {
public:
    constexpr CharSet(const int (&bounds)[Count]) {
        for (std::size_t at = 0; at < Count; at++) bounds_[at] = bounds[at] + static_cast<int>(at % 2);
        for (std::size_t at = 0; at < Count; at += 2)
            for (int point = bounds[at]; point <= bounds[at + 1] && point < 256; point++) low_[point] = true;
    }

    bool has(int point) const {
        if (static_cast<unsigned>(point) < 256) return low_[point];
        return (std::upper_bound(bounds_, bounds_ + Count, point) - bounds_) % 2 == 1;
    }

private:
    bool low_[256] = {};
    int bounds_[Count] = {};
};

// Where the stack has come to. A sanitizer may keep local variables elsewhere.
[[gnu::always_inline]] inline std::uintptr_t stack_address() {
#ifdef __GNUC__
    return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
#else
    const char local = 0;
    return reinterpret_cast<std::uintptr_t>(&local);
#endif
}

// What every parser has.
struct Reader {
    const Text input_;
    const std::size_t max_stack_;
    const std::uintptr_t stack_base_ = stack_address();

    int unit_at(int offset) const { return to_size(offset) < input_.size() ? unit_of(input_, offset) : -1; }
    int point_at(int offset) const { return to_size(offset) < input_.size() ? point_of(input_, offset) : -1; }

    std::string_view slice(int from, int to) const {
        return from < 0 ? ""sv : std::string_view(input_.data() + from, to_size(to - from));
    }

    bool is_too_deep(int depth, int& max_depth) const {
        const std::uintptr_t here = stack_address();
        if ((here < stack_base_ ? stack_base_ - here : here - stack_base_) > max_stack_) max_depth = -1;
        return depth > max_depth;
    }

    template <class T>
    ExternResult<T> checked(int start, ExternResult<T> result) const {
        if (!result.value) return ExternResult<T>::expected(result.error.value_or(""));
        if (result.end < to_size(start) || result.end > input_.size() || unit_at(clamped(result.end)) >> 6 == 2)
            misuse("an extern rule must end between two characters, from its start to the end of the input");
        return result;
    }
};
