//! A pane's sentences, tables and pictures as HTML. The style sheet shows the wide or the narrow ones.

use super::words::{element, phrase, text};
use crate::tui::export::section::Layouts;
use crate::tui::widgets::content::{Content, Part, Placed};
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::paper::Drawing;
use crate::tui::widgets::picture::{Area, Picture, svg};
use crate::tui::widgets::strip::Strip;
use crate::tui::widgets::table::{Column, Table};

const STRIP_WIDTH: usize = 42;

fn strip(strip: &Strip) -> String {
    let mut picture = Picture::default();
    strip.add(Area::new(0, 0, STRIP_WIDTH, 1), &mut picture);
    let drawing = Drawing::of(&picture, Size { width: STRIP_WIDTH, height: 1 });
    svg::in_page(&drawing, "the coins, end to end")
}

/// The last of too few cells runs on.
fn cells(name: &str, cells: &[Phrase], columns: &[Column]) -> String {
    let cell = |(place, cell): (usize, &Phrase)| {
        let attribute = match columns.len() - place {
            left if place + 1 == cells.len() && left > 1 => format!(" colspan=\"{left}\""),
            _ if columns[place].is_number => " class=\"number\"".into(),
            _ => String::new(),
        };
        format!("<{name}{attribute}>{}</{name}>", phrase(cell))
    };
    cells.iter().enumerate().map(cell).collect()
}

/// A row's coins stand beside it, or in a narrow table under it.
fn table(table: &Table, is_narrow: bool) -> String {
    let columns = &table.columns;
    let mut html = element("caption", "", &text(table.title.trim()));
    if table.has_groups() {
        let group = |columns: &[Column]| {
            format!("<th colspan=\"{}\">{}</th>", columns.len(), columns[0].group)
        };
        let groups: String =
            columns.chunk_by(|one, next| one.group == next.group).map(group).collect();
        html += &element("tr", "", &format!("<th></th>{groups}"));
    }
    if table.title.is_empty() && table.has_heading() {
        let headings: Vec<Phrase> = columns.iter().map(|column| column.heading.clone()).collect();
        html += &element("tr", "", &format!("<th></th>{}", cells("th", &headings, columns)));
    }
    for (number, row) in table.rows.iter().enumerate() {
        let class = if table.cursor == Some(number) { "now" } else { "" };
        let own = format!("<td>{}</td>{}", phrase(&row.mark), cells("td", &row.cells, columns));
        html += &match row.strip.as_ref().map(strip) {
            Some(coins) if is_narrow => {
                let width = columns.len() + 1;
                let under = format!("<td class=\"strip\" colspan=\"{width}\">{coins}</td>");
                element("tr", class, &own) + &element("tr", class, &under)
            }
            coins => {
                element("tr", class, &(own + &element("td", "strip", &coins.unwrap_or_default())))
            }
        };
    }
    if table.rows.is_empty() { String::new() } else { element("table", "", &html) }
}

pub fn sentences(pane: &Layouts) -> String {
    let parts = pane.wide.parts.iter().map(|part| &part.item);
    let texts = parts.filter_map(|part| if let Part::Text(own) = part { Some(own) } else { None });
    let line = |sentence| element("span", "", &phrase(sentence));
    texts.flatten().map(line).collect()
}

pub fn tables(pane: &Layouts) -> String {
    let of = |content: &Content, is_narrow| -> String {
        let own = |part: &Placed<Part>| {
            if let Part::Table(own) = &part.item { table(own, is_narrow) } else { String::new() }
        };
        content.parts.iter().map(own).collect()
    };
    element("div", "tables wide", &of(&pane.wide, false))
        + &element("div", "tables narrow", &of(&pane.narrow, true))
}

pub fn legend(pane: &Layouts) -> String {
    let items = pane.wide.legend.iter().map(|item| element("span", "", &phrase(item)));
    element("p", "legend", &String::from_iter(items))
}

/// One that `holds_still` keeps all its room, so that the steps of a run have one scale.
pub fn figures(pane: &Layouts, holds_still: bool) -> String {
    let of = |content: &Content| -> String {
        let figure = |part: &Placed<Part>| match &part.item {
            Part::Picture(picture) if !picture.is_empty() => {
                let frame = if holds_still { part.area.into() } else { Size::default() };
                svg::in_page(&Drawing::of(picture, frame), &content.title)
            }
            _ => String::new(),
        };
        content.parts.iter().map(figure).collect()
    };
    element("figure", "wide", &of(&pane.wide)) + &element("figure", "narrow", &of(&pane.narrow))
}
