// Two parsers are in this program. The leak sanitizer judges what errors and exceptions leave behind.
#include "chain.cpp"
#include "chain_walk.hpp"
#include "shapes.cpp"
#include "shapes_walk.hpp"

#include <cassert>
#include <cstdio>
#include <thread>

namespace shapes = my::shapes;

std::string times(const std::string& text, int count) {
    std::string whole;
    while (count-- > 0) whole += text;
    return whole;
}

template <class Error, class Action>
Error thrown_by(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return error;
    }
    std::abort();
}

chain::ParseError error_of(const std::string& text, const chain::ParseOptions& options = {}) {
    return thrown_by<chain::ParseError>([&] { chain::parse(text, options); });
}

template <class Node, class Tree>
std::size_t count_of(const Tree& tree) {
    std::size_t count = 0;
    const auto add = [&](auto node) { count += node.template get_if<Node>() != nullptr; };
    if constexpr (std::is_same_v<Tree, shapes::Tree<short>>) shapes::walk(tree, add);
    else chain::walk(tree, add);
    return count;
}

void errors_have_their_fields() {
    chain::ParseOptions options;
    options.source = "input";
    const chain::ParseError error = error_of("1 +\n(é ?", options);
    assert(error.code == chain::ErrorCode::syntax && error.offset == 8 && error.line == 2 && error.column == 5);
    assert(error.found == "?" && !error.label && error.expected.size() == 3);
    assert(error.format().rfind("input:2:5: expected", 0) == 0 && error.format().find("2 | (é ?") != std::string::npos);
    assert(error_of("(1").unclosed->text == "(" && !error_of("(1").found);
    for (const char* bytes : {"\x80", "\xC0\x80", "\xE2\x82", "\xE2(\xA1", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xF8\x90\x80\x80"})
        assert(error_of(times("é", 20) + bytes).what() == std::string("1:41: this is not valid UTF-8"));
    assert(error_of(std::string("1\0", 2)).offset == 1);
}

void options_are_followed() {
    chain::externs::Context context;
    std::size_t end = 0;
    chain::ParseOptions options;
    options.context = &context;
    error_of("a+b+", options);
    assert((context.words == std::vector<std::string>{"a", "b"}));
    options.partial = true;
    options.end = &end;
    chain::parse("1+2)", options);
    assert(end == 3);
    options.max_depth = 5;
    assert(error_of(times("(", 9), options).code == chain::ErrorCode::too_deep);
    options.max_depth = SIZE_MAX;
    assert(error_of(times("(", 500'000), options).code == chain::ErrorCode::too_deep);
    const auto nested = [] { shapes::parse(times("(", 9000) + "1" + times(")", 9000) + "x"); };
    assert(thrown_by<shapes::ParseError>(nested).code == shapes::ErrorCode::too_deep);
}

void exceptions_of_externs_pass() {
    thrown_by<std::domain_error>([] { chain::parse("(1+2)*(3+throw)"); });
    thrown_by<std::domain_error>([] { shapes::parse("1+(1+1)throw"); });
    thrown_by<shapes::ParseError>([] { shapes::parse("1+(1+1x"); });
    assert(shapes::parse("1x").name->name.text == "x");
}

void copies_are_independent() {
    const chain::Expr original = chain::parse("1+2");
    chain::Expr copy = original;
    std::get<chain::Sum>(copy).left.edit() = chain::parse("a");
    assert(count_of<chain::Word>(original) == 0 && count_of<chain::Word>(copy) == 1);
    const chain::Vector<std::string> digits = chain::parse_digits("12");
    chain::Vector<std::string> longer = digits, edited = digits, shorter = digits;
    longer.push_back(longer.front());
    edited.edit(0) = "x";
    shorter.pop_back();
    assert(digits.size() == 2 && digits[0] == "1" && longer.back() == "1" && edited[0] == "x" && shorter.size() == 1);
}

void walks_go_parents_first() {
    std::string types;
    chain::walk(chain::parse("(a+b)*c"), [&](chain::AnyNode node) {
        types += std::string(node.type()) + std::to_string(node.children().size());
        return node.type() != "Sum";
    });
    assert(types == "Product2Group1Sum2Word0");
}

// A recursive walk, copy or destructor would overflow the stack, and a deep copy in each round would take hours.
void long_inputs_take_no_stack(int terms) {
    const std::string sum = "1" + times("+1", terms);
    const chain::Expr tree = chain::parse(sum);
    assert(count_of<chain::Sum>(chain::Expr(tree)) == std::size_t(terms));
    assert(count_of<chain::Via>(chain::parse_grown(sum)) == std::size_t(terms));
    assert(chain::parse_digits(times("1", terms)).size() == std::size_t(terms));
    assert(error_of(sum + "+").offset == sum.size() + 1);
    const shapes::Result result = shapes::parse(sum + "x");
    assert(count_of<shapes::Leaf<short>>(result.later(2)) == std::size_t(terms) + 2);
    static_assert(std::is_same_v<decltype(result.half), float>);
    assert(count_of<chain::Operand>(chain::parse_grown(times("(", 200) + "1" + times(")", 200))) == 201);
}

void threads_parse_at_once() {
    const shapes::Result shared = shapes::parse("1+1x");
    const auto work = [&] {
        for (int terms = 1; terms < 60; terms++) {
            assert(count_of<shapes::Fork<short>>(shapes::parse("1" + times("+1", terms) + "x").tree) == std::size_t(terms));
            assert(count_of<shapes::Fork<short>>(shapes::Result(shared).later(1)) == 2);
        }
    };
    std::thread one(work), other(work);
    one.join();
    other.join();
}

int main(int, char** arguments) {
    errors_have_their_fields();
    options_are_followed();
    exceptions_of_externs_pass();
    copies_are_independent();
    walks_go_parents_first();
    long_inputs_take_no_stack(std::atoi(arguments[1]));
    threads_parse_at_once();
    std::puts("passed");
}
