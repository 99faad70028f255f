//! How the time to find all boundary elements grows with the vertices, on random masks of 2 to 5 dimensions.

use std::time::Instant;

use vlist::{Result, Sweep, VertexList, surface};

const RUNS: usize = 3;
const DENSITIES: [f64; 3] = [0.1, 0.5, 0.9];
/// The sides that are tried in each number of dimensions.
const SIDES: [(usize, [u32; 5]); 4] = [
    (2, [64, 128, 256, 400, 640]),
    (3, [13, 20, 30, 42, 60]),
    (4, [6, 8, 11, 14, 18]),
    (5, [5, 6, 7, 8, 10]),
];

fn main() -> Result<()> {
    let mut random = fastrand::Rng::with_seed(1);
    println!("dimensions  density  vertices          exponent of time  exponent of elements");
    for ((dimensions, sides), density) in
        SIDES.into_iter().flat_map(|sides| DENSITIES.map(|density| (sides, density)))
    {
        let mut times = Vec::new();
        let mut sizes = Vec::new();
        for side in sides {
            let cells: Vec<i64> =
                (0..side.pow(dimensions as u32)).map(|_| (random.f64() < density).into()).collect();
            let mask = Sweep::from_cells(&vec![side; dimensions], &cells)?.vertices()?;
            let (seconds, elements) = measure(&mask)?;
            times.push((mask.len() as f64, seconds));
            sizes.push((mask.len() as f64, elements as f64));
        }
        let least = times[0].0;
        let most = times[times.len() - 1].0;
        println!(
            "{dimensions:10}  {density:7}  {least:5} to {most:<7}  {:16.2}  {:20.2}",
            exponent(&times),
            exponent(&sizes)
        );
    }
    Ok(())
}

/// The best time in seconds, and the number of elements.
fn measure(mask: &VertexList) -> Result<(f64, usize)> {
    (0..RUNS).try_fold((f64::INFINITY, 0), |(best, _), _| {
        let start = Instant::now();
        let found = surface::elements(mask.sweep())?.collect::<Result<Vec<_>>>()?;
        Ok((
            best.min(start.elapsed().as_secs_f64()),
            found.iter().flat_map(|label| &label.by_dimension).map(Vec::len).sum(),
        ))
    })
}

/// The slope of the least-squares line through the logarithms.
fn exponent(samples: &[(f64, f64)]) -> f64 {
    let mean = |term: fn(f64, f64) -> f64| {
        samples.iter().map(|(x, y)| term(x.ln(), y.ln())).sum::<f64>() / samples.len() as f64
    };
    let x = mean(|x, _| x);
    let y = mean(|_, y| y);
    (mean(|x, y| x * y) - x * y) / (mean(|x, _| x * x) - x * x)
}
