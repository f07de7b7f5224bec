#![allow(dead_code)]

use std::rc::Rc;

#[derive(Debug, Clone, PartialEq)]
pub struct Any;

impl Any {
    pub fn to_json(&self) -> String {
        "\"any\"".to_owned()
    }
}

#[derive(Default)]
pub struct Context;

pub fn accept<T: ?Sized>(_: &T, _: &mut Context) -> bool {
    true
}

pub fn refuse<T: ?Sized>(_: &T, _: &mut Context) -> bool {
    false
}

pub fn reject<T: ?Sized>(_: &T, _: &mut Context) -> Result<bool, &'static str> {
    Err("rejected")
}

pub fn digits<'a>(rest: &'a str, _: &mut Context) -> Result<(&'a str, usize), &'static str> {
    let length = rest.len() - rest.trim_start_matches('1').len();
    if length > 0 || rest.starts_with(')') {
        Ok((&rest[..length], length))
    } else {
        Err("ones")
    }
}

pub fn any<A>(_: A) -> Any {
    Any
}

pub fn size<A>(_: A) -> i64 {
    3
}

pub fn map<A, B>(items: Vec<A>, change: Rc<dyn Fn(A) -> B>) -> Vec<B> {
    items.into_iter().map(&*change).collect()
}

pub fn seven() -> i64 {
    7
}
