//! Streams text that is mostly numbers, without building a tree and without the cost of `format!`.

use std::io::Write;

use crate::{Frame, Result};

/// So many bytes are worth a call to the system, and fill a pipe.
const PIECE: usize = 1 << 16;

/// Collects text, and hands it on whenever an item of a list ends and enough has gathered.
pub(crate) struct Printer<'a> {
    text: Vec<u8>,
    /// How many items [`Self::next_item`] has started.
    items: usize,
    out: &'a mut dyn Write,
}

impl<'a> Printer<'a> {
    pub fn new(out: &'a mut dyn Write) -> Self {
        Self { text: Vec::with_capacity(2 * PIECE), items: 0, out }
    }

    #[inline]
    pub fn raw(&mut self, text: impl AsRef<[u8]>) -> &mut Self {
        self.text.extend_from_slice(text.as_ref());
        self
    }

    #[inline]
    pub fn integer(&mut self, number: impl itoa::Integer) -> &mut Self {
        self.raw(itoa::Buffer::new().format(number))
    }

    /// A list in brackets.
    #[inline]
    pub fn integers<N: itoa::Integer>(&mut self, numbers: impl IntoIterator<Item = N>) -> &mut Self {
        self.raw("[");
        for (index, number) in numbers.into_iter().enumerate() {
            self.comma(index).integer(number);
        }
        self.raw("]")
    }

    /// The shortest text that reads back as this number.
    #[inline]
    pub fn real(&mut self, number: f64) -> &mut Self {
        if f64::from(number as i32) == number {
            return self.integer(number as i32);
        }
        serde_json::to_writer(&mut self.text, &number).expect("a vector takes any bytes");
        self
    }

    pub fn reals(&mut self, numbers: impl IntoIterator<Item = f64>) -> &mut Self {
        self.raw("[");
        for (index, number) in numbers.into_iter().enumerate() {
            self.comma(index).real(number);
        }
        self.raw("]")
    }

    #[inline]
    pub fn point(&mut self, [x, y]: [f64; 2]) -> &mut Self {
        self.raw("[").real(x).raw(",").real(y).raw("]")
    }

    /// Any text, as a JSON string.
    pub fn string(&mut self, text: &str) -> &mut Self {
        serde_json::to_writer(&mut self.text, text).expect("a vector takes any bytes");
        self
    }

    /// The key `shape` after a comma, if there is a frame.
    pub fn shape(&mut self, frame: Option<&Frame>) -> &mut Self {
        match frame.and_then(Frame::shaped) {
            Some(frame) => self.raw(r#","shape":"#).integers(frame.shape().iter().copied()),
            None => self,
        }
    }

    #[inline]
    pub fn repeat(&mut self, character: u8, mut times: u64) -> Result<()> {
        while times > 0 {
            let count = times.min(PIECE as u64);
            self.text.extend(std::iter::repeat_n(character, count as usize));
            self.pass_on()?;
            times -= count;
        }
        Ok(())
    }

    /// The comma that comes before every item but the first.
    #[inline]
    pub fn comma(&mut self, index: usize) -> &mut Self {
        if index > 0 { self.raw(",") } else { self }
    }

    /// Starts an item of a long list on a line of its own.
    #[inline]
    pub fn item(&mut self, index: usize) -> Result<&mut Self> {
        self.pass_on()?;
        Ok(self.comma(index).raw("\n"))
    }

    /// The same for the only long list of a text.
    #[inline]
    pub fn next_item(&mut self) -> Result<&mut Self> {
        self.items += 1;
        self.item(self.items - 1)
    }

    #[inline]
    pub fn pass_on(&mut self) -> Result<()> {
        if self.text.len() >= PIECE { self.finish() } else { Ok(()) }
    }

    pub fn finish(&mut self) -> Result<()> {
        self.out.write_all(&self.text)?;
        self.text.clear();
        Ok(())
    }
}
