//! What a set of crates documents, read from rustdoc's JSON, wherever each item is defined.

use std::collections::{BTreeMap, HashMap};

use serde_json::Value;

/// Each documented path, member and impl, with its signature.
pub type Promises = BTreeMap<String, String>;

/// Stands in a signature for a type or trait of ours that has no documented path.
const UNNAMED: &str = "(undocumented)";

/// The parts of the JSON that no caller can depend on, or that are listed as members.
const IGNORED: &str = "id impls implementations items variants fields has_stripped_fields \
    has_stripped_variants has_body provided_trait_methods is_synthetic is_crate expr value";

/// The keys that only wrap a type, and are left out of its text.
const BARE: &str = "resolved_path generic primitive type angle_bracketed args sig";

/// An item of one crate's JSON. For another crate's item, that holds only the path.
#[derive(Clone, Copy)]
struct Item<'a> {
    krate: &'a Value,
    id: &'a Value,
}

impl<'a> Item<'a> {
    fn get(self, field: &str) -> &'a Value {
        &self.krate["index"][self.id.to_string()][field]
    }

    /// Such as `("struct", its fields and generics)`.
    fn kind(self) -> (&'a str, &'a Value) {
        let inner = self.get("inner").as_object().and_then(|inner| inner.iter().next());
        inner.map_or(("", &Value::Null), |(kind, body)| (kind, body))
    }

    /// Where it is defined. Unlike the id, this is the same in every crate's JSON.
    fn definition(self) -> String {
        let summary = &self.krate["paths"][self.id.to_string()];
        let path: Vec<_> = list(&summary["path"]).filter_map(Value::as_str).collect();
        format!("{} {}", path.join("::"), summary["kind"].as_str().unwrap_or_default())
    }

    fn has(self, attribute: &str) -> bool {
        list(self.get("attrs")).any(|found| found == attribute || found["other"] == attribute)
    }

    fn is_shown(self) -> bool {
        !self.id.is_null() && !self.has("#[doc(hidden)]")
    }

    /// Its items, variants or fields, hidden ones too.
    fn members(self) -> impl Iterator<Item = Self> {
        let (body, shape) = (self.kind().1, &self.kind().1["kind"]);
        let fields = [&shape["tuple"], &shape["plain"]["fields"], &shape["struct"]["fields"]];
        let ids = [&body["items"], &body["variants"]].into_iter().chain(fields).flat_map(list);
        ids.map(move |id| Self { id, ..self })
    }

    fn name(self) -> &'a str {
        self.get("name").as_str().unwrap_or_default()
    }
}

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

fn items(krate: &Value) -> impl Iterator<Item = Item<'_>> {
    let index = krate["index"].as_object().into_iter().flatten();
    index.map(move |(_, item)| Item { krate, id: &item["id"] }).filter(|i| i.get("crate_id") == 0)
}

pub struct Docs<'a> {
    crates: &'a [Value],
    by_definition: HashMap<String, Item<'a>>,
    by_path: BTreeMap<(String, &'a str), Item<'a>>,
    /// What signatures call each definition: its first documented path that the release has too.
    names: HashMap<String, String>,
}

impl<'a> Docs<'a> {
    pub fn new(crates: &'a [Value], release: Option<&Promises>) -> Self {
        let by_definition = crates.iter().flat_map(items).map(|i| (i.definition(), i)).collect();
        let mut docs = Self { crates, by_definition, by_path: [].into(), names: [].into() };
        for krate in crates {
            let root = Item { krate, id: &krate["root"] };
            docs.export(root.name(), root);
        }
        for ((path, kind), item) in docs.by_path.iter().rev() {
            if release.is_none_or(|release| release.contains_key(&format!("{kind} {path}"))) {
                docs.names.insert(item.definition(), path.clone());
            }
        }
        docs
    }

    /// Notes that `path` leads to `item`, and likewise for all that a module shows.
    fn export(&mut self, path: &str, item: Item<'a>) {
        self.by_path.insert((path.into(), item.kind().0), item);
        for member in item.members().filter(|m| item.kind().0 == "module" && m.is_shown()) {
            let ("use", import) = member.kind() else {
                self.export(&format!("{path}::{}", member.name()), member);
                continue;
            };
            let target = Item { id: &import["id"], ..member };
            let target = self.by_definition.get(&target.definition()).copied().unwrap_or(target);
            if import["is_glob"] == true {
                self.export(path, target);
            } else if target.is_shown() {
                let name = import["name"].as_str().unwrap_or_default();
                self.export(&format!("{path}::{name}"), target);
            }
        }
    }

