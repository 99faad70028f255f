//! Labels as small numbers, so that what is known of each can lie in an array.

/// A power of two, and more than the labels that a row of an atlas crosses.
const RECENT: usize = 1024;

/// Numbers labels in the order in which they come. Background is 0.
pub(crate) struct Places {
    labels: Vec<i64>,
    places: foldhash::HashMap<i64, u32>,
    /// The last label and place that were looked up, by the label's low bits. An unused slot has
    /// background's.
    recent: Box<[(i64, u32); RECENT]>,
}

impl Default for Places {
    fn default() -> Self {
        Self { labels: vec![0], places: [(0, 0)].into_iter().collect(), recent: Box::new([(0, 0); RECENT]) }
    }
}

impl Places {
    #[inline(always)]
    pub fn of(&mut self, label: i64) -> usize {
        match self.recent[label as usize % RECENT] {
            (known, place) if known == label => place as usize,
            _ => self.look_up(label),
        }
    }

    #[inline(never)]
    fn look_up(&mut self, label: i64) -> usize {
        let place = *self.places.entry(label).or_insert_with(|| {
            self.labels.push(label);
            self.labels.len() as u32 - 1
        });
        self.recent[label as usize % RECENT] = (label, place);
        place as usize
    }

    /// The label at each place.
    pub fn labels(&self) -> &[i64] {
        &self.labels
    }

    pub fn into_labels(self) -> Vec<i64> {
        self.labels
    }
}
