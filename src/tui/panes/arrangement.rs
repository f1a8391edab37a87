//! The panes of the tab in sight: where they lie, and which of them gets the keys.
//!
//! ```text
//! ╭ grid ──────╮╭ table ──────╮╭ chart, if there is room ╮
//! ╰────────────╯╰─────────────╯╰─────────────────────────╯
//! ╭ stepper ─────────────────────────────────────────────╮
//! ╰──────────────────────────────────────────────────────╯
//! ```

use std::collections::HashMap;
use std::mem;
use std::time::Duration;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Position as ScreenPosition, Rect};

use super::pane::{Context, Medium, Needs, Pane, Priority};
use super::report::Report;
use crate::algorithm::Direction;
use crate::talk::pane_name::PaneName;
use crate::talk::tab::Tab;
use crate::tui::state::action::{Action, Motion, Reaction};
use crate::tui::state::work::Serial;
use crate::tui::state::{Scene, keys};
use crate::tui::widgets::content::{Content, Placed};
use crate::tui::widgets::geometry::span;
use crate::tui::widgets::theme::Theme;

/// In a narrower body, or where a pane would be lower, one pane has the body alone.
const LEAST_WIDTH: u16 = 70;

const LEAST_HEIGHT: u16 = 6;

#[derive(Default)]
pub struct Panes {
    /// Those that have been used with this set.
    kept: HashMap<PaneName, Box<dyn Pane>>,
    set_id: Serial,
    /// Those that the focus can go to.
    available: Vec<PaneName>,
    shown: Vec<Placed<PaneName>>,
}

fn width(row: &[(PaneName, Needs)]) -> usize {
    row.iter().map(|(_, needs)| needs.width).sum()
}

impl Panes {
    fn pane(&mut self, name: PaneName) -> &mut dyn Pane {
        &mut **self.kept.entry(name).or_insert_with(|| super::new(name))
    }

    fn is_shown(&self, name: PaneName) -> bool {
        self.shown.iter().any(|shown| shown.item == name)
    }

    pub fn at(&self, position: ScreenPosition) -> Option<PaneName> {
        self.shown.iter().find(|shown| shown.area.contains(position)).map(|shown| shown.item)
    }

    /// The pane that gets the keys first.
    pub fn focused(&self, scene: &Scene) -> PaneName {
        let chosen = scene.zoomed().or(scene.focus.filter(|name| self.available.contains(name)));
        let usual = match scene.place.view.tab {
            Tab::Explore if !scene.has_run() => PaneName::Table,
            tab => super::lead(tab),
        };
        chosen.unwrap_or(usual)
    }

    /// The panes of the tab: the focused one, the leading one, and then the others.
    fn by_focus(&self, scene: &Scene) -> Vec<PaneName> {
        let mut all = scene.place.view.tab.panes();
        all.sort_by_key(|&name| {
            (name != self.focused(scene), name != super::lead(scene.place.view.tab))
        });
        all
    }

    /// The panes of a row that want room and can have it, each with its needs.
    fn row(&mut self, names: &[PaneName], scene: &Scene, body: Rect) -> Vec<(PaneName, Needs)> {
        // Even the size of a pane that is held back could tell something.
        let needs = |&name: &PaneName| match scene.shows_pane(name)
            || scene.place.view.tab == Tab::Explore
        {
            true => Some((name, self.pane(name).needs(scene, body.into())?)),
            false => Some((name, Needs::default())),
        };
        let mut row: Vec<_> = names.iter().filter_map(needs).collect();
        while width(&row) > body.width.into()
            && let Some(last) = row.iter().rposition(|(_, needs)| needs.priority != Priority::Usual)
        {
            let (name, needs) = row.remove(last);
            if needs.priority == Priority::Urgent {
                row[last - 1].0 = name;
            }
        }
        row
    }

    fn arrange(&mut self, scene: &Scene, body: Rect) {
        let names = scene.place.view.tab.panes();
        let rows = names.chunk_by(|one, next| one.entry().row == next.entry().row);
        let rows: Vec<_> = rows.map(|names| self.row(names, scene, body)).collect();
        let heights =
            rows.iter().map(|row| row.first().map_or(Length(0), |(_, needs)| needs.height));
        self.shown.clear();
        for (row, area) in rows.iter().zip(&*Layout::vertical(heights).split(body)) {
            // Where there is not enough for all, the first is served first.
            let is_short = row.len() > 1 && width(row) > body.width.into();
            let share = |(place, (_, needs)): (usize, &(_, Needs))| {
                if is_short && place == 0 {
                    Length(span(needs.width))
                } else {
                    Fill(span(needs.width))
                }
            };
            let areas = Layout::horizontal(row.iter().enumerate().map(share)).split(*area);
            self.shown
                .extend(row.iter().zip(&*areas).map(|(&(item, _), &area)| Placed { area, item }));
        }
        self.available = self.shown.iter().map(|shown| shown.item).collect();
        let is_cramped = body.width < LEAST_WIDTH
            || self.shown.iter().any(|shown| shown.area.height < LEAST_HEIGHT);
        if is_cramped || scene.zoomed().is_some() {
            self.shown = vec![Placed { area: body, item: self.focused(scene) }];
        }
        self.shown.retain(|shown| !shown.area.is_empty());
    }

