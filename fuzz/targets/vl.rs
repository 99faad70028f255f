#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| vlist_fuzz::exercise(&vlist_fuzz::with_vl_checksums(bytes)));
