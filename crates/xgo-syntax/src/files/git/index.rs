//! Reads the paths in Git's index. The manual page gitformat-index describes the format.

/// The times, owner, mode and size of a file.
const STAT_BYTES: usize = 40;
const EXTENDED_FLAG: u8 = 0x40;

/// Returns `None` if the index is damaged, or is in a form that does not list every tracked path.
pub(super) fn paths(index: &[u8]) -> Option<Vec<Vec<u8>>> {
    // The index does not say whether it uses SHA-1 or SHA-256. With the wrong length, its parts do not fit together.
    [20, 32].into_iter().find_map(|hash_bytes| read(index, hash_bytes))
}

fn take_number(rest: &mut &[u8]) -> Option<usize> {
    u32::from_be_bytes(rest.split_off(..4)?.try_into().ok()?).try_into().ok()
}

fn read(index: &[u8], hash_bytes: usize) -> Option<Vec<Vec<u8>>> {
    let mut rest = index.get(..index.len().checked_sub(hash_bytes)?)?.strip_prefix(b"DIRC")?;
    let version = take_number(&mut rest).filter(|version| (2..=4).contains(version))?;
    let mut paths: Vec<Vec<u8>> = Vec::new();
    for _ in 0..take_number(&mut rest)? {
        let length_before = rest.len();
        let flags = rest.split_off(..STAT_BYTES + hash_bytes + 2)?[STAT_BYTES + hash_bytes];
        rest.split_off(..if flags & EXTENDED_FLAG == 0 { 0 } else { 2 })?;
        let mut path = Vec::new();
        if version == 4 {
            // A path is the one before it, less a number of bytes, plus a new end.
            let digits = rest.split_off(..=rest.iter().take(2).position(|byte| byte & 0x80 == 0)?)?;
            let dropped = digits.iter().fold(0, |number, byte| (number << 7) + usize::from(byte & 0x7F) + 1) - 1;
            let previous = paths.last().map_or(&[][..], Vec::as_slice);
            path.extend(previous.get(..previous.len().checked_sub(dropped).filter(|&kept| kept < 4096)?)?);
        }
        path.extend(rest.split_off(..rest.iter().position(|&byte| byte == 0)?)?);
        rest.split_off(..if version == 4 { 1 } else { 8 - (length_before - rest.len()) % 8 })?;
        paths.push(Some(path).filter(|path| !path.is_empty())?);
    }
    while !rest.is_empty() {
        // An extension that starts with a capital is optional. `sdir` allows entries that stand for a whole folder.
        rest.split_off(..4).filter(|name| name[0].is_ascii_uppercase() || name == b"sdir")?;
        let length = take_number(&mut rest)?;
        rest.split_off(..length)?;
    }
    Some(paths)
}
