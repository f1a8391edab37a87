//! The tabs, the panes in each, and which of them has the focus.

use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};

use super::action::{Action, View};
use super::draw::canvas::{Canvas, Point};
use super::draw::frame::Frame;
use super::figure::Figure;
use super::keys::{Hint, hint};
use super::layout::{self, Needs};
use super::panes::atlas::Atlas;
use super::panes::chart::Chart;
use super::panes::factorizations::Factorizations;
use super::panes::family::{Verdicts, Why};
use super::panes::grid::Grid;
use super::panes::groups::Groups;
use super::panes::invariants::Invariants;
use super::panes::pane::{Context, Pane, Reaction};
use super::panes::rules::Rules;
use super::panes::staircase::Staircase;
use super::panes::stepper::Stepper;
use super::panes::table::Table;
use super::report::Report;
use super::scene::Scene;
use super::theme::Theme;
use super::work::Work;
use crate::algorithm::Direction;

/// The list of tabs: each has its rows of panes, and the pane that has the focus at first.
fn all() -> Vec<Tab> {
    fn new<P: Pane + Default + 'static>() -> Box<dyn Pane> {
        Box::<P>::default()
    }
    vec![
        Tab::new(
            View::Explore,
            "Explore",
            1,
            vec![
                vec![new::<Grid>(), new::<Table>(), Box::new(Chart::extra())],
                vec![new::<Stepper>()],
            ],
        ),
        Tab::new(View::Rules, "Rules", 0, vec![vec![new::<Rules>()], vec![new::<Staircase>()]]),
        Tab::new(View::Factorizations, "Factorizations", 0, vec![vec![new::<Factorizations>()]]),
        Tab::new(View::Chart, "Chart", 0, vec![vec![new::<Chart>()]]),
        Tab::new(View::Atlas, "Atlas", 0, vec![vec![new::<Atlas>()]]),
        Tab::new(View::Family, "Family", 0, vec![vec![new::<Verdicts>()], vec![new::<Why>()]]),
        Tab::new(
            View::Invariants,
            "Invariants",
            1,
            vec![vec![new::<Invariants>()], vec![new::<Groups>()]],
        ),
    ]
}

struct Slot {
    pane: Box<dyn Pane>,
    row: usize,
    /// Empty while the pane is out of sight.
    area: Rect,
    /// An extra pane is passed over while there is no room for it.
    is_available: bool,
}

pub struct Tab {
    pub view: View,
    pub name: &'static str,
    slots: Vec<Slot>,
    focus: usize,
}

pub struct Tabs {
    pub all: Vec<Tab>,
    pub current: usize,
    is_zoomed: bool,
}

fn inside(area: Rect) -> Rect {
    area.inner(Margin::new(1, 1))
}

fn draw_held_back(canvas: &mut Canvas<'_>) -> Frame {
    let theme = canvas.theme;
    let width = canvas.width();
    let middle = canvas.height() / 2;
    canvas.put_within(0, width, middle.saturating_sub(1), "What is your guess?", theme.strong);
    canvas.put_within(0, width, middle + 1, "This shows when the run ends.", theme.faint);
    Frame::titled("Held back")
}

impl Tab {
    fn new(view: View, name: &'static str, focus: usize, rows: Vec<Vec<Box<dyn Pane>>>) -> Self {
        let slot = |row| move |pane| Slot { pane, row, area: Rect::ZERO, is_available: true };
        let slots =
            rows.into_iter().enumerate().flat_map(|(row, panes)| panes.into_iter().map(slot(row)));
        Self { view, name, slots: slots.collect(), focus }
    }

