//! The `names` of Ultralytics's `data.yaml`: a list of classes, or a mapping from class to name.
//!
//! It is read as events. So a name such as `no` or `007` stays text, and no alias is ever expanded.

use std::path::Path;
use std::str::Chars;

use yaml_rust2::parser::{Event, Parser};

use crate::{Error, LabelEntry, Result};

const KEY: &str = "names";

/// A pipe has no extension, and no list of names has such a line.
pub(super) fn recognises(text: &str, path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    ["yaml", "yml"].iter().any(|known| extension.eq_ignore_ascii_case(known))
        || text.lines().any(|line| line.strip_prefix(KEY).is_some_and(|rest| rest.starts_with(':')))
}

pub(super) fn read(text: &str) -> Result<Vec<LabelEntry>> {
    let mut events = Events(Parser::new_from_str(text));
    let is_list = match events.start_of_names()? {
        Some(Event::SequenceStart(..)) => true,
        Some(Event::MappingStart(..)) => false,
        _ => {
            let reason = "it has no list or mapping under `names`, as Ultralytics's data.yaml has";
            return Err(Error::Unsupported(reason.into()));
        }
    };
    let mut entries = Vec::new();
    while let Some(first) = events.text()? {
        let (class, name) = if is_list {
            (entries.len() as u32, first)
        } else {
            let class = first.parse().map_err(|_| Error::Unsupported(format!("{first:?} is no class")))?;
            (class, events.text()?.unwrap_or_default())
        };
        let label = i64::from(class) + 1;
        entries.push(LabelEntry { name: LabelEntry::real_name(label, name), ..LabelEntry::new(label) });
    }
    Ok(entries)
}

struct Events<'a>(Parser<Chars<'a>>);

impl Events<'_> {
    fn next(&mut self) -> Result<Event> {
        Ok(self.0.next_token().map_err(|error| Error::malformed("YAML", error))?.0)
    }

    /// The event that starts the value of `names` in the outermost mapping.
    fn start_of_names(&mut self) -> Result<Option<Event>> {
        loop {
            match self.next()? {
                Event::StreamStart | Event::DocumentStart => {}
                Event::MappingStart(..) => break,
                _ => return Ok(None),
            }
        }
        loop {
            match self.next()? {
                Event::MappingEnd => return Ok(None),
                Event::Scalar(key, ..) if key == KEY => return self.next().map(Some),
                key => self.skip(key)?,
            }
            let value = self.next()?;
            self.skip(value)?;
        }
    }

    /// Passes over the node that starts with this event.
    fn skip(&mut self, mut event: Event) -> Result<()> {
        let mut depth = 0;
        loop {
            match event {
                Event::SequenceStart(..) | Event::MappingStart(..) => depth += 1,
                Event::SequenceEnd | Event::MappingEnd => depth -= 1,
                Event::StreamEnd => return Err(Error::Truncated),
                _ => {}
            }
            if depth <= 0 {
                return Ok(());
            }
            event = self.next()?;
        }
    }

    /// The next text of a list or a mapping, or `None` at its end.
    fn text(&mut self) -> Result<Option<String>> {
        match self.next()? {
            Event::Scalar(text, ..) => Ok(Some(text)),
            Event::SequenceEnd | Event::MappingEnd => Ok(None),
            _ => Err(Error::Unsupported("one of its `names` is no plain text".into())),
        }
    }
}
