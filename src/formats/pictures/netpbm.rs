//! Netpbm: P1 to P6 in, binary PGM and PBM out. Samples are never rescaled by the maxval.

use std::io::{BufRead, Write};

use crate::base::text::without_mark;
use crate::field::{Frame, SampleType};
use crate::formats::common::body::{Body, Source};
use crate::formats::common::stream::Stream;
use crate::formats::raster::{Canvas, Channels, Encoding, Raster, RawSamples, Samples};
use crate::formats::{Format, ReadOptions, WriteOptions};
use crate::{Error, Result, Sweep, Warning};

fn malformed(reason: impl ToString) -> Error {
    Error::malformed("Netpbm", reason)
}

fn is_space(byte: u8) -> bool {
    byte.is_ascii_whitespace() || byte == 0x0b
}

pub(crate) fn recognises(head: &[u8]) -> bool {
    matches!(*without_mark(head), [b'P', b'1'..=b'6', next, ..] if is_space(next) || next == b'#')
}

pub(crate) fn open(Source { mut stream, path, .. }: Source, options: &ReadOptions) -> Result<Body> {
    let head = stream.peek(5)?;
    let kind = without_mark(head)[1] - b'0';
    let magic = head.len() - without_mark(head).len() + 2;
    stream.consume(magic);
    let is_bits = kind % 3 == 1;
    let is_plain = kind <= 3;
    let mut frame = Frame::new(&[number(&mut stream, false)?, number(&mut stream, false)?])?;
    let maxval = if is_bits { 1 } else { number(&mut stream, false)? };
    let maxval = u16::try_from(maxval).ok().filter(|&maxval| maxval > 0);
    let maxval = maxval.ok_or_else(|| malformed("the maxval is not from 1 to 65535"))?;

    let sample = match maxval {
        _ if is_bits => SampleType::U1,
        ..256 => SampleType::U8,
        _ => SampleType::U16,
    };
    let mut encoding =
        Encoding::new(sample, if kind.is_multiple_of(3) { Channels::Rgb } else { Channels::Grey }, true);
    encoding.one_is_black = is_bits;
    encoding.maxval = (i64::from(maxval) < sample.range().high).then_some(maxval);
    frame.maxval = encoding.maxval;
    frame.source = [None, Some(Format::Pbm), Some(Format::Pgm)][usize::from(kind % 3)].map(Format::name);
    let raster = if is_plain {
        Raster::new(frame, Ok(encoding), move |shape, encoding, options| {
            let numbers = shape[0] as usize * encoding.channels as usize;
            Ok(Plain {
                stream,
                sample,
                maxval,
                numbers,
                rows: shape[1],
                row: Vec::new(),
                options: options.clone(),
            })
        })
    } else {
        Raster::new(frame, Ok(encoding), |shape, encoding, options| binary(stream, shape, encoding, options))
    };
    raster.placed_beside(path.as_deref(), options).map(Body::Raster)
}

fn binary(
    mut stream: Stream,
    shape: &[u32],
    encoding: &Encoding,
    options: &ReadOptions,
) -> Result<RawSamples> {
    let doubtful_start = end_header(&mut stream)?;
    let listener = options.clone();
    Ok(RawSamples::new(stream, shape, encoding, options)?.followed_by(move |rest| {
        if doubtful_start && !matches!(rest.peek(3)?, [] | b"\r\n") {
            return Err(malformed("its line ends were converted as if it were text"));
        }
        report_more(rest, &listener)
    }))
}

/// Passes the one white-space character that ends a header, and says whether that was a CR LF. By the
/// specification such an LF is a sample; but only a header written as Windows text has CR there, and if the
/// LF were a sample after all, the raster would come up one byte short and be refused.
fn end_header(stream: &mut Stream) -> Result<bool> {
    if stream.peek(1)? == b"#" {
        skip_comment(stream)?;
    }
    let is_crlf = stream.peek(2)? == b"\r\n";
    stream.skip(1 + u64::from(is_crlf))?;
    Ok(is_crlf)
}

