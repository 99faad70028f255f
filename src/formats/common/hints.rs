//! What a writer needs to store a field the way its source did, where that has no bearing on what the cells
//! mean. A hint travels among the frame's notes, under a key that no other program uses.

use crate::Frame;

const PREFIX: &str = "vlist.";

/// The name of a hint. Each format defines its own.
#[derive(Clone, Copy)]
pub(crate) struct Hint(pub &'static str);

impl Hint {
    pub fn get(self, frame: &Frame) -> Option<&str> {
        let is_ours = |key: &str| key.strip_prefix(PREFIX) == Some(self.0);
        frame.notes.iter().find(|(key, _)| is_ours(key)).map(|(_, value)| value.as_str())
    }

    pub fn is_set(self, frame: &Frame) -> bool {
        self.get(frame).is_some()
    }

    pub fn set(self, frame: &mut Frame, value: impl ToString) {
        frame.notes.push((format!("{PREFIX}{}", self.0), value.to_string()));
    }
}

pub(crate) fn is_hint(key: &str) -> bool {
    key.starts_with(PREFIX)
}
