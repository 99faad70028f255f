//! A large ball, and differences of two chains of 100 overlapping cells.

use std::time::Instant;

use vlist::formats::{self, Format};
use vlist::poly::{self, Chain, Number};
use vlist::solid::{self, Solid};
use vlist::{Limits, Result};

const CELLS: usize = 100;

/// Boxes of side 20 to 40 in a cube of side 100, each with its faces tilted at random and two corners cut
/// off.
fn tilted_chain(random: &mut fastrand::Rng) -> Result<Chain> {
    let ways = [[9, 0, 0], [-9, 0, 0], [0, 9, 0], [0, -9, 0], [0, 0, 9], [0, 0, -9], [5, 5, 5], [-5, -5, -5]];
    let mut hyperplanes = Vec::new();
    for _ in 0..CELLS {
        let centre = [0; 3].map(|_| random.i64(0..100));
        for way in ways {
            let normal = way.map(|part| 11 * part + random.i64(-30..=30));
            let offset = (0..3).map(|axis| normal[axis] * centre[axis]).sum::<i64>() - random.i64(1000..2000);
            hyperplanes.push(normal.into_iter().chain([offset]).map(Number::from).collect());
        }
    }
    chain_of_cells(hyperplanes)
}

/// Upright boxes on a grid of step 10, so that the cells share their hyperplanes.
fn upright_chain(random: &mut fastrand::Rng) -> Result<Chain> {
    let mut hyperplanes = Vec::new();
    for axis in (0..CELLS).flat_map(|_| 0..3) {
        let low = 10 * random.i64(0..10);
        for (sign, at) in [(1, low), (-1, low + 10 * random.i64(2..=4))] {
            let mut hyperplane = [0, 0, 0, sign * at];
            hyperplane[axis] = sign;
            hyperplanes.push(hyperplane.map(Number::from).to_vec());
        }
    }
    chain_of_cells(hyperplanes)
}

/// Each cell takes an equal share of the hyperplanes, in order.
fn chain_of_cells(hyperplanes: Vec<Vec<Number>>) -> Result<Chain> {
    let numbers: Vec<i64> = (1..=hyperplanes.len() as i64).collect();
    Chain::new(3, hyperplanes, numbers.chunks(numbers.len() / CELLS).map(<[i64]>::to_vec).collect())
}

fn time_difference(kind: &str, a: &Chain, b: &Chain) -> Result<()> {
    let overlaps = poly::intersect(&[a, b], Limits::default())?.cells().len();
    let start = Instant::now();
    let rest = poly::diff(&[a, b], Limits::default())?;
    let time = start.elapsed();
    let cells = rest.cells().len();
    println!("a difference of {kind} chains with {overlaps} overlaps: {time:.2?}, {cells} cells");
    let poly::Effort { by_vector, by_cache, tested, .. } = rest.effort();
    println!("  {tested} exact tests; the vector test saved {by_vector}, and the cache {by_cache}");
    Ok(())
}

/// The most memory that this process has had so far, where Linux says.
fn peak_memory() -> String {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    status.lines().find_map(|line| line.strip_prefix("VmHWM:")).map_or("unknown", str::trim).into()
}

fn main() -> Result<()> {
    let start = Instant::now();
    let mut bytes = Vec::new();
    let ball = solid::sample(&Solid::ball(&[0.0; 3], &[1000.0])?, &Default::default())?;
    formats::write(ball.in_background(), Format::Vl, &mut bytes, &Default::default())?;
    println!(
        "a ball of radius 1000, packed: {:.2?}, {} bytes, peak memory {}",
        start.elapsed(),
        bytes.len(),
        peak_memory()
    );

    let mut random = fastrand::Rng::with_seed(1);
    time_difference("tilted", &tilted_chain(&mut random)?, &tilted_chain(&mut random)?)?;
    time_difference("upright", &upright_chain(&mut random)?, &upright_chain(&mut random)?)
}
