//! Text in the character sets of DICOM (part 5, section 6.1). In those of ISO 2022, an escape switches sets within
//! a value, as in a name that is spelled in Latin letters and then in kanji.

use encoding_rs::{EUC_JP, Encoding, ISO_2022_JP};

use crate::base::text;

const ESCAPE: u8 = 0x1b;

/// The number of each set in the ISO register, the escape that switches to it, and the name of its encoding.
const SETS: [(&str, &str, &str); 14] = [
    ("100", "-A", "windows-1252"),
    ("101", "-B", "iso-8859-2"),
    ("109", "-C", "iso-8859-3"),
    ("110", "-D", "iso-8859-4"),
    ("144", "-L", "iso-8859-5"),
    ("127", "-G", "iso-8859-6"),
    ("126", "-F", "iso-8859-7"),
    ("138", "-H", "iso-8859-8"),
    ("148", "-M", "iso-8859-9"),
    ("203", "-b", "iso-8859-15"),
    ("166", "-T", "tis-620"),
    ("13", ")I", "shift_jis"),
    ("149", "$)C", "euc-kr"),
    ("58", "$)A", "gb18030"),
];

/// `names` is the value of SpecificCharacterSet.
pub(super) fn decode(bytes: &[u8], names: &str) -> String {
    let mut parts = bytes.split(|&byte| byte == ESCAPE);
    // Some writers leave out the escape to the only set that they name.
    let mut upper_half =
        names.split('\\').map(str::trim).find(|name| !is_ascii(name)).and_then(encoding_named);
    let mut text = in_encoding(parts.next().unwrap_or_default(), upper_half);
    for part in parts {
        let switch = SETS.iter().find(|(_, escape, _)| part.starts_with(escape.as_bytes()));
        text += &match (part, switch) {
            (_, Some((_, escape, label))) => {
                upper_half = Encoding::for_label(label.as_bytes());
                in_encoding(&part[escape.len()..], upper_half)
            }
            ([b'$', b'B', ..], _) => in_encoding(&[&[ESCAPE], part].concat(), Some(ISO_2022_JP)),
            ([b'$', b'(', b'D', pairs @ ..], _) => rare_kanji(pairs),
            ([b'(', b'B' | b'J', rest @ ..], _) => in_encoding(rest, upper_half),
            _ => in_encoding(part, upper_half),
        };
    }
    text
}

fn is_ascii(name: &str) -> bool {
    name.is_empty() || name.ends_with(" 6")
}

/// `None` stands for Latin-1 and UTF-8, which files often state wrongly.
fn encoding_named(name: &str) -> Option<&'static Encoding> {
    let label = match name.rsplit([' ', '_']).next()? {
        "100" => return None,
        "GB18030" | "GBK" => "gb18030",
        number => SETS.iter().find(|(known, ..)| *known == number)?.2,
    };
    Encoding::for_label(label.as_bytes())
}

fn in_encoding(bytes: &[u8], encoding: Option<&'static Encoding>) -> String {
    match encoding {
        Some(encoding) => encoding.decode_without_bom_handling(bytes).0.into(),
        None => text::decode_line(bytes).into(),
    }
}

/// JIS X 0212, which EUC-JP has with the high bits set, after a mark.
fn rare_kanji(pairs: &[u8]) -> String {
    const MARK: u8 = 0x8f;
    let marked = pairs.as_chunks().0.iter().flat_map(|&[first, second]| [MARK, first | 0x80, second | 0x80]);
    in_encoding(&marked.collect::<Vec<u8>>(), Some(EUC_JP))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_switch_sets_within_a_value() {
        let japanese = b"\xb6\xdd=\x1b$B4N\x1b(J^\x1b$(D0!\x1b(B.";
        assert_eq!(decode(japanese, r"ISO 2022 IR 13\ISO 2022 IR 87\ISO 2022 IR 159"), "ｶﾝ=肝^丂.");
        assert_eq!(decode(b"liver=\x1b$)C\xb0\xa3", r"\ISO 2022 IR 149"), "liver=간");
        assert_eq!(decode(b"\xe4\x1b-F\xe4", r"ISO 2022 IR 100\ISO 2022 IR 126"), "äδ");
        assert_eq!(decode(b"\xb8\xce", "GB18030"), "肝");
    }
}
