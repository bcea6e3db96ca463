//! The settings of Go and XGo, found as their own tools find them.

use std::{
    collections::{BTreeSet, HashMap},
    path::{Path, PathBuf},
    sync::Arc,
};

use super::{
    constraints::BuildTarget,
    go_mod::{GoMod, version_order},
    installation::{Machine, is_go_root},
    library::Library,
    paths,
    system::{System, read_text, text_variable},
};

const HOST_OS: &str = first_that_holds(&[
    (cfg!(windows), "windows"),
    (cfg!(target_os = "macos"), "darwin"),
    (cfg!(target_os = "freebsd"), "freebsd"),
    (cfg!(target_os = "netbsd"), "netbsd"),
    (cfg!(target_os = "openbsd"), "openbsd"),
    (cfg!(target_os = "android"), "android"),
    (true, "linux"),
]);

const HOST_ARCHITECTURE: &str = first_that_holds(&[
    (cfg!(target_arch = "aarch64"), "arm64"),
    (cfg!(target_arch = "arm"), "arm"),
    (cfg!(target_arch = "x86"), "386"),
    (cfg!(target_arch = "riscv64"), "riscv64"),
    (cfg!(target_arch = "loongarch64"), "loong64"),
    (true, "amd64"),
]);

const fn first_that_holds(choices: &[(bool, &'static str)]) -> &'static str {
    let mut index = 0;
    while !choices[index].0 {
        index += 1;
    }
    choices[index].1
}

/// Find it once and keep it: it remembers the list of Go's packages.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Toolchain {
    pub(super) library: Option<Arc<Library>>,
    pub(super) module_cache: Option<PathBuf>,
    pub(super) xgo_root: Option<PathBuf>,
    /// The value of `GOWORK`.
    pub(super) workspace: Option<String>,
    /// The value of `-mod` in `GOFLAGS`.
    pub(super) module_mode: Option<String>,
    /// Such as `1.24.2`.
    version: Option<String>,
    /// Whether Go switches to a newer version if a module asks for one.
    may_switch: bool,
    target: BuildTarget,
}

impl Toolchain {
    pub(crate) fn find(system: &dyn System) -> Self {
        Self::find_on(&Machine { system, os: HOST_OS })
    }

    pub(super) fn find_on(machine: &Machine<'_>) -> Self {
        let system = machine.system;
        let mut settings = Settings { system, from_files: HashMap::new() };
        if let Some(file) = machine.settings_file() {
            settings.add_file(&file);
        }
        let go_root = machine.go_root(settings.get("GOROOT"));
        if let Some(root) = &go_root {
            settings.add_file(&root.join("go.env"));
        }
        let version = go_root.as_ref().and_then(|root| version_of(system, root));
        Self {
            library: go_root.as_ref().map(|root| Arc::new(Library::new(root))),
            module_cache: module_cache(machine, &settings),
            xgo_root: machine.xgo_root(),
            workspace: settings.get("GOWORK"),
            module_mode: settings.flag("mod"),
            may_switch: settings.get("GOTOOLCHAIN").is_some_and(|value| value.ends_with("auto")),
            target: build_target(machine, &settings, go_root.as_deref(), version.as_deref()),
            version,
        }
    }

    /// Whether the build constraints of a Go file let it be built. A `_test.go` file is judged like any other.
    pub(crate) fn builds(&self, file_name: &str, text: &str) -> bool {
        self.builds_name(file_name) && self.target.accepts_text(text)
    }

    /// The part of `builds` that needs no text, which saves reading the file.
    pub(crate) fn builds_name(&self, file_name: &str) -> bool {
        self.target.accepts_name(file_name)
    }

    /// If a module asks for a newer Go than the installed one, Go downloads that into the module cache and uses it.
    pub(super) fn downloaded_library(&self, system: &dyn System, go_mod: &GoMod) -> Option<Library> {
        let wanted = go_mod.go.iter().chain(&go_mod.toolchain).max_by_key(|version| version_order(version))?;
        if !self.may_switch || version_order(wanted) <= version_order(self.version.as_ref()?) {
            return None;
        }
        let patch = if wanted.matches('.').count() == 1 && version_order(wanted).1 { ".0" } else { "" };
        let version = format!("v0.0.1-go{wanted}{patch}.{HOST_OS}-{HOST_ARCHITECTURE}");
        let root = paths::in_cache(self.module_cache.as_ref()?, "golang.org/toolchain", &version)?;
        is_go_root(system, &root).then(|| Library::new(&root))
    }
}

/// The environment comes first, and then each file in the order in which it was added.
struct Settings<'a> {
    system: &'a dyn System,
    from_files: HashMap<String, String>,
}

impl Settings<'_> {
    fn add_file(&mut self, file: &Path) {
        let text = read_text(self.system, file).unwrap_or_default();
        // Within a file, the last line wins.
        for (name, value) in text.lines().rev().filter_map(|line| line.split_once('=')) {
            self.from_files.entry(name.to_owned()).or_insert_with(|| value.to_owned());
        }
    }

    fn get(&self, name: &str) -> Option<String> {
        text_variable(self.system, name).or_else(|| self.from_files.get(name).filter(|it| !it.is_empty()).cloned())
    }

    /// The value of `-name=value` in `GOFLAGS`.
    fn flag(&self, name: &str) -> Option<String> {
        let flags = self.get("GOFLAGS")?;
        let mut pairs = flags.split_whitespace().filter_map(|flag| flag.trim_matches(['"', '\'']).split_once('='));
        pairs.rfind(|(flag, _)| flag.trim_start_matches('-') == name).map(|(_, value)| value.to_owned())
    }
}

