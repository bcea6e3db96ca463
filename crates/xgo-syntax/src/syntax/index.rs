//! Indexes with types of their own, so that a line cannot be taken for a token or for a byte offset.

/// Declares a type of index, with which a vector or a slice can be indexed.
macro_rules! typed_index {
    ($(#[$attribute:meta])* $name:ident) => {
        $(#[$attribute])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) struct $name(usize);

        #[allow(dead_code, reason = "not every type of index needs every method")]
        impl $name {
            pub(crate) const FIRST: Self = Self(0);

            pub(crate) fn new(index: usize) -> Self {
                Self(index)
            }

            pub(crate) fn index(self) -> usize {
                self.0
            }

            pub(crate) fn previous(self) -> Option<Self> {
                self.0.checked_sub(1).map(Self)
            }

            /// Goes back by `steps`, but stops at the first index.
            pub(crate) fn saturating_sub(self, steps: usize) -> Self {
                Self(self.0.saturating_sub(steps))
            }

            /// The indexes from this one up to `end`, without `end`.
            pub(crate) fn up_to(self, end: Self) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
                (self.0..end.0).map(Self)
            }

            /// The indexes from this one up to `last`, with `last`.
            pub(crate) fn through(self, last: Self) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
                self.up_to(last + 1)
            }
        }

        impl std::ops::Add<usize> for $name {
            type Output = Self;

            fn add(self, steps: usize) -> Self {
                Self(self.0 + steps)
            }
        }

        impl std::ops::Sub<usize> for $name {
            type Output = Self;

            fn sub(self, steps: usize) -> Self {
                Self(self.0 - steps)
            }
        }

        typed_index!(@index $name, [T]);
        typed_index!(@index $name, Vec<T>);
    };
    (@index $name:ident, $list:ty) => {
        impl<T> std::ops::Index<$name> for $list {
            type Output = T;

            fn index(&self, id: $name) -> &T {
                &self[id.0]
            }
        }

        impl<T> std::ops::IndexMut<$name> for $list {
            fn index_mut(&mut self, id: $name) -> &mut T {
                &mut self[id.0]
            }
        }
    };
}

pub(crate) use typed_index;