    /// Lays out the tab in `body`, and returns what each pane in sight shows.
    pub fn contents(
        &mut self,
        scene: &Scene,
        theme: &Theme,
        body: Rect,
    ) -> Vec<(PaneName, Placed<Content>)> {
        if mem::replace(&mut self.set_id, scene.work.set_id()) != scene.work.set_id() {
            self.kept.clear();
        }
        self.arrange(scene, body);
        // The leading pane's questions are the most pressing.
        let mut shown = self.shown.clone();
        shown.sort_by_key(|shown| shown.item != super::lead(scene.place.view.tab));
        let is_alone = shown.len() == 1;
        let content = |Placed { area, item: name }| {
            let context = Context {
                scene,
                theme,
                area: area.inner(Margin::new(1, 1)),
                medium: Medium::Screen,
                is_alone,
            };
            // A pane that is held back keeps its place, so that nothing moves when it is revealed.
            let item = if scene.shows_pane(name) {
                self.pane(name).content(context)
            } else {
                let key = keys::name(Action::Reveal);
                let words = format!("This would give the answer away. Press {key} to reveal it.");
                Content::titled("Held back").saying(context.padded(), words)
            };
            (name, Placed { area, item })
        };
        shown.into_iter().map(content).collect()
    }

    /// Goes to the tab of a pane, and to the pane itself if it is out of sight there.
    pub fn bring_into_sight(&self, name: PaneName, scene: &mut Scene) {
        let has_pane = |tab: &Tab| tab.has(name);
        if !has_pane(&scene.place.view.tab) {
            Tab::all().find(has_pane).into_iter().for_each(|tab| scene.show_tab(tab));
        } else if !self.is_shown(name) {
            scene.focus_on(name);
        }
    }

    /// A pane that is held back takes no actions, since they could tell what it holds.
    fn offer(&mut self, name: PaneName, action: Action, scene: &mut Scene) -> Reaction {
        if scene.shows_pane(name) { self.pane(name).act(action, scene) } else { Reaction::Ignored }
    }

    /// Offers `action` to the focused pane, and then to one whose own it is.
    pub fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let focused = self.focused(scene);
        let lead = matches!(action, Action::Move(_) | Action::Confirm)
            .then(|| super::lead(scene.place.view.tab));
        let home = action.home().filter(|&home| scene.place.view.tab.has(home));
        let reaction = self.offer(focused, action, scene);
        match lead.or(home).filter(|&next| next != focused && reaction == Reaction::Ignored) {
            None => reaction,
            Some(next) => {
                let reaction = self.offer(next, action, scene);
                if reaction != Reaction::Ignored {
                    self.bring_into_sight(next, scene);
                }
                reaction
            }
        }
    }

    /// With one pane, it is the next tab.
    pub fn focus_beside(&self, direction: Direction, scene: &mut Scene) {
        let open: Vec<PaneName> =
            self.available.iter().copied().filter(|&name| name != PaneName::Steps).collect();
        let here = open.iter().position(|&name| name == self.focused(scene)).unwrap_or(0);
        if self.has_several() {
            scene.focus_on(open[direction.around(here, open.len())]);
        } else {
            scene.show_next_tab(direction);
        }
    }

    pub fn has_several(&self) -> bool {
        self.available.len() > 1
    }

    /// The wheel moves by a line, in a pane that has no other use for it.
    pub fn scroll(&mut self, name: PaneName, direction: Direction, scene: &mut Scene) {
        if self.offer(name, Action::Wheel(direction), scene) == Reaction::Ignored {
            self.offer(name, Action::Move(Motion::Line(direction)), scene);
        }
    }

    /// Only what is in sight moves.
    pub fn tick(&mut self, elapsed: Duration, scene: &mut Scene) {
        for shown in self.shown.clone() {
            self.pane(shown.item).act(Action::Tick(elapsed), scene);
        }
    }

    /// What the panes in sight have to take away, the likeliest first. The verdict comes last.
    pub fn reports(&mut self, scene: &Scene) -> Vec<Report> {
        let mut names = self.by_focus(scene);
        names.retain(|&name| self.is_shown(name));
        let own = names.into_iter().flat_map(|name| self.pane(name).reports(scene));
        own.chain([Report::verdict()]).collect()
    }

    /// The panes of the tab that make a figure, the likeliest first.
    pub fn figures(&self, scene: &Scene) -> Vec<PaneName> {
        let mut names = self.by_focus(scene);
        names.retain(|&name| name.figure(scene.place.view.run).is_some());
        names
    }
}