    /// Returns whether any pane moved. Without room for all, the focused one shows alone.
    fn arrange(&mut self, scene: &Scene, body: Rect, is_zoomed: bool) -> bool {
        let needs =
            |row: &[Slot]| row.iter().map(|slot| slot.pane.needs(scene, body.into())).collect();
        let rows: Vec<Vec<Needs>> =
            self.slots.chunk_by(|one, next| one.row == next.row).map(needs).collect();
        let together = layout::arrange(body, &rows);
        for ((index, slot), needs) in self.slots.iter_mut().enumerate().zip(rows.concat()) {
            let has_room = together.as_ref().is_some_and(|areas| !areas[index].is_empty());
            slot.is_available = has_room || needs.rank != layout::Rank::Extra;
        }
        if !self.slots[self.focus].is_available {
            self.move_focus(Direction::Down);
        }
        let mut has_moved = false;
        for (index, slot) in self.slots.iter_mut().enumerate() {
            let area = match &together {
                Some(areas) if !is_zoomed => areas[index],
                _ if index == self.focus => body,
                _ => Rect::ZERO,
            };
            has_moved |= std::mem::replace(&mut slot.area, area) != area;
        }
        has_moved
    }

    fn move_focus(&mut self, direction: Direction) {
        let count = self.slots.len();
        let others =
            std::iter::successors(Some(self.focus), |&index| Some(direction.around(index, count)));
        self.focus =
            others.skip(1).take(count).find(|&index| self.slots[index].is_available).unwrap_or(0);
    }

    /// The indices of the panes, the focused one first.
    fn by_focus(&self) -> impl Iterator<Item = usize> + use<> {
        let focus = self.focus;
        [focus].into_iter().chain((0..self.slots.len()).filter(move |&index| index != focus))
    }
}

impl Default for Tabs {
    fn default() -> Self {
        Self { all: all(), current: 0, is_zoomed: false }
    }
}

impl Tabs {
    fn tab(&self) -> &Tab {
        &self.all[self.current]
    }

    pub fn show(&mut self, view: View) {
        self.current = self.all.iter().position(|tab| tab.view == view).unwrap_or(0);
    }

    /// Lays out the current tab and fills its panes. What they hold may change the layout once.
    pub fn fetch(&mut self, scene: &mut Scene, theme: &Theme, body: Rect, work: &mut Work) {
        let tab = &mut self.all[self.current];
        scene.probe = None;
        scene.listed = None;
        scene.selected_member = None;
        for round in 0..2 {
            if !tab.arrange(scene, body, self.is_zoomed) && round > 0 {
                break;
            }
            let mut slots: Vec<&mut Slot> =
                tab.slots.iter_mut().filter(|slot| slot.is_available).collect();
            slots.sort_by_key(|slot| !slot.pane.leads());
            for slot in slots {
                slot.pane.fetch(Context { scene, theme, size: inside(slot.area).into(), work });
                slot.pane.share(scene);
            }
        }
    }

    /// Goes to the pane that `action` is for, if that is out of sight. It must then be fetched.
    pub fn reveal_for(&mut self, action: Action) -> bool {
        let owner = |tab: &Tab| tab.slots.iter().position(|slot| slot.pane.owns(action));
        let mut tabs = [self.current].into_iter().chain(0..self.all.len());
        let Some((tab, index)) = tabs.find_map(|tab| Some((tab, owner(&self.all[tab])?))) else {
            return false;
        };
        let has_moved = std::mem::replace(&mut self.current, tab) != tab;
        let is_hidden = self.all[tab].slots[index].area.is_empty();
        if is_hidden && !has_moved {
            self.all[tab].focus = index;
        }
        has_moved || is_hidden
    }

    /// Returns whether the action meant anything here.
    pub fn act(&mut self, action: Action, scene: &mut Scene) -> bool {
        let count = self.all.len();
        let tab = &mut self.all[self.current];
        let focus = tab.focus;
        let is_alone = tab.slots.len() == 1;
        for index in tab.by_focus() {
            let slot = &mut tab.slots[index];
            let is_leftover = matches!(action, Action::Move(_) | Action::Confirm)
                && slot.pane.takes_leftovers()
                || action == Action::Back;
            if index != focus && !is_leftover && !slot.pane.owns(action) {
                continue;
            }
            match slot.pane.act(action, scene) {
                Reaction::Ignored => continue,
                Reaction::Done if slot.area.is_empty() && action != Action::Back => {
                    tab.focus = index
                }
                Reaction::Done => {}
                Reaction::Explore => self.current = 0,
            }
            return true;
        }
        match action {
            Action::Focus(direction) if !is_alone => tab.move_focus(direction),
            Action::Focus(direction) | Action::NextView(direction) => {
                self.current = direction.around(self.current, count)
            }
            Action::Show(view) if view == tab.view => self.current = 0,
            Action::Show(view) => self.show(view),
            Action::Zoom => self.is_zoomed = !self.is_zoomed,
            Action::Back if self.is_zoomed && !is_alone => self.is_zoomed = false,
            Action::Back if self.current > 0 => self.current = 0,
            _ => return false,
        }
        true
    }

