#include <cstdlib>

#include "fuzzed_walk.hpp"

// Any bytes give a tree that can be copied and walked, or an error whose place is within them.
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    std::size_t end = 0;
    fuzzed::ParseOptions options;
    options.partial = size % 2 == 1;
    options.max_depth = size % 3 == 0 ? 20 : 2000;
    options.end = &end;
    try {
        const auto tree = fuzzed::parse({bytes, size}, options);
        fuzzed::walk(decltype(tree)(tree), [&](fuzzed::AnyNode node) {
            const auto* token = node.get_if<fuzzed::Token>();
            if (token && (token->start > token->end || token->end > size)) std::abort();
        });
        if (end > size) std::abort();
    } catch (const fuzzed::ParseError& error) {
        if (error.offset > size || error.line == 0 || error.column == 0 || error.format().empty()) std::abort();
    }
    return 0;
}