fn module_cache(machine: &Machine<'_>, settings: &Settings<'_>) -> Option<PathBuf> {
    if let Some(cache) = settings.get("GOMODCACHE").map(PathBuf::from).filter(|cache| cache.has_root()) {
        return Some(cache);
    }
    let go_path = match settings.get("GOPATH") {
        Some(list) => machine.folders_in(&list).into_iter().next()?,
        None => machine.home()?.join("go"),
    };
    Some(go_path.join("pkg").join("mod"))
}

fn version_of(system: &dyn System, go_root: &Path) -> Option<String> {
    let text = read_text(system, &go_root.join("VERSION"))?;
    Some(text.split_whitespace().next()?.strip_prefix("go")?.to_owned())
}

fn build_target(
    machine: &Machine<'_>,
    settings: &Settings<'_>,
    go_root: Option<&Path>,
    version: Option<&str>,
) -> BuildTarget {
    let os = settings.get("GOOS").unwrap_or_else(|| machine.os.to_owned());
    let architecture = settings.get("GOARCH").unwrap_or_else(|| HOST_ARCHITECTURE.to_owned());
    let mut tags: BTreeSet<String> = settings.flag("tags").unwrap_or_default().split(',').map(str::to_owned).collect();
    let has_cgo = match settings.get("CGO_ENABLED") {
        Some(value) => value == "1",
        None if os != machine.os || architecture != HOST_ARCHITECTURE => false,
        None => settings.get("CC").is_some() || ["gcc", "clang"].iter().any(|name| !machine.programs(name).is_empty()),
    };
    if has_cgo {
        tags.insert("cgo".to_owned());
    }
    let defaults = go_root.and_then(|root| default_experiments(machine.system, root)).unwrap_or_default();
    let chosen = settings.get("GOEXPERIMENT").unwrap_or_default();
    for experiment in defaults.iter().map(String::as_str).chain(chosen.split(',')) {
        match experiment.strip_prefix("no") {
            Some(name) => tags.remove(&format!("goexperiment.{name}")),
            None => tags.insert(format!("goexperiment.{experiment}")),
        };
    }
    BuildTarget { os, architecture, tags, minor_version: version.map(|version| version_order(version).0[1]) }
}

