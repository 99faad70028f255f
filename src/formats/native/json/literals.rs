//! The words that Python and Java write for numbers that JSON does not have.

/// The longest first, where one ends in another.
const WORDS: [&str; 3] = ["-Infinity", "Infinity", "NaN"];

/// The same text with `null` for each of those words that is not in a string.
pub(super) fn made_valid(text: String) -> String {
    if !WORDS[1..].iter().any(|word| text.contains(word)) {
        return text;
    }
    let mut valid = String::with_capacity(text.len());
    let mut rest = text.as_str();
    while !rest.is_empty() {
        let (outside, after) = rest.split_at(rest.find('"').unwrap_or(rest.len()));
        match outside.contains(['I', 'N']) {
            true => {
                valid += &WORDS.iter().fold(outside.to_owned(), |outside, word| outside.replace(word, "null"))
            }
            false => valid += outside,
        }
        let string;
        (string, rest) = after.split_at(string_length(after));
        valid += string;
    }
    valid
}

/// The bytes of the string that a text starts with, with its quotes.
fn string_length(text: &str) -> usize {
    let mut is_escaped = false;
    let end = text.bytes().skip(1).position(|byte| {
        let ends = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        ends
    });
    end.map_or(text.len(), |end| end + 2)
}
