//! Go's build constraints, in a file's name and in the comments at its top.

use std::collections::BTreeSet;

const UNIX_SYSTEMS: &str = "aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris";
const OTHER_SYSTEMS: &str = "js nacl plan9 wasip1 windows zos";
const ARCHITECTURES: &str = "386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32 \
    mips64p32le ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm";

/// Keeps the recursion shallow. Real constraints nest two or three levels.
const MAX_NESTING: usize = 100;

/// What a build is for.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct BuildTarget {
    pub os: String,
    pub architecture: String,
    /// 24 for Go 1.24. If it is not known, every version counts as reached.
    pub minor_version: Option<u64>,
    pub tags: BTreeSet<String>,
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

impl BuildTarget {
    fn has(&self, tag: &str) -> bool {
        if tag == self.os || tag == self.architecture || self.tags.contains(tag) {
            return true;
        }
        if let Some(minor) = tag.strip_prefix("go1.").and_then(|minor| minor.parse::<u64>().ok()) {
            return self.minor_version.is_none_or(|installed| minor <= installed);
        }
        match tag {
            "gc" => true,
            "unix" => is_in(UNIX_SYSTEMS, &self.os),
            "linux" => self.os == "android",
            "darwin" => self.os == "ios",
            "solaris" => self.os == "illumos",
            "amd64.v1" => self.architecture == "amd64",
            "arm64.v8.0" => self.architecture == "arm64",
            _ => false,
        }
    }

    pub(super) fn accepts_name(&self, file_name: &str) -> bool {
        if file_name.starts_with(['_', '.']) {
            return false;
        }
        let stem = file_name.split('.').next().unwrap_or_default();
        let suffixes: Vec<&str> = stem.strip_suffix("_test").unwrap_or(stem).split('_').skip(1).collect();
        let is_system = |word| is_in(UNIX_SYSTEMS, word) || is_in(OTHER_SYSTEMS, word);
        match suffixes[..] {
            [.., os, last] if is_system(os) && is_in(ARCHITECTURES, last) => self.has(os) && self.has(last),
            [.., last] if is_system(last) || is_in(ARCHITECTURES, last) => self.has(last),
            _ => true,
        }
    }

    pub(super) fn accepts_text(&self, text: &str) -> bool {
        // An old `+build` line counts only if an empty line follows its group of comments.
        let (mut old_lines_hold, mut group_holds) = (true, true);
        let mut rest = text.trim_start_matches('\u{feff}');
        loop {
            rest = rest.trim_start_matches([' ', '\t', '\r']);
            if let Some(after) = rest.strip_prefix('\n') {
                old_lines_hold &= group_holds;
                rest = after;
            } else if let Some(comment) = rest.strip_prefix("/*") {
                rest = comment.split_once("*/").map_or("", |(_, after)| after);
            } else if let Some(comment) = rest.strip_prefix("//") {
                let line;
                (line, rest) = comment.split_once('\n').unwrap_or((comment, ""));
                if let Some(expression) = after_word(line, "go:build") {
                    return self.evaluate(expression).unwrap_or(false);
                }
                if let Some(options) = after_word(line.trim_start(), "+build") {
                    group_holds &= options.split_whitespace().any(|option| self.has_all(option));
                }
            } else {
                return old_lines_hold;
            }
        }
    }

    /// `linux,!cgo` in a `+build` line.
    fn has_all(&self, option: &str) -> bool {
        option.split(',').all(|term| match term.strip_prefix('!') {
            Some(tag) => !self.has(tag),
            None => self.has(term),
        })
    }

    /// Returns `None` if the expression of a `go:build` line is not valid.
    fn evaluate(&self, text: &str) -> Option<bool> {
        let mut expression = Expression { target: self, rest: text };
        let value = expression.any(0)?;
        expression.rest.trim().is_empty().then_some(value)
    }
}

fn after_word<'a>(line: &'a str, word: &str) -> Option<&'a str> {
    line.strip_prefix(word).filter(|rest| rest.starts_with([' ', '\t']))
}

struct Expression<'a> {
    target: &'a BuildTarget,
    rest: &'a str,
}

impl Expression<'_> {
    fn take(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        let Some(rest) = self.rest.strip_prefix(token) else { return false };
        self.rest = rest;
        true
    }

    fn any(&mut self, depth: usize) -> Option<bool> {
        let mut value = self.all(depth)?;
        while self.take("||") {
            value |= self.all(depth)?;
        }
        Some(value)
    }

    fn all(&mut self, depth: usize) -> Option<bool> {
        let mut value = self.operand(depth)?;
        while self.take("&&") {
            value &= self.operand(depth)?;
        }
        Some(value)
    }

    fn operand(&mut self, depth: usize) -> Option<bool> {
        if depth > MAX_NESTING {
            return None;
        }
        if self.take("!") {
            return Some(!self.operand(depth + 1)?);
        }
        if self.take("(") {
            let value = self.any(depth + 1)?;
            return self.take(")").then_some(value);
        }
        let ends_tag = |letter: char| !letter.is_alphanumeric() && letter != '_' && letter != '.';
        let tag;
        (tag, self.rest) = self.rest.split_at(self.rest.find(ends_tag).unwrap_or(self.rest.len()));
        (!tag.is_empty()).then(|| self.target.has(tag))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn linux() -> BuildTarget {
        BuildTarget { os: "linux".into(), architecture: "arm64".into(), minor_version: Some(22), tags: BTreeSet::new() }
    }

    #[test]
    fn a_name_may_end_in_a_system_and_an_architecture() {
        for name in ["a.go", "windows.go", "a_linux.go", "a_linux_arm64_test.go", "a_unix.go", "a_js_b.go"] {
            assert!(linux().accepts_name(name), "{name}");
        }
        for name in ["a_js.go", "a_amd64.go", "a_js_arm64.go", "a_js_test.go", "a_js.pb.go", "_a.go", ".a.go"] {
            assert!(!linux().accepts_name(name), "{name}");
        }
    }

    #[test]
    fn only_the_comments_at_the_top_count() {
        for (text, builds) in [
            ("//go:build unix && gc && !(js || go1.23)\r\n\r\npackage a", true),
            ("//go:build linux || js && wasm", true),
            ("// Licence\n\n/* more\n*/\n//go:build ignore\npackage a", false),
            ("/*\n//go:build ignore\n*/\npackage a", true),
            ("package a\n//go:build ignore\n", true),
            ("// +build js linux,!cgo\n\npackage a", true),
            ("// +build linux\n// +build amd64\n\npackage a", false),
            ("// +build js\npackage a", true),
            ("// +build js\n\n//go:build linux\n\npackage a", true),
            ("//go:build linux &&", false),
            ("//go:build (linux", false),
        ] {
            assert_eq!(linux().accepts_text(text), builds, "{text}");
        }
        assert!(!linux().accepts_text(&format!("//go:build {}", "(!".repeat(100_000))));
    }
}
