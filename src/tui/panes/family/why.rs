//! The exchanges behind the verdict on the selected member, and its formulas.

use std::mem;
use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Margin;

use super::explanation::{Explanation, Swap, SwapSide};
use super::questions::SelectedMember;
use super::shifts;
use crate::algorithm::Answer;
use crate::notation::unit::CoinSystem;
use crate::tui::panes::pane::{Context, Pane};
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion, Reaction};
use crate::tui::state::keys::{HORIZONTAL, VERTICAL, hint};
use crate::tui::widgets::content::{Content, inked};
use crate::tui::widgets::geometry::{Size, rows, span};
use crate::tui::widgets::phrase::{self, Phrase};
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::strip::Strip;
use crate::tui::widgets::table::{Column, Row, Table};
use crate::tui::widgets::verdict;

#[derive(Default)]
pub struct Why {
    /// The member that the exchanges were scrolled for.
    n: u64,
    /// The first exchange in sight, and the last that may be the first.
    top: usize,
    last_top: usize,
    page: usize,
}

fn explanation(member: &SelectedMember, scene: &Scene) -> Answer<Arc<Explanation>> {
    // An explanation holds its member, which outweighs the rest if it is large.
    let weigh = |own: &Explanation| own.coins.as_ref().map_or(0, |set| set.bytes());
    let shifted = shifts::in_a_unit(scene).cloned();
    let own = member.clone();
    scene.work.ask_whole((member.n, member.study.is_ok()), weigh, move |_, _, budget| {
        Explanation::of(&own, shifted.as_ref(), budget)
    })
}

fn terms(lead: &str, side: &SwapSide) -> Phrase {
    Phrase::plain(lead).then(side.sum.clone())
}

fn on_one_row(exchanges: &[Swap]) -> Table {
    let row = |exchange: &Swap| {
        Row::of([terms("", &exchange.give), terms("→ ", &exchange.get), exchange.change.clone()])
    };
    Table::new(vec![Column::text(""); 3], exchanges.iter().map(row))
}

/// Each side has a row, with its coins in the selected member.
fn on_two_rows(exchanges: &[Swap], set: Option<&CoinSystem>) -> Table {
    let row = |lead: &str, side: &SwapSide, note: Phrase| Row {
        strip: side.payment.as_ref().zip(set).map(|(payment, set)| Strip::of(payment, set)),
        ..Row::of([terms(lead, side), note])
    };
    let rows = |exchange: &Swap| {
        [
            row("", &exchange.give, Phrase::default()),
            row("→ ", &exchange.get, exchange.change.clone()),
        ]
    };
    Table::new(vec![Column::text(""); 2], exchanges.iter().flat_map(rows))
}

impl Pane for Why {
    fn content(&mut self, context: Context<'_>) -> Content {
        let Context { scene, area, .. } = context;
        let mut content = Content::titled("Why");
        content.hints = vec![hint(HORIZONTAL, "n"), hint(&[Action::Confirm], "explore it")];
        let Ok(Some(member)) = SelectedMember::of(scene) else { return content };
        let Ok(explanation) = explanation(&member, scene) else { return content };
        let Explanation { title, coins, exchanges, count, sentences, .. } = &*explanation;
        content.title.clone_from(title);

        let width = usize::from(context.padded().width);
        let lead = Phrase::faint(format!("n = {}: ", member.n));
        let after_lead = width.saturating_sub(lead.width());
        let head = match coins {
            Ok(set) => verdict::after_set(&explanation.first_failure, set, after_lead),
            Err(cause) => cause.into(),
        };
        let foot = inked(sentences, Ink::Strong);
        let spare = usize::from(area.height).saturating_sub(1 + exchanges.len());
        let height = if area.height > 8 { 4 } else { spare.clamp(2, 4) };
        let lines = phrase::lines(&foot, Size { width, height }).len();
        let head_height = if exchanges.is_empty() { 3 } else { 1 + u16::from(area.height > 14) };
        let [above, middle, below] =
            rows(area, [Length(head_height), Fill(1), Length(span(lines))]);
        content.text(above.inner(Margin::new(1, 0)), vec![lead.then(head)]);
        content.text(below.inner(Margin::new(1, 0)), foot);

        let room = usize::from(middle.height);
        let is_too_wide = on_one_row(exchanges).needed_width(24) > area.width.into();
        let has_two_rows = 2 * exchanges.len() <= room || is_too_wide;
        self.page = if has_two_rows { room / 2 } else { room };
        self.last_top = exchanges.len().saturating_sub(self.page);
        let is_same_member = mem::replace(&mut self.n, member.n) == member.n;
        self.top = if is_same_member { self.top.min(self.last_top) } else { 0 };
        let shown = &exchanges[self.top..exchanges.len().min(self.top + self.page)];
        let set = coins.as_ref().ok();
        let table = if has_two_rows { on_two_rows(shown, set) } else { on_one_row(shown) };
        content.table(middle, table);
        if shown.len() < *count {
            let last = self.top + shown.len();
            content.status = format!("exchanges {} to {last} of {count}", last.min(self.top + 1));
            content.hints.insert(0, hint(VERTICAL, "scroll"));
        }
        content
    }

    fn act(&mut self, action: Action, _: &mut Scene) -> Reaction {
        match action {
            Action::Move(motion) if self.last_top > 0 && !matches!(motion, Motion::Across(_)) => {
                self.top = motion.applied(self.top, self.page, self.last_top);
                Reaction::Done
            }
            _ => Reaction::Ignored,
        }
    }
}
