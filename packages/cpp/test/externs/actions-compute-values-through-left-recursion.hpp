#pragma once

#include "GRAMMAR.hpp"

namespace GRAMMAR::externs {

inline std::int64_t number(const std::string& text) {
    return std::stoll(text);
}

inline std::int64_t minus(std::int64_t a, std::int64_t b) {
    return a - b;
}

}
