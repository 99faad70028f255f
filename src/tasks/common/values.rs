//! Parsers of option values. Their errors say what was expected.

use std::ops::Range;
use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::AxisName;

pub type Parsed<T> = Result<T, String>;

/// A list in one argument. Clap would take a bare `Vec` for an option that repeats.
pub type List<T> = Vec<T>;

/// A parser of names that help and completions can list.
pub fn choice<T: Copy + Send + Sync + 'static>(
    names: &[(&'static str, T)],
) -> impl TypedValueParser<Value = T> + use<T> {
    let names = names.to_vec();
    PossibleValuesParser::new(names.iter().map(|&(name, _)| name)).map(move |found| {
        names.iter().find(|(name, _)| name.eq_ignore_ascii_case(&found)).expect("clap has checked the name").1
    })
}

pub fn whole<T: FromStr>(text: &str) -> Parsed<T> {
    text.trim().parse().map_err(|_| match text.trim().parse::<i128>() {
        Ok(_) => format!("{text} is out of range"),
        Err(_) => format!("'{text}' is not a whole number"),
    })
}

pub fn positive<T: FromStr + Default + PartialOrd>(text: &str) -> Parsed<T> {
    whole(text).and_then(|number| {
        if number > T::default() { Ok(number) } else { Err(format!("{text} is not above 0")) }
    })
}

pub fn distance(text: &str) -> Parsed<f64> {
    real(text)
        .ok()
        .filter(|&distance| distance >= 0.0)
        .ok_or_else(|| format!("'{text}' is not a distance of 0 or more"))
}

pub fn real(text: &str) -> Parsed<f64> {
    text.trim()
        .parse()
        .ok()
        .filter(|number: &f64| number.is_finite())
        .ok_or_else(|| format!("'{text}' is not a number"))
}

/// A whole number, or a power such as `2^40`.
pub fn amount(text: &str) -> Parsed<u64> {
    let Some((base, exponent)) = text.split_once('^') else { return whole(text) };
    whole::<u64>(base)?.checked_pow(whole(exponent)?).ok_or_else(|| format!("{text} is out of range"))
}

pub fn list<T>(text: &str, item: impl Fn(&str) -> Parsed<T>) -> Parsed<List<T>> {
    text.split(',').map(item).collect()
}

pub fn pair<T>(text: &str, item: impl Fn(&str) -> Parsed<T>) -> Parsed<[T; 2]> {
    list(text, item)?.try_into().map_err(|_| "expected two numbers and a comma between them".into())
}

/// `-160,240`
pub fn window(text: &str) -> Parsed<[f64; 2]> {
    pair(text, real).and_then(|[low, high]| {
        if low < high { Ok([low, high]) } else { Err("the lower value comes first".into()) }
    })
}

pub fn reals(text: &str) -> Parsed<List<f64>> {
    list(text, real)
}

pub fn wholes<T: FromStr>(text: &str) -> Parsed<List<T>> {
    list(text, whole)
}

/// Any of the library's types that has a text form.
pub fn parsed<T: FromStr<Err = crate::Error>>(text: &str) -> Parsed<T> {
    text.trim().parse().map_err(|error: crate::Error| error.to_string())
}

/// `z=40`
pub fn slice(text: &str) -> Parsed<(AxisName, i32)> {
    let (name, at) = text.split_once('=').ok_or("expected an axis and a coordinate, such as z=40")?;
    Ok((parsed(name)?, whole(at)?))
}

/// `2:5,:,3:`
pub fn region(text: &str) -> Parsed<List<Range<i64>>> {
    list(text, |range| {
        let (start, end) =
            range.split_once(':').ok_or("expected a range for each axis, such as 10:20,:,5:")?;
        let bound = |text: &str, open| {
            if text.trim().is_empty() { Ok(open) } else { whole::<i32>(text).map(i64::from) }
        };
        let start = bound(start, i64::MIN)?;
        let end = bound(end, i64::MAX)?;
        if start <= end { Ok(start..end) } else { Err(format!("the range {range} ends before it starts")) }
    })
}

/// A value for every input, or with `@N` for input N alone.
#[derive(Clone)]
pub struct PerInput<T> {
    pub value: T,
    pub input: Option<usize>,
}

pub fn per_input<T>(parse: fn(&str) -> Parsed<T>) -> impl Fn(&str) -> Parsed<PerInput<T>> + Clone {
    move |text| match text
        .rsplit_once('@')
        .filter(|(_, input)| input.bytes().all(|byte| byte.is_ascii_digit()))
    {
        Some((value, input)) => Ok(PerInput { value: parse(value)?, input: Some(positive(input)?) }),
        None => Ok(PerInput { value: parse(text)?, input: None }),
    }
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Lattice {
    Square,
    /// Odd rows lie half a pixel to the right, so each pixel has six neighbours
    Triangular,
}

pub fn share(text: &str) -> Parsed<f64> {
    real(text)
        .ok()
        .filter(|share| (0.0..=1.0).contains(share))
        .ok_or_else(|| format!("'{text}' is not from 0 to 1"))
}