/// Some packages of Go's library exist only under an experiment that is on by default. Only Go's source lists those.
fn default_experiments(system: &dyn System, go_root: &Path) -> Option<Vec<String>> {
    let text = read_text(system, &paths::join(go_root, "src/internal/buildcfg/exp.go"))?;
    let (fields, _) = text.split_once("baseline := goexperiment.Flags{")?.1.split_once('}')?;
    let pairs = fields.lines().filter_map(|line| line.split_once(':'));
    Some(pairs.filter(|(_, value)| !value.contains("false")).map(|(name, _)| name.trim().to_lowercase()).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::MemorySystem;

    fn with_go(system: MemorySystem, root: &str) -> MemorySystem {
        system.with_file(format!("{root}/src/fmt/print.go"), "package fmt")
    }

    fn find(system: &MemorySystem, os: &str) -> Toolchain {
        Toolchain::find_on(&Machine { system, os })
    }

    fn go_root(system: &MemorySystem, os: &str) -> Option<PathBuf> {
        Some(find(system, os).library?.sources.parent()?.to_owned())
    }

    #[test]
    fn an_empty_machine_has_nothing() {
        let toolchain = Toolchain::find(&MemorySystem::default());
        assert_eq!((toolchain.library, toolchain.module_cache, toolchain.xgo_root), (None, None, None));
    }

    #[test]
    fn go_is_found_from_its_program() {
        for (program, real, root) in [
            ("/sdk/bin/go", None, "/sdk"),
            ("/usr/bin/go", Some("/usr/lib/go-1.24/bin/go"), "/usr/lib/go-1.24"),
            ("/brew/bin/go", Some("/brew/Cellar/go/1/bin/go"), "/brew/Cellar/go/1/libexec"),
            ("/snap/bin/go", Some("/usr/bin/snap"), "/snap/go/current"),
            ("/conda/bin/go", None, "/conda/go"),
            ("/venv/bin/go", None, "/venv/lib/python3.12/site-packages/go"),
        ] {
            let path = format!("relative:/nothing:{}", program.trim_end_matches("/go"));
            let mut system = with_go(with_go(MemorySystem::default(), "/usr/lib/go"), root).with_variable("PATH", path);
            system = system.with_file(real.unwrap_or(program), "");
            if let Some(real) = real {
                system = system.with_link(program, real);
            }
            assert_eq!(go_root(&system, "linux"), Some(root.into()));
        }
    }

    #[test]
    fn goroot_wins_unless_it_is_empty() {
        let system = with_go(with_go(MemorySystem::default(), "/usr/local/go"), "/mine");
        assert_eq!(go_root(&system.clone().with_variable("GOROOT", "/mine"), "linux"), Some("/mine".into()));
        assert_eq!(go_root(&system.with_variable("GOROOT", "/gone"), "linux"), Some("/usr/local/go".into()));
    }

    #[test]
    fn the_environment_comes_before_the_settings_and_the_defaults() {
        let cache = |system: &MemorySystem| find(system, "linux").module_cache.unwrap();
        let mut system = with_go(MemorySystem::default(), "/usr/local/go").with_variable("HOME", "/home");
        assert_eq!(cache(&system), Path::new("/home/go/pkg/mod"));
        system = system.with_file("/usr/local/go/go.env", "GOPATH=/a:/b\n");
        assert_eq!(cache(&system), Path::new("/a/pkg/mod"));
        system = system.with_file("/home/.config/go/env", "GOPATH=/c\r\n");
        assert_eq!(cache(&system), Path::new("/c/pkg/mod"));
        assert_eq!(cache(&system.clone().with_variable("GOENV", "off")), Path::new("/a/pkg/mod"));
        assert_eq!(cache(&system.clone().with_variable("GOPATH", "/d")), Path::new("/d/pkg/mod"));
        assert_eq!(cache(&system.with_variable("GOMODCACHE", "/e")), Path::new("/e"));
    }

    #[test]
    fn windows_and_macos_have_their_own_places() {
        let windows = with_go(MemorySystem::default(), "/Go").with_file("/Go/bin/go.exe", "");
        let windows = windows.with_variable("PATH", "/Windows;/Go/bin").with_variable("USERPROFILE", "/me");
        assert_eq!(go_root(&windows, "windows"), Some("/Go".into()));
        assert_eq!(find(&windows, "windows").module_cache, Some("/me/go/pkg/mod".into()));
        let windows = windows.with_variable("AppData", "/data").with_file("/data/go/env", "GOMODCACHE=/w");
        assert_eq!(find(&windows, "windows").module_cache, Some("/w".into()));
        let mac = MemorySystem::default().with_variable("HOME", "/me");
        let mac = mac.with_file("/me/Library/Application Support/go/env", "GOMODCACHE=/m");
        assert_eq!(find(&mac, "darwin").module_cache, Some("/m".into()));
    }

    #[test]
    fn xgo_is_found_from_its_variable_or_its_program() {
        let system = MemorySystem::default().with_file("/x/go.mod", "").with_file("/x/cmd/xgo/main.go", "");
        let system = system.with_file("/x/bin/xgo", "").with_link("/bin/xgo", "/x/bin/xgo").with_file("/y/go.mod", "");
        let system = system.with_variable("PATH", "/bin");
        assert_eq!(find(&system, "linux").xgo_root, Some("/x".into()));
        assert_eq!(find(&system.with_variable("GOPROOT", "/y"), "linux").xgo_root, Some("/y".into()));
    }

    #[test]
    fn the_settings_decide_what_builds() {
        let experiments = "baseline := goexperiment.Flags{\n\tFast: true,\n\tOld: true,\n\tSlow: false,\n}";
        let system = with_go(MemorySystem::default(), "/usr/local/go")
            .with_file("/usr/local/go/VERSION", "go1.22.3\ntime 2024")
            .with_file("/usr/local/go/src/internal/buildcfg/exp.go", experiments)
            .with_variable("GOOS", "js")
            .with_variable("GOEXPERIMENT", "noold")
            .with_variable("GOFLAGS", "-v -tags=red,blue");
        let builds = |system: &MemorySystem, tag| find(system, "linux").builds("a.go", &format!("//go:build {tag}\n"));
        for tag in ["js", "blue", "go1.22", "goexperiment.fast"] {
            assert!(builds(&system, tag), "{tag}");
        }
        for tag in ["linux", "unix", "cgo", "go1.23", "goexperiment.old", "goexperiment.slow"] {
            assert!(!builds(&system, tag), "{tag}");
        }
        assert!(builds(&system.with_variable("CGO_ENABLED", "1"), "cgo"));
    }

    #[test]
    fn a_newer_go_in_the_module_cache_is_used() {
        let newer = format!("/cache/golang.org/toolchain@v0.0.1-go1.25.0.{HOST_OS}-{HOST_ARCHITECTURE}");
        let system = with_go(with_go(MemorySystem::default(), "/usr/local/go"), &newer)
            .with_file("/usr/local/go/VERSION", "go1.22.3")
            .with_file("/usr/local/go/go.env", "GOTOOLCHAIN=auto\nGOMODCACHE=/cache");
        let library = |system: &MemorySystem, go: &str| {
            find(system, "linux").downloaded_library(system, &GoMod { go: Some(go.into()), ..GoMod::default() })
        };
        assert_eq!(library(&system, "1.25"), Some(Library::new(Path::new(&newer))));
        assert_eq!(library(&system, "1.21"), None);
        assert_eq!(library(&system.with_variable("GOTOOLCHAIN", "local"), "1.25"), None);
    }
}
