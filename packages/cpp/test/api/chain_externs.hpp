#pragma once

#include "chain.hpp"

namespace chain::externs {

struct Context {
    std::vector<std::string> words;
};

inline bool note(const Word& word, Context& context) {
    if (word.value == "throw") throw std::domain_error("from the extern");
    context.words.push_back(word.value);
    return true;
}

inline Vector<std::string> push(Vector<std::string> items, std::string item) {
    items.push_back(std::move(item));
    return items;
}

}
