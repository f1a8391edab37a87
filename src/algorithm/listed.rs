//! An enum that is written as one list, so that no variant can lack its entry or be left out of `ALL`.

macro_rules! listed {
    (
        $(#[$about:meta])*
        pub enum $name:ident: $entry:ty { $($(#[$own:meta])* $variant:ident => $value:expr,)* }
    ) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name { $($(#[$own])* $variant,)* }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub const fn entry(self) -> $entry {
                match self { $(Self::$variant => $value,)* }
            }
        }
    };
}

pub(crate) use listed;