    pub fn promises(&self) -> Promises {
        let mut promises = Promises::new();
        for ((path, kind), &item) in &self.by_path {
            if self.names.get(&item.definition()) == Some(path) && *kind != "module" {
                self.describe(path, item, &mut promises);
            } else {
                let name = self.names.get(&item.definition()).filter(|_| *kind != "module");
                promises.insert(format!("{kind} {path}"), name.cloned().unwrap_or_default());
            }
        }
        for block in self.crates.iter().flat_map(items).filter(|item| item.is_shown()) {
            let ("impl", body) = block.kind() else { continue };
            let text = |part: &str| self.text(block.krate, &body[part], &[]);
            let (owner, of_trait, bounds) = (text("for"), text("trait"), text("generics"));
            let header = format!("{of_trait} for {owner}");
            // Callers cannot name these auto traits.
            let is_unstable = ["::Freeze", "::UnsafeUnpin"].iter().any(|t| of_trait.ends_with(t));
            let is_promised = body["blanket_impl"].is_null() && body["is_negative"] == false;
            if !is_promised || is_unstable || header.contains(UNNAMED) {
                continue;
            }
            let prefix = if of_trait.is_empty() { owner.clone() } else { format!("<{header}>") };
            // A trait fixes the signatures of its methods, so only associated types are added.
            let is_own = |member: &Item<'_>| of_trait.is_empty() || member.kind().0 == "assoc_type";
            for member in block.members().filter(|member| member.is_shown()).filter(is_own) {
                let signature = self.text(block.krate, member.kind().1, &[("Self", owner.clone())]);
                promises.insert(format!("{prefix}::{}", member.name()), signature + &bounds);
            }
            if !of_trait.is_empty() {
                promises.insert(format!("impl {header}"), bounds);
            }
        }
        promises
    }

    /// Adds an item and its members.
    fn describe(&self, path: &str, item: Item<'a>, promises: &mut Promises) {
        let (kind, body) = item.kind();
        let signature =
            if kind == "macro" { String::new() } else { self.text(item.krate, body, &[]) };
        promises.insert(format!("{kind} {path}"), signature);
        // Callers may match every variant, fill every field and implement every required item.
        let is_open = item.has("non_exhaustive")
            || body["kind"]["plain"]["has_stripped_fields"] == true
            || !item.members().all(Item::is_shown) && kind != "trait";
        if !is_open && matches!(kind, "struct" | "enum" | "variant" | "trait") {
            let has_default = |member: &Item<'_>| member.kind().1["has_body"] == true;
            let required = item.members().filter(|member| !has_default(member));
            let mut names: Vec<_> = required.map(Item::name).collect();
            names.sort_unstable();
            promises.insert(format!("the full list of members of {path}"), names.join(" "));
        }
        for member in item.members().filter(|member| member.is_shown()) {
            self.describe(&format!("{path}::{}", member.name()), member, promises);
        }
    }

    /// A part of the JSON as text that stays the same when a type moves, or is written through an
    /// alias or as `Self`. `known` holds the values of `Self` or of an alias's parameters.
    fn text(&self, krate: &Value, json: &Value, known: &[(&str, String)]) -> String {
        let text = |json: &Value| self.text(krate, json, known);
        let join = |parts: Vec<String>| {
            parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
        };
        match json {
            Value::Null | Value::Bool(false) => String::new(),
            Value::String(word) => {
                known.iter().find(|(name, _)| name == word).map_or(word, |(_, is)| is).clone()
            }
            Value::Array(parts) => join(parts.iter().map(text).collect()),
            Value::Object(path) if path.contains_key("path") => {
                let definition = Item { krate, id: &json["id"] }.definition();
                let ours = self.by_definition.get(&definition);
                if let Some((alias, ("type_alias", body))) = ours.map(|item| (item, item.kind())) {
                    let mut given = list(&json["args"]["angle_bracketed"]["args"]).map(text);
                    let values = list(&body["generics"]["params"]).filter_map(|parameter| {
                        let default =
                            || self.text(alias.krate, &parameter["kind"]["type"]["default"], &[]);
                        Some((parameter["name"].as_str()?, given.next().unwrap_or_else(default)))
                    });
                    return self.text(alias.krate, &body["type"], &values.collect::<Vec<_>>());
                }
                let foreign = definition.split(' ').next().filter(|_| ours.is_none());
                let name = self.names.get(&definition).map(String::as_str).or(foreign);
                let (name, arguments) = (name.unwrap_or(UNNAMED), text(&json["args"]));
                if arguments.is_empty() { name.into() } else { format!("{name}<{arguments}>") }
            }
            Value::Object(fields) => {
                let field = |(key, value): (&String, &Value)| {
                    let inside = match (key.as_str(), value.as_array()) {
                        _ if IGNORED.split(' ').any(|ignored| ignored == key) => String::new(),
                        // Private fields are null, and may be laid out in any way.
                        ("tuple", Some(ids)) if ids.iter().all(Value::is_null) => String::new(),
                        // A tuple's fields are members, and a parameter's name is free to change.
                        ("tuple", Some(ids)) if !ids.iter().any(Value::is_object) => "..".into(),
                        ("inputs", Some(inputs)) if inputs.iter().all(Value::is_array) => {
                            join(inputs.iter().map(|input| text(&input[1])).collect())
                        }
                        _ => self.text(krate, value, known),
                    };
                    let is_bare = BARE.split(' ').any(|bare| bare == key) || inside.is_empty();
                    if is_bare { inside } else { format!("{key}({inside})") }
                };
                join(fields.iter().map(field).collect())
            }
            other => other.to_string(),
        }
    }
}
