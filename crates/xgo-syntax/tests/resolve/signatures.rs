//! The signatures of the call that is being typed.

use crate::machine::package;

/// The active overload, with its active parameter in angle brackets, and the number of overloads.
fn help(file: &str) -> Option<(String, usize)> {
    let functions = "b.xgo type Style struct{ bold bool }\nfunc pad(text string, width int) string { return text }\n\
        func draw(style Style) {}\nfunc sum(numbers ...int) {}";
    let (package, cursor) = package(&[file, functions]);
    let help = package.signature_help(0, cursor)?;
    let overload = &help.overloads[help.active];
    let mut label = overload.label.clone();
    if let Some(index) = overload.active_parameter {
        label.insert(overload.parameters[index].end, '>');
        label.insert(overload.parameters[index].start, '<');
    }
    Some((label, help.overloads.len()))
}

#[test]
fn a_call_and_a_command_show_the_parameter_at_the_cursor() {
    for (file, label, count) in [
        ("a.xgo pad |", "pad(<text string>, width int) string", 1),
        ("a.xgo pad \"a, b\", |\necho 1", "pad(text string, <width int>) string", 1),
        ("a.xgo if pad(\"a\", |", "pad(text string, <width int>) string", 1),
        ("a.xgo sum len(pad(|))", "pad(<text string>, width int) string", 1),
        ("a.xgo pad \"a\", 1, |", "pad(text string, width int) string", 1),
        ("a.xgo sum 1, 2, |", "sum(<numbers ...int>)", 1),
        ("a.xgo draw bold = true, |", "draw(<style Style>)", 1),
        ("Cat.spx say |", "say(<msg any>)", 2),
        ("Cat.spx say \"a\", |", "say(msg any, <secs Seconds>)", 2),
    ] {
        assert_eq!(help(file), Some((label.into(), count)), "{file}");
    }
}

#[test]
fn there_is_no_signature_outside_the_arguments_of_a_known_function() {
    for file in ["a.xgo pad(\"a\", 1)|", "a.xgo other.run |", "a.xgo n := 1\nn |", "Cat.spx onStart => {\n\t|\n}"] {
        assert_eq!(help(file), None, "{file}");
    }
}
