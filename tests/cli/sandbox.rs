//! A scratch folder with a copy of the fixtures, to run commands in.

use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::Command;
use assert_cmd::cargo::cargo_bin;
use serde_json::Value;
use tempfile::TempDir;

pub struct Sandbox(TempDir);

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The tests run another `vlist` if `VLIST_UNDER_TEST` names one, such as a script that starts an emulator.
fn binary() -> PathBuf {
    std::env::var_os("VLIST_UNDER_TEST").map_or_else(|| cargo_bin!("vlist").into(), PathBuf::from)
}

pub fn names_in(folder: &Path) -> Vec<String> {
    let mut names: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for name in names_in(from) {
        let from = from.join(&name);
        let to = to.join(&name);
        if from.is_dir() { copy_folder(&from, &to) } else { fs::write(to, fs::read(from).unwrap()).unwrap() }
    }
}

impl Sandbox {
    pub fn new() -> Self {
        Self::with_fixtures_in(".")
    }

    pub fn with_fixtures_in(folder: &str) -> Self {
        let sandbox = Self(TempDir::new().unwrap());
        copy_folder(&project("fixtures"), &sandbox.path(folder));
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// Writes a picture given as rows of digits, such as `110/011`.
    pub fn draw(&self, name: &str, rows: &str) {
        let width = rows.find('/').unwrap_or(rows.len());
        let height = rows.split('/').count();
        let samples: String =
            rows.chars().filter(char::is_ascii_digit).map(|digit| format!("{digit} ")).collect();
        self.write(name, format!("P2 {width} {height} 255 {samples}"));
    }

    /// The picture that a command makes, as rows of digits.
    pub fn drawing(&self, line: &str) -> String {
        let bytes = self.run(&format!("{line} --to pgm"));
        let parts: Vec<&[u8]> = bytes.splitn(5, u8::is_ascii_whitespace).collect();
        let width = str::from_utf8(parts[1]).unwrap().parse().unwrap();
        let rows = parts[4].chunks(width).map(|row| row.iter().map(u8::to_string).collect::<String>());
        rows.collect::<Vec<_>>().join("/")
    }

    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(binary());
        command.current_dir(self.0.path()).args(line.split_whitespace());
        command
    }

    /// Runs commands joined by `|`, each of which must succeed, and gives the output of the last.
    pub fn run(&self, pipeline: &str) -> Vec<u8> {
        let run = |input, line| {
            self.command(line).write_stdin(input).assert().success().get_output().stdout.clone()
        };
        pipeline.split('|').fold(Vec::new(), run)
    }

    pub fn text(&self, pipeline: &str) -> String {
        String::from_utf8(self.run(pipeline)).unwrap()
    }

    pub fn json(&self, pipeline: &str) -> Value {
        serde_json::from_slice(&self.run(pipeline)).unwrap()
    }

    /// What a command that succeeds says on standard error.
    pub fn warnings(&self, line: &str) -> String {
        String::from_utf8(self.command(line).assert().success().get_output().stderr.clone()).unwrap()
    }

    /// The command succeeds, and warns in these words.
    #[track_caller]
    pub fn warns(&self, line: &str, words: &[&str]) {
        let message = self.warnings(line);
        assert!(words.iter().all(|word| message.contains(word)), "{line}: {message}");
    }

    /// One key of each row that a report has for labels.
    pub fn column(&self, pipeline: &str, key: &str) -> Value {
        self.json(pipeline)["labels"].as_array().unwrap().iter().map(|row| row[key].clone()).collect()
    }

    /// The command fails with status 2, says these words, prints nothing and leaves no file.
    #[track_caller]
    pub fn refuses(&self, line: &str, words: &[&str]) {
        let before = names_in(self.0.path());
        let outcome = self.command(line).write_stdin("").assert().code(2).stdout("");
        let message = String::from_utf8_lossy(&outcome.get_output().stderr);
        assert!(words.iter().all(|word| message.contains(word)), "{line}: {message}");
        assert_eq!(names_in(self.0.path()), before);
    }

    /// The two commands make the same field.
    #[track_caller]
    pub fn assert_same(&self, a: &str, b: &str) {
        let cells = |line: &str| {
            let info = self.json(&format!("{line} | info"));
            (info["shape"].clone(), info["digest"].clone())
        };
        assert_eq!(cells(a), cells(b), "{a} against {b}");
    }

    /// A bash script, with the binary on its path.
    #[cfg(unix)]
    pub fn shell(&self, script: &str) -> Command {
        let path = format!("{}:{}", binary().parent().unwrap().display(), std::env::var("PATH").unwrap());
        let mut command = Command::new("bash");
        command.current_dir(self.0.path()).env("PATH", path).args(["-e", "-o", "pipefail", "-c", script]);
        command
    }
}
