//! The eigenvalues and eigenvectors of a small symmetric matrix, by Jacobi's rotations.

use crate::base::order::Order;

/// Each round squares what is left off the diagonal, so a 3×3 matrix is done long before.
const ROUNDS: usize = 12;
/// This share of the diagonal changes no digit of a value or a vector.
const NEGLIGIBLE: f64 = f64::EPSILON / 1024.0;

/// Each value with its vector, which has length 1. They rise, and of equal ones that of the earlier axis is last.
pub(super) fn eigenpairs(mut matrix: [[f64; 3]; 3]) -> [(f64, [f64; 3]); 3] {
    let mut vectors = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    for [p, q, r] in [[0, 1, 2], [0, 2, 1], [1, 2, 0]].repeat(ROUNDS) {
        let off = matrix[p][q];
        if off.abs() <= NEGLIGIBLE * (matrix[p][p].abs() + matrix[q][q].abs()) {
            continue;
        }
        let cotangent = (matrix[q][q] - matrix[p][p]) / (2.0 * off);
        let tangent = cotangent.signum() / (cotangent.abs() + cotangent.hypot(1.0));
        let cosine = tangent.hypot(1.0).recip();
        let sine = tangent * cosine;
        matrix[p][p] -= tangent * off;
        matrix[q][q] += tangent * off;
        let with_p = cosine * matrix[r][p] - sine * matrix[r][q];
        let with_q = sine * matrix[r][p] + cosine * matrix[r][q];
        for (row, column, value) in [(p, q, 0.0), (r, p, with_p), (r, q, with_q)] {
            matrix[row][column] = value;
            matrix[column][row] = value;
        }
        let turned =
            |[of_p, of_q]: [f64; 2]| [0, 1, 2].map(|axis| of_p * vectors[p][axis] + of_q * vectors[q][axis]);
        [vectors[p], vectors[q]] = [[cosine, -sine], [sine, cosine]].map(turned);
    }
    let mut pairs = [2, 1, 0].map(|axis| (matrix[axis][axis] + 0.0, vectors[axis]));
    pairs.order_by(|a, b| a.0.total_cmp(&b.0));
    pairs
}
