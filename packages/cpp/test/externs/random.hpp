#pragma once

#include <algorithm>

namespace GRAMMAR::externs {
struct Any {};
}

#include "GRAMMAR.hpp"

namespace GRAMMAR::externs {

struct Context {};

inline std::string to_json(const Any&) {
    return "\"any\"";
}

template <class T>
bool accept(const T&, Context&) {
    return true;
}

template <class T>
bool refuse(const T&, Context&) {
    return false;
}

template <class T>
CheckResult reject(const T&, Context&) {
    return CheckResult::reject("rejected");
}

inline ExternResult<std::string> digits(std::string_view text, std::size_t offset, Context&) {
    const std::size_t end = std::min(text.find_first_not_of('1', offset), text.size());
    if (end == offset && text.substr(offset, 1) != ")") return ExternResult<std::string>::expected("ones");
    return {std::string(text.substr(offset, end - offset)), end};
}

template <class A>
Any any(A) {
    return {};
}

template <class A>
int size(A) {
    return 3;
}

template <class A, class B>
Vector<B> map(Vector<A> items, Callable<B(A)> change) {
    Vector<B> changed;
    for (const A& item : items) changed.push_back(change(item));
    return changed;
}

inline int seven() {
    return 7;
}

}
