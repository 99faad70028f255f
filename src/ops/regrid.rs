//! Changes of grid that keep every cell in its place in the world.

use super::rearrange::{AxisMap, rearrange};
use crate::field::Affine;
use crate::{Axis, Error, Frame, Result, Sweep};

/// Makes the frame the bounds of the content, `margin` cells wider on each side. An empty field stays as it is.
pub fn crop(sweep: Sweep, margin: u32) -> Result<Sweep> {
    let field = sweep.hold()?;
    let Some(bounds) = field.finite_bounds()? else { return Ok(field.sweep()) };
    let maps: Vec<_> = bounds
        .min()
        .iter()
        .zip(0..)
        .map(|(min, axis)| AxisMap { offset: i64::from(margin) - min, ..AxisMap::identity(axis) })
        .collect();
    let sides: Vec<_> =
        (0..field.dimensions()).map(|axis| i128::from(bounds.side(axis)) + 2 * i128::from(margin)).collect();
    let frame = field
        .frame()
        .cloned()
        .map_or_else(|| Frame::of_sides(sides.clone()), |frame| follow(frame, &maps, &sides))?;
    Ok(rearrange(field.sweep(), &maps)?.framed(Some(frame)))
}

/// Makes the grid finer by a whole factor, or by one for each axis. That costs nothing, however large they are.
pub fn scale(sweep: Sweep, factors: &[u32]) -> Result<Sweep> {
    if ![1, sweep.dimensions()].contains(&factors.len()) || factors.contains(&0) {
        return Err(Error::Invalid(format!("{factors:?} is no scale for a {}-D field", sweep.dimensions())));
    }
    let map = |(&factor, axis): (&u32, usize)| AxisMap { factor: factor.into(), ..AxisMap::identity(axis) };
    let maps: Vec<_> = factors.iter().cycle().zip(0..sweep.dimensions()).map(map).collect();
    regrid(sweep, &maps)
}

/// Lists the old axes in a new order. The place in the world is lost if a later axis comes among the first three.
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

/// Swaps and reverses the first three axes until they point most nearly as `code` says, such as `RAS` or `LPI`.
pub fn orient(sweep: Sweep, code: &str) -> Result<Sweep> {
    let letter =
        |letter: char| "RLAPSI".find(letter.to_ascii_uppercase()).map(|place| (place / 2, place % 2 == 1));
    let wanted = code.chars().map(letter).collect::<Option<Vec<_>>>();
    let wanted = wanted
        .filter(|wanted| wanted.len() == 3 && (0..3).all(|world| wanted.iter().any(|way| way.0 == world)));
    let wanted = wanted.ok_or_else(|| {
        Error::Invalid(format!("{code:?} is no orientation: one each of R or L, A or P, and S or I"))
    })?;
    let frame = sweep.frame().filter(|frame| frame.shape().len() >= 3);
    let oriented = frame.and_then(|frame| {
        Some((frame, frame.placement().filter(|placement| placement.is_oriented())?.matrix))
    });
    let (frame, matrix) =
        oriented.ok_or_else(|| Error::Invalid("the field is no volume with an orientation".into()))?;

    let cosine = |axis: usize, source: usize| matrix.0[wanted[axis].0][source] / matrix.spacing()[source];
    let fit = |sources: &[usize; 3]| (0..3).map(|axis| cosine(axis, sources[axis]).abs()).sum::<f64>();
    let orders = [[2, 1, 0], [2, 0, 1], [1, 2, 0], [1, 0, 2], [0, 2, 1], [0, 1, 2]];
    let mut maps: Vec<_> = (0..sweep.dimensions()).map(AxisMap::identity).collect();
    for (axis, source) in
        orders.into_iter().max_by(|a, b| fit(a).total_cmp(&fit(b))).into_iter().flatten().enumerate()
    {
        let is_reversed = (cosine(axis, source) < 0.0) != wanted[axis].1;
        maps[axis] = if is_reversed {
            AxisMap { source, factor: -1, offset: frame.shape()[source].into() }
        } else {
            AxisMap::identity(source)
        };
    }
    regrid(sweep, &maps)
}

/// Lists the old axes in a new order.
pub(crate) fn reorder(sweep: Sweep, sources: &[usize]) -> Result<Sweep> {
    if sources.is_sorted() {
        return Ok(sweep);
    }
    regrid(sweep, &sources.iter().copied().map(AxisMap::identity).collect::<Vec<_>>())
}

/// Moves the cells and the frame together. The maps must take the frame's box to one at the origin.
fn regrid(sweep: Sweep, maps: &[AxisMap]) -> Result<Sweep> {
    let moved = |frame: Frame| {
        let sides: Vec<_> = maps
            .iter()
            .map(|map| i128::from(frame.shape()[map.source]) * i128::from(map.factor).abs())
            .collect();
        follow(frame, maps, &sides)
    };
    let frame = sweep.frame.clone().map(moved).transpose()?;
    Ok(rearrange(sweep, maps)?.framed(frame))
}

/// The frame of the grid that these maps lead to.
fn follow(frame: Frame, maps: &[AxisMap], sides: &[i128]) -> Result<Frame> {
    let mut to_old = Affine::IDENTITY;
    let is_spatial = maps.iter().take(3).all(|map| map.source < 3);
    for (axis, map) in maps.iter().enumerate().take(3).filter(|_| is_spatial) {
        // The maps move corners, and an index stands for a centre.
        let row = &mut to_old.0[map.source];
        *row = [0.0, 0.0, 0.0, (0.5 - map.offset as f64) / map.factor as f64 - 0.5];
        row[axis] = 1.0 / map.factor as f64;
    }
    frame.regridded(sides.iter().copied(), is_spatial.then_some(to_old))
}
