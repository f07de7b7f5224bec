#pragma once

#include "GRAMMAR.hpp"

namespace GRAMMAR::externs {

template <class A>
Vector<A> push(Vector<A> items, A item) {
    items.push_back(std::move(item));
    return items;
}

}
