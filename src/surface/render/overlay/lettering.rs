//! Letters and the legend, in the DejaVu font that the program brings with it.

use ab_glyph::{Font as _, FontRef, PxScaleFont, ScaleFont, point};
use image::{Rgb, RgbImage};

const INK: [u8; 3] = [235; 3];
/// A longer name is cut, so that one entry cannot take the legend.
const LONGEST_NAME: usize = 40;

pub(super) struct Lettering {
    font: PxScaleFont<FontRef<'static>>,
    /// The height of a line, in pixels.
    pub line: u32,
}

impl Lettering {
    pub fn new(height: u32) -> Self {
        let font = FontRef::try_from_slice(dejavu::sans::regular()).expect("the font is sound");
        Self { font: font.into_scaled(height as f32), line: height * 3 / 2 }
    }

    fn width_of(&self, text: &str) -> u32 {
        text.chars().map(|letter| self.font.h_advance(self.font.glyph_id(letter))).sum::<f32>().ceil() as u32
    }

    pub fn write_centred(&self, letter: char, [x, y]: [u32; 2], picture: &mut RgbImage) {
        let text = letter.to_string();
        self.write(&text, [x.saturating_sub(self.width_of(&text) / 2), y], picture);
    }

    /// From a point in the middle of its left side.
    fn write(&self, text: &str, [x, y]: [u32; 2], picture: &mut RgbImage) {
        let mut pen = point(x as f32, (y as f32 + self.font.ascent().midpoint(self.font.descent())).round());
        for letter in text.chars() {
            let glyph = self.font.glyph_id(letter).with_scale_and_position(self.font.scale(), pen);
            pen.x += self.font.h_advance(glyph.id);
            let Some(outline) = self.font.outline_glyph(glyph) else { continue };
            let corner = outline.px_bounds().min;
            outline.draw(|x, y, cover| {
                let [x, y] = [corner.x + x as f32, corner.y + y as f32].map(|at| at as i64 as u32);
                if let Some(pixel) = picture.get_pixel_mut_checked(x, y) {
                    pixel.0 = super::blended(pixel.0, INK, cover.into());
                }
            });
        }
    }
}

/// Names in even columns, each after a stroke of its colour.
pub(super) struct Legend {
    entries: Vec<(String, Option<[u8; 3]>)>,
    columns: u32,
    column_width: u32,
}

impl Legend {
    /// What does not fit into so many rows is only counted.
    pub fn new(named: Vec<(String, [u8; 3])>, [width, rows]: [u32; 2], lettering: &Lettering) -> Self {
        let shown =
            |name: &str| name.replace(char::is_control, " ").chars().take(LONGEST_NAME).collect::<String>();
        let mut entries: Vec<_> = named.iter().map(|(name, colour)| (shown(name), Some(*colour))).collect();
        let widest = entries.iter().map(|(name, _)| lettering.width_of(name)).max().unwrap_or(0);
        let column_width = widest + 2 * lettering.line;
        let columns = (width / column_width).max(1);
        let room = (columns * rows).max(1) as usize;
        if entries.len() > room {
            entries.splice(room - 1.., [(format!("+{}", entries.len() + 1 - room), None)]);
        }
        Self { entries, columns, column_width }
    }

    pub fn height(&self, lettering: &Lettering) -> u32 {
        (self.entries.len() as u32).div_ceil(self.columns) * lettering.line
    }

    pub fn draw(&self, [left, top]: [u32; 2], lettering: &Lettering, picture: &mut RgbImage) {
        let line = lettering.line;
        for ((name, colour), index) in self.entries.iter().zip(0..) {
            let x = left + index % self.columns * self.column_width;
            let y = top + index / self.columns * line + line / 2;
            lettering.write(name, [x + line, y], picture);
            let Some(colour) = colour else { continue };
            for (x, y) in
                (x..x + line * 3 / 4).flat_map(|x| (y - line / 10..y + line / 10).map(move |y| (x, y)))
            {
                if let Some(pixel) = picture.get_pixel_mut_checked(x, y) {
                    *pixel = Rgb(*colour);
                }
            }
        }
    }
}
