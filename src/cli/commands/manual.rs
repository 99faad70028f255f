//! `completions` and `man`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result};
use clap::{Args, ValueHint};
use clap_complete::Shell;

use crate::cli::output::destination::Destination;
use crate::cli::{Context, help};
use crate::tasks::common::advice::Blame;

#[derive(Args)]
pub struct Completions {
    /// The shell to complete for
    shell: Shell,
}

impl Completions {
    pub fn run(&self, _: &Context) -> Result<()> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut help::definition_without_help(), "vlist", &mut script);
        Ok(io::stdout().write_all(&script)?)
    }
}

#[derive(Args)]
pub struct Man {
    /// The command whose page to print [default: vlist's own]
    #[arg(value_name = "COMMAND")]
    names: Vec<String>,
    /// Write every page into this folder instead
    #[arg(long, value_name = "FOLDER", conflicts_with = "names", value_hint = ValueHint::DirPath)]
    all: Option<PathBuf>,
}

impl Man {
    pub fn run(&self, _: &Context) -> Result<()> {
        let mut command = help::definition_without_help();
        command.build();
        if let Some(folder) = &self.all {
            return std::fs::create_dir_all(folder)
                .and_then(|()| write_pages(&command, folder))
                .blame(folder.display());
        }
        let find = |command: &clap::Command, name: &String| {
            command
                .find_subcommand(name)
                .cloned()
                .with_context(|| format!("there is no command '{name}'; see `vlist --help`"))
        };
        let command = self.names.iter().try_fold(command, |command, name| find(&command, name))?;
        Ok(page(command).render(&mut io::stdout())?)
    }
}

fn page(command: clap::Command) -> clap_mangen::Man {
    clap_mangen::Man::new(command).source(concat!("vlist ", env!("CARGO_PKG_VERSION")))
}

fn write_pages(command: &clap::Command, folder: &Path) -> io::Result<()> {
    let page = page(command.clone());
    let mut file = Destination::open(Some(&folder.join(page.get_filename())))?;
    page.render(&mut file)?;
    file.commit()?;
    command.get_subcommands().try_for_each(|subcommand| write_pages(subcommand, folder))
}
