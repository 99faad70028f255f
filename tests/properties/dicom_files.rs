//! DICOM, written in the plainest way.

use std::fmt::Display;

#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    Implicit,
    Explicit,
    BigEndian,
}

impl Syntax {
    pub fn number<const SIZE: usize>(self, mut bytes: [u8; SIZE]) -> Vec<u8> {
        if self == Self::BigEndian {
            bytes.reverse();
        }
        bytes.to_vec()
    }

    pub fn head(self, tag: u32, kind: &str, length: u32) -> Vec<u8> {
        let short = |number: u32| self.number((number as u16).to_le_bytes());
        let long = self.number(length.to_le_bytes());
        let rest = match kind {
            _ if self == Self::Implicit || kind.is_empty() => long,
            "SQ" | "OW" => [kind.as_bytes(), &[0, 0], &long].concat(),
            _ => [kind.as_bytes(), &short(length)].concat(),
        };
        [short(tag >> 16), short(tag), rest].concat()
    }

    pub fn text(self, tag: u32, kind: &str, text: impl ToString) -> Vec<u8> {
        let text = text.to_string();
        let text = format!("{text:0$}", text.len().next_multiple_of(2));
        [self.head(tag, kind, text.len() as u32), text.into_bytes()].concat()
    }

    pub fn short(self, tag: u32, number: u32) -> Vec<u8> {
        [self.head(tag, "US", 2), self.number((number as u16).to_le_bytes())].concat()
    }

    /// The sequence has a length, and its items have none.
    pub fn sequence(self, tag: u32, items: impl IntoIterator<Item = Vec<u8>>) -> Vec<u8> {
        let item =
            |item| [self.head(0xfffe_e000, "", u32::MAX), item, self.head(0xfffe_e00d, "", 0)].concat();
        let items: Vec<u8> = items.into_iter().flat_map(item).collect();
        [self.head(tag, "SQ", items.len() as u32), items].concat()
    }

    /// Only big-endian files get a preamble, since nothing else could tell their syntax.
    pub fn file(self, class: &str, elements: &[Vec<u8>]) -> Vec<u8> {
        let meta =
            [vec![0; 128], b"DICM".into(), Self::Explicit.text(0x0002_0010, "UI", "1.2.840.10008.1.2.2")];
        let start = if self == Self::BigEndian { meta.concat() } else { Vec::new() };
        [start, self.text(0x0008_0016, "UI", format!("1.2.840.10008.5.1.4.1.1.{class}")), elements.concat()]
            .concat()
    }
}

pub type Ring = Vec<[f64; 2]>;

pub fn structure_set(syntax: Syntax, contours: &[(impl Display, Ring)]) -> Vec<u8> {
    let contour = |(z, ring): &(_, Ring)| {
        let points: Vec<String> = ring.iter().map(|[x, y]| format!("{x}\\{y}\\{z}")).collect();
        [syntax.text(0x3006_0042, "CS", "CLOSED_PLANAR"), syntax.text(0x3006_0050, "DS", points.join("\\"))]
            .concat()
    };
    let region =
        [syntax.sequence(0x3006_0040, contours.iter().map(contour)), syntax.text(0x3006_0084, "IS", 7)];
    syntax.file("481.3", &[syntax.sequence(0x3006_0039, [region.concat()])])
}
