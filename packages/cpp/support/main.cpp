void write_text(std::string& json, std::string_view text) {
    json += '"';
    for (const char unit : text) {
        const std::size_t simple = std::string_view("\"\\\b\f\n\r\t").find(unit);
        if (simple != std::string_view::npos) json.append({'\\', "\"\\bfnrt"[simple]});
        else if (static_cast<unsigned char>(unit) >= ' ') json += unit;
        else json.append("\\u00").append({"01"[unit >> 4], "0123456789abcdef"[unit & 15]});
    }
    json += '"';
}

template <class T>
void write_number(std::string& json, T number) {
    char digits[64];
    if constexpr (std::is_floating_point_v<T>) {
        // As JavaScript does. The comparisons fail for NaN.
        const T size = number < 0 ? -number : number;
        const auto format = size >= 1e-6 && size < 1e21 ? std::chars_format::fixed : std::chars_format::scientific;
        if (size == 0) json += '0';
        else if (size <= std::numeric_limits<T>::max()) json.append(digits, std::to_chars(digits, std::end(digits), number, format).ptr);
        else json += "null";
    } else {
        json.append(digits, std::to_chars(digits, std::end(digits), +number).ptr);
    }
}

template <class T, class = void>
constexpr bool has_to_json = false;

template <class T>
constexpr bool has_to_json<T, std::void_t<decltype(to_json(std::declval<const T&>()))>> = true;

template <class T>
bool write_if(std::string& json, Part part) {
    if (part.shape != &shape_of<T>()) return false;
    [[maybe_unused]] const T& value = *static_cast<const T*>(part.value);
    if constexpr (std::is_same_v<T, bool>) json += value ? "true" : "false";
    else if constexpr (std::is_arithmetic_v<T>) write_number(json, value);
    else if constexpr (has_to_json<T>) json += to_json(value);
    else if constexpr (std::is_convertible_v<T, std::string_view>) write_text(json, value);
    else return false;
    return true;
}

template <class... Leaves>
std::string json_of(Part part) {
    std::string json;
    std::vector<std::pair<Part, std::size_t>> open;
    while (true) {
        while (part.shape && part.shape->kind == Shape::holder) part = part_at(part, 0);
        if (part.shape && part.shape->kind != Shape::leaf) {
            json += part.shape->kind == Shape::sequence ? '[' : '{';
            if (!part.shape->tag.empty()) write_text(json += "\"$type\":", part.shape->tag);
            open.emplace_back(part, 0);
        } else if (!(write_if<Leaves>(json, part) || ...)) {
            json += "null";
        }
        for (; !open.empty(); open.pop_back()) {
            part = part_at(open.back().first, open.back().second);
            if (part.shape) break;
            json += open.back().first.shape->kind == Shape::sequence ? ']' : '}';
        }
        if (open.empty()) return json;
        const Shape& whole = *open.back().first.shape;
        const std::size_t index = open.back().second++;
        if (index > 0 || !whole.tag.empty()) json += ',';
        if (whole.kind == Shape::sequence) continue;
        write_text(json, whole.fields[index].name);
        json += ':';
    }
}

// Leaves

std::string read_file(const std::string& path) {
    const auto close = [](std::FILE* file) { return file == stdin ? 0 : std::fclose(file); };
    const std::unique_ptr<std::FILE, decltype(close)> file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"), close);
    std::string text;
    char chunk[4096];
    while (file && !std::feof(file.get()) && !std::ferror(file.get())) text.append(chunk, std::fread(chunk, 1, sizeof chunk, file.get()));
    if (!file || std::ferror(file.get())) throw std::runtime_error(std::strerror(errno));
    return text;
}

bool write_line(std::FILE* stream, const std::string& line) {
    return std::fwrite(line.data(), 1, line.size(), stream) == line.size() && std::fputc('\n', stream) != EOF;
}

// Parses each file, or else standard input, and prints a line of JSON for each.
int parse_files(std::vector<std::string> paths) {
    ParseOptions options;
    const auto flags = std::remove(paths.begin(), paths.end(), "--partial");
    options.partial = flags != paths.end();
    paths.erase(flags, paths.end());
    if (paths.empty()) paths.emplace_back("-");
    options.max_depth = 100'000;
#ifdef RLIMIT_STACK
    if (struct rlimit stack = {}; getrlimit(RLIMIT_STACK, &stack) == 0) options.max_stack = std::min<rlim_t>(stack.rlim_cur / 2, 32 << 20);
#endif
    int status = 0;
    for (const std::string& path : paths) {
        options.source = path == "-" ? "<stdin>" : path;
        std::string message;
        try {
            if (write_line(stdout, json_with_leaves(part_for(parse(read_file(path), options))))) continue;
            return 1;
        } catch (const ParseError& error) {
            const std::string_view advice = "the `partial` option allows";
            message = error.what();
            if (const std::size_t at = message.rfind(advice); at != std::string::npos) message.replace(at, advice.size(), "--partial allows");
            message += "\n" + error.excerpt;
        } catch (const std::exception& error) {
            message = options.source + ": error: " + error.what();
        }
        write_line(stderr, message);
        status = 1;
    }
    return std::fflush(stdout) == 0 ? status : 1;
}