    pub fn click(&mut self, position: Position, scene: &mut Scene) {
        let tab = &mut self.all[self.current];
        let Some(index) = tab.slots.iter().position(|slot| slot.area.contains(position)) else {
            return;
        };
        tab.focus = index;
        let area = inside(tab.slots[index].area);
        if area.contains(position) {
            let at = Point { x: (position.x - area.x).into(), y: (position.y - area.y).into() };
            tab.slots[index].pane.click(at, scene);
        }
    }

    pub fn scroll(&mut self, position: Position, direction: Direction, scene: &mut Scene) {
        if let Some(slot) =
            self.all[self.current].slots.iter_mut().find(|slot| slot.area.contains(position))
        {
            slot.pane.scroll(direction, scene);
        }
    }

    /// Only what is in sight moves.
    pub fn next_tick(&self) -> Option<Duration> {
        self.tab()
            .slots
            .iter()
            .filter(|slot| !slot.area.is_empty())
            .filter_map(|slot| slot.pane.next_tick())
            .min()
    }

    pub fn tick(&mut self, elapsed: Duration, scene: &mut Scene) {
        for slot in self.all[self.current].slots.iter_mut().filter(|slot| !slot.area.is_empty()) {
            slot.pane.tick(elapsed, scene);
        }
    }

    pub fn hints(&self) -> Vec<Hint> {
        let tab = self.tab();
        let unzoom =
            (self.is_zoomed && tab.slots.len() > 1).then_some(hint(&[Action::Zoom], "unzoom"));
        let back = (self.current > 0).then_some(hint(&[Action::Back], "back"));
        unzoom.into_iter().chain(tab.slots[tab.focus].pane.hints()).chain(back).collect()
    }

    pub fn has_several_panes(&self) -> bool {
        self.tab().slots.len() > 1
    }

    /// The likeliest comes first, and the verdict last.
    pub fn reports(&self, scene: &Scene) -> Vec<Report> {
        let mut slots: Vec<&Slot> =
            self.tab().by_focus().map(|index| &self.tab().slots[index]).collect();
        slots.retain(|slot| slot.is_available);
        slots.sort_by_key(|slot| !slot.pane.leads_reports());
        slots
            .into_iter()
            .flat_map(|slot| slot.pane.reports(scene))
            .chain([Report::verdict()])
            .collect()
    }

    /// The picture of the focused pane comes first, and then that of the leading one.
    pub fn figures(&self, scene: &Scene) -> Vec<Figure> {
        let tab = self.tab();
        let mut order: Vec<usize> = tab.by_focus().collect();
        order[1..].sort_by_key(|&index| !tab.slots[index].pane.leads());
        let shown =
            order.into_iter().map(|index| &tab.slots[index]).filter(|slot| !slot.area.is_empty());
        shown.filter_map(|slot| slot.pane.figure(scene)).collect()
    }

    pub fn draw(&self, scene: &Scene, theme: &Theme, has_focus: bool, buffer: &mut Buffer) {
        let tab = self.tab();
        for (index, slot) in tab.slots.iter().enumerate().filter(|(_, slot)| !slot.area.is_empty())
        {
            let canvas = &mut Canvas::new(buffer, inside(slot.area), theme);
            let frame = if scene.is_held_back && !slot.pane.keeps_secrets() {
                draw_held_back(canvas)
            } else {
                slot.pane.draw(scene, canvas)
            };
            frame.draw(has_focus && index == tab.focus, &mut Canvas::new(buffer, slot.area, theme));
        }
    }
}
