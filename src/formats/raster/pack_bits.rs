//! PackBits, the run-length code of TIFF and DICOM.

/// The bytes of the runs, as far as it takes to have `size` of them.
pub(crate) fn unpack_bits(mut stored: &[u8], size: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    while let (Some(&code), true) = (stored.split_off_first(), bytes.len() < size) {
        match usize::from(code) {
            128 => {}
            count @ ..128 => bytes.extend_from_slice(stored.split_off(..=count).unwrap_or_default()),
            code => bytes.extend(
                stored.split_off_first().into_iter().flat_map(|&byte| std::iter::repeat_n(byte, 257 - code)),
            ),
        }
    }
    bytes
}
