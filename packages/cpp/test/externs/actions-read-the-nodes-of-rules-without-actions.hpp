#pragma once

#include "GRAMMAR.hpp"

namespace GRAMMAR::externs {

template <class A>
A or_else(std::optional<A> value, A fallback) {
    return value.value_or(fallback);
}

inline std::size_t count(const Vector<Argument>& items) {
    return items.size();
}

}
