// Ends a pass, however deep it is.
type Halt = Rc<Failure>;

thread_local! {
    static IDLE_ENGINE: Cell<Option<Rc<Engine>>> = const { Cell::new(None) };
}

pub(super) fn run<T>(
    text: &str,
    options: Options,
    enter: fn(&mut Parser) -> Result<T, Halt>,
) -> Result<(T, usize), ParseError> {
    let source = || options.source.map(String::from);
    if text.len() > LONGEST_INPUT {
        return Err(too_long(options.source));
    }
    let engine = IDLE_ENGINE.try_with(Cell::take).ok().flatten().unwrap_or_else(new_engine);
    let (max_depth, max_stack) = (clamped(options.max_depth), options.max_stack.min(1 << 30));
    // A second pass might not repeat what the externs did with the caller's context.
    let mut listens = options.context.is_some();
    let lent = options.context.map(Lent::new);
    let outcome = loop {
        let context = lent.as_ref().map(|lent| lent.shared.clone()).unwrap_or_default();
        let mut parser = Parser::new(text, max_stack, context, options.is_partial, max_depth, listens, engine.clone());
        match enter(&mut parser) {
            Ok(value) => break Ok((value, to_index(parser.match_end))),
            Err(failure) => match parser.conclude(failure, source()) {
                Some(report) => break Err(error_of(&report)),
                None => listens = true,
            },
        }
    };
    // That fails only while the thread ends.
    let _ = IDLE_ENGINE.try_with(|idle| idle.set(Some(engine)));
    outcome
}

// Offsets are `i32`s, and the highest ones have meanings of their own.
const LONGEST_INPUT: usize = 1_000_000_000;

fn too_long(source: Option<&str>) -> ParseError {
    let mut error = invalid_text("", source);
    let name = source.map(|name| format!("{name}:")).unwrap_or_default();
    error.0.code = ErrorCode::TooDeep;
    error.0.message = format!("{name}1:1: the input is too long: the limit is {LONGEST_INPUT} bytes");
    error
}

// Holds the caller's context where the engine can share it, and gives it back even after a panic.
struct Lent<'a> {
    home: &'a mut Context,
    shared: Rc<RefCell<Context>>,
}

impl<'a> Lent<'a> {
    fn new(home: &'a mut Context) -> Self {
        let shared = Rc::new(RefCell::new(std::mem::take(home)));
        Lent { home, shared }
    }
}

impl Drop for Lent<'_> {
    fn drop(&mut self) {
        std::mem::swap(self.home, &mut self.shared.borrow_mut());
    }
}

pub(super) fn invalid_text(valid_part: &str, source: Option<&str>) -> ParseError {
    error_of(&report_of_invalid_text(valid_part, source.map(String::from)))
}

fn error_of(report: &Report) -> ParseError {
    ParseError(Box::new(ErrorDetails {
        code: if report.code == "syntax" { ErrorCode::Syntax } else { ErrorCode::TooDeep },
        message: report.message.clone(),
        offset: to_index(report.offset),
        line: to_index(report.line),
        column: to_index(report.column),
        expected: report.expected.to_vec(),
        found: report.found.clone(),
        label: report.label.clone(),
        unclosed: report.unclosed.as_ref().map(|mark| Unclosed {
            text: mark.text.clone(),
            offset: to_index(mark.offset),
            line: to_index(mark.line),
            column: to_index(mark.column),
        }),
        excerpt: report.excerpt.clone(),
    }))
}

#[inline(always)]
fn stack_address() -> usize {
    let local = 0_u8;
    std::ptr::addr_of!(local) as usize
}

impl Parser<'_> {
    // `height` is what the levels of a left-recursive tree would take of the stack, in a build without optimisation.
    #[inline]
    fn is_too_deep(&mut self, depth: i32) -> bool {
        let levels = to_index(self.height) / if cfg!(debug_assertions) { 1 } else { 2 };
        if self.stack_base.abs_diff(stack_address()) + levels > self.max_stack {
            self.max_depth = -1;
        }
        depth > self.max_depth
    }

    #[inline]
    fn has_unit(&self, offset: i32) -> bool {
        to_index(offset) < self.input.len()
    }

    #[inline]
    fn unit_at(&self, offset: i32) -> i32 {
        self.input.as_bytes().get(to_index(offset)).map_or(-1, |&unit| i32::from(unit))
    }

    #[inline]
    fn starts_with(&self, text: &str, offset: i32) -> bool {
        self.input.as_bytes().get(to_index(offset)..).is_some_and(|rest| rest.starts_with(text.as_bytes()))
    }
}
