#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| vlist_fuzz::exercise_world_file(bytes));
