//! A page as HTML. Its frame, its style and its script are in `assets/page`.

mod content;
mod exercise;
mod words;

use std::io::{self, Write};

use super::section::{Body, Layouts, Section};
use crate::notation::markup::escaped;
use crate::notation::phrases;
use crate::talk::Slide;
use crate::tui::widgets::phrase::Phrase;
use content::{figures, legend, sentences, tables};
use words::{chips, element, paragraphs, phrase, text};

const TEMPLATE: &str = include_str!("../../../../assets/page/page.html");

const STYLE: &str = include_str!("../../../../assets/page/page.css");

const SCRIPTS: [&str; 2] = [
    include_str!("../../../../assets/page/exercise.js"),
    include_str!("../../../../assets/page/page.js"),
];

/// A handout lists what each step says, if there are no more than this.
const MOST_LISTED_STEPS: usize = 12;

#[derive(Clone, Copy)]
pub enum PagePart {
    Slides,
    Answers,
}

/// Fills in the template, whose blanks are names in double braces.
pub fn write_page(
    out: &mut dyn Write,
    title: &str,
    mut write_part: impl FnMut(PagePart, &mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    for piece in TEMPLATE.split("{{") {
        let (blank, rest) = piece.split_once("}}").unwrap_or(("", piece));
        match blank {
            "title" => out.write_all(text(title).as_bytes())?,
            "style" => out.write_all(STYLE.as_bytes())?,
            "script" => out.write_all(SCRIPTS.concat().as_bytes())?,
            "slides" => write_part(PagePart::Slides, out)?,
            "answers" => write_part(PagePart::Answers, out)?,
            _ => {}
        }
        out.write_all(rest.as_bytes())?;
    }
    Ok(())
}

fn pane(pane: &Layouts) -> String {
    let title = [&pane.wide.title, &pane.wide.status].into_iter().filter(|text| !text.is_empty());
    let pieces = [
        element("h3", "", &text(&phrases::joined(title, ": "))),
        figures(pane, false),
        element("p", "said", &sentences(pane)),
        tables(pane),
        legend(pane),
    ];
    element("div", "pane", &pieces.concat())
}

/// What must be seen together stands on the stage.
fn stage(step: &Layouts, outcome: &str) -> String {
    let pieces = [
        &element("h3", "", &text(&step.wide.title)),
        &figures(step, true),
        &element("p", "said", &sentences(step)),
        outcome,
    ];
    element("div", "stage", &pieces.concat())
}

fn run(steps: &[Layouts], explains: bool, outcome: &str) -> String {
    let last = steps.len() - 1;
    let listed = if explains && last < MOST_LISTED_STEPS { &steps[..last] } else { &[] };
    let script: String = listed.iter().map(|step| element("li", "", &sentences(step))).collect();
    let step = |(place, step)| {
        let outcome = if place == last { outcome } else { "" };
        element("div", "step", &(stage(step, outcome) + &tables(step)))
    };
    element("ol", "script", &script)
        + &element("div", "run", &String::from_iter(steps.iter().enumerate().map(step)))
}

/// Its bar has the colour of the verdict's first word.
fn outcome(verdict: Option<&Phrase>, slide: &Slide) -> String {
    let kind = verdict.map_or("", |verdict| words::class(verdict.pieces[0].ink));
    let verdict = element("p", "verdict", &verdict.map_or(String::new(), phrase));
    let point = element("p", "point", &escaped(&slide.point));
    element("div", &format!("outcome is-{kind}"), &(point + &verdict))
}

fn heading(number: u64, slide: &Slide) -> String {
    let title = if slide.title.is_empty() { slide.kind() } else { slide.title.clone() };
    format!("<h2><span class=\"place\">{number}</span> {}</h2>\n", escaped(&title))
}

fn coins(slide: &Slide) -> String {
    slide.set.as_ref().map_or(String::new(), |set| chips(set.expanded().system()))
}

pub fn section(number: u64, slide: &Slide, section: &Section) -> String {
    let outcome = outcome(section.verdict.as_ref(), slide);
    let body = match &section.body {
        Body::TextAlone => outcome,
        Body::Panes(panes) => outcome + &String::from_iter(panes.iter().map(pane)),
        Body::Run { steps, explains } => run(steps, *explains, &outcome),
        Body::Exercise(own) => exercise::question(own, slide),
    };
    let inside = [heading(number, slide), paragraphs(&slide.text), coins(slide), body].concat();
    format!("<section id=\"{number}\">\n{inside}</section>\n")
}

pub fn answer(number: u64, slide: &Slide, end: &Layouts) -> String {
    let inside = [heading(number, slide), coins(slide), stage(end, &outcome(None, slide))].concat();
    format!("<article data-slide=\"{number}\">\n{inside}</article>\n")
}
