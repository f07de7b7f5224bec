#pragma once

#include <algorithm>

#include "GRAMMAR.hpp"

namespace GRAMMAR::externs {

inline std::int64_t depth(const Nest& nest) {
    std::int64_t most = 0;
    for (const Nest& inner : nest.value) most = std::max(most, depth(inner));
    return most + 1;
}

}
