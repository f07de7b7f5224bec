// How many bytes at the start of the text are UTF-8.
int valid_length(std::string_view text) {
    const int length = length_of(text);
    for (int at = 0; at < length;) {
        std::uint64_t words[2] = {~std::uint64_t{0}, 0};
        if (length - at >= 16) std::memcpy(words, text.data() + at, 16);
        if (((words[0] | words[1]) & 0x8080808080808080) == 0) {
            at += 16;
            continue;
        }
        for (const int stop = std::min(at + 16, length); at < stop;) {
            const int unit = unit_of(text, at);
            const int width = unit < 0x80 ? 1 : unit < 0xE0 ? 2 : unit < 0xF0 ? 3 : 4;
            if (width > 1) {
                const int point = point_of(text, at);
                const int least = width == 2 ? 0x80 : width == 3 ? 0x800 : 0x10000;
                if (unit > 0xF4 || point < least || point >> 11 == 0x1B) return at;
                for (int next = 1; next < width; next++)
                    if (unit_of(text, at + next) >> 6 != 2) return at;
            }
            at += width;
        }
    }
    return length;
}

ParseError error_of(const Report& report) {
    ParseError error{std::string(report.message_)};
    error.code = report.code_ == "syntax"sv ? ErrorCode::syntax : ErrorCode::too_deep;
    error.offset = to_size(report.offset_);
    error.line = to_size(report.line_);
    error.column = to_size(report.column_);
    for (const Text& label : report.expected_->all) error.expected.emplace_back(label);
    if (report.found_) error.found.emplace(*report.found_);
    if (report.label_) error.label.emplace(*report.label_);
    if (const auto& mark = report.unclosed_; mark.has_value())
        error.unclosed = {std::string(mark->text_), to_size(mark->offset_), to_size(mark->line_), to_size(mark->column_)};
    error.excerpt = report.excerpt_;
    return error;
}

// What this thread's parses have worked out from the grammar.
thread_local Ref<Engine> idle_engine;

// One parse, which may take two passes.
class Session {
public:
    [[gnu::noinline]] Session(std::string_view text, const ParseOptions& options) : text_(text), options_(options) {
        if (!options.source.empty()) source_ = std::string_view(options.source);
        if (text.size() > to_size(kLongestInput)) {
            const std::string place = options.source + (source_ ? ":1:1" : "1:1");
            ParseError error(place + ": the input is too long: the limit is " + std::to_string(kLongestInput) + " bytes");
            error.code = ErrorCode::too_deep;
            error.line = error.column = 1;
            throw ParseError(error);
        }
        if (const int valid = valid_length(text); valid < length_of(text))
            throw error_of(*report_of_invalid_text(text.substr(0, to_size(valid)), source_));
        engine_ = idle_engine.has_value() ? std::move(idle_engine) : new_engine();
    }

    [[gnu::noinline]] ~Session() {
        const bool has_matched = std::uncaught_exceptions() == exceptions_;
        if (has_matched && options_.end) *options_.end = to_size(parser_->match_end_);
        // Any other exception may have left it half changed.
        if (has_matched || has_failed_) idle_engine = std::move(engine_);
    }

    [[gnu::noinline]] Parser& begin_pass() {
        if (!options_.context) context_ = new_context();
        Context* context = options_.context ? options_.context : context_.get();
        const int max_depth = clamped(options_.max_depth);
        parser_.reset(new Parser{{text_, options_.max_stack}, context, options_.partial, max_depth, listens_, engine_});
        return *parser_;
    }

    // Throws the error, unless it takes another pass to word it.
    [[gnu::noinline]] void conclude(const Halt& halt) {
        const Ref<Report> report = parser_->conclude(halt.failure, source_);
        listens_ = true;
        has_failed_ = report.has_value();
        if (has_failed_) throw error_of(*report);
    }

private:
    const std::string_view text_;
    const ParseOptions& options_;
    const int exceptions_ = std::uncaught_exceptions();
    // A second pass might not repeat what the externs did with the caller's context.
    bool listens_ = options_.context != nullptr;
    bool has_failed_ = false;
    std::optional<Text> source_;
    Ref<Engine> engine_;
    std::shared_ptr<Context> context_;
    std::unique_ptr<Parser> parser_;
};

template <class T>
T run(std::string_view text, const ParseOptions& options, T (Parser::*enter)()) {
    for (Session session(text, options);;) {
        try {
            return (session.begin_pass().*enter)();
        } catch (const Halt& halt) {
            session.conclude(halt);
        }
    }
}
