//! The words for a choice among a few, as options have them.

/// Gives an enum a list of its names, and the [`Display`](std::fmt::Display) and
/// [`FromStr`](std::str::FromStr) that go with it.
macro_rules! named_choices {
    ($choice:ident, $option:literal: $($name:literal => $variant:ident),+) => {
        impl $choice {
            pub(crate) const NAMES: &[(&str, Self)] = &[$(($name, Self::$variant)),+];
        }

        impl std::fmt::Display for $choice {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(match self {
                    $(Self::$variant => $name),+
                })
            }
        }

        impl std::str::FromStr for $choice {
            type Err = crate::Error;

            fn from_str(name: &str) -> crate::Result<Self> {
                let found = Self::NAMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
                let unknown = || crate::Error::option($option, format!("is one of {}, not {name:?}", [$($name),+].join(", ")));
                found.map(|&(_, choice)| choice).ok_or_else(unknown)
            }
        }
    };
}

pub(crate) use named_choices;
