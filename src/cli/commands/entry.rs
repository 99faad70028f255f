//! A command in the table of all. Clap's own list of subcommands would build the options of each at every
//! start, which takes 2 ms, in one function that is slow to compile.

use anyhow::Result;
use clap::{ArgMatches, Args, Command, Subcommand};

use crate::cli::Context;

pub struct Entry {
    /// Its name, and then any others that it answers to.
    pub names: &'static [&'static str],
    /// The lines of its comment. The first paragraph is its summary.
    pub about: &'static [&'static str],
    pub examples: &'static [&'static str],
    pub add_options: fn(Command) -> Command,
    pub run: fn(&ArgMatches, &Context) -> Result<()>,
}

impl Entry {
    /// The command without its options, which is enough for a list of commands.
    pub fn outline(&self) -> Command {
        self.described(Command::new(self.names[0]))
    }

    pub fn definition(&self) -> Command {
        self.described((self.add_options)(Command::new(self.names[0])))
    }

    fn described(&self, command: Command) -> Command {
        let paragraph = |lines: &[&str]| lines.concat().trim().to_owned();
        let paragraphs: Vec<String> = self.about.split(|line| line.is_empty()).map(paragraph).collect();
        let heading = if self.examples.len() == 1 { "Example" } else { "Examples" };
        let command = command
            .visible_aliases(&self.names[1..])
            .about(&paragraphs[0])
            .after_help(format!("{heading}:\n  {}", self.examples.join("\n  ")));
        if paragraphs.len() > 1 {
            command.long_about(paragraphs.join("\n\n"))
        } else {
            command.long_about(None)
        }
    }
}

/// A command that has commands of its own.
#[derive(Args)]
pub struct Nested<T: Subcommand> {
    #[command(subcommand)]
    command: T,
}

impl<T: Subcommand> std::ops::Deref for Nested<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.command
    }
}

/// The entries under each heading. Each has a comment, its names, the type of its options, and examples.
macro_rules! commands {
    ($($heading:literal {$(
        $(#[doc = $about:literal])+
        $($name:literal)|+: $options:ty [$($example:literal,)+]
    )+})+) => {
        &[$(($heading, &[$(Entry {
            names: &[$($name),+],
            about: &[$($about),+],
            examples: &[$($example),+],
            add_options: <$options as clap::Args>::augment_args,
            run: |matches, context| {
                let options = <$options as clap::FromArgMatches>::from_arg_matches(matches);
                options.unwrap_or_else(|error| error.exit()).run(context)
            },
        }),+])),+]
    };
}

pub(super) use commands;
