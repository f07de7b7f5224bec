// Few programs use every entry point, option and field.
#![allow(dead_code)]
// The names, the types and the doc comments are the grammar's.
#![allow(clippy::upper_case_acronyms, clippy::enum_variant_names, clippy::type_complexity, clippy::large_enum_variant)]
#![allow(clippy::doc_lazy_continuation, clippy::doc_overindented_list_items)]
