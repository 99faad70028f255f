//! The `vlist` command.

#[global_allocator]
static ALLOCATOR: vlist::cli::Allocator = vlist::cli::Allocator;

fn main() -> std::process::ExitCode {
    vlist::cli::run(std::env::args_os().collect()).into()
}
