//! How a format that has colours shows a field: like its source, if that reads back as the same labels.

use crate::field::{Colours, Palette, SampleType};

pub(crate) enum Style {
    Grey(SampleType),
    /// With the bits of an index.
    Indexed(Palette, usize),
    Rgb,
}

impl Style {
    /// The bits of a cell.
    pub fn bits(&self) -> usize {
        match self {
            Self::Grey(sample) => sample.bits(),
            Self::Indexed(_, bits) => *bits,
            Self::Rgb => 24,
        }
    }

    /// What is stored for each value, with its first byte lowest.
    pub fn cells(&self, big_endian: bool) -> impl Fn(i64) -> u64 {
        let unused = 64 - self.bits();
        let is_swapped = big_endian && self.bits() > 8;
        let is_plain = matches!(self, Self::Grey(sample) if !sample.is_float() && !is_swapped);
        move |value| if is_plain { (value as u64) << unused >> unused } else { self.cell(value, is_swapped) }
    }

    fn cell(&self, value: i64, is_swapped: bool) -> u64 {
        let number = match self {
            Self::Grey(SampleType::F32) => (value as f32).to_bits().into(),
            Self::Grey(SampleType::F64) => (value as f64).to_bits(),
            Self::Grey(_) => value as u64,
            Self::Indexed(palette, _) => palette.index_of(value).unwrap_or(0) as u64,
            Self::Rgb => {
                let [red, green, blue] = Colours::colour_of(value).unwrap_or_default();
                return u32::from_le_bytes([red, green, blue, 0]).into();
            }
        };
        if is_swapped { number.swap_bytes() >> (64 - self.bits()) } else { number }
    }
}
