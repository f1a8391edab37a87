//! The top lines: the tabs or a slide's title, then the coins with their verdict, then a caption or a point.

mod set;

use ratatui::layout::Rect;

use crate::algorithm::Direction;
use crate::notation::{algebra, printable};
use crate::talk::Slide;
use crate::talk::tab::Tab;
use crate::tui::app::footer;
use crate::tui::state::action::{Action, Motion, Variation};
use crate::tui::state::keys::{self, Hint, hint};
use crate::tui::state::{Caption, Scene};
use crate::tui::widgets::content::{Layer, Placed};
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::{Point, Size, span};
use crate::tui::widgets::phrase::{self, Phrase};
use crate::tui::widgets::picture::{Area, Highlight, Ink, Paint, Picture};
use crate::tui::widgets::theme::Theme;

/// The most that a title, a caption or a point takes.
const MOST_LINES: usize = 3;

/// A lower window has room for one line alone.
const LEAST_HEIGHT: u16 = 12;

/// The lines so far.
struct TopLines<'a> {
    scene: &'a Scene,
    theme: &'a Theme,
    width: usize,
    height: usize,
    picture: Picture,
}

pub fn layer(scene: &Scene, theme: &Theme, window: Rect) -> Layer {
    let mut header = TopLines {
        scene,
        theme,
        width: window.width.into(),
        height: 0,
        picture: Picture::default(),
    };
    match scene.slide() {
        _ if window.height < LEAST_HEIGHT && !scene.shows_text_alone() => {}
        Some(slide) => header.add_title(slide),
        None => header.add_tabs(),
    }
    if !scene.shows_text_alone() {
        set::add(scene, header.width, header.height, &mut header.picture);
        header.height += 1;
    }
    match scene.slide() {
        _ if window.height < LEAST_HEIGHT => {}
        Some(slide) => header.add_point(slide),
        None => header.add_caption(),
    }
    Placed {
        area: Rect { height: span(header.height).min(window.height), ..window },
        item: header.picture,
    }
}

/// `2 of 5`.
fn place_in_talk(scene: &Scene) -> String {
    let index = scene.presentation.as_ref().map_or(0, |presentation| presentation.index);
    format!("{} of {}", index + 1, scene.slides().len())
}

impl TopLines<'_> {
    fn lines(&self, text: &Phrase, margin: usize) -> Vec<Phrase> {
        let room = Size { width: self.width.saturating_sub(margin), height: MOST_LINES };
        phrase::lines(&[text.spelled(self.theme).into_owned()], room)
    }

    fn add_lines(&mut self, lines: Vec<Phrase>) {
        for line in lines {
            self.picture.phrase(1, self.height, line);
            self.height += 1;
        }
    }

    /// A tab that has no place of its own takes that of More.
    fn add_tabs(&mut self) {
        const NAMED: [Tab; 3] = [Tab::Explore, Tab::Factorizations, Tab::Chart];

        /// A narrower window names only the tab in sight.
        const LEAST_WIDTH: usize = 50;
        let current = self.scene.place.view.tab;
        let mut x = 0;
        let mut add = |name: Phrase, action: Action| {
            self.picture.button(Area::new(x, 0, name.width(), 1), action);
            let start = x;
            x += name.width();
            self.picture.phrase(start, 0, name);
        };
        let name = |tab: Tab| {
            let ink = if tab == current { Ink::Selected } else { Ink::Faint };
            Phrase::new(format!(" {} ", tab.name()), ink)
        };
        for tab in NAMED.into_iter().filter(|&tab| self.width >= LEAST_WIDTH || tab == current) {
            add(name(tab), Action::Show(tab));
        }
        let more = if NAMED.contains(&current) { Phrase::faint(" More") } else { name(current) };
        add(more.and(format!(" {}  ", keys::name(Action::Tabs)), Ink::Strong), Action::Tabs);
        let hints = vec![
            hint(&[Action::Gallery], "examples"),
            hint(&[Action::Find], "find"),
            hint(&[Action::Help], "help"),
        ];
        self.add_hints(hints, x, 1);
    }

    /// Ends a line with those of `hints` that have room between `x` and a `margin`.
    fn add_hints(&mut self, mut hints: Vec<Hint>, x: usize, margin: usize) {
        let width = |hints: &[Hint]| footer::hints_width(hints, 2, self.theme);
        while x + width(&hints) > self.width && !hints.is_empty() {
            hints.remove(0);
        }
        let x = x.max(self.width.saturating_sub(width(&hints) + margin));
        footer::add_hints(&hints, 2, Point { x, y: self.height }, self.theme, &mut self.picture);
        self.height += 1;
    }

    /// A bar across the window. A slide with no title goes by its kind.
    fn add_title(&mut self, slide: &Slide) {
        let place = place_in_talk(self.scene);
        let title = if slide.title.is_empty() { slide.kind() } else { printable(&slide.title) };
        self.add_lines(self.lines(&title.into(), place.len() + 4));
        self.picture.text_before(self.width.saturating_sub(1), 0, place, Ink::Plain);
        self.picture
            .highlight(Area::new(0, 0, self.width, self.height), Highlight::Ink(Ink::Selected));
    }

    /// A point tells the outcome. It keeps its lines while it is held back, so that nothing jumps.
    fn add_point(&mut self, slide: &Slide) {
        if slide.point.is_empty() {
            return;
        }
        let lines = self.lines(&Phrase::strong(printable(&slide.point)), 2);
        if self.scene.shows_verdict() {
            self.add_lines(lines);
        } else {
            self.height += lines.len();
        }
    }

    /// A detour from a talk, and an example's title and point, or else the family.
    fn add_caption(&mut self) {
        if self.scene.is_on_detour() {
            self.add_detour();
        }
        let subject = &self.scene.place.subject;
        if let Some(Caption { title, point }) = &subject.caption {
            let between = if title.ends_with(['?', '!', '.', ':']) { " " } else { ": " };
            let point = if self.scene.shows_verdict() {
                format!("{between}{point}")
            } else {
                String::new()
            };
            self.add_lines(self.lines(&Phrase::strong(title).and(point, Ink::Plain), 2));
        } else if let Some(member) = subject.member() {
            const STEPS: &[Action] = &[
                Action::Vary(Variation::Family(Direction::Backward)),
                Action::Vary(Variation::Family(Direction::Forward)),
            ];
            let ending = format!(" at n = {}", member.n);
            let name = self.theme.spell(&printable(&algebra::name(member.family.text())));
            let name = fit::truncated(&name, self.width.saturating_sub(23 + ending.len()));
            let line = Phrase::strong("Family: ").and(name + &ending, Ink::Plain);
            let end = line.width() + 3;
            self.picture.phrase(1, self.height, line);
            self.add_hints(vec![hint(STEPS, "step n")], end, self.width);
        }
    }

    fn add_detour(&mut self) {
        let place = place_in_talk(self.scene);
        let words =
            if self.width >= 70 { " A detour: a question from the room " } else { " A detour " };
        self.picture.text(1, self.height, words, Ink::tile(Paint::Muted));
        self.picture.text_before(self.width.saturating_sub(1), self.height, &place, Ink::Faint);
        let back = hint(&[Action::Move(Motion::Page(Direction::Forward))], "back to slide");
        self.add_hints(vec![back], words.len() + 2, place.len() + 2);
    }
}
