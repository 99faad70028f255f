//! Changes of grid that keep every cell in its place in the world.

use super::rearrange::{rearrange, regrid, reorder};
use crate::field::AxisMap;
use crate::ops::Separate;
use crate::{Axis, Error, Frame, Placement, Result, Sweep};

/// Makes the frame the bounds of the content, `margin` cells wider on each side. An empty field stays as it
/// is, and so do the axes of channels and layers.
pub fn crop(sweep: Sweep, margin: u32) -> Result<Sweep> {
    Separate::of(&sweep).crop(sweep, margin)
}

/// Makes the grid finer by a whole factor, or by one for each axis. That costs nothing, however large they
/// are. A single factor leaves the axes of channels and layers alone.
pub fn scale(sweep: Sweep, factors: &[u32]) -> Result<Sweep> {
    Separate::of(&sweep).scale(sweep, factors)
}

impl Separate {
    /// Like [`crop`], which leaves these axes alone.
    pub fn crop(self, sweep: Sweep, margin: u32) -> Result<Sweep> {
        let field = sweep.hold()?;
        let Some(bounds) = field.finite_bounds()? else { return Ok(field.sweep()) };
        let mut maps = AxisMap::identities(field.dimensions());
        let mut sides = Vec::new();
        for (axis, map) in maps.iter_mut().enumerate() {
            if self.has(axis) {
                sides.push(field.frame().map_or(bounds.max[axis].into(), |frame| frame.shape()[axis].into()));
            } else {
                map.offset = i64::from(margin) - bounds.min[axis];
                sides.push(i128::from(bounds.side(axis)) + 2 * i128::from(margin));
            }
        }
        let frame = match field.frame() {
            Some(frame) => frame.clone().moved(&maps, sides)?,
            None => {
                field.sweep().frame.map_or_else(|| Frame::shapeless(sides.len()), Ok)?.with_sides(sides)?
            }
        };
        Ok(rearrange(field.sweep(), &maps)?.framed(Some(frame)))
    }

    /// Like [`scale`], where a single factor leaves these axes alone, and a list may leave them out.
    pub fn scale(self, sweep: Sweep, factors: &[u32]) -> Result<Sweep> {
        let dimensions = sweep.dimensions();
        let invalid = || Error::Invalid(format!("{factors:?} is no scale for a {dimensions}-D segmentation"));
        let factors = match factors {
            _ if factors.contains(&0) => return Err(invalid()),
            &[factor] => (0..dimensions).map(|axis| if self.has(axis) { 1 } else { factor }).collect(),
            _ => self.fill_in(factors, 1, dimensions).ok_or_else(invalid)?,
        };
        let map =
            |(&factor, axis): (&u32, usize)| AxisMap { factor: factor.into(), ..AxisMap::identity(axis) };
        regrid(sweep, &factors.iter().zip(0..).map(map).collect::<Vec<_>>())
    }
}

/// Lists the old axes in a new order. If another axis comes before one of space, the axes get the usual
/// kinds, and the place in the world is lost.
pub fn permute(sweep: Sweep, order: &[Axis]) -> Result<Sweep> {
    if order.len() != sweep.dimensions() || !Axis::all(order.len()).all(|axis| order.contains(&axis)) {
        let listed = order.iter().map(Axis::to_string).collect::<Vec<_>>().join(",");
        return Err(Error::Invalid(format!(
            "{listed} does not name each of {} axes once",
            sweep.dimensions()
        )));
    }
    reorder(sweep, &order.iter().map(|axis| axis.index()).collect::<Vec<_>>())
}

/// Swaps and reverses the first three axes until they point most nearly as `code` says, such as `RAS` or
/// `LPI`.
pub fn orient(sweep: Sweep, code: &str) -> Result<Sweep> {
    let letter =
        |letter: char| "RLAPSI".find(letter.to_ascii_uppercase()).map(|place| (place / 2, place % 2 == 1));
    let wanted = code.chars().map(letter).collect::<Option<Vec<_>>>();
    let wanted = wanted
        .filter(|wanted| wanted.len() == 3 && (0..3).all(|world| wanted.iter().any(|way| way.0 == world)));
    let wanted = wanted.ok_or_else(|| {
        Error::Invalid(format!("{code:?} is no orientation: one each of R or L, A or P, and S or I"))
    })?;
    let frame = sweep.frame().filter(|frame| frame.space_axes() == 3);
    let oriented = frame.and_then(|frame| Some((frame, frame.placement.filter(Placement::is_oriented)?)));
    let (frame, placement) =
        oriented.ok_or_else(|| Error::Invalid("the segmentation is no volume with an orientation".into()))?;
    let mut maps = AxisMap::identities(sweep.dimensions());
    for (map, (world, is_negative)) in maps.iter_mut().zip(wanted) {
        let source = placement.nearest_axes()[world];
        let is_reversed = (placement.matrix.0[world][source] < 0.0) != is_negative;
        *map = if is_reversed {
            AxisMap { source, factor: -1, offset: frame.shape()[source].into() }
        } else {
            AxisMap::identity(source)
        };
    }
    regrid(sweep, &maps)
}
