//! Meshes as binary STL, OBJ and binary PLY, and pictures as PNG.

use std::io::{self, Write};

use image::ImageError;
use image::codecs::png::{CompressionType, FilterType, PngEncoder};

use crate::field::Affine;
use crate::field::vectors::{normal, unit};
use crate::formats::native::json::print::Printer;
use crate::surface::{Mesh, Picture, Surface};
use crate::{Error, Result, Space};

/// A format that a [`Mesh`] can be written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MeshFormat {
    /// Binary STL: bare triangles, in single precision.
    Stl,
    /// Wavefront OBJ, with an object `label_N` for each label.
    Obj,
    /// Binary PLY, with a face property `label`.
    Ply,
}

/// Writes a mesh whose triangles face outward in `space`, also if that mirrors the grid. By default the space
/// is RAS for a field with an orientation, and else the grid's own.
pub fn write_mesh(mesh: &Mesh, format: MeshFormat, space: Option<Space>, out: &mut dyn Write) -> Result<()> {
    let placed = Placed::new(mesh, space)?;
    let mut printer = Printer::new(out);
    match format {
        MeshFormat::Stl => placed.print_stl(&mut printer),
        MeshFormat::Obj => placed.print_obj(&mut printer),
        MeshFormat::Ply => placed.print_ply(&mut printer),
    }?;
    printer.finish()
}

struct Placed<'a> {
    surfaces: &'a [Surface],
    matrix: Affine,
    comment: &'static str,
}

/// The surfaces as [`write_mesh`] writes them.
pub(crate) fn placed_surfaces(mesh: &Mesh, space: Option<Space>) -> Result<Vec<Surface>> {
    let placed = Placed::new(mesh, space)?;
    let moved = |surface: &Surface| Surface {
        label: surface.label,
        vertices: placed.vertices(surface).collect(),
        triangles: placed.triangles(surface).collect(),
    };
    Ok(mesh.surfaces.iter().map(moved).collect())
}

impl<'a> Placed<'a> {
    fn new(mesh: &'a Mesh, space: Option<Space>) -> Result<Self> {
        let placement = mesh.frame.as_ref().and_then(|frame| frame.placement());
        let is_oriented = placement.is_some_and(|placement| placement.is_oriented());
        let space = space.unwrap_or(if is_oriented { Space::Ras } else { Space::Index });
        // 3D Slicer looks for these words in a comment.
        let comment = match space {
            Space::Index | Space::Map => "vlist",
            Space::Ras => "vlist SPACE=RAS",
            Space::Lps => "vlist SPACE=LPS",
        };
        Ok(Self { surfaces: &mesh.surfaces, matrix: space.of_corners(mesh.frame.as_ref())?, comment })
    }

    fn vertices(&self, surface: &Surface) -> impl Iterator<Item = [f64; 3]> {
        surface.vertices.iter().map(|&vertex| self.matrix.apply(vertex))
    }

    fn triangles(&self, surface: &Surface) -> impl Iterator<Item = [u32; 3]> {
        let is_mirrored = self.matrix.determinant() < 0.0;
        surface.triangles.iter().map(move |&[a, b, c]| if is_mirrored { [a, c, b] } else { [a, b, c] })
    }

    fn count(&self, count: fn(&Surface) -> usize) -> Result<i32> {
        let total: usize = self.surfaces.iter().map(count).sum();
        total
            .try_into()
            .map_err(|_| Error::Unsupported("the mesh passes the 32-bit counts of its format".into()))
    }

    /// Whether single precision puts every vertex within a hundredth of a cell of its place.
    fn fits_single_precision(&self) -> bool {
        let tolerance = self.matrix.spacing().into_iter().fold(f64::INFINITY, f64::min) / 100.0;
        self.surfaces
            .iter()
            .flat_map(|surface| self.vertices(surface))
            .flatten()
            .all(|at| (f64::from(at as f32) - at).abs() <= tolerance)
    }

    fn print_stl(&self, printer: &mut Printer<'_>) -> Result<()> {
        if !self.fits_single_precision() {
            return Err(Error::Unsupported(
                "the coordinates are too large for STL's single precision; PLY and OBJ hold them".into(),
            ));
        }
        printer
            .raw(format!("{:80}", self.comment))
            .raw(self.count(|surface| surface.triangles.len())?.to_le_bytes());
        for surface in self.surfaces {
            let vertices: Vec<_> = self.vertices(surface).collect();
            for corners in
                self.triangles(surface).map(|triangle| triangle.map(|vertex| vertices[vertex as usize]))
            {
                let numbers = [unit(normal(corners)), corners[0], corners[1], corners[2]];
                printer.raw(
                    numbers
                        .map(|point| point.map(|at| (at as f32).to_le_bytes()))
                        .as_flattened()
                        .as_flattened(),
                );
                printer.raw([0, 0]).pass_on()?;
            }
        }
        Ok(())
    }

