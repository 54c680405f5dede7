//! JSON for people and for diffs: a list of numbers keeps to one line.

use serde::Serialize;
use serde_json::Value;

pub fn pretty(value: &impl Serialize) -> String {
    let mut value = serde_json::to_value(value).expect("every map in a summary has text keys");
    round(&mut value);
    let mut out = String::new();
    write(&value, "\n", &mut out);
    out + "\n"
}

/// To twelve digits: those beyond depend on the order of the rows.
fn round(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(round),
        Value::Object(entries) => entries.values_mut().for_each(round),
        Value::Number(number) if number.is_f64() => {
            let rounded = number.as_f64().and_then(|n| format!("{n:.11e}").parse::<f64>().ok());
            *value = rounded.into();
        }
        _ => {}
    }
}

fn write(value: &Value, margin: &str, out: &mut String) {
    let (brackets, members): (_, Vec<_>) = match value {
        Value::Object(entries) if !entries.is_empty() => {
            let label = |key: &str| format!("{}: ", Value::from(key));
            (['{', '}'], entries.iter().map(|(key, value)| (label(key), value)).collect())
        }
        Value::Array(items) if items.iter().any(|item| item.is_object() || item.is_array()) => {
            (['[', ']'], items.iter().map(|item| (String::new(), item)).collect())
        }
        _ => return out.push_str(&value.to_string()),
    };
    let inner = format!("{margin}  ");
    for (place, (label, member)) in members.iter().enumerate() {
        out.push(if place == 0 { brackets[0] } else { ',' });
        out.extend([inner.as_str(), label]);
        write(member, &inner, out);
    }
    out.push_str(margin);
    out.push(brackets[1]);
}
