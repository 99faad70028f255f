//! The manual's stand-ins for other tools' calls, against plain loops that do what those calls do.

use std::cmp::Reverse;
use std::fs;

use crate::sandbox::{Sandbox, project};

const SHAPE: [i32; 3] = [72, 52, 60];
const SPACING: [i32; 3] = [4, 4, 5];
const CELLS: usize = (SHAPE[0] * SHAPE[1] * SHAPE[2]) as usize;

fn cells_of(sandbox: &Sandbox, name: &str) -> Vec<u8> {
    let npy = sandbox.run(&format!("decode {name} --dtype u8 --to npy"));
    npy[npy.len() - CELLS..].to_vec()
}

/// Runs the line under a call in the manual.
fn result_of(sandbox: &Sandbox, call: &str) -> Vec<u8> {
    let page = fs::read_to_string(project("docs/recipes.md")).unwrap();
    let line = page.lines().skip_while(|line| *line != format!("# {call}")).nth(1).unwrap();
    sandbox.run(line.strip_prefix("vlist ").unwrap());
    cells_of(sandbox, "out.nii.gz")
}

/// The offsets of up to one cell on each axis that pass a test.
fn offsets(is_near: impl Fn([i32; 3]) -> bool) -> Vec<[i32; 3]> {
    (0..27).map(|n| [n % 3 - 1, n / 3 % 3 - 1, n / 9 - 1]).filter(|&offset| is_near(offset)).collect()
}

fn neighbours(index: usize, offsets: &[[i32; 3]]) -> impl Iterator<Item = usize> {
    let [width, height, _] = SHAPE;
    let index = index as i32;
    let cell = [index % width, index / width % height, index / width / height];
    let moved = offsets.iter().map(move |offset| [0, 1, 2].map(|axis| cell[axis] + offset[axis]));
    moved
        .filter(|cell| (0..3).all(|axis| (0..SHAPE[axis]).contains(&cell[axis])))
        .map(move |[x, y, z]| (x + width * (y + height * z)) as usize)
}

/// The regions of equal value that are not 0, in the order of their first cells.
fn regions(cells: &[u8], offsets: &[[i32; 3]]) -> Vec<Vec<usize>> {
    let mut is_seen = vec![false; CELLS];
    let mut regions = Vec::new();
    for seed in (0..CELLS).filter(|&seed| cells[seed] != 0) {
        let mut region = Vec::new();
        let mut pending = vec![seed];
        while let Some(index) = pending.pop() {
            if cells[index] == cells[seed] && !std::mem::replace(&mut is_seen[index], true) {
                region.push(index);
                pending.extend(neighbours(index, offsets));
            }
        }
        regions.extend((!region.is_empty()).then_some(region));
    }
    regions
}

fn numbered(regions: &[Vec<usize>]) -> Vec<u8> {
    let mut cells = vec![0; CELLS];
    for (region, number) in regions.iter().zip(1..) {
        region.iter().for_each(|&index| cells[index] = number);
    }
    cells
}

#[test]
fn stand_ins_do_what_the_calls_do() {
    let sandbox = Sandbox::new();
    sandbox.write("a.nii.gz", sandbox.read("organs.nii.gz"));
    sandbox.write("b.nii.gz", sandbox.read("field-of-view.nii.gz"));
    let a = cells_of(&sandbox, "a.nii.gz");
    // The second lies the other way round, which those tools would not mend.
    sandbox.run("resample b.nii.gz --onto a.nii.gz -o b.nii.gz");
    let b = cells_of(&sandbox, "b.nii.gz");
    let check = |call: &str, model: &dyn Fn(usize) -> u8| {
        assert!(result_of(&sandbox, call).into_iter().eq((0..CELLS).map(model)), "{call}");
    };

    check("fslmaths a -thr 2 -uthr 4 out", &|i| if (2..=4).contains(&a[i]) { a[i] } else { 0 });
    check("fslmaths a -mas b out", &|i| if b[i] > 0 { a[i] } else { 0 });
    check("fslmaths a -binv out", &|i| (a[i] == 0).into());
    check("c3d a.nii.gz -replace 1 5 2 7 -o out.nii.gz", &|i| [0, 5, 7, 3, 4, 5, 6][a[i] as usize]);

    let sphere =
        offsets(|offset| (0..3).map(|axis| (offset[axis] * SPACING[axis]).pow(2)).sum::<i32>() <= 36);
    check("fslmaths a -bin -kernel sphere 6 -dilM out", &|i| neighbours(i, &sphere).any(|j| a[j] > 0).into());

    let background: Vec<u8> = a.iter().map(|&label| (label == 0).into()).collect();
    let faces = offsets(|offset| offset.iter().filter(|&&step| step != 0).count() == 1);
    let outside = numbered(&regions(&background, &faces)[..1]);
    check("fslmaths a -bin -fillh out", &|i| 1 - outside[i]);

    let mut pieces = regions(&a, &offsets(|_| true));
    let all = numbered(&pieces);
    check("cc3d.connected_components(a, connectivity=26)", &|i| all[i]);
    pieces.retain(|piece| piece.len() >= 100);
    let kept = numbered(&pieces);
    check("cc3d.dust(a, threshold=100, connectivity=26)", &|i| if kept[i] > 0 { a[i] } else { 0 });
    pieces.sort_by_key(|piece| Reverse(piece.len()));
    pieces[..3].sort_by_key(|piece| piece[0]);
    let largest = numbered(&pieces[..3]);
    check("cc3d.largest_k(a, 3, connectivity=26)", &|i| largest[i]);
}