fn skip_comment(stream: &mut Stream) -> Result<()> {
    while !matches!(stream.peek(1)?, [] | [b'\n' | b'\r']) {
        stream.consume(1);
    }
    Ok(())
}

/// The next byte that is neither white space nor in a comment, left unread.
fn next_token(stream: &mut Stream) -> Result<Option<u8>> {
    loop {
        match stream.peek(1)?.first().copied() {
            Some(b'#') => skip_comment(stream)?,
            Some(byte) if is_space(byte) => stream.consume(1),
            other => return Ok(other),
        }
    }
}

/// The bits of a plain PBM need no space between them, so each is `one_digit`.
fn number(stream: &mut Stream, one_digit: bool) -> Result<u32> {
    next_token(stream)?.ok_or(Error::Truncated)?;
    let mut number = 0u32;
    loop {
        match stream.peek(1)?.first().copied() {
            Some(digit @ b'0'..=b'9') => {
                let next = number.checked_mul(10).and_then(|tens| tens.checked_add((digit - b'0').into()));
                number = next.ok_or_else(|| malformed("a number is too large"))?;
                stream.consume(1);
                if one_digit {
                    return Ok(number);
                }
            }
            Some(byte) if !is_space(byte) && byte != b'#' => {
                return Err(malformed(format!("'{}' stands where a digit should", byte.escape_ascii())));
            }
            _ => return Ok(number),
        }
    }
}

fn report_more(rest: &mut Stream, options: &ReadOptions) -> Result<()> {
    if next_token(rest)?.is_some() {
        options.warn(Warning::MoreImages);
    }
    Ok(())
}

/// The decimal samples of P1 to P3, turned row by row into the bytes of P4 to P6.
struct Plain {
    stream: Stream,
    sample: SampleType,
    maxval: u16,
    numbers: usize,
    rows: u32,
    row: Vec<u8>,
    options: ReadOptions,
}

impl Samples for Plain {
    fn next(&mut self) -> Result<Option<&[u8]>> {
        if self.rows == 0 {
            if next_token(&mut self.stream)?.is_some_and(|byte| byte.is_ascii_digit()) {
                return Err(malformed("it has more samples than its header says"));
            }
            report_more(&mut self.stream, &self.options)?;
            return self.stream.drain().map(|_| None);
        }
        self.rows -= 1;
        self.row.clear();
        for index in 0..self.numbers {
            let number = number(&mut self.stream, self.sample == SampleType::U1)?;
            if number > self.maxval.into() {
                return Err(malformed(format!("a sample is {number}, above the maxval {}", self.maxval)));
            }
            if self.sample == SampleType::U1 {
                self.row.resize(index / 8 + 1, 0);
                self.row[index / 8] |= (number as u8) << (7 - index % 8);
            } else {
                self.row.extend_from_slice(&number.to_be_bytes()[4 - self.sample.bytes()..]);
            }
        }
        Ok(Some(&self.row))
    }
}

pub(crate) fn write_pgm(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let (mut canvas, [width, height]) = Canvas::of_picture(sweep, "PGM")?;
    let sample = canvas.choose_type("PGM", &[SampleType::U8, SampleType::U16], options)?;
    let mut maxval = sample.range().high;
    if let Some(source) = canvas.frame.maxval.map(i64::from)
        && (source > 255) == (maxval > 255)
        && canvas.values()?.last().is_none_or(|&high| high <= source)
    {
        maxval = source;
    }
    write!(out, "P5\n{width} {height}\n{maxval}\n")?;
    canvas.write_numbers(sample, true, out)
}

pub(crate) fn write_pbm(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let (mut canvas, [width, height]) = Canvas::of_picture(sweep, "PBM")?;
    canvas.choose_type("PBM", &[SampleType::U1], options)?;
    write!(out, "P4\n{width} {height}\n")?;
    canvas.write_cells(1, out, |value| u64::from(value == 0))
}
