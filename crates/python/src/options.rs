//! Keywords to a builder.

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyDict;
use tersegraph::dataset::Builder;
use tersegraph::dataset::front::words::{self, DATE_ORDERS, DECIMAL_MARKS, DESCENDING, LAYOUTS};
use tersegraph::formats::Format;
use tersegraph::{Dataset, Family, Options};

/// The one of `choices` that `word` names, as the value of `keyword`.
pub fn one_of<T>(
    keyword: &str,
    word: &str,
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> PyResult<T> {
    let mut names = Vec::new();
    for (name, value) in choices {
        if name == word {
            return Ok(value);
        }
        names.push(name);
    }
    Err(PyValueError::new_err(format!("{keyword} {word:?} is none of {}", names.join(", "))))
}

pub fn family(word: &str) -> PyResult<Family> {
    one_of("family", word, Family::ALL.iter().map(|&family| (family.name(), family)))
}

/// A keyword with its value, which is text, a truth value or a list of texts.
struct Given<'py> {
    keyword: String,
    value: Bound<'py, PyAny>,
}

impl Given<'_> {
    fn expected(&self, what: &str) -> PyErr {
        PyTypeError::new_err(format!("{} must be {what}, not {:?}", self.keyword, self.value))
    }

    fn text(&self) -> PyResult<String> {
        self.value.extract().map_err(|_| self.expected("a string"))
    }

    fn texts(&self) -> PyResult<Vec<String>> {
        self.value.extract().map_err(|_| self.expected("strings"))
    }

    fn flag(&self) -> PyResult<bool> {
        self.value.extract().map_err(|_| self.expected("True or False"))
    }

    fn word<T>(&self, choices: impl IntoIterator<Item = (&'static str, T)>) -> PyResult<T> {
        one_of(&self.keyword, &self.text()?, choices)
    }

    fn set(&self, builder: Builder) -> PyResult<Builder> {
        Ok(match self.keyword.as_str() {
            "format" => builder.format(self.word(Format::ALL.iter().map(|&f| (f.name(), f)))?),
            "name" => builder.name(&self.text()?),
            "weight" => builder.weight(&self.text()?),
            "start" => builder.start(&self.text()?),
            "end" => builder.end(&self.text()?),
            "date" => builder.date(&self.text()?),
            "end_date" => builder.end_date(&self.text()?),
            "duration" => builder.duration(&self.text()?),
            "open_ends" => builder.open_ends(self.flag()?),
            "either_order" => builder.either_order(self.flag()?),
            "closed" => builder.closed(self.flag()?),
            "period" => builder.period(&self.text()?),
            "upper" => builder.upper(&self.text()?),
            "lower" => builder.lower(&self.text()?),
            "wrap" => builder.wrap(&self.text()?),
            "descending" => builder.descending(self.word(DESCENDING)?),
            "text_keys" => builder.text_keys(self.flag()?),
            "header" => builder.header(self.flag()?),
            "comments" => builder.comments(self.flag()?),
            "delimiter" => builder.delimiter(self.delimiter()?),
            "decimal" => builder.decimal(self.word(DECIMAL_MARKS)?),
            "date_order" => builder.date_order(self.word(DATE_ORDERS)?),
            "timezone" => builder.timezone(&self.text()?),
            "encoding" => builder.encoding(&self.text()?),
            "group" => self.texts()?.iter().fold(builder, |builder, column| builder.group(column)),
            "where" => self.texts()?.iter().fold(builder, |builder, test| builder.filter(test)),
            "pad" => builder.pad(&self.text()?),
            "gap" => builder.gap(&self.text()?),
            "min_overlap" => builder.min_overlap(&self.text()?),
            "family" => builder.family(family(&self.text()?)?),
            "annotate" => builder.keep_rows(self.flag()?),
            other => return Err(PyTypeError::new_err(format!("there is no option {other:?}"))),
        })
    }

    fn delimiter(&self) -> PyResult<u8> {
        let character = words::delimiter(&self.text()?);
        character.map_err(|advice| PyValueError::new_err(format!("delimiter: {advice}")))
    }
}

/// A builder that keeps the model, from which positions are indexed at the first question.
pub fn builder(keywords: &Bound<'_, PyDict>) -> PyResult<Builder> {
    let mut builder = Dataset::builder().keep_model(true).numbering_from_0();
    let mut structure: Option<Options> = None;
    for (keyword, value) in keywords {
        let given = Given { keyword: keyword.extract()?, value };
        let so_far = structure.unwrap_or_default();
        match given.keyword.as_str() {
            "layout" => structure = Some(so_far.with_layout(given.word(LAYOUTS)?)),
            "store_degrees" => structure = Some(so_far.with_stored_degrees(given.flag()?)),
            "distance_index" => structure = Some(so_far.with_distance_index(given.flag()?)),
            _ => builder = given.set(builder)?,
        }
    }
    Ok(structure.into_iter().fold(builder, Builder::options))
}
