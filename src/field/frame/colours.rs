//! How a source showed its labels, and how they are drawn.

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Palette {
    /// Red, green, blue and alpha of 1 to 256 entries.
    pub entries: Vec<[u8; 4]>,
    /// The labels are the entries' grey levels, not their indices.
    pub by_level: bool,
}

impl Palette {
    pub fn is_grey(&self) -> bool {
        self.entries.iter().all(|[red, green, blue, _]| red == green && green == blue)
    }

    /// The index of the entry that stands for a label.
    pub fn index_of(&self, label: i64) -> Option<usize> {
        if self.by_level {
            return self.entries.iter().position(|entry| i64::from(entry[0]) == label);
        }
        usize::try_from(label).ok().filter(|&index| index < self.entries.len())
    }
}

/// How the source showed its labels.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Colours {
    #[default]
    None,
    /// The labels are colours.
    Rgb,
    Palette(Palette),
}

impl Colours {
    /// Colour labels start here, above every grey level.
    pub const FIRST: i64 = 1 << 24;

    pub fn label_of([red, green, blue]: [u8; 3]) -> i64 {
        if red == green && green == blue {
            return red.into();
        }
        Self::FIRST + i64::from(u32::from_be_bytes([0, red, green, blue]))
    }

    /// The level of a channel that is given from 0 to 1.
    pub fn level_of_fraction(fraction: f64) -> u8 {
        (fraction * 255.0).round() as u8
    }

    /// The colour that reads as this label, if one does.
    pub fn colour_of(label: i64) -> Option<[u8; 3]> {
        let [.., red, green, blue] = label.to_be_bytes();
        [[blue; 3], [red, green, blue]].into_iter().find(|&colour| Self::label_of(colour) == label)
    }

    /// The source's colour for a value, unless its colours are mere grey levels.
    pub fn own(&self, value: i64) -> Option<[u8; 3]> {
        match self {
            Self::Palette(palette) if !palette.is_grey() => {
                palette.entries[palette.index_of(value)?].first_chunk().copied()
            }
            Self::Rgb if value == 0 => Some([0; 3]),
            _ => Self::colour_of(value).filter(|_| value >= Self::FIRST),
        }
    }

    /// The colour to draw a label in.
    pub fn shown(&self, label: i64) -> [u8; 3] {
        self.own(label).unwrap_or_else(|| distinct_colour(label))
    }
}

/// Steps of the golden angle in hue, and of two other irrational numbers in saturation and brightness, keep
/// any few labels far apart.
fn distinct_colour(label: i64) -> [u8; 3] {
    let fraction = |step: u64| (label.wrapping_sub(1) as u64).wrapping_mul(step) as f64 / u64::MAX as f64;
    let hue = 6.0 * fraction(0x9e37_79b9_7f4a_7c15) + 0.1;
    let saturation = 0.68 - 0.3 * fraction(0x6a09_e667_f3bc_c908);
    let brightness = 0.92 - 0.25 * fraction(0xbb67_ae85_84ca_a73b);
    [5.0, 3.0, 1.0].map(|phase| {
        let sector = (phase + hue) % 6.0;
        (255.0 * brightness * (1.0 - saturation * sector.min(4.0 - sector).clamp(0.0, 1.0))).round() as u8
    })
}
