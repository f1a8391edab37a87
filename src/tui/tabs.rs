//! The panes of each tab, where they lie, and which of them has the focus.

use std::time::Duration;

use ratatui::layout::{Margin, Position, Rect};

use super::action::{Action, Motion};
use super::draw::canvas::Canvas;
use super::draw::frame::Frame;
use super::draw::geometry::Point;
use super::keys::{Hint, hint};
use super::layout::{self, Needs, Rank};
use super::panes::pane::{Context, Exports, Pane, Reaction};
use super::panes::{self, Plan};
use super::report::Report;
use super::scene::Scene;
use super::theme::Theme;
use super::work::Work;
use crate::algorithm::Direction;
use crate::notation::view::{PaneName, Tab};

pub struct Tabs {
    /// In the order of [`Tab::BAR`].
    pages: Vec<Page>,
}

/// The panes of one tab.
struct Page {
    slots: Vec<Slot>,
    /// It is fetched first, and gets the motions that the focused pane has no use for.
    lead: usize,
    focus: usize,
}

struct Slot {
    name: PaneName,
    pane: Box<dyn Pane>,
    row: usize,
    /// Empty while the pane is out of sight.
    area: Rect,
    /// An extra pane is passed over while there is no room for it.
    is_available: bool,
}

fn inside(area: Rect) -> Rect {
    area.inner(Margin::new(1, 1))
}

fn draw_held_back(canvas: &mut Canvas<'_>) -> Frame {
    let middle = canvas.height() / 2;
    let theme = canvas.theme;
    canvas.put_within(
        0,
        canvas.width(),
        middle.saturating_sub(1),
        "What is your guess?",
        theme.strong,
    );
    canvas.put_within(0, canvas.width(), middle + 1, "This shows when the run ends.", theme.faint);
    Frame::titled("Held back")
}

impl Page {
    fn new(tab: Tab) -> Self {
        let Plan { rows, lead, focus } = Plan::of(tab);
        let mut slots = Vec::new();
        for (row, names) in rows.iter().enumerate() {
            for &name in *names {
                let pane = panes::new(name);
                slots.push(Slot { name, pane, row, area: Rect::ZERO, is_available: true });
            }
        }
        let index = |name| slots.iter().take_while(|slot| slot.name != name).count();
        Self { lead: index(lead), focus: index(focus), slots }
    }

    fn index_of(&self, name: PaneName) -> Option<usize> {
        self.slots.iter().position(|slot| slot.name == name)
    }

    fn zoomed(&self, scene: &Scene) -> Option<usize> {
        self.index_of(scene.view.zoom?)
    }

    /// Returns whether any pane moved. Without room for all, the focused one shows alone.
    fn arrange(&mut self, scene: &Scene, body: Rect) -> bool {
        let needs =
            |row: &[Slot]| row.iter().map(|slot| slot.pane.needs(scene, body.into())).collect();
        let rows: Vec<Vec<Needs>> =
            self.slots.chunk_by(|one, next| one.row == next.row).map(needs).collect();
        let together = layout::arrange(body, &rows);
        let zoomed = self.zoomed(scene);
        for ((index, slot), needs) in self.slots.iter_mut().enumerate().zip(rows.concat()) {
            let has_room = together.as_ref().is_some_and(|areas| !areas[index].is_empty());
            slot.is_available = has_room || needs.rank != Rank::Extra || zoomed == Some(index);
        }
        self.focus = zoomed.unwrap_or(self.focus);
        if !self.slots[self.focus].is_available {
            self.focus = self.beside_focus(Direction::Down);
        }
        let mut has_moved = false;
        for (index, slot) in self.slots.iter_mut().enumerate() {
            let area = match &together {
                Some(areas) if zoomed.is_none() => areas[index],
                _ if index == self.focus => body,
                _ => Rect::ZERO,
            };
            has_moved |= std::mem::replace(&mut slot.area, area) != area;
        }
        has_moved
    }

    fn beside_focus(&self, direction: Direction) -> usize {
        let count = self.slots.len();
        let ring =
            std::iter::successors(Some(self.focus), |&index| Some(direction.around(index, count)));
        let mut others = ring.skip(1).take(count);
        others.find(|&index| self.slots[index].is_available).unwrap_or(self.lead)
    }

    /// A zoom goes along with the focus.
    fn focus_on(&mut self, index: usize, scene: &mut Scene) {
        self.focus = index;
        if self.zoomed(scene).is_some() {
            scene.view.zoom = Some(self.slots[index].name);
        }
    }

    /// The indices of the panes: the focused one, the leading one, and then the others.
    fn by_focus(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.slots.len()).collect();
        order.sort_by_key(|&index| (index != self.focus, index != self.lead));
        order
    }

    /// Offers `action` to each pane that may want it.
    fn offer(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let is_motion = matches!(action, Action::Move(_) | Action::Confirm);
        for index in self.by_focus() {
            let slot = &mut self.slots[index];
            let may_want = index == self.focus
                || index == self.lead && is_motion
                || action.home() == Some(slot.name)
                || action == Action::Back;
            if may_want && slot.pane.act(action, scene) == Reaction::Done {
                if slot.area.is_empty() && action != Action::Back {
                    self.focus_on(index, scene);
                }
                return Reaction::Done;
            }
        }
        Reaction::Ignored
    }
}

impl Default for Tabs {
    fn default() -> Self {
        Self { pages: Tab::BAR.map(Page::new).into() }
    }
}

impl Tabs {
    fn page(&self, scene: &Scene) -> &Page {
        &self.pages[scene.view.tab as usize]
    }

