//! Stands in for a class framework that cannot be read, so that its work classes still see their project class.

use super::framework::{Certainty, Framework, Work, split_file_name};

pub(crate) const SPX_3: &str = "github.com/goplus/spx/v3";

pub(super) const SPX_1: &str = "github.com/goplus/spx";

struct WellKnown {
    project_extension: &'static str,
    project_base: &'static str,
    work_extensions: &'static [&'static str],
}

const fn well_known(extension: &'static str, base: &'static str, works: &'static [&'static str]) -> WellKnown {
    WellKnown { project_extension: extension, project_base: base, work_extensions: works }
}

const WELL_KNOWN: &[WellKnown] = &[
    well_known(".spx", "Game", &[".spx"]),
    well_known(".yap", "AppV2", &[".yap"]),
    well_known(".rdx", "", &[".rdx"]),
    well_known("_yap.gox", "App", &[]),
    well_known("_yapt.gox", "App", &["_yapt.gox"]),
    well_known("_ytest.gox", "MainApp", &["_ytest.gox"]),
    well_known("_ydb.gox", "AppGen", &["_ydb.gox"]),
    well_known("_mcp.gox", "", &["_tool.gox", "_prompt.gox", "_res.gox"]),
    well_known("_mtest.gox", "", &["_mtest.gox"]),
    well_known("_app.gox", "", &["_cmd.gox"]),
];

/// A plain class may well be called `my_app.gox`. These count only beside a file that shows the framework.
const EVERYDAY_SUFFIXES: &[&str] = &["_app.gox", "_tool.gox", "_prompt.gox", "_res.gox"];

/// What `go.mod` says about the frameworks that could not be read.
#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Guesses {
    /// It requires an spx whose major version is not 3.
    pub has_other_spx: bool,
    /// An spx 1 without a `gop.mod` is installed. The compiler of that time knew its classes by itself.
    pub has_early_spx: bool,
    /// There may be a framework whose extensions we do not know.
    pub has_unknown_framework: bool,
}

impl Guesses {
    /// Whether it is worth looking at the other files of the folder.
    pub(super) fn may_claim(&self, extension: &str) -> bool {
        extension == ".gmx"
            || WELL_KNOWN.iter().any(|known| known.has_extension(extension))
            || (self.has_unknown_framework && extension.starts_with('_'))
    }

    /// `unclaimed` holds the names of the folder's files that no known framework claims.
    pub(super) fn framework(&self, extension: &str, unclaimed: &[&str]) -> Option<Framework> {
        let extensions = || unclaimed.iter().map(|name| split_file_name(name).1).chain([extension]);
        if matches!(extension, ".spx" | ".gmx") {
            let has_gmx = extensions().any(|it| it == ".gmx");
            if self.has_early_spx {
                let game = Framework::new(if has_gmx { ".gmx" } else { ".spx" }, "Game", &[SPX_1, "math"]);
                return Some(game.with_work(Work::new(".spx", "Sprite")));
            }
            if has_gmx {
                return Some(missing(".gmx", "Game", &[".spx"]));
            }
        }
        if extension == ".spx" && !self.has_other_spx {
            return Some(spx_3());
        }
        if let Some(known) = WELL_KNOWN.iter().find(|known| known.has_extension(extension)) {
            let is_shown = extensions().any(|it| known.has_extension(it) && !EVERYDAY_SUFFIXES.contains(&it));
            if is_shown {
                return Some(missing(known.project_extension, known.project_base, known.work_extensions));
            }
        }
        if self.has_unknown_framework && extension.starts_with('_') {
            return Some(missing(unknown_project_extension(extension, unclaimed), "", &[extension]));
        }
        None
    }
}

impl WellKnown {
    fn has_extension(&self, extension: &str) -> bool {
        self.project_extension == extension || self.work_extensions.contains(&extension)
    }
}

/// A project's suffix may differ from that of its work classes. If the folder has just one `main_x.gox`, that is it.
fn unknown_project_extension<'a>(extension: &'a str, unclaimed: &[&'a str]) -> &'a str {
    let split = unclaimed.iter().map(|name| split_file_name(name));
    let mains: Vec<_> = split.filter(|(stem, suffix)| *stem == "main" && suffix.starts_with('_')).collect();
    match mains[..] {
        [(_, only)] => only,
        _ => extension,
    }
}

fn spx_3() -> Framework {
    let game = Framework { certainty: Certainty::GuessedSpx, ..Framework::new(".spx", "Game", &[SPX_3, "math"]) };
    game.with_work(Work { is_field_of_project: true, ..Work::new(".spx", "SpriteImpl") })
}

fn missing(project_extension: &str, project_base: &str, work_extensions: &[&str]) -> Framework {
    let mut framework =
        Framework { certainty: Certainty::Missing, ..Framework::new(project_extension, project_base, &[]) };
    for extension in work_extensions {
        framework.add_work(Work::new(extension, ""));
    }
    framework
}

/// Whether `module` is spx, in any major version.
pub(super) fn is_spx(module: &str) -> bool {
    match module.strip_prefix("github.com/goplus/spx") {
        Some("") => true,
        Some(rest) => rest.strip_prefix("/v").is_some_and(|major| major.parse::<u32>().is_ok()),
        None => false,
    }
}
