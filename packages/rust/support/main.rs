// Few grammars have every kind of value.
#![allow(dead_code)]
// A rule that can never end has a type that always holds itself.
#![allow(unconditional_recursion)]
// A value is written through a reference to whatever type the grammar gives it.
#![allow(clippy::ptr_arg, clippy::borrowed_box, clippy::redundant_closure, clippy::type_complexity)]

// Modules

const MAX_DEPTH: usize = 100_000;
const MAX_STACK: usize = 128 << 20;

/// Parses each file, or else standard input, and prints a line of JSON for each.
pub fn main() -> std::process::ExitCode {
    let thread = std::thread::Builder::new().stack_size(4 * MAX_STACK).spawn(|| parse_all(MAX_STACK));
    // Where memory is too tight for that thread, this one's stack has to do.
    let has_parsed = thread.map_or_else(|_| parse_all(256 << 10), |thread| thread.join().unwrap_or(false));
    std::process::ExitCode::from(u8::from(!has_parsed))
}

fn parse_all(max_stack: usize) -> bool {
    use std::io::Write;
    let mut paths: Vec<_> = std::env::args_os().skip(1).map(std::path::PathBuf::from).collect();
    let is_partial = paths.iter().any(|path| path.as_os_str() == "--partial");
    paths.retain(|path| path.as_os_str() != "--partial");
    if paths.is_empty() {
        paths.push("-".into());
    }
    let mut has_parsed = true;
    for path in &paths {
        let written = match parse_file(path, grammar::Options::new().partial(is_partial).max_stack(max_stack)) {
            Ok(json) => writeln!(std::io::stdout(), "{json}"),
            Err(message) => {
                has_parsed = false;
                writeln!(std::io::stderr(), "{message}")
            }
        };
        if written.is_err() {
            return false;
        }
    }
    has_parsed
}

fn parse_file(path: &std::path::Path, options: grammar::Options) -> Result<String, String> {
    let (source, bytes) = if path.as_os_str() == "-" {
        let mut bytes = Vec::new();
        ("<stdin>".into(), std::io::Read::read_to_end(&mut std::io::stdin(), &mut bytes).map(|_| bytes))
    } else {
        (path.to_string_lossy(), std::fs::read(path))
    };
    let bytes = bytes.map_err(|error| format!("{source}: error: {error}"))?;
    let options = options.source(&source).max_depth(MAX_DEPTH);
    let (value, _) = grammar::decode(&bytes, Some(&source))
        .and_then(|text| grammar::parse_with(text, options))
        .map_err(|error| error.format().replacen("the `partial` option", "--partial", 1))?;
    let mut json = Json::default();
    write_value(&mut json, &value);
    Ok(json.0)
}

/// An extern type is written as the string of its `Debug` form, unless it has a method of this name.
trait ToJson: std::fmt::Debug {
    fn to_json(&self) -> String {
        let mut json = Json::default();
        json.text(&format!("{self:?}"));
        json.0
    }
}

impl<T: std::fmt::Debug> ToJson for T {}

/// For one that has neither, as when it holds a function. Behind a second reference, it is looked for last.
trait ToNull {
    fn to_json(&self) -> String {
        "null".to_owned()
    }
}

impl<T> ToNull for &T {}

#[derive(Default)]
struct Json(String);

impl Json {
    fn raw(&mut self, text: &str) {
        self.0.push_str(text);
    }

    fn plain(&mut self, value: &impl ToString) {
        self.raw(&value.to_string());
    }

    fn float(&mut self, value: &impl ToString) {
        let text = value.to_string();
        self.raw(match text.as_str() {
            "inf" | "-inf" | "NaN" => "null",
            "-0" => "0",
            text => text,
        });
    }

    fn null<T>(&mut self, _: &T) {
        self.raw("null");
    }

    fn unit(&mut self, _: &()) {
        self.raw("[]");
    }

    fn text(&mut self, text: &str) {
        self.0.push('"');
        for char in text.chars() {
            match char {
                '"' | '\\' => self.0.extend(['\\', char]),
                '\u{8}' => self.raw("\\b"),
                '\u{c}' => self.raw("\\f"),
                '\n' | '\r' | '\t' => self.0.extend(char.escape_default()),
                '\0'..='\u{1f}' => self.raw(&format!("\\u{:04x}", u32::from(char))),
                _ => self.0.push(char),
            }
        }
        self.0.push('"');
    }

    fn open(&mut self, bracket: char) {
        self.0.push(bracket);
    }

    fn close(&mut self, bracket: char) {
        self.0.push(bracket);
    }

    fn item(&mut self) {
        if !self.0.ends_with(['[', '{']) {
            self.0.push(',');
        }
    }

    fn key(&mut self, name: &str) {
        self.item();
        self.text(name);
        self.0.push(':');
    }

    fn node(&mut self, tag: &str) {
        self.raw("{\"$type\":");
        self.text(tag);
    }

    fn list<T>(&mut self, items: &[T], write: fn(&mut Json, &T)) {
        self.open('[');
        for item in items {
            self.item();
            write(self, item);
        }
        self.close(']');
    }

    fn optional<T>(&mut self, value: Option<&T>, write: fn(&mut Json, &T)) {
        match value {
            Some(value) => write(self, value),
            None => self.raw("null"),
        }
    }

    fn position(&mut self, position: &grammar::Position) {
        self.raw(&format!("{{\"start\":{},\"end\":{}}}", position.start, position.end));
    }

    fn token(&mut self, token: &grammar::Token) {
        let grammar::Token { kind, text, start, end, line, column } = token;
        self.raw("{\"kind\":");
        self.text(kind);
        self.key("text");
        self.text(text);
        self.raw(&format!(",\"start\":{start},\"end\":{end},\"line\":{line},\"column\":{column}}}"));
    }
}
