#include <array>
#include <cstring>

#include "json.hpp"

namespace {

constexpr int kMaxDepth = 1000;

constexpr auto kIsPlain = [] {
    std::array<bool, 256> table = {};
    for (int byte = 32; byte < 128; byte++) table[byte] = byte != '"' && byte != '\\';
    return table;
}();

// It fills values in place, checks UTF-8 only within strings, and relies on the NUL after a `std::string`.
struct Parser {
    const unsigned char* at;

    int next() {
        while (*at == ' ' || *at == '\n' || *at == '\t' || *at == '\r') at++;
        return *at;
    }

    bool take(int byte) { return *at == byte && ++at; }

    bool value(json::Value& value, int depth) {
        if (depth > kMaxDepth) return false;
        switch (next()) {
            case '{':
                return list('}', value.emplace<json::Object>().members, [&](json::Member& member) {
                    if (next() != '"' || !string(member.key)) return false;
                    next();
                    return take(':') && this->value(member.value, depth + 1);
                });
            case '[':
                return list(']', value.emplace<json::Array>().items, [&](json::Value& item) { return this->value(item, depth + 1); });
            case '"':
                return string(value.emplace<json::StringNode>().value);
            case 't':
                return value.emplace<json::True>(), word("true");
            case 'f':
                return value.emplace<json::False>(), word("false");
            case 'n':
                return value.emplace<json::Null>(), word("null");
            default:
                return number(value.emplace<json::NumberNode>().value);
        }
    }

    template <class T, class Reader>
    bool list(int closer, json::Vector<T>& items, Reader read) {
        at++;
        if (next() == closer) return take(closer);
        do {
            T item;
            if (!read(item)) return false;
            items.push_back(std::move(item));
            next();
        } while (take(','));
        return take(closer);
    }

    bool word(const char* letters) {
        for (; *letters; letters++)
            if (!take(*letters)) return false;
        return true;
    }

    bool escape() {
        if (*at && std::strchr("\"\\/bfnrt", *at)) return ++at;
        if (!take('u')) return false;
        for (int count = 0; count < 4; count++, at++)
            if (!std::isxdigit(*at)) return false;
        return true;
    }

    bool wide_char() {
        const int lead = *at++;
        const int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        const int high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        if (lead < 0xC2 || lead > 0xF4 || *at < low || *at > high) return false;
        for (int left = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3; left > 0; left--, at++)
            if (*at >> 6 != 2) return false;
        return true;
    }

    bool string(std::string& text) {
        const unsigned char* start = ++at;
        while (true) {
            while (kIsPlain[*at]) at++;
            if (*at == '"') break;
            if (!(take('\\') ? escape() : wide_char())) return false;
        }
        text = std::string(reinterpret_cast<const char*>(start), at++ - start);
        return true;
    }

    bool digits() {
        const unsigned char* start = at;
        while (*at >= '0' && *at <= '9') at++;
        return at > start;
    }

    bool number(std::string& text) {
        const unsigned char* start = at;
        take('-');
        if (!take('0') && !digits()) return false;
        if (take('.') && !digits()) return false;
        if (take('e') || take('E')) {
            if (!take('+')) take('-');
            if (!digits()) return false;
        }
        text = std::string(reinterpret_cast<const char*>(start), at - start);
        return true;
    }
};

}  // namespace

json::Value parse_by_hand(const std::string& text) {
    const auto* start = reinterpret_cast<const unsigned char*>(text.c_str());
    Parser parser{start};
    json::Value value;
    if (!parser.value(value, 0) || parser.next() != 0 || parser.at != start + text.size()) throw std::runtime_error("no JSON");
    return value;
}
