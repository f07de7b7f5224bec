// Prints a line of JSON for each race: its title, the ratio, and the two figures.
#include <malloc.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iterator>

#define main print_files
#include "main.cpp"
#undef main

json::Value parse_by_hand(const std::string& text);

namespace {

constexpr int kRounds = 300;

// Without the time to destroy the tree.
template <class Parse>
double milliseconds(Parse parse) {
    const auto start = std::chrono::steady_clock::now();
    const json::Value tree = parse();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

template <class Parse>
double megabytes(Parse parse) {
    const auto in_use = [] { return mallinfo2().uordblks + mallinfo2().hblkhd; };
    const std::size_t before = in_use();
    const json::Value tree = parse();
    return (in_use() - before) / 1e6;
}

void print(const char* what, const char* unit, double ours, double theirs) {
    const char* row = "[\"%s, against a hand-written parser\", \"%.2f\", \"%.2f %s\", \"%.2f %s\"]\n";
    std::printf(row, what, ours / theirs, ours, unit, theirs, unit);
}

std::string shown(const json::Value& tree) {
    return json::detail::json_with_leaves(json::detail::part_for(tree));
}

}  // namespace

int main() {
    std::ifstream file("input.json");
    const std::string text(std::istreambuf_iterator<char>(file), {});
    const auto ours = [&] { return json::parse(text); };
    const auto theirs = [&] { return parse_by_hand(text); };
    if (shown(ours()) != shown(theirs())) throw std::runtime_error("the trees differ");
    // The two take turns, and the best time of each counts.
    double best[] = {1e9, 1e9};
    for (int round = 0; round < kRounds; round++) {
        best[0] = std::min(best[0], milliseconds(ours));
        best[1] = std::min(best[1], milliseconds(theirs));
    }
    print("time", "ms", best[0], best[1]);
    print("memory of the tree", "MB", megabytes(ours), megabytes(theirs));
}
