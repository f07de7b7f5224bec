use crate::json::{Array, False, Member, Null, Object, True, Value};

const MAX_DEPTH: u32 = 1000;

const IS_PLAIN: [bool; 256] = {
    let mut table = [true; 256];
    let mut byte = 0;
    while byte < 32 {
        table[byte] = false;
        byte += 1;
    }
    table[b'"' as usize] = false;
    table[b'\\' as usize] = false;
    table
};

pub fn parse(text: &str) -> Option<Value> {
    let mut parser = Parser { text, at: 0 };
    let value = parser.value(0)?;
    parser.next().is_none().then_some(value)
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
}

impl Parser<'_> {
    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    fn skip_while(&mut self, test: impl Fn(u8) -> bool) -> usize {
        let count = self.text.as_bytes()[self.at..].iter().take_while(|&&byte| test(byte)).count();
        self.at += count;
        count
    }

    /// The next byte that is not whitespace.
    fn next(&mut self) -> Option<u8> {
        self.skip_while(|byte| matches!(byte, b' ' | b'\n' | b'\t' | b'\r'));
        self.peek()
    }

    fn take(&mut self, byte: u8) -> bool {
        let is_there = self.peek() == Some(byte);
        self.at += usize::from(is_there);
        is_there
    }

    fn value(&mut self, depth: u32) -> Option<Value> {
        match self.next()? {
            _ if depth > MAX_DEPTH => None,
            b'{' => Some(Value::Object(Object { members: self.list(b'}', |it| it.member(depth + 1))? })),
            b'[' => Some(Value::Array(Array { items: self.list(b']', |it| it.value(depth + 1))? })),
            b'"' => self.string().map(Value::String),
            b't' => self.word("true", Value::True(True)),
            b'f' => self.word("false", Value::False(False)),
            b'n' => self.word("null", Value::Null(Null)),
            _ => self.number().map(Value::Number),
        }
    }

    fn list<T>(&mut self, closer: u8, item: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut items = Vec::new();
        self.at += 1;
        if self.next()? != closer {
            items.push(item(self)?);
            while self.next()? == b',' {
                self.at += 1;
                items.push(item(self)?);
            }
        }
        self.take(closer).then_some(items)
    }

    fn member(&mut self, depth: u32) -> Option<Member> {
        let key = if self.next()? == b'"' { self.string()? } else { return None };
        self.next();
        self.take(b':').then_some(())?;
        Some(Member { key, value: self.value(depth)? })
    }

    fn word(&mut self, word: &str, value: Value) -> Option<Value> {
        let is_there = self.text.as_bytes()[self.at..].starts_with(word.as_bytes());
        self.at += word.len();
        is_there.then_some(value)
    }

    fn string(&mut self) -> Option<String> {
        self.at += 1;
        let start = self.at;
        loop {
            self.skip_while(|byte| IS_PLAIN[usize::from(byte)]);
            self.at += match self.text.as_bytes()[self.at..] {
                [b'"', ..] => break,
                [b'\\', b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't', ..] => 2,
                [b'\\', b'u', a, b, c, d, ..] if [a, b, c, d].iter().all(u8::is_ascii_hexdigit) => 6,
                _ => return None,
            };
        }
        self.at += 1;
        Some(self.text[start..self.at - 1].to_owned())
    }

    fn digits(&mut self) -> Option<()> {
        (self.skip_while(|byte| byte.is_ascii_digit()) > 0).then_some(())
    }

    fn number(&mut self) -> Option<String> {
        let start = self.at;
        self.take(b'-');
        if !self.take(b'0') {
            self.digits()?;
        }
        if self.take(b'.') {
            self.digits()?;
        }
        if self.take(b'e') || self.take(b'E') {
            let _ = self.take(b'+') || self.take(b'-');
            self.digits()?;
        }
        Some(self.text[start..self.at].to_owned())
    }
}
