//! The eigenvalues of a small symmetric matrix, by Jacobi's rotations.

/// Each round squares what is left off the diagonal, so a 3×3 matrix is done long before.
const ROUNDS: usize = 12;

/// In rising order.
pub(super) fn eigenvalues(mut matrix: [[f64; 3]; 3]) -> [f64; 3] {
    for [p, q, r] in [[0, 1, 2], [0, 2, 1], [1, 2, 0]].repeat(ROUNDS) {
        let off = matrix[p][q];
        if off == 0.0 {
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
    }
    let mut values = [0, 1, 2].map(|axis| matrix[axis][axis]);
    values.sort_by(f64::total_cmp);
    values
}
