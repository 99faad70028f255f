//! How a frame follows a change of grid, so that each cell keeps its place in the world and in time.

use super::{Frame, checked_shape, usual_roles};
use crate::Result;
use crate::field::{Affine, AxisKind, AxisMap, Placement, Role, SPACE_AXES, Timing};

impl Frame {
    /// The frame of the grid that these maps lead to, one for each new axis.
    ///
    /// If another axis comes before one of space, no file could say what the axes are. They then get the
    /// usual kinds, and the place in the world is lost.
    pub(crate) fn moved(mut self, maps: &[AxisMap], sides: impl IntoIterator<Item = i128>) -> Result<Self> {
        let space_axes = self.space_axes();
        if maps[..space_axes].iter().any(|map| map.source >= space_axes) {
            self.labels = self.labels.without_layers();
            self.placement = None;
            self.map = None;
            self.nifti = None;
            return self.regridded(sides, usual_roles(maps.len()), &Affine::IDENTITY);
        }
        let mut to_old = Affine::IDENTITY;
        for (axis, map) in maps[..space_axes].iter().enumerate() {
            let (first, step) = map.old_indices();
            to_old.0[map.source] = [0.0, 0.0, 0.0, first];
            to_old.0[map.source][axis] = step;
        }
        let roles = maps.iter().map(|map| self.roles[map.source].moved(*map)).collect();
        self.regridded(sides, roles, &to_old)
    }

    /// The frame of the section at one coordinate of an axis.
    pub(crate) fn section(mut self, axis: usize, at: i32) -> Result<Self> {
        let mut to_old = Affine::IDENTITY;
        match self.kind(axis) {
            AxisKind::Space => {
                // The axis that is cut stays in the matrix, after those that are left.
                let space_axes = self.space_axes();
                to_old.0.iter_mut().for_each(|row| row[axis..space_axes].rotate_left(1));
                to_old.0[axis][3] = at.into();
            }
            AxisKind::Layer => self.labels = self.labels.of_layer(at as u32),
            AxisKind::Time | AxisKind::Channel => {}
        }
        let mut sides = self.sides();
        let mut roles = self.roles.clone();
        sides.remove(axis);
        roles.remove(axis);
        self.regridded(sides, roles, &to_old)
    }

    /// The frame with one more axis: after the space axes if it is one, and else last.
    pub(crate) fn extended(self, kind: AxisKind, side: i128) -> Result<Self> {
        let place = if kind == AxisKind::Space { self.space_axes() } else { self.shape.len() };
        self.with_axis(place, kind, side)
    }

    /// The frame with one more axis, in this place.
    pub(crate) fn with_axis(self, place: usize, kind: AxisKind, side: i128) -> Result<Self> {
        let mut sides = self.sides();
        let mut roles = self.roles.clone();
        sides.insert(place, side);
        roles.insert(place, kind.into());
        self.regridded(sides, roles, &Affine::IDENTITY)
    }

    /// The kind of an axis that is added after the last.
    pub(crate) fn next_kind(&self) -> AxisKind {
        let has_room = self.space_axes() == self.shape.len() && self.shape.len() < SPACE_AXES;
        if has_room { AxisKind::Space } else { AxisKind::Time }
    }

    /// The frame as another field takes it: less the last axes that are not in space, down to so many
    /// dimensions, and with no label that stands for missing data.
    pub fn lent(&self, dimensions: usize) -> Result<Self> {
        let mut frame = Self { nodata: None, reference: None, real_slices: None, ..self.clone() };
        while frame.shape.len() > dimensions.max(frame.space_axes()) {
            let last = frame.shape.len() - 1;
            frame.labels = frame.labels.without_layers();
            frame = frame.section(last, 0)?;
        }
        Ok(frame)
    }

    /// The frame `grid`, with what this one says of its labels.
    pub(crate) fn on_grid(&self, grid: &Self) -> Self {
        let has_layers = grid.first_axis(AxisKind::Layer).is_some();
        let labels = if has_layers { self.labels.clone() } else { self.labels.without_layers() };
        Self { labels, nodata: self.nodata, ..grid.clone() }
    }

    /// This frame, with the space axes of another and their place in the world.
    pub(crate) fn with_space_of(&self, grid: &Self) -> Result<Self> {
        let mut sides = self.sides();
        let mut roles = self.roles.clone();
        sides.splice(..self.space_axes(), grid.sides().into_iter().take(grid.space_axes()));
        roles.splice(..self.space_axes(), grid.roles[..grid.space_axes()].iter().copied());
        let frame = self.clone().regridded(sides, roles, &Affine::IDENTITY)?;
        Ok(Self { placement: grid.placement, map: grid.map.clone(), ..frame })
    }

    /// The frame with these sides whose steps in space are so many times as long, from the same first corner.
    pub(crate) fn stretched(mut self, ratios: [f64; 3], sides: Vec<i128>) -> Result<Self> {
        let mut to_old = Affine::scaling(ratios);
        (0..3).for_each(|axis| to_old.0[axis][3] = (ratios[axis] - 1.0) / 2.0);
        self.placement = self.placement.or(Placement::new(Affine::IDENTITY, false, None));
        let roles = self.roles.clone();
        self.regridded(sides, roles, &to_old)
    }

    /// The error for two grids that differ in this.
    pub(crate) fn mismatch_with(&self, other: &Self, aspect: &'static str) -> crate::Error {
        let shapes = Box::new([self, other].map(|frame| frame.shape().to_vec()));
        crate::Error::GridMismatch { first: self.to_string(), second: other.to_string(), aspect, shapes }
    }

    fn sides(&self) -> Vec<i128> {
        self.shape.iter().map(|&side| side.into()).collect()
    }

    /// `to_old` takes the new indices of the space axes to the old ones.
    fn regridded(
        mut self,
        sides: impl IntoIterator<Item = i128>,
        roles: Vec<Role>,
        to_old: &Affine,
    ) -> Result<Self> {
        self.shape = checked_shape(sides)?;
        self.placement = self.placement.and_then(|placement| placement.regridded(to_old));
        self.unknown.retain(|entry| !entry.depends_on_grid);
        self.with_roles(roles)
    }
}

impl Role {
    fn moved(self, map: AxisMap) -> Self {
        let (first, step) = map.old_indices();
        let moved = |old: Timing| Timing::new(old.start + first * old.step, step * old.step, old.unit);
        Self { timing: self.timing.and_then(moved), ..self }
    }
}
