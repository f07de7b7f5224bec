#pragma once

#include <charconv>

namespace GRAMMAR::externs {
struct Chunk {
    char first;
};
}

#include "GRAMMAR.hpp"

namespace GRAMMAR::externs {

struct Context {
    int limit = 10;
};

inline std::string to_json(const Chunk& chunk) {
    return std::string("{\"text\":\"") + chunk.first + "\"}";
}

inline bool is_even(const Even& node, Context&) {
    return node.value % 2 == 0;
}

inline bool is_small(const Even& node, Context& context) {
    return node.value < context.limit;
}

inline ExternResult<Int> int_(std::string_view text, std::size_t offset, Context&) {
    unsigned number = 0;
    const auto [end, error] = std::from_chars(text.data() + offset, text.data() + text.size(), number);
    if (error != std::errc()) return ExternResult<Int>::expected("an integer");
    return {number, static_cast<std::size_t>(end - text.data())};
}

inline ExternResult<Chunk> raw(std::string_view text, std::size_t offset, Context&) {
    if (text.find_first_of("!0123456789", offset) != offset) return ExternResult<Chunk>::expected("a chunk");
    return {Chunk{text[offset]}, offset + 1};
}

}
