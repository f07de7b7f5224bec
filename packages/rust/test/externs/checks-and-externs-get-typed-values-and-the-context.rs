use super::GRAMMAR::Even;

pub struct Context {
    limit: i64,
}

impl Default for Context {
    fn default() -> Self {
        Context { limit: 10 }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Chunk(char);

impl Chunk {
    pub fn to_json(&self) -> String {
        format!("{{\"text\":\"{}\"}}", self.0)
    }
}

pub mod is {
    pub fn even(node: &super::Even, _: &mut super::Context) -> bool {
        node.value % 2 == 0
    }
}

pub fn is_small(node: &Even, context: &mut Context) -> bool {
    node.value < context.limit
}

pub fn int(rest: &str, _: &mut Context) -> Result<(u32, usize), &'static str> {
    let length = rest.bytes().take_while(u8::is_ascii_digit).count();
    Ok((rest[..length].parse().map_err(|_| "an integer")?, length))
}

pub fn raw(rest: &str, _: &mut Context) -> Result<(Chunk, usize), &'static str> {
    let first = rest.chars().next().filter(|&char| char == '!' || char.is_ascii_digit());
    Ok((Chunk(first.ok_or("a chunk")?), 1))
}
