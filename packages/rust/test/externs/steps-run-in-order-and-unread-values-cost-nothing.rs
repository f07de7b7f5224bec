static NOTES: std::sync::Mutex<Vec<String>> = std::sync::Mutex::new(Vec::new());

pub fn note(text: String) -> Vec<String> {
    let mut notes = NOTES.lock().unwrap();
    notes.push(text);
    notes.clone()
}
