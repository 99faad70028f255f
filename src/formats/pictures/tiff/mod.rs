//! TIFF and BigTIFF: single pictures and stacks, in strips or tiles.
//!
//! The directories are parsed here, and only the compression comes from other crates. The `tiff` crate
//! refuses palettes, inverts samples where white is zero, and allocates what a header declares.

mod bands;
mod calibration;
mod codecs;
mod description;
mod directory;
mod geo;
mod layout;
mod look;
mod page;
mod planes;
mod read;
mod resolution;
mod write;

pub(crate) use read::{open, recognises};
pub(crate) use write::{write, write_ome};

use crate::formats::common::hints::Hint;

/// The source was grey and showed 0 as white, which is how ImageJ saves its inverting lookup table.
const SHOWS_ZERO_AS_WHITE: Hint = Hint("tiff.white-is-zero");

/// The tags that are read or written.
mod tag {
    pub const SUBFILE_TYPE: u16 = 254;
    pub const WIDTH: u16 = 256;
    pub const HEIGHT: u16 = 257;
    pub const BITS: u16 = 258;
    pub const COMPRESSION: u16 = 259;
    pub const PHOTOMETRIC: u16 = 262;
    pub const FILL_ORDER: u16 = 266;
    pub const DESCRIPTION: u16 = 270;
    pub const STRIP_OFFSETS: u16 = 273;
    pub const ORIENTATION: u16 = 274;
    pub const SAMPLES: u16 = 277;
    pub const ROWS_PER_STRIP: u16 = 278;
    pub const STRIP_BYTES: u16 = 279;
    pub const X_RESOLUTION: u16 = 282;
    pub const Y_RESOLUTION: u16 = 283;
    pub const PLANAR: u16 = 284;
    pub const X_POSITION: u16 = 286;
    pub const Y_POSITION: u16 = 287;
    pub const FAX_OPTIONS: u16 = 292;
    pub const RESOLUTION_UNIT: u16 = 296;
    pub const PREDICTOR: u16 = 317;
    pub const COLOUR_MAP: u16 = 320;
    pub const TILE_WIDTH: u16 = 322;
    pub const TILE_HEIGHT: u16 = 323;
    pub const TILE_OFFSETS: u16 = 324;
    pub const TILE_BYTES: u16 = 325;
    pub const EXTRA_SAMPLES: u16 = 338;
    pub const SAMPLE_FORMAT: u16 = 339;
    pub const DEPTH: u16 = 32997;
    pub const PIXEL_SCALE: u16 = 33550;
    pub const METAMORPH: u16 = 33629;
    pub const TIE_POINTS: u16 = 33922;
    pub const TRANSFORMATION: u16 = 34264;
    pub const ZEISS_LSM: u16 = 34412;
    pub const GEO_KEYS: u16 = 34735;
    pub const GEO_NUMBERS: u16 = 34736;
    pub const GEO_TEXT: u16 = 34737;
    pub const GDAL_METADATA: u16 = 42112;
    pub const GDAL_NODATA: u16 = 42113;
    pub const RATIONAL_POLYNOMIALS: u16 = 50844;
}

/// The values of the photometric tag.
mod photometric {
    pub const WHITE_IS_ZERO: u64 = 0;
    pub const BLACK_IS_ZERO: u64 = 1;
    pub const RGB: u64 = 2;
    pub const PALETTE: u64 = 3;
    pub const MASK: u64 = 4;
}

fn malformed(reason: impl ToString) -> crate::Error {
    crate::Error::malformed("TIFF", reason)
}

fn unsupported(what: impl std::fmt::Display) -> crate::Error {
    crate::Error::Unsupported(format!("TIFF with {what} is not read; save it without"))
}
