//! Prints a line of JSON for each race: its title, the ratio, and the two figures.

mod by_hand;
mod json;
mod shared;
mod with_peginator;
mod with_pest;

use peginator::PegParser;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::time::Instant;

const ROUNDS: usize = 200;

thread_local! {
    /// The bytes in use and their peak, while they are being counted.
    static BYTES: Cell<Option<(usize, usize)>> = const { Cell::new(None) };
}

struct Counting;

fn note(freed: usize, taken: usize) {
    if let Some((used, peak)) = BYTES.get() {
        BYTES.set(Some((used + taken - freed, peak.max(used + taken - freed))));
    }
}

// SAFETY: each method only hands its arguments on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        note(0, layout.size());
        System.alloc(layout)
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        note(layout.size(), 0);
        System.dealloc(memory, layout);
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        note(layout.size(), size);
        System.realloc(memory, layout, size)
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// Without the time to drop the tree.
fn milliseconds<T>(parse: impl Fn() -> T) -> f64 {
    let start = Instant::now();
    let _tree = std::hint::black_box(parse());
    start.elapsed().as_secs_f64() * 1e3
}

fn megabytes<T>(parse: impl Fn() -> T) -> f64 {
    BYTES.set(Some((0, 0)));
    drop(std::hint::black_box(parse()));
    BYTES.take().map_or(0.0, |(_, peak)| peak as f64 / 1e6)
}

fn print(title: &str, unit: &str, ours: f64, theirs: f64) {
    println!(r#"["{title}", "{:.2}", "{ours:.2} {unit}", "{theirs:.2} {unit}"]"#, ours / theirs);
}

/// The two take turns, and the best time of each counts.
fn race<A, B>(other: &str, ours: impl Fn() -> A, theirs: impl Fn() -> B) {
    let times = (0..ROUNDS).map(|_| (milliseconds(&ours), milliseconds(&theirs)));
    let best = times.fold((f64::MAX, f64::MAX), |best, time| (best.0.min(time.0), best.1.min(time.1)));
    print(&format!("time, against {other}"), "ms", best.0, best.1);
    print(&format!("memory, against {other}"), "MB", megabytes(ours), megabytes(theirs));
}

fn main() {
    let text = &std::fs::read_to_string("input.json").unwrap();
    let (ours, by_hand, pest) = (|| json::parse(text).unwrap(), || by_hand::parse(text).unwrap(), || with_pest::parse(text));
    let (shared, peginator) = (|| shared::parse(text).unwrap(), || with_peginator::Document::parse(text).unwrap());
    assert!(ours() == by_hand() && ours() == pest(), "the trees differ");
    assert!(format!("{:?}", shared()) == format!("{:?}", peginator()), "peginator's tree differs");
    race("a hand-written parser", ours, by_hand);
    race("pest", ours, pest);
    race("peginator", shared, peginator);
}
