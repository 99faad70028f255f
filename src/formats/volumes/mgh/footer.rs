//! What follows the samples: five settings of the scanner, and then tagged parts. One of those is a colour
//! table; the others tell how the file was made.

use crate::base::text;
use crate::formats::ReadOptions;
use crate::{LabelEntry, LabelTable, Warning};

const SETTINGS_BYTES: usize = 20;

/// The tags of parts that do not state their length in 64 bits, as all others do.
const COLOUR_TABLE: i32 = 1;
const OLD_TRANSFORM: i32 = 30;
/// A table of this version lists only the labels that it has. The first version starts with its count, which
/// is positive.
const SPARSE_TABLE: i32 = -2;

#[derive(Default)]
pub(super) struct Footer {
    pub has_step_in_time: bool,
    pub labels: LabelTable,
}

struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    fn bytes(&mut self, count: impl TryInto<usize>) -> Option<&'a [u8]> {
        self.0.split_off(..count.try_into().ok()?)
    }

    fn whole(&mut self) -> Option<i32> {
        Some(i32::from_be_bytes(*self.bytes(4)?.first_chunk()?))
    }

    /// A length, and so many bytes, of which the last is 0.
    fn text(&mut self) -> Option<String> {
        let length = self.whole()?;
        Some(text::decode_line(self.bytes(length)?.split(|&byte| byte == 0).next()?).into())
    }
}

/// The footer is optional and the cells are whole without it, so one that makes no sense is no error.
pub(super) fn read(bytes: &[u8], options: &ReadOptions) -> Footer {
    let mut cursor = Cursor(bytes);
    let Some(settings) = cursor.bytes(SETTINGS_BYTES) else { return Footer::default() };
    let has_step_in_time = settings[..4] != [0; 4];
    let labels = find_table(&mut cursor).map_or_else(LabelTable::default, |()| {
        read_table(&mut cursor).unwrap_or_else(|| {
            options.warn(Warning::NotKept("its colour table, which makes no sense,".into()));
            LabelTable::default()
        })
    });
    Footer { has_step_in_time, labels }
}

fn find_table(cursor: &mut Cursor<'_>) -> Option<()> {
    loop {
        let length = match cursor.whole()? {
            COLOUR_TABLE => return Some(()),
            OLD_TRANSFORM => cursor.whole()?.into(),
            _ => i64::from_be_bytes(*cursor.bytes(8)?.first_chunk()?),
        };
        cursor.bytes(length)?;
    }
}

fn read_table(cursor: &mut Cursor<'_>) -> Option<LabelTable> {
    let first = cursor.whole()?;
    let is_sparse = first == SPARSE_TABLE;
    if is_sparse {
        let _room_for_labels = cursor.whole()?;
    }
    let _file_name = cursor.text()?;
    let count = if is_sparse { cursor.whole()? } else { first };
    let entry = |index: u32| {
        let label = if is_sparse { cursor.whole()?.into() } else { index.into() };
        let name = LabelEntry::real_name(label, cursor.text()?);
        let [red, green, blue, _transparency] =
            [cursor.whole()?, cursor.whole()?, cursor.whole()?, cursor.whole()?];
        let colour = [red, green, blue].map(|level| level.clamp(0, 255) as u8);
        Some(LabelEntry { name, colour: Some(colour), ..LabelEntry::new(label) })
    };
    (0..u32::try_from(count).ok()?).map(entry).collect()
}

/// A footer with no settings, and a table of these labels, if there are any: each with its name and colour.
pub(super) fn to_bytes(labels: &[(i32, String, [u8; 3])]) -> Vec<u8> {
    let mut bytes = vec![0; SETTINGS_BYTES];
    let Some(highest) = labels.iter().map(|(label, ..)| *label).max() else { return bytes };
    let put = |bytes: &mut Vec<u8>, numbers: &[i32]| {
        bytes.extend(numbers.iter().flat_map(|number| number.to_be_bytes()))
    };
    let put_text = |bytes: &mut Vec<u8>, text: &str| {
        put(bytes, &[text.len() as i32 + 1]);
        bytes.extend(text.replace('\0', " ").bytes().chain([0]));
    };
    put(&mut bytes, &[COLOUR_TABLE, SPARSE_TABLE, highest + 1]);
    put_text(&mut bytes, "none");
    put(&mut bytes, &[labels.len() as i32 + 1]);
    for (label, name, [red, green, blue]) in [&(0, "Unknown".into(), [0; 3])].into_iter().chain(labels) {
        put(&mut bytes, &[*label]);
        put_text(&mut bytes, name);
        put(&mut bytes, &[*red, *green, *blue, 0].map(i32::from));
    }
    bytes
}
