//! Renames every name of the examples, and checks that each use still has the definition that it had.

use std::{fs, path::Path};

use xgo_syntax::{
    Document, FileKind, Language, check,
    resolve::{File, Package},
};

fn read(folder: &Path) -> Package {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let file = |path: std::path::PathBuf| {
        let document =
            Document::new(Language::for_path(&path)?, FileKind::for_path(&path), fs::read_to_string(&path).unwrap());
        Some(File::new(path.file_name()?.to_str()?, document.unwrap()))
    };
    Package::new(paths.filter_map(file))
}

/// For each name with a definition, the file of that definition and its number among the names there.
fn structure(package: &Package) -> Vec<Vec<(usize, Option<usize>)>> {
    let links = Vec::from_iter((0..package.files().len()).map(|file| Vec::from_iter(package.links(file))));
    let number = |(_, place): &(_, xgo_syntax::resolve::Place)| {
        (place.file, links[place.file].iter().position(|(name, _)| *name == place.range))
    };
    links.iter().map(|links| links.iter().map(number).collect()).collect()
}

#[test]
fn every_rename_keeps_every_link() {
    let (mut done, mut refused) = (0, 0);
    for folder in ["../../examples", "../../examples/game"] {
        let package = read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder));
        let before = structure(&package);
        for (file, source) in package.files().iter().enumerate() {
            let definitions =
                Vec::from_iter(package.links(file).filter(|(name, it)| (file, name) == (it.file, &it.range)));
            let old_names = definitions.iter().map(|(name, _)| &source.document().text()[name.clone()]);
            // The name of a neighbour often cannot be used, which is where a wrong rename would show.
            for ((name, _), neighbour) in definitions.iter().zip(old_names.cycle().skip(1)) {
                for new in ["fresh", "Fresh", neighbour] {
                    let Ok(edits) = package.rename(file, name.start, new, &[]) else {
                        refused += 1;
                        continue;
                    };
                    let renamed = package.files().iter().enumerate().map(|(index, old)| {
                        let mut document = old.document().clone();
                        if let Some(edits) = edits.get(&index) {
                            document.edit(edits).unwrap();
                            assert_eq!(check::document(&document).unwrap(), []);
                        }
                        File::new(old.name(), document)
                    });
                    assert_eq!(structure(&Package::new(renamed)), before, "{} at {name:?} to {new}", source.name());
                    done += 1;
                }
            }
        }
    }
    assert!(done > 100 && refused > 10, "{done} were done and {refused} were refused");
}
