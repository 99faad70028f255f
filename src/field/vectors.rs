//! Vectors of 3-D space.

pub(crate) type Vector = [f64; 3];

pub(crate) fn plus(a: Vector, times: f64, b: Vector) -> Vector {
    [0, 1, 2].map(|axis| a[axis] + times * b[axis])
}

pub(crate) fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub(crate) fn cross(u: Vector, v: Vector) -> Vector {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| u[i] * v[j] - u[j] * v[i])
}

pub(crate) fn length(vector: Vector) -> f64 {
    dot(vector, vector).sqrt()
}

/// The same direction with length 1. Zero stays zero.
pub(crate) fn unit(vector: Vector) -> Vector {
    vector.map(|part| part / length(vector).max(f64::MIN_POSITIVE))
}

/// At right angles to a triangle, on the side from which it is counter-clockwise, and twice its area long.
pub(crate) fn normal([a, b, c]: [Vector; 3]) -> Vector {
    cross(plus(b, -1.0, a), plus(c, -1.0, a))
}
