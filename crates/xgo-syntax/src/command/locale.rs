//! The language that the user's system asks for.

use std::env;

use xgo_syntax::messages::Locale;

pub fn of_system() -> Locale {
    choose(|name| env::var(name).ok().filter(|value| !value.is_empty()), sys_locale::get_locale)
}

/// Follows the rules of GNU gettext. `user_language` is the setting of Windows or macOS.
///
/// On Unix, sys-locale reads the same variables, but it would let `LANGUAGE` overrule `LC_ALL=C`.
fn choose(variable: impl Fn(&str) -> Option<String>, user_language: impl FnOnce() -> Option<String>) -> Locale {
    let name = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(&variable);
    if name.as_deref().is_some_and(rules_out_translation) {
        return Locale::English;
    }
    let Some(preferences) = variable("LANGUAGE").or(name).or_else(user_language) else { return Locale::English };
    preferences.split(':').find_map(Locale::for_tag).unwrap_or_default()
}

/// Scripts choose the locale `C` to get English. We write only UTF-8, which a terminal for GBK would garble.
fn rules_out_translation(name: &str) -> bool {
    let without_modifier = name.split('@').next().unwrap_or(name);
    let (language, encoding) = without_modifier.split_once('.').unwrap_or((without_modifier, "UTF-8"));
    matches!(language, "C" | "POSIX") || !encoding.replace('-', "").eq_ignore_ascii_case("utf8")
}

#[test]
fn the_variables_count_in_the_order_of_gettext() {
    for (variables, user_language, expected) in [
        ("", None, "en"),
        ("", Some("zh-Hans-CN"), "zh"),
        ("LANG=zh_CN.UTF-8", None, "zh"),
        ("LANG=zh_TW.utf8@stroke", None, "zh"),
        ("LANG=zh_CN", None, "zh"),
        ("LANG=zh_CN.GBK", None, "en"),
        ("LANG=zha", None, "en"),
        ("LANG=de_DE.UTF-8", Some("zh-CN"), "en"),
        ("LANG=zh_CN.UTF-8 LC_MESSAGES=de_DE.UTF-8", None, "en"),
        ("LC_MESSAGES=en_US.UTF-8 LC_ALL=zh_CN.UTF-8", None, "zh"),
        ("LANG=en_US.UTF-8 LANGUAGE=de:zh_CN:en", None, "zh"),
        ("LANG=zh_CN.UTF-8 LANGUAGE=en:zh", None, "en"),
        ("LANG=zh_CN.UTF-8 LANGUAGE=zh LC_ALL=C", None, "en"),
        ("LANG=C.UTF-8 LANGUAGE=zh", Some("zh-CN"), "en"),
        ("LANGUAGE=en", Some("zh-CN"), "en"),
    ] {
        let variable =
            |name: &str| Some(variables.split(' ').find_map(|it| it.strip_prefix(name)?.strip_prefix('='))?.into());
        assert_eq!(choose(variable, || user_language.map(String::from)).tag(), expected, "{variables}");
    }
}
