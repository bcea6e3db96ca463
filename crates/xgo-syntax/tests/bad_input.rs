//! Input that is no program gets one clear answer. test/integration/growth checks that the answer is quick.

mod process;

use process::run;
use serde_json::Value;

fn short(input: &[u8]) -> String {
    run("check --format short -", input).output
}

#[test]
fn an_executable_is_not_text() {
    let mut executable = std::fs::read(env!("CARGO_BIN_EXE_xgo-syntax")).unwrap();
    executable.truncate(1 << 20);
    assert_eq!(short(&executable), "<stdin>:1:1: this file is not text\n");
    let outcome = run("highlight -", &executable);
    assert!(outcome.code == Some(2) && outcome.errors.contains("this file is not text"), "{}", outcome.errors);
}

#[test]
fn another_encoding_is_one_error() {
    // `echo "你好，世界"` and `echo "привет"`
    let (gbk, koi8) =
        (b"echo \"\xC4\xE3\xBA\xC3\xA3\xAC\xCA\xC0\xBD\xE7\"\n", b"echo \"\xD0\xD2\xC9\xD7\xC5\xD4\xC5\"\n");
    for count in [1, 50] {
        assert_eq!(
            short(&gbk.repeat(count)),
            "<stdin>:1:7: this file is probably in GBK or GB18030; save it as UTF-8\n"
        );
    }
    assert!(run("parse -", gbk).errors.contains("GBK or GB18030"));
    assert_eq!(short(&koi8.repeat(50)), "<stdin>:1:7: this file is in another encoding than UTF-8; save it as UTF-8\n");
    let damaged = ["echo \"你好，世界\"\n// ".as_bytes(), b"\xC4\xE3"].concat();
    assert_eq!(short(&damaged), "<stdin>:2:4: invalid UTF-8 (byte 0xC4)\n");
}

#[test]
fn a_json_object_is_one_error() {
    assert_eq!(short(br#"{"a":1,"b":{"c":[null]}}"#), "<stdin>:1:1: this file holds JSON data, and not a program\n");
    for program in ["{}", "{\"a\".len}", "[{\"a\": 1}]"] {
        assert_eq!(short(program.as_bytes()), "");
    }
}

#[test]
fn a_change_of_direction_is_a_warning() {
    let program = "// a\u{202E}b\u{202C}\necho \"\u{2066}\"\n".as_bytes();
    let outcome = run("check -", program);
    assert!(outcome.output.starts_with("<stdin>:1:5: warning[direction-mark]: the invisible character U+202E"));
    assert_eq!((outcome.code, outcome.output.contains('\u{202E}')), (Some(0), false));
    assert!(short(program).lines().nth(1).unwrap().starts_with("<stdin>:2:7: warning: "));
    let report: Value = serde_json::from_str(&run("check --format json -", program).output).unwrap();
    assert_eq!(["faults", "warnings"].map(|key| report[key].as_array().unwrap().len()), [0, 2]);
    assert_eq!(xgo_syntax::check::bytes(xgo_syntax::Language::xgo(), program).unwrap(), []);
}

#[test]
fn only_the_human_format_has_a_cap() {
    let program = "x := 1_\n".repeat(25).into_bytes();
    let output = run("check -", &program).output;
    assert_eq!(output.matches("error[").count(), 20);
    assert!(output.ends_with("<stdin>: 5 more not shown, after the first 20; `--format short` lists all\n\n"));
    assert_eq!(short(&program).lines().count(), 25);
    assert_eq!(run("check --format json -", &program).output.matches("misplaced-separator").count(), 25);
}

#[cfg(target_os = "linux")]
#[test]
fn too_little_memory_is_a_message_and_not_a_crash() {
    let folder = process::folder_with(&[("a.xgo", &"echo 1\n".repeat(1_000_000))]);
    for subcommand in ["parse", "check"] {
        let script = format!("ulimit -v 300000; exec \"$0\" {subcommand} a.xgo");
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_xgo-syntax")]).current_dir(folder.path());
        let output = shell.env("RAYON_NUM_THREADS", "2").output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(output.stderr.starts_with(b"xgo-syntax: out of memory"));
    }
}
