//! Vectors of 3-D space.

pub(crate) type Vector = [f64; 3];

#[inline]
pub(crate) fn plus(a: Vector, times: f64, b: Vector) -> Vector {
    [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]]
}

#[inline]
pub(crate) fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[inline]
pub(crate) fn cross(u: Vector, v: Vector) -> Vector {
    [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]
}

#[inline]
pub(crate) fn length(vector: Vector) -> f64 {
    dot(vector, vector).sqrt()
}

/// The same direction with length 1. Zero stays zero.
pub(crate) fn unit(vector: Vector) -> Vector {
    vector.map(|part| part / length(vector).max(f64::MIN_POSITIVE))
}

/// At right angles to a triangle, on the side from which it is counter-clockwise, and twice its area long.
#[inline]
pub(crate) fn normal([a, b, c]: [Vector; 3]) -> Vector {
    cross(plus(b, -1.0, a), plus(c, -1.0, a))
}
