// The engine's integers are `i32`s. A negative one is out of any range.
#[inline(always)]
fn to_index(number: i32) -> usize {
    number as u32 as usize
}

// A number of the user's, small enough to add to.
fn clamped<N: TryInto<i32> + PartialOrd + Default>(number: N) -> i32 {
    let limit = if number < N::default() { -(1 << 30) } else { 1 << 30 };
    number.try_into().unwrap_or(limit).clamp(-(1 << 30), 1 << 30)
}

#[inline]
fn span(start: i32, end: i32) -> Position {
    to_index(start)..to_index(end)
}

#[inline]
fn unit_of(text: &str, offset: i32) -> i32 {
    i32::from(text.as_bytes()[to_index(offset)])
}

// -1 at the end.
#[inline]
fn point_at(text: &str, offset: i32) -> i32 {
    match text.as_bytes().get(to_index(offset)) {
        Some(&unit) if unit.is_ascii() => i32::from(unit),
        _ => text.get(to_index(offset)..).and_then(|rest| rest.chars().next()).map_or(-1, |char| char as i32),
    }
}

#[inline]
fn text_slice(text: &str, from: i32, to: i32) -> &str {
    if from < to {
        &text[to_index(from)..to_index(to)]
    } else {
        ""
    }
}

fn find_ascii(text: &str, char: &str, from: i32) -> i32 {
    let found = text.get(to_index(from)..).and_then(|rest| rest.find(char::from(char.as_bytes()[0])));
    found.map_or(-1, |distance| from + distance as i32)
}

fn concat(parts: &[&str]) -> String {
    parts.concat()
}

fn appended<T>(mut items: Vec<T>, item: T) -> Vec<T> {
    items.push(item);
    items
}

struct CharSet {
    low: [bool; 256],
    ranges: &'static [(i32, i32)],
}

impl CharSet {
    const fn new(ranges: &'static [(i32, i32)]) -> Self {
        let mut low = [false; 256];
        let mut range = 0;
        while range < ranges.len() {
            let (mut code, last) = ranges[range];
            while code <= last && code < 256 {
                low[code as usize] = true;
                code += 1;
            }
            range += 1;
        }
        CharSet { low, ranges }
    }

    #[inline]
    fn has(&self, code: i32) -> bool {
        self.low.get(to_index(code)).copied().unwrap_or_else(|| self.has_high(code))
    }

    fn has_high(&self, code: i32) -> bool {
        let range = self.ranges.partition_point(|&(_, last)| last < code);
        self.ranges.get(range).is_some_and(|&(first, _)| first <= code)
    }
}

// A field that is assigned. Like the containers below, it gives values and not references, so no borrow outlasts a call.
struct Slot<T>(RefCell<T>);

impl<T: Clone> Slot<T> {
    fn new(value: T) -> Self {
        Slot(RefCell::new(value))
    }

    #[inline]
    fn get(&self) -> T {
        self.0.borrow().clone()
    }

    fn set(&self, value: T) {
        self.0.replace(value);
    }
}

#[derive(Clone)]
struct Buffer(Rc<[Cell<i32>]>);

impl Buffer {
    fn new(length: i32) -> Self {
        Buffer((0..length).map(|_| Cell::new(0)).collect())
    }

    #[inline]
    fn length(&self) -> i32 {
        self.0.len() as i32
    }

    #[inline]
    fn get(&self, index: i32) -> i32 {
        self.0[to_index(index)].get()
    }

    #[inline]
    fn set(&self, index: i32, number: i32) {
        self.0[to_index(index)].set(number);
    }

    fn fill(&self, number: i32, from: i32, to: i32) {
        for cell in &self.0[span(from, to)] {
            cell.set(number);
        }
    }

    #[inline]
    fn copy_to(&self, from: i32, to: i32, target: &Buffer, start: i32) {
        for (source, cell) in self.0[span(from, to)].iter().zip(&target.0[span(start, start + to - from)]) {
            cell.set(source.get());
        }
    }
}

#[derive(Clone)]
struct Vector<T>(Rc<RefCell<Vec<T>>>);

impl<T> From<Vec<T>> for Vector<T> {
    fn from(items: Vec<T>) -> Self {
        Vector(Rc::new(RefCell::new(items)))
    }
}

