//! A segment's colour, which is CIELAB in 16 bits a channel.

use crate::field::Affine;

/// The white of sRGB in XYZ. The standard names another, but the programs that write SEG all convert with
/// this one.
const WHITE: [f64; 3] = [0.95047, 1.0, 1.08883];
/// From XYZ to linear sRGB (IEC 61966-2-1).
const PRIMARIES: [[f64; 3]; 3] =
    [[3.2406, -1.5372, -0.4986], [-0.9689, 1.8758, 0.0415], [0.0557, -0.2040, 1.0570]];
/// Below this, CIELAB's cube root goes on as a straight line.
const KNEE: f64 = 6.0 / 29.0;

pub(super) fn to_rgb(stored: [u16; 3]) -> [u8; 3] {
    let [lightness, a, b] = stored.map(|number| f64::from(number) / f64::from(u16::MAX));
    let middle = (100.0 * lightness + 16.0) / 116.0;
    let roots = [middle + (255.0 * a - 128.0) / 500.0, middle, middle - (255.0 * b - 128.0) / 200.0];
    let cubed = |root: f64| if root > KNEE { root.powi(3) } else { 3.0 * KNEE * KNEE * (root - 4.0 / 29.0) };
    let xyz = [0, 1, 2].map(|axis| WHITE[axis] * cubed(roots[axis]));
    PRIMARIES.map(|row| (255.0 * encoded(crate::field::vectors::dot(row, xyz))).round() as u8)
}

pub(super) fn from_rgb(colour: [u8; 3]) -> [u16; 3] {
    let primaries = Affine(PRIMARIES.map(|[x, y, z]| [x, y, z, 0.0]));
    let linear = colour.map(|level| decoded(f64::from(level) / 255.0));
    let xyz = primaries.inverse().expect("the primaries are independent").apply(linear);
    let root = |share: f64| {
        if share > KNEE.powi(3) { share.cbrt() } else { share / (3.0 * KNEE * KNEE) + 4.0 / 29.0 }
    };
    let [x, y, z] = [0, 1, 2].map(|axis| root(xyz[axis] / WHITE[axis]));
    let shares =
        [(116.0 * y - 16.0) / 100.0, (500.0 * (x - y) + 128.0) / 255.0, (200.0 * (y - z) + 128.0) / 255.0];
    shares.map(|share| (share * f64::from(u16::MAX)).round() as u16)
}

fn decoded(level: f64) -> f64 {
    if level > 0.040_45 { ((level + 0.055) / 1.055).powf(2.4) } else { level / 12.92 }
}

/// The transfer curve of sRGB.
fn encoded(linear: f64) -> f64 {
    if linear > 0.003_130_8 { 1.055 * linear.powf(1.0 / 2.4) - 0.055 } else { 12.92 * linear }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_colour_reads_back() {
        let levels = || (0..=u8::MAX).step_by(5);
        for colour in levels().flat_map(|r| levels().flat_map(move |g| levels().map(move |b| [r, g, b]))) {
            assert_eq!(to_rgb(from_rgb(colour)), colour);
        }
    }
}
