//! The weight of each value in a window.

/// Weights that differ by less are equal.
const TIE: f64 = 1e-9;

/// Which of the values with the most weight wins.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Tie {
    /// The cell's own if that is among them, and else the lowest.
    Own,
    Lowest,
    /// The lowest label; background only if it stands alone.
    LowestLabel,
}

/// A window has few values, so a list is quicker than a map.
#[derive(Default)]
pub(crate) struct Tally(Vec<(i64, f64)>);

impl Tally {
    #[inline]
    pub fn clear(&mut self) {
        self.0.clear();
    }

    #[inline]
    pub fn add(&mut self, value: i64, weight: f64) {
        match self.0.iter_mut().find(|(known, _)| *known == value) {
            Some((_, sum)) => *sum += weight,
            None => self.0.push((value, weight)),
        }
    }

    #[inline]
    pub fn is_unanimous(&self) -> bool {
        self.0.len() == 1
    }

    /// If nothing has any weight, the cell's own value wins.
    #[inline]
    pub fn winner(&self, tie: Tie, own: impl FnOnce() -> i64) -> i64 {
        let most = self.0.iter().fold(0.0, |most, &(_, weight)| if weight > most { weight } else { most });
        let mut best = self.0.iter().filter(|(_, weight)| *weight >= most - TIE).map(|&(value, _)| value);
        let (Some(first), true) = (best.next(), most > 0.0) else { return own() };
        if best.clone().next().is_none() {
            return first;
        }
        let own = (tie == Tie::Own).then(own);
        let rank = |&value: &i64| (Some(value) != own, tie == Tie::LowestLabel && value == 0, value);
        best.chain([first]).min_by_key(rank).unwrap_or(first)
    }
}
