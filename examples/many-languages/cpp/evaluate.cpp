#include <iostream>

#include "calc.hpp"

int main() {
    std::string line;
    std::getline(std::cin, line);
    try {
        std::cout << calc::parse(line) << '\n';
    } catch (const calc::ParseError& error) {
        std::cerr << error.format() << '\n';
        return 1;
    }
}
