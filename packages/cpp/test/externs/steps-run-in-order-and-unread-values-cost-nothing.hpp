#pragma once

#include "GRAMMAR.hpp"

namespace GRAMMAR::externs {

inline Vector<std::string> note(std::string text) {
    static Vector<std::string> notes;
    notes.push_back(std::move(text));
    return notes;
}

}
