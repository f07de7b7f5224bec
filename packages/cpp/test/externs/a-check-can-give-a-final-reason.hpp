#pragma once

#include "GRAMMAR.hpp"

namespace GRAMMAR::externs {

struct Context {};

inline CheckResult is_day(const std::string& text, Context&) {
    const int day = std::stoi(text);
    return day <= 31 ? CheckResult(day > 0) : CheckResult::reject("no month has such a day");
}

}
