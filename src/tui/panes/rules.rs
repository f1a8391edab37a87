//! The exchange rules, one a row, with the selected one drawn to scale.

use std::sync::Arc;
use std::time::Duration;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Margin;

use super::pane::{Context, Needs, Pane};
use super::report::Report;
use crate::algorithm::{Answer, Payment, Rule};
use crate::notation::phrases::{self, counted};
use crate::notation::unit::CoinSystem;
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Reaction};
use crate::tui::state::keys::{VERTICAL, hint};
use crate::tui::state::pace::FRAME;
use crate::tui::widgets::content::Content;
use crate::tui::widgets::geometry::{Size, rows};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::scroll::Scroll;
use crate::tui::widgets::strip::Strip;
use crate::tui::widgets::table::{Column, Row, Table};
use crate::tui::widgets::theme::mark;
use crate::tui::widgets::{coins, fit};
use crate::write;

/// How long the coins that are got take to be laid.
const PLAY: Duration = Duration::from_millis(1200);

#[derive(Default)]
pub struct Rules {
    scroll: Scroll,
    /// Set while an exchange plays.
    played: Option<Duration>,
}

struct ShownRules {
    rules: Arc<[Rule]>,
    /// The indices of those that lengthen.
    lengthening: Vec<usize>,
}

fn rule_list(scene: &Scene) -> Answer<Arc<ShownRules>> {
    scene.work.ask((), |semigroup, (), budget| {
        let rules = semigroup.rules(budget)?;
        let lengthening = (0..rules.len()).filter(|&index| rules[index].lengthens()).collect();
        Ok(Arc::new(ShownRules { rules, lengthening }))
    })
}

/// The rule at the cursor.
pub fn selected(scene: &Scene) -> Option<Rule> {
    rule_list(scene).iter().find_map(|list| list.rules.get(list.cursor(scene)).cloned())
}

impl ShownRules {
    fn cursor(&self, scene: &Scene) -> usize {
        let chosen = scene.place.view.cursors.rule.or(self.lengthening.first().copied());
        chosen.unwrap_or(0).min(self.rules.len().saturating_sub(1))
    }

    fn conclusion(&self) -> String {
        match self.lengthening.len() {
            0 => "No exchange takes more coins, so the set is greedy.".into(),
            1 => "One exchange takes more coins, so the set is not greedy.".into(),
            many => format!("{many} exchanges take more coins, so the set is not greedy."),
        }
    }
}

fn row(rule: &Rule, set: &CoinSystem) -> Row {
    let costs = format!("{} → {}", rule.give.cost(), rule.get.cost());
    Row::of([
        set.amount(&rule.value).to_string().into(),
        coins::sum(&rule.give, set),
        Phrase::faint("→"),
        coins::sum(&rule.get, set),
        Phrase::new(costs, Ink::by_loss(rule.lengthens())),
        Phrase::new(if rule.lengthens() { mark::FAILS } else { "" }, Ink::Losing),
        Phrase::new(if rule.lengthens() { "takes more coins" } else { "" }, Ink::Losing),
    ])
}

/// The coins that are got are laid under those that are given up.
fn exchange(rule: &Rule, set: &CoinSystem, laid: f64) -> Table {
    let side = |name: &str, payment: &Payment, ink: Ink, laid: f64| {
        let mut strip = Strip::of(payment, set);
        strip.laid = laid;
        let cells = [
            Phrase::faint(name),
            Phrase::new(phrases::coins(fit::number(&payment.cost(), 9)), ink),
        ];
        Row { strip: Some(strip), ..Row::of(cells) }
    };
    let give = side("give", &rule.give, Ink::Plain, 1.0);
    let get = side("get", &rule.get, Ink::by_loss(rule.lengthens()), laid);
    Table::new([Column::text(""), Column::text("")], [give, get])
}

/// The rows of the drawn exchange, in a pane with this much room.
fn exchange_height(room: usize) -> u16 {
    if room >= 16 { 7 } else { 2 }
}

impl Pane for Rules {
    fn needs(&self, scene: &Scene, body: Size) -> Option<Needs> {
        let count = rule_list(scene).map_or(0, |list| list.rules.len());
        let whole = count + if body.height >= 32 { 16 } else { 7 };
        Some(Needs::rows(whole.min(body.height * 3 / 5).max(9)))
    }

    fn content(&mut self, context: Context<'_>) -> Content {
        let Context { scene, area, .. } = context;
        let set = scene.coins();
        let list = match rule_list(scene) {
            Ok(list) => list,
            Err(unknown) => {
                return Content::titled("Exchanges")
                    .saying(context.padded(), format!("The rules are {unknown}."));
            }
        };
        let count = list.rules.len();
        let verb = if count == 1 { "turns" } else { "turn" };
        let title =
            format!("{} {verb} any payment into the greedy one", counted(count, "exchange"));
        let mut content = Content::titled(title);
        let exchange_rows = Length(exchange_height(area.height.into()));
        let [above, _, drawn, below] = rows(area, [Fill(1), Length(1), exchange_rows, Length(1)]);

        self.scroll.cursor = list.cursor(scene);
        self.scroll.fit(above.height.saturating_sub(1).into(), count);
        let columns = [
            Column::numbers("worth"),
            Column::text("give"),
            Column::text(""),
            Column::text("get"),
            Column::text("coins"),
            Column::text(""),
            Column::text("").optional(),
        ];
        content.table(above, self.scroll.table(columns, |index| row(&list.rules[index], set)));
        if let Some(rule) = list.rules.get(self.scroll.cursor) {
            let laid = self.played.map_or(1.0, |played| played.div_duration_f64(PLAY));
            content.table(drawn, exchange(rule, set, laid));
        }
        content.text(below.inner(Margin::new(2, 0)), vec![Phrase::strong(list.conclusion())]);
        if !self.scroll.is_all_in_sight() {
            content.status = self.scroll.place();
        }
        content.hints = vec![hint(VERTICAL, "rule"), hint(&[Action::Confirm], "watch it")];
        content.next_tick = self.played.map(|_| FRAME);
        content
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let Some(list) = rule_list(scene).ok().filter(|list| !list.rules.is_empty()) else {
            return Reaction::Ignored;
        };
        let cursor = list.cursor(scene);
        match action {
            Action::Move(motion) => {
                scene.place.view.cursors.rule =
                    Some(motion.applied(cursor, self.scroll.height(), list.rules.len() - 1));
                self.played = None;
            }
            Action::Choose(index) => scene.place.view.cursors.rule = Some(index),
            Action::Confirm => {
                scene.select(list.rules[cursor].value.clone());
                self.played = Some(Duration::ZERO);
            }
            Action::Tick(elapsed) => {
                self.played =
                    self.played.map(|played| played + elapsed).filter(|&played| played < PLAY);
            }
            _ => return Reaction::Ignored,
        }
        Reaction::Done
    }

    fn reports(&self, _: &Scene) -> Vec<Report> {
        vec![Report::new("the exchange rules", |job| {
            let rules = job.semigroup.rules(job.budget)?;
            write::rules::write(job.page, job.semigroup.coins(), &rules)
        })]
    }
}