    fn page_mut(&mut self, scene: &Scene) -> &mut Page {
        &mut self.pages[scene.view.tab as usize]
    }

    /// Lays out the current tab and fills its panes. What they hold may change the layout once.
    pub fn fetch(&mut self, scene: &mut Scene, theme: &Theme, body: Rect, work: &mut Work) {
        let page = self.page_mut(scene);
        scene.forget_pointers();
        for round in 0..2 {
            if !page.arrange(scene, body) && round > 0 {
                break;
            }
            let followers = (0..page.slots.len()).filter(|&index| index != page.lead);
            for index in [page.lead].into_iter().chain(followers) {
                let slot = &mut page.slots[index];
                if slot.is_available {
                    slot.pane.fetch(Context { scene, theme, size: inside(slot.area).into(), work });
                }
            }
        }
    }

    /// Goes to a pane of the first tab, if it is out of sight. It must then be fetched.
    pub fn bring_into_sight(&mut self, name: PaneName, scene: &mut Scene) -> bool {
        let has_moved = std::mem::replace(&mut scene.view.tab, Tab::Explore) != Tab::Explore;
        let page = self.page_mut(scene);
        let hidden = page.index_of(name).filter(|&index| page.slots[index].area.is_empty());
        if let Some(index) = hidden.filter(|_| !has_moved) {
            page.focus_on(index, scene);
        }
        has_moved || hidden.is_some()
    }

    pub fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let page = self.page_mut(scene);
        if page.offer(action, scene) == Reaction::Done {
            return Reaction::Done;
        }
        let has_several = page.slots.len() > 1;
        let is_zoomed = page.zoomed(scene).is_some();
        let tab = scene.view.tab;
        match action {
            Action::Focus(direction) if has_several => {
                page.focus_on(page.beside_focus(direction), scene);
            }
            Action::Focus(direction) | Action::NextTab(direction) => {
                scene.view.tab = Tab::BAR[direction.around(tab as usize, Tab::BAR.len())];
            }
            Action::Show(wanted) if wanted == tab => scene.view.tab = Tab::Explore,
            Action::Show(wanted) => scene.view.tab = wanted,
            Action::Zoom | Action::Back if is_zoomed => scene.view.zoom = None,
            Action::Zoom if has_several => scene.view.zoom = Some(page.slots[page.focus].name),
            Action::Back if tab != Tab::Explore => scene.view.tab = Tab::Explore,
            _ => return Reaction::Ignored,
        }
        Reaction::Done
    }

    pub fn click(&mut self, position: Position, scene: &mut Scene) {
        let page = self.page_mut(scene);
        let Some(index) = page.slots.iter().position(|slot| slot.area.contains(position)) else {
            return;
        };
        page.focus_on(index, scene);
        let area = inside(page.slots[index].area);
        if area.contains(position) {
            let at = Point { x: (position.x - area.x).into(), y: (position.y - area.y).into() };
            page.slots[index].pane.act(Action::Click(at), scene);
        }
    }

    /// The wheel moves by a line, in a pane that has no other use for it.
    pub fn scroll(&mut self, position: Position, direction: Direction, scene: &mut Scene) {
        let slots = &mut self.page_mut(scene).slots;
        if let Some(slot) = slots.iter_mut().find(|slot| slot.area.contains(position))
            && slot.pane.act(Action::Wheel(direction), scene) == Reaction::Ignored
        {
            slot.pane.act(Action::Move(Motion::Line(direction)), scene);
        }
    }

    /// Only what is in sight moves.
    pub fn tick(&mut self, elapsed: Duration, scene: &mut Scene) {
        for slot in self.page_mut(scene).slots.iter_mut().filter(|slot| !slot.area.is_empty()) {
            slot.pane.act(Action::Tick(elapsed), scene);
        }
    }

    pub fn has_several_panes(&self, scene: &Scene) -> bool {
        self.page(scene).slots.len() > 1
    }

    /// All that the current tab has to take away. The verdict comes last.
    pub fn exports(&self, scene: &Scene) -> Exports {
        let page = self.page(scene);
        let mut all = Exports::default();
        for slot in page.by_focus().into_iter().map(|index| &page.slots[index]) {
            let Exports { reports, figures } = slot.pane.exports(scene);
            all.reports.extend(reports.into_iter().filter(|_| slot.is_available));
            all.figures.extend(figures);
        }
        all.reports.sort_by_key(|report| !report.is_foremost);
        all.reports.push(Report::verdict());
        all
    }

    /// Returns the hints of the focused pane. `canvas` is the whole window.
    pub fn draw(&self, scene: &Scene, has_focus: bool, canvas: &mut Canvas<'_>) -> Vec<Hint> {
        let page = self.page(scene);
        let mut hints = Vec::new();
        hints.extend(page.zoomed(scene).map(|_| hint(&[Action::Zoom], "unzoom")));
        for (index, slot) in page.slots.iter().enumerate() {
            if slot.area.is_empty() {
                continue;
            }
            let room = &mut canvas.within(inside(slot.area));
            let frame = if scene.is_held_back && panes::tells_verdict(slot.name) {
                draw_held_back(room)
            } else {
                slot.pane.draw(scene, room)
            };
            frame.draw(has_focus && index == page.focus, &mut canvas.within(slot.area));
            if index == page.focus {
                hints.extend(frame.hints);
            }
        }
        hints.extend((scene.view.tab != Tab::Explore).then_some(hint(&[Action::Back], "back")));
        hints
    }
}
