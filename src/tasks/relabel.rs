//! `relabel`.

use std::path::PathBuf;
use std::sync::OnceLock;

use anyhow::Result;
use clap::{ArgGroup, Args, ValueHint};

use super::common::advice::Blame;
use super::common::files::{name_of, read_all};
use super::common::values::{self, List, Parsed};
use super::{Change, Format, Session, Task, whole};
use crate::formats::Input;
use crate::inputs::{LabelList, Selected, Selection, Vocabulary, look_up_label_map};
use crate::ops::{self, LabelSet, Roster};
use crate::{Frame, Sweep};

/// Old labels, and their new one.
type Rule = (LabelList, LabelList);

#[derive(Args, Default)]
#[command(override_usage = "vlist relabel [OPTIONS] <--map|--map-file|--compact> [INPUT]...")]
#[command(group(ArgGroup::new("rule").required(true).args(["map", "map_file", "compact"])))]
pub struct Relabel {
    /// Old labels and their new ones, such as 1=5,10-19=2,cyst=liver
    #[arg(long, value_name = "OLD=NEW,..", value_parser = rules)]
    map: Vec<List<Rule>>,
    /// The same from a table of two columns, old and new
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    map_file: Option<PathBuf>,
    /// Number the labels 1, 2, .. in rising order
    #[arg(long)]
    compact: bool,
    /// The file is read once, since it may be a pipe.
    #[arg(skip)]
    map_bytes: OnceLock<Vec<u8>>,
}

/// `1=5,10-19=2`. What has no `=` belongs to the next, so `1,3=5` changes two labels.
fn rules(text: &str) -> Parsed<List<Rule>> {
    let mut rules = Vec::new();
    let mut rest = Some(text);
    while let Some(text) = rest {
        let (old, after) = text.split_once('=').ok_or_else(|| format!("'{text}' is not OLD=NEW"))?;
        let (new, after) = after.split_once(',').map_or((after, None), |(new, after)| (new, Some(after)));
        rules.push((values::parsed(old)?, values::parsed(new)?));
        rest = after;
    }
    Ok(rules)
}

impl Relabel {
    /// For names that may hold any sign.
    pub fn of_map(map: Vec<Rule>) -> Self {
        Self { map: vec![map], ..Self::default() }
    }

    fn map_under(&self, names: &Vocabulary) -> Result<Vec<(LabelSet, i64)>> {
        let rule = |(old, new): &Rule| Ok((old.look_up(names)?, new.look_up_one(names)?));
        match self.map_file.as_deref().zip(self.map_bytes.get()) {
            Some((path, bytes)) => look_up_label_map(bytes, names).blame(name_of(path)),
            None => self.map.iter().flatten().map(rule).collect(),
        }
    }
}

impl Task for Relabel {
    fn check(&self, _: Option<Format>) -> Result<()> {
        if let Some(path) = &self.map_file {
            let bytes = read_all(path).blame(name_of(path))?;
            self.map_bytes.get_or_init(|| bytes);
        }
        Ok(())
    }

    fn looks_up_names(&self) -> bool {
        self.map_under(&Vocabulary::default()).is_err()
    }

    fn read(&self, mut selection: Selection, input: Input, session: &dyn Session) -> Result<Selected> {
        // A name must not stand for a value that other segments have too.
        let ambiguous = input.frame().map(Frame::labels).filter(|table| table.has_ambiguous_values());
        selection.numbers_segments = ambiguous.is_some() && self.looks_up_names();
        let keeps_values = input.options().overlap.is_none() && input.options().names.is_none();
        if let Some(table) = ambiguous.filter(|_| keeps_values && !selection.numbers_segments) {
            let map = self.map_under(&Vocabulary::default())?;
            let is_listed = |label| map.iter().any(|(old, _)| old.contains(label, None));
            Roster::of_table(table)?.doubt_about(is_listed).into_iter().for_each(|doubt| session.warn(doubt));
        }
        let field = selection.read(input, None)?;
        Ok(if selection.makes_mask() { Selected { names: Vocabulary::default(), ..field } } else { field })
    }
}

impl Change for Relabel {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
        let map = self.map_under(&field.names)?;
        let sweep = whole(field, session);
        Ok(if self.compact { ops::compact(sweep)? } else { ops::relabel_sets(sweep, &map)? })
    }
}
