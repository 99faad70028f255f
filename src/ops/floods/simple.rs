//! Whether a cell can go without changing any piece, tunnel or cavity, after Bertrand, "Simple points, topological
//! numbers and geodesic neighborhoods in cubic grids". Cells join in full, and the background across faces.
//!
//! A 2-D field is a volume with one slice, and the test holds for it as it is.

/// Which of the 27 cells around one have its label: bit x + 3y + 9z, each from 0 to 2.
#[derive(Clone, Copy)]
pub(crate) struct Neighbourhood(pub u32);

const ALL: u32 = (1 << 27) - 1;
const CENTRE: u32 = 1 << 13;
/// The cells that have 0 for x, and those that have it for y.
const FIRST_X: u32 = 0o111_111_111;
const FIRST_Y: u32 = 0o007_007_007;
/// The neighbours across faces, and the cells across corners.
const FACES: u32 = 0o020_252_020;
const CORNERS: u32 = 0o505_000_505;

impl Neighbourhood {
    /// The bits of the neighbours alone.
    pub fn neighbours(self) -> u32 {
        self.0 & !CENTRE
    }

    pub fn is_end(self) -> bool {
        self.neighbours().is_power_of_two()
    }

    /// Its neighbours are one piece, and so is the background that it touches.
    pub fn is_simple(self) -> bool {
        let outside = !self.0 & ALL & !CORNERS & !CENTRE;
        let in_full = |cells| along_z(along_y(along_x(cells)));
        let across_faces = |cells| along_x(cells) | along_y(cells) | along_z(cells);
        are_joined(self.neighbours(), self.neighbours(), in_full)
            && are_joined(outside & FACES, outside, across_faces)
    }
}

/// Whether there are some cells, and growing from one of them within others reaches them all.
#[inline]
fn are_joined(cells: u32, within: u32, grow: impl Fn(u32) -> u32) -> bool {
    let mut reached = cells & cells.wrapping_neg();
    loop {
        let grown = grow(reached) & within;
        if grown & cells == cells || grown == reached {
            return cells != 0 && grown & cells == cells;
        }
        reached = grown;
    }
}

fn along_x(cells: u32) -> u32 {
    cells | (cells << 1 & !FIRST_X & ALL) | (cells & !FIRST_X) >> 1
}

fn along_y(cells: u32) -> u32 {
    cells | (cells << 3 & !FIRST_Y & ALL) | (cells & !FIRST_Y) >> 3
}

fn along_z(cells: u32) -> u32 {
    cells | (cells << 9 & ALL) | cells >> 9
}
