//! The command and the server in Chinese, and how they choose their language.

mod client;
mod process;

use std::fs;

use serde_json::{Value, json};

use client::{Client, at, range, uri};
use process::{command, finish, folder_with, run, run_in};

const MISTAKE: &str = "if true and false {\n}\n";
const ENGLISH: &str = "XGo has no `and`";
const CHINESE: &str = "XGo 里没有 `and`";
const SPRITE: &str = "file:///game/Cat.spx";

fn with_chinese_system(arguments: &str) -> std::process::Command {
    let mut command = command(arguments);
    command.env_remove("LANGUAGE").env("LC_ALL", "zh_CN.UTF-8");
    command
}

#[test]
fn only_output_for_people_follows_the_system() {
    for (arguments, expected) in [
        ("check -", CHINESE),
        ("check --locale en -", ENGLISH),
        ("check --format short -", ENGLISH),
        ("check --format json -", ENGLISH),
        ("check --format short --locale zh -", CHINESE),
        ("--locale zh check --format json -", CHINESE),
    ] {
        let outcome = finish(&mut with_chinese_system(arguments), MISTAKE.as_bytes());
        assert!(outcome.output.contains(expected), "{arguments}: {}", outcome.output);
    }
    assert!(finish(&mut with_chinese_system("fmt -"), MISTAKE.as_bytes()).errors.contains(CHINESE));
}

#[test]
fn an_unknown_locale_is_refused() {
    let outcome = run("check --locale fr -", b"");
    assert_eq!(outcome.code, Some(2));
    assert!(outcome.errors.contains("possible values: en, zh"), "{}", outcome.errors);
}

#[test]
fn the_marks_line_up_under_wide_characters() {
    let outcome = run("check --locale zh -", "名字 := \"小猫\"\necho \"你好\"，名字\n".as_bytes());
    let expected = r#"<stdin>:2:10: 错误[stray-character]: 这里不能用字符 `，`（U+FF0C）
  |
2 | echo "你好"，名字
  |            ^^
  |
  = 提示: 改用英文（半角）的 `,`；改成 `echo "你好",名字`

"#;
    assert_eq!(outcome.output, expected);
}

#[test]
fn json_changes_only_in_its_texts() {
    let report = |locale: &str| {
        let output = run(&format!("check --format json --locale {locale} -"), MISTAKE.as_bytes()).output;
        serde_json::from_str::<Value>(&output).unwrap()
    };
    let mut expected = report("en");
    let fault = &mut expected["faults"][0];
    fault["message"] = json!(CHINESE);
    fault["help"] = json!("“并且”要写成 `&&`；改成 `if true && false {`");
    fault["fixes"][0]["title"] = json!("改成 `if true && false {`");
    assert_eq!(report("zh"), expected);
}

#[test]
fn each_subcommand_explains_itself_in_chinese() {
    let folder = folder_with(&[("a.xgo", "echo（1）\n"), ("names/a.xgo", "count := 1\necho cuont\n")]);
    fs::create_dir(folder.path().join("old")).unwrap();
    fs::write(folder.path().join("old/a.xgo"), b"echo \"\xC4\xE3\xBA\xC3\"\n").unwrap();
    for (arguments, expected) in [
        ("check missing.xgo", "missing.xgo：找不到这个文件或文件夹（"),
        ("check --format json missing.xgo", "\"message\":\"找不到这个文件或文件夹（"),
        ("check --names names", "= 提示: 你可能想写 `count`"),
        ("parse old/a.xgo", "第 1 行第 7 列：这个文件的编码很可能是 GBK"),
        ("highlight --site out old", "第 1 行第 7 列：这个文件的编码很可能是 GBK"),
        ("fmt a.xgo", "a.xgo：没有格式化，因为文件里有"),
        ("check --fix a.xgo", "a.xgo：已修复"),
    ] {
        let outcome = run_in(folder.path(), &format!("--locale zh {arguments}"));
        let shown = outcome.output + &outcome.errors;
        assert!(shown.contains(expected), "{arguments}: {shown}");
    }
}

fn first_message(client: &mut Client, file: &str, text: &str) -> String {
    client.open(file, "xgo", text);
    client.diagnostics()[0]["message"].as_str().unwrap().into()
}

#[test]
fn the_server_follows_the_flag_then_the_editor_then_the_system() {
    for (server, locale, expected) in [
        (command("lsp"), json!("zh-cn"), CHINESE),
        (command("lsp"), json!("zh-TW"), CHINESE),
        (command("lsp --locale zh"), json!("en"), CHINESE),
        (with_chinese_system("lsp"), Value::Null, CHINESE),
        (with_chinese_system("lsp"), json!("en-US"), ENGLISH),
        (with_chinese_system("lsp"), json!("de"), ENGLISH),
    ] {
        let mut client = Client::start_with(server, json!({ "capabilities": {}, "locale": locale }));
        let message = first_message(&mut client, SPRITE, MISTAKE);
        assert!(message.starts_with(expected), "{locale}: {message}");
    }
}

fn chinese_editor() -> Client {
    Client::start_with(command("lsp"), json!({ "capabilities": {}, "locale": "zh-cn" }))
}

#[test]
fn errors_fixes_and_refusals_of_the_server_are_chinese() {
    let (mut client, folder) = (chinese_editor(), folder_with(&[]));
    let file = &uri(&folder.path().join("a.xgo"));
    assert_eq!(
        first_message(&mut client, file, "count := 1\necho cuont\n"),
        "`cuont` 还没有声明\n提示：你可能想写 `count`"
    );
    let mut rename = at(file, 0, 0);
    rename["newName"] = json!("for");
    assert_eq!(client.ask("textDocument/rename", rename)["message"], "`for` 是关键字");

    client.open(file, "xgo", "n =: 1\n");
    let request =
        json!({ "textDocument": { "uri": file }, "range": range([0, 0, 0]), "context": { "diagnostics": [] } });
    let actions = client.ask("textDocument/codeAction", request);
    let titles = Vec::from_iter(actions.as_array().unwrap().iter().map(|action| action["title"].as_str().unwrap()));
    assert_eq!((titles[0], titles[titles.len() - 1]), ("把 `=:` 改成 `:=`", "应用所有安全的修复"));
    assert_eq!(client.ask("nothing", Value::Null)["message"], "未知的方法 nothing");
}

#[test]
fn only_the_comments_of_built_ins_are_translated() {
    let mut client = chinese_editor();
    client.open(SPRITE, "xgo", "// Ends the program.\nfunc quit() {\n}\necho 1\nquit\nwait 1\n\"a\".toUpper\n");
    for (line, column, expected) in [(3, 0, "然后换行。"), (4, 0, "Ends the program."), (5, 0, "等待指定的秒数。")]
    {
        let hover = client.ask("textDocument/hover", at(SPRITE, line, column));
        assert!(hover["contents"]["value"].as_str().unwrap().ends_with(expected), "{hover}");
    }
    let help = client.ask("textDocument/signatureHelp", at(SPRITE, 5, 5));
    assert_eq!(help["signatures"][0]["documentation"]["value"], "等待指定的秒数。");
    let items = client.ask("textDocument/completion", at(SPRITE, 6, 4));
    let item = items.as_array().unwrap().iter().find(|item| item["label"] == "toUpper").unwrap();
    assert_eq!(item["documentation"]["value"], "返回全部改成大写的字符串。");
}
