use serde_json::json;

use crate::sandbox::Sandbox;

#[test]
fn a_boundary_leaves_out_the_wall_between_two_cells() {
    let sandbox = Sandbox::new();
    // The quarter planes above y = 1, on either side of x = 0.
    sandbox.write("two.json", r#"{"hyperplanes": [[1, 0, 0], [0, 1, 1]], "cells": [[1, 2], [-1, 2]]}"#);
    assert_eq!(
        sandbox.json("poly boundary two.json"),
        json!({"faces": [
            {"hyperplane": [0, 1, 1], "outward": -1, "within": [[1, 0, 0]]},
            {"hyperplane": [0, 1, 1], "outward": -1, "within": [[-1, 0, 0]]},
        ]})
    );
    sandbox.run("poly complement two.json -o rest.json");
    assert_eq!(sandbox.json("poly union two.json rest.json | poly boundary"), json!({"faces": []}));
}

#[test]
fn a_cell_may_have_too_many_corners_to_list() {
    let sandbox = Sandbox::new();
    // The product of four polygons of 16 sides has 65,536 corners.
    let mut hyperplanes = Vec::new();
    for pair in 0..4 {
        for [mut x, mut y] in [[13, 0], [12, 5], [9, 9], [5, 12]] {
            for _ in 0..4 {
                let mut row = [0, 0, 0, 0, 0, 0, 0, 0, -13];
                row[2 * pair..][..2].copy_from_slice(&[x, y]);
                hyperplanes.push(row);
                [x, y] = [-y, x];
            }
        }
    }
    let cell: Vec<usize> = (1..=hyperplanes.len()).collect();
    sandbox.write("many.json", json!({"hyperplanes": hyperplanes, "cells": [cell]}).to_string());
    // A hyperplane is written with its first number positive, which may turn its half-space round.
    let side = |row: &[i32; 9]| row.iter().find(|&&part| part != 0).unwrap().signum();
    let needed: Vec<i32> = hyperplanes.iter().zip(1..).map(|(row, number)| side(row) * number).collect();
    assert_eq!(sandbox.json("poly union many.json")["cells"], json!([needed]));
    assert_eq!(sandbox.text("poly locate many.json 0,0,0,0,0,0,0,1 0,0,0,0,0,0,0,1.01"), "1\n0\n");
}
