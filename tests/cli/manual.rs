use std::fs;

use crate::sandbox::{Sandbox, names_in, project};

const STALE: &str = "is stale; CONTRIBUTING.md says how to make it again";

#[test]
fn man_pages_are_current() {
    let sandbox = Sandbox::new();
    sandbox.run("man --all man");
    assert_eq!(names_in(&sandbox.path("man")), names_in(&project("man")), "man/ {STALE}");
    for page in names_in(&project("man")).into_iter().map(|name| format!("man/{name}")) {
        assert!(sandbox.read(&page) == fs::read(project(&page)).unwrap(), "{page} {STALE}");
    }
    assert_eq!(sandbox.run("man components"), sandbox.read("man/vlist-components.1"));
}

#[test]
fn completions_are_current() {
    for (shell, name) in [("bash", "vlist.bash"), ("zsh", "_vlist"), ("fish", "vlist.fish")] {
        let kept = fs::read(project("completions").join(name)).unwrap();
        assert!(Sandbox::new().run(&format!("completions {shell}")) == kept, "completions/{name} {STALE}");
    }
}

/// Runs the `sh` blocks of each page in turn, and compares the `console` blocks with what they print.
#[cfg(unix)]
#[test]
fn the_examples_in_the_manual_work() {
    let pages = names_in(&project("docs"))
        .into_iter()
        .filter(|name| name.ends_with(".md"))
        .map(|name| format!("docs/{name}"));
    for page in pages.chain(["README.md".into()]) {
        let text = fs::read_to_string(project(&page)).unwrap();
        let sandbox = Sandbox::with_fixtures_in("fixtures");
        for block in text.split("```").skip(1).step_by(2) {
            println!("{page}: {block}");
            if block.starts_with("sh\n") && block.contains("\nparallel ") && !has_gnu_parallel(&sandbox) {
                // Straight to the stream, since the test harness hides what a passing test prints.
                let note = format!("skipped the GNU parallel recipe of {page}: parallel is not installed\n");
                std::io::Write::write_all(&mut std::io::stderr(), note.as_bytes()).unwrap();
                continue;
            }
            if let Some(script) = block.strip_prefix("sh\n") {
                sandbox.shell(script).assert().success();
            }
            for exchange in
                block.strip_prefix("console").into_iter().flat_map(|session| session.split("\n$ ").skip(1))
            {
                let (script, expected) = exchange.split_once('\n').unwrap_or((exchange, ""));
                let printed = sandbox.shell(script).assert().success().get_output().stdout.clone();
                assert_eq!(String::from_utf8_lossy(&printed).trim_end(), expected.trim_end());
            }
        }
    }
}

#[cfg(unix)]
fn has_gnu_parallel(sandbox: &Sandbox) -> bool {
    sandbox.shell("parallel --version").output().unwrap().stdout.starts_with(b"GNU parallel")
}
