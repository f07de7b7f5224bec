mod chain;
mod chain_externs;
mod chain_walk;
mod mapped;
mod tokens;

use chain::{ErrorCode, Expr, Options};
use chain_externs::Context;
use chain_walk::{walk, Node};

fn sum_of(terms: usize) -> String {
    vec!["1"; terms].join("+")
}

/// Finds the largest input that parses, and uses its tree in every way that recurses.
fn largest<T: Clone + PartialEq>(input: impl Fn(usize) -> String, parse: impl Fn(&str) -> Option<T>) -> usize {
    let (mut good, mut bad) = (0, 1 << 13);
    assert!(parse(&input(bad)).is_none());
    while good + 64 < bad {
        let middle = (good + bad) / 2;
        match parse(&input(middle)) {
            Some(tree) if tree.clone() == tree => good = middle,
            _ => bad = middle,
        }
    }
    good
}

#[test]
fn offsets_count_bytes() {
    let Ok(Expr::Atom(chain::Atom::Word(word))) = chain::parse(" größe") else { panic!() };
    assert_eq!((word.string.as_str(), word.position), ("größe", 1..8));
    let error = chain::parse_with("é +\n(ö ?", Options::new().source("in")).unwrap_err();
    assert_eq!((error.code(), error.offset(), error.line(), error.column()), (ErrorCode::Syntax, 9, 2, 5));
    assert_eq!((error.found(), error.label()), (Some("?"), None));
    assert_eq!(error.expected(), ["\")\"", "\"*\"", "\"+\""]);
    assert!(error.to_string().starts_with("in:2:5: expected "));
    assert!(error.format().contains("2 | (ö ?"));
    let open = chain::parse("é + (1").unwrap_err();
    assert_eq!(open.unclosed().map(|mark| (mark.text.as_str(), mark.offset)), Some(("(", 5)));
}

#[test]
fn a_partial_parse_tells_its_end() {
    assert!(chain::parse("é+1 ?").is_err());
    assert_eq!(chain::parse_with("é+1 ?", Options::new().partial(true)).unwrap().1, 4);
    assert_eq!(tokens::parse_e_with("1+1)", tokens::Options::new().partial(true)).unwrap().1, 3);
}

#[test]
fn the_context_is_the_callers_and_sees_one_pass() {
    let mut context = Context { words: vec!["before".to_owned()] };
    assert!(chain::parse_with("a + b +", Options::new().context(&mut context)).is_err());
    assert_eq!(context.words, ["before", "a", "b"]);
    let panics = std::panic::AssertUnwindSafe(|| chain::parse_with("panic", Options::new().context(&mut context)));
    assert!(std::panic::catch_unwind(panics).is_err());
    assert_eq!(context.words, ["before", "a", "b", "panic"]);
}

#[test]
fn threads_parse_at_once_and_hand_trees_on() {
    let threads = [1, 2, 3, 4].map(|terms| std::thread::spawn(move || tokens::parse(&sum_of(terms))));
    for (terms, thread) in (1..).zip(threads) {
        assert_eq!(thread.join().unwrap(), tokens::parse(&sum_of(terms)));
    }
}

#[test]
fn depth_has_limits() {
    let nested = "(((1)))";
    assert!(chain::parse_with(nested, Options::new().max_depth(usize::MAX)).is_ok());
    let error = chain::parse_with(nested, Options::new().max_depth(3)).unwrap_err();
    assert_eq!(error.code(), ErrorCode::TooDeep);
    assert!(error.to_string().ends_with("the limit on the depth of calls is 3"));
    let error = chain::parse_with(nested, Options::new().max_stack(100)).unwrap_err();
    assert!(error.to_string().ends_with("nested too deeply for the call stack"));
}

#[test]
fn no_tree_is_too_deep_for_a_small_stack() {
    let check = || {
        let ordered = |text: &str| chain::parse_with(text, Options::new().max_depth(usize::MAX)).ok();
        let over_tokens = |text: &str| tokens::parse_with(text, tokens::Options::new().max_depth(usize::MAX)).ok();
        let nested = |depth: usize| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
        // Each chain is the first operand of the next, so their lengths add up.
        let stacked = |terms: usize| "(".repeat(16) + "1" + &("+1".repeat(terms / 16) + ")").repeat(16);
        assert!(largest(nested, ordered) > 200 && largest(nested, over_tokens) > 200);
        assert!(largest(sum_of, ordered) > 1500 && largest(sum_of, over_tokens) > 1000);
        assert!(largest(stacked, ordered) <= largest(sum_of, ordered) + 128);
        assert!(largest(stacked, over_tokens) <= largest(sum_of, over_tokens) + 128);
        assert!(chain::parse_remembered(&stacked(160)).is_ok());
        assert_eq!(chain::parse_remembered(&stacked(3000)).unwrap_err().code(), ErrorCode::TooDeep);
        // Chains side by side do not add up, and a list is not deep.
        assert!(chain::parse(&vec![vec!["1"; 100].join("*"); 100].join("+")).is_ok());
        assert_eq!(chain::parse_list(&"1".repeat(10_000)).map(|items| items.len()), Ok(10_000));
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(check).unwrap().join().unwrap();
}

#[test]
fn invalid_utf8_has_a_place() {
    assert_eq!(chain::decode("é".as_bytes(), None), Ok("é"));
    let error = chain::decode(b"a\nb\xff", Some("in")).unwrap_err();
    assert_eq!((error.to_string().as_str(), error.offset()), ("in:2:2: this is not valid UTF-8", 3));
}

#[test]
fn a_walk_goes_parents_first_and_can_skip() {
    let tree = chain::parse("a + b * c + d").unwrap();
    let name = |node| match node {
        Node::Word(word) => word.string.as_str(),
        Node::Product(_) => "*",
        _ => "+",
    };
    assert_eq!(walk(&tree).map(name).collect::<String>(), "++a*bcd");
    assert_eq!(walk(&tree).next().unwrap().children().into_iter().map(name).collect::<String>(), "+d");
    let mut nodes = walk(&tree);
    assert_eq!(nodes.nth(3).map(name), Some("*"));
    nodes.skip_children();
    assert_eq!(nodes.map(name).collect::<String>(), "d");
}

#[test]
fn the_configuration_maps_built_in_types() {
    let value: (u8, f32, std::rc::Rc<str>, std::rc::Rc<str>, u8) = mapped::parse("ab").unwrap();
    assert_eq!(value, (1, 0.5, "ab".into(), "s".into(), 2));
}
