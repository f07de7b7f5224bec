#pragma once

#include "calc.hpp"

namespace calc::externs {

inline double number(const std::string& digits) { return std::stod(digits); }
inline double add(double left, double right) { return left + right; }
inline double subtract(double left, double right) { return left - right; }
inline double multiply(double left, double right) { return left * right; }
inline double divide(double left, double right) { return left / right; }

}  // namespace calc::externs
