//! Keywords to a loader.

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyDict;
use tersegraph::Family;
use tersegraph::dataset::internal::Loader;
use tersegraph::dataset::internal::words::LAYOUTS;
use tersegraph_model::options::{Setting, Takes};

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

    fn set(&self, loader: &mut Loader) -> PyResult<()> {
        let structure = loader.structure.unwrap_or_default();
        match self.keyword.as_str() {
            "pad" => loader.rule.pad = Some(self.text()?),
            "gap" => loader.rule.gap = Some(self.text()?),
            "min_overlap" => loader.rule.min_overlap = Some(self.text()?),
            "family" => loader.family = Some(family(&self.text()?)?),
            "strict" => loader.strict = self.flag()?,
            "annotate" => loader.keep_rows = self.flag()?,
            "layout" => {
                loader.structure =
                    Some(structure.with_layout(one_of("layout", &self.text()?, LAYOUTS)?))
            }
            "store_degrees" => loader.structure = Some(structure.with_stored_degrees(self.flag()?)),
            "distance_index" => {
                loader.structure = Some(structure.with_distance_index(self.flag()?))
            }
            keyword => self.set_reading(keyword, loader)?,
        }
        Ok(())
    }

    fn set_reading(&self, keyword: &str, loader: &mut Loader) -> PyResult<()> {
        let setting = Setting::named(&keyword.replace('_', "-"))
            .ok_or_else(|| PyTypeError::new_err(format!("there is no option {keyword:?}")))?;
        let values = match setting.takes() {
            Takes::Truth => vec![self.flag()?.to_string()],
            Takes::One => vec![self.text()?],
            Takes::Many => self.texts()?,
        };
        let joint = if keyword == "delimiter" { ":" } else { "" };
        values
            .iter()
            .try_for_each(|value| setting.set(loader.reading.get_or_insert_default(), value))
            .map_err(|fault| PyValueError::new_err(format!("{keyword}{joint} {fault}")))
    }
}

/// A loader that keeps the model, from which positions are indexed at the first question.
pub fn loader(keywords: &Bound<'_, PyDict>) -> PyResult<Loader> {
    let mut loader = Loader {
        keep_model: true,
        numbers_from_0: true,
        defers_checksum: true,
        defers_names: true,
        ..Loader::default()
    };
    for (keyword, value) in keywords {
        Given { keyword: keyword.extract()?, value }.set(&mut loader)?;
    }
    Ok(loader)
}
