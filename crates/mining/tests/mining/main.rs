//! The report, on logs with known answers.

mod apart;
mod city;
mod figures;
mod findings;
mod playtest;

use std::path::Path;

use mining::{Report, Request};
use playlog::Logs;
use serde_json::Value;
use textfile::Problem;

/// The page, the summary and the strokes.
fn report(folder: &Path, request: &Request) -> Result<(String, Value, String), Problem> {
    let mut strokes = Vec::new();
    let report = Report::mine(&mut Logs::open(&[folder])?, request, &mut strokes, drop)?;
    Ok((report.html(), report.json().parse().unwrap(), String::from_utf8(strokes).unwrap()))
}

fn summary(folder: &Path) -> Value {
    report(folder, &Request::default()).unwrap().1
}

fn found(summary: &Value) -> Vec<&str> {
    let findings = summary["findings"].as_array().unwrap();
    findings.iter().map(|finding| finding["id"].as_str().unwrap()).collect()
}
