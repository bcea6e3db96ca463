//! The wording of one topic, in each language.

use std::{fmt, ptr, sync::OnceLock};

use fluent_bundle::{FluentArgs, FluentResource, concurrent::FluentBundle};

use super::locale::Locale;

type Bundle = FluentBundle<FluentResource>;

/// The attribute that holds the wording for [`Form::InsideSentence`], where that differs from the usual one.
pub(super) const INSIDE_SENTENCE: &str = "inside_sentence";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Alone,
    InsideSentence,
}

/// A file is parsed when the first of its messages is worded, so a valid program pays for none.
pub(crate) struct Catalogue {
    topic: &'static str,
    /// The Fluent files, in the order of [`Locale::ALL`].
    sources: [&'static str; Locale::ALL.len()],
    bundles: [OnceLock<Bundle>; Locale::ALL.len()],
}

impl Catalogue {
    pub(super) const fn new(topic: &'static str, sources: [&'static str; Locale::ALL.len()]) -> Self {
        Self { topic, sources, bundles: [const { OnceLock::new() }; Locale::ALL.len()] }
    }

    pub(super) fn source(&self, locale: Locale) -> &'static str {
        self.sources[locale as usize]
    }

    fn parse(&self, locale: Locale) -> Bundle {
        let resource = FluentResource::try_new(self.source(locale).into()).expect("the tests parse each catalogue");
        let mut bundle = Bundle::new_concurrent(vec![locale.tag().parse().expect("the tag is well formed")]);
        // A terminal would show the marks that Fluent puts around each argument.
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(resource);
        bundle
    }

    pub(super) fn word(&self, locale: Locale, id: &str, form: Form, arguments: &FluentArgs<'_>) -> String {
        let bundle = self.bundles[locale as usize].get_or_init(|| self.parse(locale));
        let message = bundle.get_message(id).expect("the tests find each message in each catalogue");
        let pattern = match (form, message.get_attribute(INSIDE_SENTENCE)) {
            (Form::InsideSentence, Some(attribute)) => attribute.value(),
            _ => message.value().expect("the tests find the wording of each message"),
        };
        let mut errors = Vec::new();
        let text = bundle.format_pattern(pattern, Some(arguments), &mut errors).into_owned();
        debug_assert!(errors.is_empty(), "{id}: {errors:?}");
        text
    }
}

impl fmt::Debug for Catalogue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.topic)
    }
}

impl PartialEq for Catalogue {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}

impl Eq for Catalogue {}
