use crate::sandbox::Sandbox;

#[test]
fn named_pipes_are_read_and_written() {
    let script = "mkfifo pipe; cat pipe > got.vl & vlist union <(cat nuclei.png) - < nuclei.png -o pipe; wait; test -p pipe";
    let sandbox = Sandbox::new();
    sandbox.shell(script).assert().success().stderr("");
    sandbox.assert_same("encode got.vl", "encode nuclei.png");
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    Sandbox::new()
        .shell("vlist decode organs.nii.gz --to nii --dtype i64 | head -c 1 > first")
        .assert()
        .success()
        .stderr("");
}

#[test]
fn an_output_may_replace_its_input_through_a_link_and_follows_the_umask() {
    let sandbox = Sandbox::new();
    let script = "ln -s gasket.pgm link.pgm; vlist encode link.pgm --binary -o link.pgm; test -L link.pgm
        umask 027; vlist encode link.pgm -o new.vl; ls -l new.vl | cut -c 1-10";
    sandbox.shell(script).assert().success().stdout("-rw-r-----\n");
    assert_eq!(sandbox.json("info gasket.pgm --label 255")["cells"], 0);
}

#[test]
fn a_write_that_fails_leaves_nothing() {
    let sandbox = Sandbox::with_fixtures_in("fixtures");
    let script = "ulimit -f 20; vlist decode fixtures/organs.nii.gz -o big.nii || echo $?; ls -A";
    sandbox.shell(script).assert().stdout("2\nfixtures\n");
}

#[test]
fn a_signal_leaves_nothing() {
    let script = "mkfifo fixtures/slow
        vlist decode fixtures/slow -o out.nii & exec 3> fixtures/slow
        vlist decode fixtures/organs.nii.gz --to nii | head -c 9000 >&3
        until ls -A | grep -q vlist; do sleep 0.01; done
        kill $!; wait $! || echo $?; ls -A";
    Sandbox::with_fixtures_in("fixtures").shell(script).assert().stdout("143\nfixtures\n");
}
