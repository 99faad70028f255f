//! The inverse of an affine map in any number of dimensions.

/// A pivot this much smaller than its row is what rounding leaves of 0.
const SINGULAR: f64 = 1e-12;

/// A row of the matrix, then of what becomes the inverse.
struct Row {
    parts: Vec<f64>,
    /// Its largest factor at the start, by which its pivots are judged.
    scale: f64,
}

/// The inverse of n rows of n factors and an offset, by Gauss and Jordan's elimination.
pub(crate) fn inverse(matrix: &[impl AsRef<[f64]>]) -> Option<Vec<Vec<f64>>> {
    let n = matrix.len();
    let augmented = |index: usize| {
        let (offset, factors) = matrix[index].as_ref().split_last().expect("a row has an offset");
        let unit = (0..n).map(|column| f64::from(column == index));
        Row {
            parts: factors.iter().copied().chain(unit).chain([-offset]).collect(),
            scale: factors.iter().fold(0.0, |largest, factor| factor.abs().max(largest)),
        }
    };
    let mut rows: Vec<Row> = (0..n).map(augmented).collect();
    for column in 0..n {
        let weight = |row: usize| rows[row].parts[column].abs() / rows[row].scale;
        let best = (column..n).max_by(|&a, &b| weight(a).total_cmp(&weight(b)));
        let best = best.filter(|&best| weight(best) > SINGULAR)?;
        rows.swap(column, best);
        let pivot = rows[column].parts[column];
        let pivot_row: Vec<f64> = rows[column].parts.iter().map(|part| part / pivot).collect();
        for row in &mut rows {
            let factor = row.parts[column];
            row.parts.iter_mut().zip(&pivot_row).for_each(|(part, pivot)| *part -= factor * pivot);
        }
        rows[column].parts = pivot_row;
    }
    let inverse: Vec<Vec<f64>> = rows.iter().map(|row| row.parts[n..].to_vec()).collect();
    inverse.iter().flatten().all(|part| part.is_finite()).then_some(inverse)
}
