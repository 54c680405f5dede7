//! Turns the declarations into the list of tables, a type for each table and a key for each column.

macro_rules! tables {
    ($(
        #[doc = $about:literal]
        $table:ident in $module:ident {$(
            #[doc = $description:literal]
            $name:ident: $kind:expr, $presence:ident $(, $unit:literal)? $(= $values:expr)?;
        )+}
    )+) => {
        /// One CSV file of the logs.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Table {
            $(#[doc = $about] $table,)+
        }

        impl Table {
            /// Every table.
            pub const ALL: &[Self] = &[$(Self::$table),+];

            pub(super) const fn declaration(self) -> &'static super::Declaration {
                match self {
                    $(Self::$table => &$module::DECLARATION,)+
                }
            }
        }

        $(
            #[doc = $about]
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            pub struct $table;

            impl super::Declared for $table {
                const TABLE: Table = Table::$table;
            }

            #[doc = concat!("The columns of `", stringify!($module), ".csv`.")]
            #[expect(non_upper_case_globals, reason = "a key is spelt as its heading is")]
            pub mod $module {
                use crate::schema::{Column, Declaration, Key, Presence, Type::*, Values::{self, *}};

                #[expect(non_camel_case_types, reason = "likewise")]
                enum Place { $($name),+ }

                $(
                    #[doc = $description]
                    pub const $name: Key<super::$table> = Key::at(Place::$name as usize);
                )+

                pub(super) const DECLARATION: Declaration = Declaration {
                    name: stringify!($module),
                    description: $about.trim_ascii_start(),
                    columns: &[$(Column {
                        name: stringify!($name),
                        kind: $kind,
                        presence: Presence::$presence,
                        unit: concat!($($unit)?),
                        description: $description.trim_ascii_start(),
                    }),+],
                    values: &[$(Values::first(&[$($values,)? ByUnit])),+],
                };
            }
        )+
    };
}

pub(super) use tables;
