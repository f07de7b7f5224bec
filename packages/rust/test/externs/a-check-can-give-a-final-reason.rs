#[derive(Default)]
pub struct Context;

pub fn is_day(text: &str, _: &mut Context) -> Result<bool, String> {
    match text.parse() {
        Ok(day @ 0..=31_u8) => Ok(day > 0),
        _ => Err("no month has such a day".to_owned()),
    }
}
