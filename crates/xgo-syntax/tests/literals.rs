//! The values of literals.

use fastrand::Rng;
use xgo_syntax::{
    Language,
    literal::{self, Error, Malformed, Part, Value},
    num_bigint::BigInt,
    num_rational::BigRational,
    tree,
};

fn with_value<T>(written: &str, inspect: impl FnOnce(Result<Value<'_>, Error>, &str) -> T) -> T {
    let text = format!("x := {written}");
    let tree = tree::parse(Language::xgo(), &text).unwrap();
    let right = tree::walk(tree.root_node()).find(|visit| visit.field == Some("right")).unwrap();
    inspect(literal::value(right.node.named_child(0).unwrap(), &text), &text)
}

#[track_caller]
fn assert_value(written: &str, expected: Result<Value<'_>, Error>) {
    let found = with_value(written, |value, _| format!("{value:?}"));
    assert_eq!(found, format!("{expected:?}"), "{written}");
}

fn ratio(numerator: i64, denominator: i64) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

#[test]
fn numbers_are_exact() {
    assert_value("0644", Ok(Value::Integer(420.into())));
    assert_value("0x1_0000_0000_0000_0000_0000", Ok(Value::Integer(BigInt::from(1) << 80)));
    assert_value("0.1", Ok(Value::Float(ratio(1, 10))));
    assert_value("012.50e-1", Ok(Value::Float(ratio(5, 4))));
    assert_value("0x.Cp-1", Ok(Value::Float(ratio(3, 8))));
    assert_value("0123i", Ok(Value::Imaginary(ratio(123, 1))));
    assert_value("0o17i", Ok(Value::Imaginary(ratio(15, 1))));
    assert_value("2.5r", Ok(Value::Rational(ratio(5, 2))));
    assert_value("1.5秒", Ok(Value::Unit { number: ratio(3, 2), unit: "秒".into() }));
    assert_value("010ms", Ok(Value::Unit { number: ratio(8, 1), unit: "ms".into() }));
}

#[test]
fn huge_numbers_are_refused_without_being_worked_out() {
    assert_value("1e999999999", Err(Error::ExponentTooLarge));
    assert_value("0x1p-99999999999999999999999", Err(Error::ExponentTooLarge));
    assert_value(&"7".repeat(literal::MAX_DIGITS + 1), Err(Error::TooManyDigits));
    assert_value("0e999999999", Ok(Value::Float(ratio(0, 1))));
    let smallest = BigRational::new_raw(1.into(), BigInt::from(10).pow(literal::MAX_EXPONENT));
    with_value("1e-100000", |value, _| assert!(value == Ok(Value::Float(smallest))));
}

#[test]
fn strings_are_bytes() {
    assert_value(r"'\377'", Ok(Value::Rune('ÿ')));
    assert_value(r#""\xff\u00ff\101\t$$""#, Ok(Value::String(b"\xff\xc3\xbfA\t$".to_vec())));
    assert_value("`a\r\n\\n`", Ok(Value::String(b"a\n\\n".to_vec())));
    assert_value(r#""$5""#, Ok(Value::String(b"$5".to_vec())));
    assert_value(r#"c"$$\n""#, Ok(Value::CString(b"$$\n".to_vec())));
    assert_value(r#"py"""#, Ok(Value::PythonString(Vec::new())));
    let domain_text = Value::DomainText { domain: "csv".into(), arguments: Vec::new(), text: "a\nb".into() };
    assert_value("csv`a\r\nb`", Ok(domain_text));
}

#[test]
fn an_interpolated_string_comes_as_parts() {
    let parts = with_value(r#""a\n${n + 1}${m}$$!""#, |value, text| {
        let Ok(Value::Interpolated(parts)) = value else { panic!("{value:?}") };
        let show = |part: Part<'_>| match part {
            Part::Bytes(bytes) => String::from_utf8(bytes).unwrap(),
            Part::Expression(node) => format!("<{}>", &text[node.byte_range()]),
        };
        parts.into_iter().map(show).collect::<Vec<_>>()
    });
    assert_eq!(parts, ["a\n", "<n + 1>", "<m>", "$!"]);
}

#[test]
fn what_has_no_value_says_why() {
    assert_value("name", Err(Error::NotALiteral("identifier".into())));
    assert_value("0b2i", Err(Malformed::InvalidDigit { digit: '2', base: 2 }.into()));
    assert_value(r#""\uDABC""#, Err(Malformed::SurrogateHalf.into()));
    assert_value(r#""open"#, Err(Malformed::UnclosedString.into()));
    assert_value(r#""${a} $b""#, Err(Malformed::LoneDollar.into()));
    assert_value(r#""${a +}""#, Err(Malformed::BrokenInterpolation.into()));

    let tree = tree::parse(Language::xgo(), "12345").unwrap();
    let node = tree::walk(tree.root_node()).last().unwrap().node;
    assert_eq!(literal::value(node, "1"), Err(Error::WrongText));
}

fn with_separators(random: &mut Rng, digits: &str) -> String {
    let separator = |random: &mut Rng, index| if index > 0 && random.u8(..4) == 0 { "_" } else { "" };
    digits.char_indices().map(|(index, digit)| format!("{}{digit}", separator(random, index))).collect()
}

#[test]
fn generated_numbers_decode_to_what_they_were_made_from() {
    let random = &mut Rng::with_seed(1);
    for _ in 0..1000 {
        let integer = BigInt::from(random.u128(..) >> random.u8(..128)) * random.u64(1..);
        let (prefix, base) = random.choice([("", 10), ("0", 8), ("0o", 8), ("0B", 2), ("0x_", 16)]).unwrap();
        let digits = with_separators(random, &integer.to_str_radix(base));
        assert_value(&format!("{prefix}{digits}"), Ok(Value::Integer(integer.clone())));

        let (prefix, base, letter, radix) = random.choice([("", 10, 'e', 10), ("0X", 16, 'p', 2)]).unwrap();
        let digits = integer.to_str_radix(base);
        let (whole, fraction) = digits.split_at(random.usize(..=digits.len()));
        let exponent = random.i32(-400..400);
        let value =
            BigRational::new(integer, BigInt::from(base).pow(fraction.len() as u32)) * ratio(radix, 1).pow(exponent);
        let (whole, fraction) = (with_separators(random, whole), with_separators(random, fraction));
        let float = format!("{prefix}{whole}.{fraction}{letter}{exponent}");
        assert_value(&format!("{float}i"), Ok(Value::Imaginary(value.clone())));
        assert_value(&float, Ok(Value::Float(value)));
    }
}

#[test]
fn generated_runes_and_strings_decode_to_what_they_were_made_from() {
    let random = &mut Rng::with_seed(2);
    for _ in 0..500 {
        let (mut written, mut bytes) = (String::new(), Vec::new());
        for _ in 0..random.u8(..8) {
            let last = random.choice(['~', '\u{FFFF}', char::MAX]).unwrap();
            let character = random.char('('..=last);
            let (code, byte) = (u32::from(character), random.u8(..));
            let utf8 = character.to_string().into_bytes();
            let (piece, rune, piece_bytes) = match random.u8(..5) {
                0 => (format!("\\x{byte:02x}"), byte.into(), vec![byte]),
                1 => (format!("\\{byte:03o}"), byte.into(), vec![byte]),
                2 if code <= 0xFFFF => (format!("\\u{code:04X}"), character, utf8),
                3 if character != '\\' => (character.into(), character, utf8),
                _ => (format!("\\U{code:08x}"), character, utf8),
            };
            assert_value(&format!("'{piece}'"), Ok(Value::Rune(rune)));
            written += &piece;
            bytes.extend(piece_bytes);
        }
        assert_value(&format!("\"{written}\""), Ok(Value::String(bytes)));
    }
}