impl<T> Default for Vector<T> {
    fn default() -> Self {
        Vector::from(Vec::new())
    }
}

impl<T: Clone> Vector<T> {
    #[inline]
    fn length(&self) -> i32 {
        self.0.borrow().len() as i32
    }

    #[inline]
    fn get(&self, index: i32) -> T {
        self.0.borrow()[to_index(index)].clone()
    }

    #[inline]
    fn set(&self, index: i32, item: T) {
        self.0.borrow_mut()[to_index(index)] = item;
    }

    #[inline]
    fn push(&self, item: T) {
        self.0.borrow_mut().push(item);
    }

    fn pop(&self) -> T {
        self.0.borrow_mut().pop().unwrap()
    }

    fn truncate(&self, length: i32) {
        self.0.borrow_mut().truncate(to_index(length));
    }

    fn reverse(&self) {
        self.0.borrow_mut().reverse();
    }

    fn fill(&self, item: T, from: i32, to: i32) {
        self.0.borrow_mut()[span(from, to)].fill(item);
    }

    fn slice(&self, from: i32, to: i32) -> Self {
        Vector::from(self.0.borrow()[span(from, to)].to_vec())
    }

    fn to_vec(&self) -> Vec<T> {
        self.0.borrow().clone()
    }

    fn items(self) -> impl Iterator<Item = T> {
        (0..self.length()).map(move |index| self.get(index))
    }

    fn index_of<Item>(&self, wanted: Item) -> i32
    where
        T: PartialEq<Item>,
    {
        self.0.borrow().iter().position(|item| *item == wanted).map_or(-1, |index| index as i32)
    }

    fn contains<Item>(&self, wanted: Item) -> bool
    where
        T: PartialEq<Item>,
    {
        self.index_of(wanted) >= 0
    }
}

impl Vector<String> {
    fn of_texts(texts: &[&str]) -> Self {
        Vector::from(texts.iter().map(|&text| text.to_owned()).collect::<Vec<_>>())
    }

    // As in JavaScript, so that all targets give one message.
    fn sort(&self) {
        self.0.borrow_mut().sort_by(|one, other| one.encode_utf16().cmp(other.encode_utf16()));
    }

    fn join(&self, separator: &str) -> String {
        self.0.borrow().join(separator)
    }
}

// A result of one rule at one offset.
#[derive(Clone)]
struct RuleResult<T> {
    at: i32,
    value: Option<T>,
    end: i32,
    recorded_from: i32,
    scope: i32,
    content_from: i32,
    content_to: i32,
}

impl<T> Default for RuleResult<T> {
    fn default() -> Self {
        RuleResult { at: -1, value: None, end: -1, recorded_from: 0, scope: 0, content_from: -1, content_to: -1 }
    }
}

// What a check says. An error is the reason for which the parse ends.
struct Verdict(Result<bool, Cow<'static, str>>);

impl From<bool> for Verdict {
    fn from(holds: bool) -> Self {
        Verdict(Ok(holds))
    }
}

impl<Reason: Into<Cow<'static, str>>> From<Result<bool, Reason>> for Verdict {
    fn from(result: Result<bool, Reason>) -> Self {
        Verdict(result.map_err(Into::into))
    }
}

impl Verdict {
    fn is_rejection(&self) -> bool {
        self.0.is_err()
    }

    fn has_failed(&self) -> bool {
        self.0 != Ok(true)
    }

    fn reason(&self) -> &str {
        self.0.as_ref().err().map_or("", |reason| reason)
    }
}

struct ExternResult<T> {
    value: Option<T>,
    end: i32,
    expected: Cow<'static, str>,
}

impl<T> ExternResult<T> {
    fn new(result: Result<(impl Into<T>, usize), impl Into<Cow<'static, str>>>, input: &str, offset: i32) -> Self {
        match result {
            Ok((value, length)) => {
                let is_whole = input[to_index(offset)..].is_char_boundary(length);
                assert!(is_whole, "an extern rule took {length} bytes at {offset}, but no character ends there");
                ExternResult { value: Some(value.into()), end: offset + length as i32, expected: Cow::Borrowed("") }
            }
            Err(expected) => ExternResult { value: None, end: -1, expected: expected.into() },
        }
    }

    fn has_failed(&self) -> bool {
        self.value.is_none()
    }

    fn reason(&self) -> &str {
        &self.expected
    }
}
