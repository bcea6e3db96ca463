//! The server in a sprite whose framework is in the module cache.

use std::{
    fmt::Write,
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Result, ensure};
use serde_json::json;

use crate::{
    client::{Client, at, range, uri},
    measure::{medians, print_figure, print_percentiles, timed},
    server::megabytes,
    whole_process::build_ours,
};

const MODULE: &str = "github.com/goplus/spx/v2";
const HANDLERS: usize = 100;
/// Ten lines. The requests are about the `say` in the second.
const HANDLER: &str = "onKey KeyUp, => {
	say \"score: ${score}\", 1
	for i in :3 {
		step 10 * float64(i)
		if xpos > 100 {
			score += i
		}
	}
	hide
}
";

const STAND_IN: &str = "package spx

type Key int

const KeyUp Key = 1

type Game struct{}

type SpriteImpl struct{}

func (p *SpriteImpl) OnKey__0(key Key, onKey func())  {}
func (p *SpriteImpl) Say__0(msg any)                  {}
func (p *SpriteImpl) Say__1(msg any, secs float64)    {}
func (p *SpriteImpl) Step__0(step float64)            {}
func (p *SpriteImpl) Xpos() float64                   { return 0 }
func (p *SpriteImpl) Hide()                           {}
";

/// Writes a package that is a little larger than spx 2: 40 files, with 800 methods in 300 kB.
fn write_stand_in(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    fs::write(folder.join("go.mod"), format!("module {MODULE}\n"))?;
    fs::write(folder.join("gop.mod"), format!("project .spx Game {MODULE} math\nclass .spx SpriteImpl\n"))?;
    fs::write(folder.join("sprite.go"), STAND_IN)?;
    let body = "\tif len(name) > 3 && amount > 0 {\n\t\tamount = amount*2 + 1\n\t}\n".repeat(4);
    for file in 0..40 {
        let mut text = String::from("package spx\n");
        for method in 0..20 {
            let (owner, name) = (["SpriteImpl", "Game"][method % 2], format!("Command{file}x{method}"));
            let head = format!("func (p *{owner}) {name}(name string, amount float64) float64");
            write!(text, "\n// {name} stands for a command.\n{head} {{\n{body}\treturn amount\n}}\n")?;
        }
        fs::write(folder.join(format!("part{file}.go")), text)?;
    }
    Ok(())
}

/// Returns the sprite's path.
fn write_project(scratch: &Path) -> Result<PathBuf> {
    let mut go_mod = format!("module game\n\nrequire {MODULE} v2.0.0 //xgo:class\n");
    match std::env::var("SPX_FOLDER") {
        Ok(folder) => writeln!(go_mod, "replace {MODULE} => {folder}")?,
        Err(_) => write_stand_in(&scratch.join(format!("cache/{MODULE}@v2.0.0")))?,
    }
    let folder = scratch.join("game");
    fs::create_dir(&folder)?;
    fs::write(folder.join("go.mod"), go_mod)?;
    fs::write(folder.join("main.spx"), "var (\n\tscore int\n)\n")?;
    Ok(folder.join("Cat.spx"))
}

pub fn run(rounds: usize) -> Result<()> {
    let (program, scratch) = (build_ours()?, tempfile::tempdir()?);
    let sprite = uri(&write_project(scratch.path())?);
    let first_hover = || {
        let mut command = Command::new(&program);
        command.arg("lsp").env("GOMODCACHE", scratch.path().join("cache"));
        let mut client = Client::start_with(command, json!({}));
        client.open(&sprite, "xgo", &HANDLER.repeat(HANDLERS));
        let hover = client.ask("textDocument/hover", at(&sprite, 1, 1));
        assert!(hover["contents"]["value"].as_str().is_some_and(|text| text.contains("secs")), "{hover}");
        client
    };
    let [seconds] = medians(rounds, || [timed(first_hover).0]);
    print_figure("start and first hover in a sprite, ms", 1e3 * seconds);

    let mut client = first_hover();
    for (request, column) in [("hover", 1), ("definition", 1), ("completion", 2), ("signatureHelp", 5)] {
        let mut seconds = Vec::new();
        for handler in 0..HANDLERS {
            let line = 10 * handler + 1;
            client.change(&sprite, range([line + 2, 7, 8]), &(handler % 9 + 1).to_string());
            let (time, answer) = timed(|| client.ask(&format!("textDocument/{request}"), at(&sprite, line, column)));
            ensure!(!answer.is_null() && answer.get("code").is_none(), "{request} gave {answer}");
            seconds.push(time);
        }
        print_percentiles(&format!("{request} after an edit"), seconds);
    }
    print_figure("server's memory for the sprite, MB", megabytes(&client)?);
    Ok(())
}