    fn print_obj(&self, printer: &mut Printer<'_>) -> Result<()> {
        printer.raw(format!("# {}\n", self.comment));
        // Digits past a ten-thousandth of a cell only make the file longer.
        let steps = 10f64
            .powf((4.0 - self.matrix.spacing().into_iter().fold(f64::INFINITY, f64::min).log10()).ceil());
        let mut first = 1;
        for surface in self.surfaces {
            printer.raw("o label_").integer(surface.label).raw("\n");
            for [x, y, z] in
                self.vertices(surface).map(|vertex| vertex.map(|at| (at * steps).round() / steps))
            {
                printer.raw("v ").real(x).raw(" ").real(y).raw(" ").real(z).raw("\n").pass_on()?;
            }
            for [a, b, c] in
                self.triangles(surface).map(|triangle| triangle.map(|vertex| first + vertex as usize))
            {
                printer.raw("f ").integer(a).raw(" ").integer(b).raw(" ").integer(c).raw("\n").pass_on()?;
            }
            first += surface.vertices.len();
        }
        Ok(())
    }

    fn print_ply(&self, printer: &mut Printer<'_>) -> Result<()> {
        let labels = self
            .surfaces
            .first()
            .zip(self.surfaces.last())
            .map_or([0, 0], |(low, high)| [low.label, high.label]);
        let fit = |low: i64, high: i64| low <= labels[0] && labels[1] <= high;
        let label_type = match () {
            () if fit(i32::MIN.into(), i32::MAX.into()) => "int",
            () if fit(0, u32::MAX.into()) => "uint",
            () if fit(-1 << f64::MANTISSA_DIGITS, 1 << f64::MANTISSA_DIGITS) => "double",
            () => {
                return Err(Error::ValuesDoNotFit { low: labels[0], high: labels[1], target: "PLY".into() });
            }
        };
        let is_single = self.fits_single_precision();
        let real = if is_single { "float" } else { "double" };
        printer.raw(format!("ply\nformat binary_little_endian 1.0\ncomment {}\n", self.comment));
        printer.raw(format!("element vertex {}\n", self.count(|surface| surface.vertices.len())?));
        printer.raw(format!("property {real} x\nproperty {real} y\nproperty {real} z\n"));
        printer.raw(format!("element face {}\n", self.count(|surface| surface.triangles.len())?));
        printer.raw(format!(
            "property list uchar int vertex_indices\nproperty {label_type} label\nend_header\n"
        ));
        for at in self.surfaces.iter().flat_map(|surface| self.vertices(surface)).flatten() {
            if is_single { printer.raw((at as f32).to_le_bytes()) } else { printer.raw(at.to_le_bytes()) }
                .pass_on()?;
        }
        let mut first = 0;
        for surface in self.surfaces {
            let label = if label_type == "double" {
                &(surface.label as f64).to_le_bytes()[..]
            } else {
                &surface.label.to_le_bytes()[..4]
            };
            for triangle in self.triangles(surface) {
                printer
                    .raw([3])
                    .raw(triangle.map(|vertex| (first + vertex).to_le_bytes()).as_flattened())
                    .raw(label)
                    .pass_on()?;
            }
            first += surface.vertices.len() as u32;
        }
        Ok(())
    }
}

/// Writes a picture as PNG.
pub fn write_picture(picture: &Picture, out: &mut dyn Write) -> Result<()> {
    let mut bytes = Vec::new();
    let encoder = PngEncoder::new_with_quality(&mut bytes, CompressionType::Default, FilterType::Adaptive);
    picture.0.write_with_encoder(encoder).map_err(|error: ImageError| io::Error::other(error))?;
    Ok(out.write_all(&bytes)?)
}

/// A PNG with a palette, at a third of the size, if the picture has few enough colours once the lowest bit of each grey
/// and three of any other colour are dropped.
pub(crate) fn small_png(picture: &Picture) -> Result<Vec<u8>> {
    let coarse = |[red, green, blue]: [u8; 3]| match red == green && green == blue {
        true => [red & !1; 3],
        false => [red, green, blue].map(|level| level & !7 | 4),
    };
    let mut places = crate::field::places::Places::default();
    let id_of =
        |pixel: &image::Rgb<u8>| coarse(pixel.0).into_iter().fold(0, |id, level| id << 8 | i64::from(level));
    let indices: Option<Vec<u8>> =
        picture.0.pixels().map(|pixel| u8::try_from(places.of(id_of(pixel))).ok()).collect();
    let mut bytes = Vec::new();
    let Some(indices) = indices else { return write_picture(picture, &mut bytes).map(|()| bytes) };
    let mut encoder = png::Encoder::new(&mut bytes, picture.0.width(), picture.0.height());
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_filter(png::Filter::NoFilter);
    encoder.set_palette(
        places.labels().iter().flat_map(|id| id.to_be_bytes().into_iter().skip(5)).collect::<Vec<u8>>(),
    );
    encoder
        .write_header()
        .and_then(|mut writer| writer.write_image_data(&indices))
        .map_err(io::Error::other)?;
    Ok(bytes)
}
