#pragma once

#include "shapes.hpp"

namespace my::shapes::externs {

struct Named {
    Token name;
};

inline Named named(Token name) {
    if (name.text == "throw") throw std::domain_error("from the extern");
    return {std::move(name)};
}

}
