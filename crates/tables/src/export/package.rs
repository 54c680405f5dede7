//! `datapackage.json`: the tables as a Frictionless Tabular Data Package.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::{Column, FORMAT, Table, Type};

/// Columns in which logs that the game did not write hold more than their declared type allows.
pub type Widened = BTreeMap<(Table, &'static str), Type>;

pub fn describe(widened: &Widened) -> String {
    let resources = Table::ALL.iter().map(|&table| {
        let field = |column: &Column| {
            field(column, widened.get(&(table, column.name)).copied().unwrap_or(column.kind))
        };
        json!({
            "name": table.name(),
            "path": table.file_name(),
            "description": table.description(),
            "profile": "tabular-data-resource",
            "format": "csv",
            "mediatype": "text/csv",
            "encoding": "utf-8",
            "dialect": { "delimiter": ",", "doubleQuote": true },
            "schema": { "fields": table.columns().iter().map(field).collect::<Vec<_>>() },
        })
    });
    let package = json!({
        "name": "immunopolis-playtest",
        "title": "Immunopolis playtest logs",
        "description": "Positions are in units of a 480 by 800 field, with y down; `mm_per_unit` \
            converts them. Session time runs from the start of each session. An empty cell is \
            unknown. Text that a spreadsheet would take for a formula begins with an apostrophe.",
        "profile": "tabular-data-package",
        "log_format": FORMAT,
        "resources": Vec::from_iter(resources),
    });
    format!("{package:#}\n")
}

fn field(column: &Column, kind: Type) -> Value {
    let kind = match kind {
        Type::Text => "string",
        Type::Integer => "integer",
        Type::Decimal(_) => "number",
        Type::DateTime => "datetime",
    };
    let mut field = json!({ "name": column.name, "type": kind, "description": column.description });
    if !column.unit.is_empty() {
        field["unit"] = column.unit.into();
    }
    field
}
