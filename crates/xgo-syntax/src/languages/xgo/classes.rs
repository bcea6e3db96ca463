//! What a file's name and its framework mean for the names in it. These are the rules of XGo's package `cl`.

use std::path::Path;

use crate::syntax::FileKind;

/// The methods that the framework spx gives to sprites and to the game, as of its version 2.
const OF_BOTH: &str = "Ask ChangeEffect ChangeSoundEffect ChangeVolume ClearGraphicEffects GetSoundEffect HideVar \
    OnAnyKey OnBackdrop OnClick OnKey OnMsg OnStart OnTimer Play SetEffect SetSoundEffect SetVolume ShowVar Stop";
const OF_SPRITES: &str = "Animate BounceOffEdge Bounds ChangeHeading ChangePenColor ChangePenSize ChangeSize \
    ChangeXYpos ChangeXpos ChangeYpos Clone CostumeHeight CostumeIndex CostumeName CostumeWidth DeleteThisClone \
    DeltaTime Destroy Die DistanceTo Glide GoBackLayers Goto GotoBack GotoFront Heading Hide InitFrom IsCloned Move \
    Name NextCostume OnCloned OnMoving OnTouchStart OnTurning Parent PenDown PenUp PrevCostume Quote Say SetCostume \
    SetDying SetHeading SetPenColor SetPenSize SetRotationStyle SetSize SetXYpos SetXpos SetYpos Show Size Stamp Step \
    Think TimeSinceLevelLoad Touching TouchingColor Turn TurnTo Visible Volume Xpos Ypos";
const OF_THE_GAME: &str = "Answer BackdropIndex BackdropName Broadcast ClearSoundEffects EraseAll GetWidget IsRunned \
    KeyPressed Layout Loudness MouseHitItem MousePressed MouseX MouseY NextBackdrop PrevBackdrop Reload ResetTimer Run \
    StartBackdrop StopAllSounds Timer Username Wait WaitNextFrame";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Class {
    /// A `.gox` file without a framework.
    Plain,
    /// `main.spx`, or a `.gmx` file.
    Game,
    Sprite,
    /// A class of another framework, whose members are not known.
    Other,
}

impl Class {
    /// Returns the class that a file of this kind defines, and the name of its type if that is certain.
    pub(crate) fn of(file: &str, kind: FileKind) -> Option<(Self, Option<String>)> {
        let (stem, extension) = file.rsplit_once('.').filter(|_| kind == FileKind::Class)?;
        let name = stem.replace([':', '#'], "").replace(['-', '.'], "_");
        Some(match &*extension.to_ascii_lowercase() {
            "spx" if stem == "main" => (Self::Game, Some("Game".into())),
            "spx" => (Self::Sprite, Some(name)),
            "gmx" => (Self::Game, Some(if stem == "main" { "Game".into() } else { name })),
            // In `get_yap.gox`, the part after the `_` names a framework.
            "gox" if !stem.contains('_') => (Self::Plain, Some(name)),
            _ => (Self::Other, None),
        })
    }

    /// Whether the framework is known to give this class a method that `name` would call.
    pub(crate) fn inherits(self, name: &str) -> bool {
        let own = match self {
            Self::Sprite => OF_SPRITES,
            Self::Game => OF_THE_GAME,
            Self::Plain | Self::Other => return false,
        };
        let method = capitalised(name);
        own.split(' ').chain(OF_BOTH.split(' ')).any(|it| it == method.as_deref().unwrap_or(name))
    }
}

/// A name that starts with a small ASCII letter may call the function that starts with the capital.
pub(crate) fn capitalised(name: &str) -> Option<String> {
    name.starts_with(|first: char| first.is_ascii_lowercase()).then(|| name[..1].to_ascii_uppercase() + &name[1..])
}

/// Whether the compiler reads a file with this name as a part of its folder's package.
pub(crate) fn is_in_package(file: &str) -> bool {
    !file.starts_with(['_', '.']) && !file.starts_with("xgo_autogen") && !file.starts_with("gop_autogen")
}

pub(crate) fn is_go(file: &str) -> bool {
    Path::new(file).extension().is_some_and(|extension| extension == "go")
}
