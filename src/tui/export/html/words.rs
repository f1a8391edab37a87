//! Words and coins as HTML.

use crate::notation::markup::escaped;
use crate::notation::unit::CoinSystem;
use crate::talk::prose;
use crate::tui::widgets::phrase::{Phrase, Piece};
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::theme::paper;
use crate::tui::widgets::{coins, fit};

const MOST_COINS: usize = 40;

const MOST_DIGITS: usize = 60;

/// Our own words, whose longest numbers lose their middle digits.
pub fn text(words: &str) -> String {
    escaped(&fit::short_numbers(words, MOST_DIGITS))
}

/// `inside` is HTML already. An element with nothing in it is left out.
pub fn element(name: &str, class: &str, inside: &str) -> String {
    match (inside, class) {
        ("", _) => String::new(),
        (_, "") => format!("<{name}>{inside}</{name}>\n"),
        _ => format!("<{name} class=\"{class}\">{inside}</{name}>\n"),
    }
}

pub fn chip(element: &str, index: usize, name: &str) -> String {
    let colour = paper::coin(index).rgb;
    let name = text(name.trim());
    format!("<{element} class=\"coin\" style=\"background:#{colour:06x}\">{name}</{element}>")
}

pub fn chips(set: &CoinSystem) -> String {
    let one = |index: usize| match coins::goes_by_symbol(set, index) {
        true => chip("span", index, &format!("{} = {}", coins::symbol(index), set.coin(index))),
        false => chip("span", index, &coins::name(set, index)),
    };
    let mut all: Vec<String> = (0..set.len().min(MOST_COINS)).map(one).collect();
    if set.len() > MOST_COINS {
        all.push(format!("and {} more", set.len() - MOST_COINS));
    }
    element("p", "coins", &format!("Coins {}", all.join(" ")))
}

pub fn paragraphs(words: &str) -> String {
    let line = |line: &String| match line.strip_prefix("- ") {
        Some(item) => element("span", "item", &escaped(item)),
        None if prose::indent(line) > 0 => element("span", "set-in", &escaped(line.trim())),
        None => element("span", "", &escaped(line.trim())),
    };
    let paragraph =
        |lines: &prose::Paragraph| element("p", "", &String::from_iter(lines.iter().map(line)));
    element("div", "text", &String::from_iter(prose::paragraphs(words).iter().map(paragraph)))
}

pub fn class(ink: Ink) -> &'static str {
    match ink {
        Ink::Plain | Ink::Like(_) | Ink::Coin(_) | Ink::Tint(_) => "plain",
        Ink::Strong | Ink::Selected | Ink::Heading => "strong",
        Ink::Faint | Ink::Line | Ink::Range => "faint",
        Ink::Losing => "losing",
        Ink::Winning => "winning",
    }
}

pub fn phrase(phrase: &Phrase) -> String {
    let piece = |Piece { text: words, ink }: &Piece| match ink {
        Ink::Tint(index) if !words.contains(char::is_alphanumeric) => {
            let colour = paper::dark_coin(*index).rgb;
            format!("<span style=\"color:#{colour:06x}\">{}</span>", text(words))
        }
        Ink::Coin(index) | Ink::Tint(index) => chip("span", *index, words),
        Ink::Plain => text(words),
        _ => format!("<span class=\"{}\">{}</span>", class(*ink), text(words)),
    };
    phrase.pieces.iter().map(piece).collect()
}
