//! The text of a header, and the place in the world that it gives.

use std::collections::HashMap;
use std::io::{BufRead, Read};
use std::str::FromStr;

use super::malformed;
use crate::field::vectors::{cross, unit as unit_vector};
use crate::field::{Affine, Placement, Unit};
use crate::formats::stream::Stream;
use crate::{Error, Result};

const MOST_BYTES: u64 = 1 << 24;

pub(super) struct Header {
    /// By name, in lower case and without spaces.
    fields: HashMap<String, String>,
    pub notes: Vec<(String, String)>,
}

impl Header {
    pub fn read(stream: &mut Stream) -> Result<Self> {
        let (mut header, mut text) =
            (Self { fields: HashMap::new(), notes: Vec::new() }, stream.take(MOST_BYTES));
        for (line, number) in (&mut text).split(b'\n').zip(1..).skip(1) {
            let line = String::from_utf8_lossy(&line?).trim_end_matches('\r').to_owned();
            let unescaped = |text: &str| {
                text.split("\\\\").map(|part| part.replace("\\n", "\n")).collect::<Vec<_>>().join("\\")
            };
            match line.split_once(':') {
                _ if line.is_empty() => break,
                _ if line.starts_with('#') => {}
                Some((name, value)) if value.starts_with(' ') || !line.contains(":=") => {
                    header.fields.insert(name.to_lowercase().replace(' ', ""), value.trim().into());
                }
                _ => {
                    let (key, value) = line
                        .split_once(":=")
                        .ok_or_else(|| malformed(format!("line {number} of its header is no field")))?;
                    header.notes.push((unescaped(key), unescaped(value)));
                }
            }
        }
        if text.limit() == 0 { Err(malformed("its header passes 16 MiB")) } else { Ok(header) }
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.fields.get(&name.replace(' ', "")).map(String::as_str)
    }

    pub fn require(&self, name: &str) -> Result<&str> {
        self.get(name).ok_or_else(|| malformed(format!("its header has no '{name}'")))
    }

    /// The words of a field, which has none if it is left out.
    pub fn list<T: FromStr>(&self, name: &str) -> Result<Vec<T>> {
        self.get(name)
            .unwrap_or_default()
            .split_whitespace()
            .map(|word| word.parse().map_err(|_| invalid(name)))
            .collect()
    }

    /// The vectors of a field, with `None` for an axis that is not in space.
    pub fn vectors(&self, name: &str) -> Result<Vec<Option<[f64; 3]>>> {
        let text = self.get(name).unwrap_or_default().replace(' ', "").replace("none", "none)");
        let vector = |text: &str| {
            let Some(parts) = text.strip_prefix('(') else { return (text == "none").then_some(None) };
            let parts: Vec<f64> = parts.split(',').map(|part| part.parse().ok()).collect::<Option<_>>()?;
            Some(
                Some([0, 1, 2].map(|axis| parts.get(axis).copied().unwrap_or(0.0)))
                    .filter(|_| !parts.iter().any(|part| part.is_nan())),
            )
        };
        text.split_terminator(')').map(|text| vector(text).ok_or_else(|| invalid(name))).collect()
    }

    /// The placement in RAS of a field whose axes are these of the file.
    pub fn placement(&self, axes: &[usize]) -> Result<Option<Placement>> {
        let units: Vec<String> =
            self.list(if self.get("space units").is_some() { "space units" } else { "units" })?;
        let unit = units
            .iter()
            .find_map(|unit| Some(crate::formats::units::Length::parse(unit.trim_matches('"'))?.unit));
        let (directions, spacings) = (self.vectors("space directions")?, self.list::<f64>("spacings")?);
        let steps: Vec<[f64; 3]> = axes.iter().map_while(|&axis| *directions.get(axis)?).take(3).collect();
        let steps = match steps[..] {
            [u, v, w] => [u, v, w],
            [u, v] => [u, v, unit_vector(cross(u, v))],
            _ => {
                let step = |place: usize| {
                    axes.get(place)
                        .and_then(|&axis| spacings.get(axis))
                        .filter(|step| step.is_normal())
                        .map_or(1.0, |step| step.abs())
                };
                return Ok(Placement::new(Affine::scaling([0, 1, 2].map(step)), false, unit)
                    .filter(|_| !spacings.is_empty()));
            }
        };
        let signs = match self
            .get("space")
            .unwrap_or_default()
            .to_lowercase()
            .trim_end_matches("-time")
            .trim_end_matches('t')
        {
            "right-anterior-superior" | "ras" => Some([1.0, 1.0, 1.0]),
            "left-anterior-superior" | "las" => Some([-1.0, 1.0, 1.0]),
            "left-posterior-superior" | "lps" => Some([-1.0, -1.0, 1.0]),
            _ => None,
        };
        let origin = self.vectors("space origin")?.first().copied().flatten().unwrap_or_default();
        let matrix = Affine([0, 1, 2].map(|row| [steps[0][row], steps[1][row], steps[2][row], origin[row]]));
        // The programs that write an anatomical space all mean millimetres.
        let unit = unit.or(signs.map(|_| Unit::Millimetre));
        Ok(Placement::new(Affine::scaling(signs.unwrap_or([1.0; 3])).after(&matrix), signs.is_some(), unit))
    }
}

fn invalid(name: &str) -> Error {
    malformed(format!("its '{name}' is not valid"))
}
