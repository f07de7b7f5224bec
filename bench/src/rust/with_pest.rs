use crate::json::{Array, False, Member, Null, Object, True, Value};
use pest::{iterators::Pair, Parser};

#[derive(pest_derive::Parser)]
#[grammar = "json.pest"]
struct Json;

pub fn parse(text: &str) -> Value {
    value_of(Json::parse(Rule::document, text).unwrap().next().unwrap())
}

fn value_of(pair: Pair<Rule>) -> Value {
    match pair.as_rule() {
        Rule::object => Value::Object(Object { members: pair.into_inner().map(member_of).collect() }),
        Rule::array => Value::Array(Array { items: pair.into_inner().map(value_of).collect() }),
        Rule::string => Value::String(unquoted(pair.as_str())),
        Rule::number => Value::Number(pair.as_str().to_owned()),
        Rule::yes => Value::True(True),
        Rule::no => Value::False(False),
        _ => Value::Null(Null),
    }
}

fn member_of(pair: Pair<Rule>) -> Member {
    let mut parts = pair.into_inner();
    Member { key: unquoted(parts.next().unwrap().as_str()), value: value_of(parts.next().unwrap()) }
}

fn unquoted(text: &str) -> String {
    text[1..text.len() - 1].to_owned()
}
