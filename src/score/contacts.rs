//! Which labels touch, and over how much.

use crate::base::order::Order;
use crate::ops::{face_areas, for_each_face_in};
use crate::{Count, Result, Sweep};

/// Two labels that share a cell face.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contact {
    /// The lower label.
    pub a: i64,
    /// The higher.
    pub b: i64,
    /// How many cell faces they share.
    pub faces: Count,
    /// The content of those in the world: a length in 2-D.
    pub area: f64,
}

type Table = foldhash::HashMap<[i64; 2], (Count, f64)>;

fn add(table: &mut Table, labels: [i64; 2], faces: Count, area: f64) {
    let sums = table.entry(labels).or_default();
    sums.0 += faces;
    sums.1 += area;
}

/// The contacts of a finite field, in rising order of their labels. The field streams.
pub fn contacts(sweep: Sweep) -> Result<Vec<Contact>> {
    let dimensions = sweep.dimensions();
    let limits = sweep.limits;
    let areas = face_areas(&sweep);
    let parts = sweep.finite().map_batches(move |batch| {
        let mut table = Table::default();
        for_each_face_in(&batch, dimensions, |face| {
            if face.before != 0 && face.after != 0 {
                let faces = face.cells.rows().times(face.cells.side(0));
                let labels = [face.before.min(face.after), face.before.max(face.after)];
                add(&mut table, labels, faces, faces.to_f64() * areas[face.axis]);
            }
        });
        Ok(table)
    });
    let mut table = Table::default();
    for part in parts {
        part?.into_iter().for_each(|(labels, (faces, area))| add(&mut table, labels, faces, area));
        limits.check_vertices(table.len())?;
    }
    let mut contacts: Vec<Contact> =
        table.into_iter().map(|([a, b], (faces, area))| Contact { a, b, faces, area }).collect();
    contacts.order_by_key(|contact| [contact.a, contact.b]);
    Ok(contacts)
}
