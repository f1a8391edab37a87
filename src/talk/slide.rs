//! One slide, and how it is written.

use super::SlideSet;
use super::edit::CaptionPart;
use super::pane_name::PaneName;
use super::tab::Tab;
use super::view::{Cursors, Spot, View};
use crate::algorithm::Natural;
use crate::notation::phrases::joined;
use crate::read::{self, Rescale, SetOrFamily};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Slide {
    pub title: String,
    pub point: String,
    /// A few paragraphs, which stand beside or above the view.
    pub text: String,
    /// A slide with text needs none.
    pub set: Option<SlideSet>,
    /// Without it, the smallest counterexample is selected.
    pub k: Option<Natural>,
    pub view: View,
}

/// JSON's escapes are TOML's too. TOML also wants one for DEL.
pub(super) fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string().replace('\u{7f}', "\\u007F")
}

/// Text with line breaks keeps them in the file, where it may be edited by hand.
pub(super) fn quoted_lines(text: &str) -> String {
    if !text.contains('\n') {
        return quoted(text);
    }
    let inside = |line: &str| {
        let quoted = quoted(line);
        quoted[1..quoted.len() - 1].to_owned()
    };
    format!("\"\"\"\n{}\"\"\"", joined(text.split('\n').map(inside), "\n"))
}

/// TOML's own integers end at 2⁶³.
fn number(value: &Natural) -> String {
    i64::try_from(value).map_or(format!("\"{value}\""), |value| value.to_string())
}

impl Slide {
    pub fn of(set: SetOrFamily) -> Self {
        Self { set: Some(set.into()), ..Self::default() }
    }

    pub fn part(&self, part: CaptionPart) -> &str {
        match part {
            CaptionPart::Title => &self.title,
            CaptionPart::Point => &self.point,
            CaptionPart::Text => &self.text,
        }
    }

    pub fn has_text(&self) -> bool {
        !self.text.trim().is_empty()
    }

    /// Whether it shows an algorithm's run, or the user's, which a clicker steps through.
    pub fn has_run(&self) -> bool {
        let View { tab, zoom, only_counterexamples, .. } = self.view;
        let shows_stepper = tab == Tab::Explore && matches!(zoom, None | Some(PaneName::Stepper));
        self.set.is_some() && (tab.is_exercise() || shows_stepper && !only_counterexamples)
    }

    /// `Algorithm 2`, `Your turn` or `Atlas`.
    pub fn kind(&self) -> String {
        if self.set.is_none() {
            return "Text".into();
        }
        match self.view.tab {
            Tab::Explore if self.has_run() => self.view.run.label(),
            tab => tab.name().into(),
        }
    }

    /// The first version of the format that can hold it.
    pub(super) fn version(&self) -> i64 {
        let for_run = self.view.run.entry().version;
        if self.has_text() || for_run > 1 || self.view.tab == Tab::BeGreedy {
            for_run.max(3)
        } else if self.view != (View { run: self.view.run, ..View::default() }) {
            2
        } else {
            1
        }
    }

    /// Whatever has its usual value is left out.
    pub(super) fn to_toml(&self) -> String {
        let View { tab, zoom, run, only_counterexamples, cursors } = &self.view;
        let Cursors { modulus, rule, factorization, member, atlas } = cursors;
        let whole = self.set.as_ref().map(SlideSet::expanded);
        let set = whole.as_deref().map_or(String::new(), SetOrFamily::text);
        let reads_back = whole.is_none_or(|own| {
            read::set_or_family(&set, Rescale::MoneyOnly)
                .is_ok_and(|read| read.system() == own.system())
        });
        let text = |text: &String| (!text.is_empty()).then(|| quoted(text));
        let flag = |is_set: bool| is_set.then(|| "true".to_owned());
        let axes = |Spot { axes, .. }: &Spot| format!("[{}, {}]", axes.across + 1, axes.down + 1);
        let cursor = |Spot { x, y, .. }: &Spot| format!("[{}, {}]", number(x), number(y));
        let algorithm = if run.paper().is_some() { run.key().into() } else { quoted(run.key()) };
        let entries = [
            ("title", text(&self.title)),
            ("set", text(&set)),
            ("rescale", flag(!reads_back)),
            ("k", self.k.as_ref().map(number)),
            ("algorithm", (*run != Default::default()).then_some(algorithm)),
            ("view", (*tab != Tab::default()).then(|| quoted(&tab.key()))),
            ("zoom", zoom.map(|pane| quoted(pane.key()))),
            ("only_counterexamples", flag(*only_counterexamples)),
            ("modulus", modulus.as_ref().map(number)),
            ("rule", rule.map(|index| (index + 1).to_string())),
            ("factorization", (*factorization > 0).then(|| (factorization + 1).to_string())),
            ("n", member.map(|n| n.to_string())),
            ("axes", atlas.as_ref().map(axes)),
            ("cursor", atlas.as_ref().map(cursor)),
            ("point", text(&self.point)),
            ("text", self.has_text().then(|| quoted_lines(&self.text))),
        ];
        let lines =
            entries.into_iter().filter_map(|(key, value)| Some(format!("{key} = {}\n", value?)));
        format!("[[example]]\n{}", joined(lines, ""))
    }
}
